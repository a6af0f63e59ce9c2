#include "widgets/panels/notes_panel.h"

#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPlainTextEdit>

namespace reptile
{

NotesPanel::NotesPanel(QWidget* parent)
    : QWidget(parent), m_list(new QListWidget), m_notes(new QPlainTextEdit)
{
    setObjectName("notesPanel");
    m_list->setObjectName("reviewList");
    m_list->setAccessibleName(tr("Findings that you have judged"));
    m_list->setTextElideMode(Qt::ElideLeft);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_list->hide();
    const auto choose = [this](const QListWidgetItem* item) {
        emit reviewChosen(GroupKey(m_reviews[m_list->row(item)].where));
    };
    connect(m_list, &QListWidget::itemClicked, this, choose);
    connect(m_list, &QListWidget::itemActivated, this, choose);

    m_notes->setObjectName("notes");
    m_notes->setPlaceholderText(tr("Notes for the report"));
    m_notes->setAccessibleName(m_notes->placeholderText());
    m_notes->setTabChangesFocus(true);
    m_notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_notes->setFixedHeight(4 * fontMetrics().lineSpacing() + 12);
    connect(m_notes, &QPlainTextEdit::textChanged, this,
            [this] { emit notesEdited(m_notes->toPlainText()); });

    auto* column = new QVBoxLayout(this);
    column->addWidget(m_list);
    column->addWidget(m_notes);
}

void NotesPanel::setReviews(const std::vector<Review>& reviews)
{
    if (std::exchange(m_reviews, reviews) == reviews)
        return;
    m_list->clear();
    for (const Review& review : reviews) {
        const bool confirmed = review.status == ReviewStatus::Confirmed;
        const bool dismissed = review.status == ReviewStatus::Dismissed;
        const QString group = describe(review.where);
        const QString verdict = (confirmed   ? tr("Confirmed: %1")
                                 : dismissed ? tr("Dismissed: %1")
                                             : tr("Not yet judged: %1"))
                                    .arg(group);
        const QIcon icon =
            confirmed ? lineIcon("check", Tone::Problem) : lineIcon(dismissed ? "close" : "edit");
        auto* item = new QListWidgetItem(icon, group, m_list);
        item->setToolTip(plainToolTip((verdict + '\n' + review.note).trimmed()));
        item->setData(Qt::AccessibleTextRole, verdict);
    }
    m_list->setVisible(!reviews.empty());
    if (!reviews.empty())
        m_list->setFixedHeight(std::min(m_list->count(), 5) * m_list->sizeHintForRow(0) +
                               2 * m_list->frameWidth() + 2);
}

void NotesPanel::setNotes(const QString& notes)
{
    const QSignalBlocker quiet(m_notes);
    if (notes != m_notes->toPlainText())
        m_notes->setPlainText(notes);
}

} // namespace reptile
