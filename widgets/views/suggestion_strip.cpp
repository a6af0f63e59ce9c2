#include "widgets/views/suggestion_strip.h"

#include "widgets/common/buttons.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>

namespace reptile
{

SuggestionStrip::SuggestionStrip(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("Groups that are worth a look"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    row->setSpacing(4);
    // The chart below stays still when the findings arrive.
    setMinimumHeight(fontMetrics().height() + 12);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fill();
}

void SuggestionStrip::setScan(const std::shared_ptr<const ScanResult>& scan,
                              const std::vector<Hierarchy>& hierarchies)
{
    m_hierarchies = hierarchies;
    if (std::exchange(m_scan, scan) != scan)
        fill();
}

void SuggestionStrip::fill()
{
    constexpr int mostSuggestions = 3;
    auto* row = static_cast<QBoxLayout*>(layout());
    clearLayout(row);
    const int findings = m_scan ? int(m_scan->findings.size()) : 0;
    m_suggestions.clear();
    QLabel* caption = mutedLabel();
    caption->setWordWrap(findings == 0);
    caption->setText(!m_scan         ? tr("Looking for suspicious groups…")
                     : findings == 0 ? m_scan->summary
                                     : tr("Worth a look"));
    if (findings > 0)
        caption->setMinimumWidth(caption->sizeHint().width());
    row->addWidget(caption, findings > 0 ? 0 : 1);
    const auto addButton = [row](const QString& text, const QString& name) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        row->addWidget(button);
        return button;
    };
    for (int index = 0; index < std::min(findings, mostSuggestions); ++index) {
        const ScanFinding& finding = m_scan->findings[index];
        QToolButton* button = addButton(buttonText(shortName(finding.complaint.where, m_hierarchies), 56),
                                        "suggestion" + QString::number(index + 1));
        m_suggestions << button;
        button->setMinimumWidth(50);
        button->setIcon(
            lineIcon(finding.complaint.direction == Direction::TooLow ? "down" : "up", Tone::Suspect));
        button->setToolTip(plainToolTip(finding.sentence));
        button->setAccessibleName(finding.sentence);
        connect(button, &QToolButton::clicked, this, [this, index] { emit findingChosen(index); });
    }
    if (findings > 1) {
        QToolButton* all = addButton(tr("All %1").arg(formatNumber(findings)), "allSuggestions");
        all->setAutoRaise(true);
        all->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        connect(all, &QToolButton::clicked, this, &SuggestionStrip::listRequested);
    }
    row->addStretch();
    fit();
}

void SuggestionStrip::fit()
{
    int room = width() - layout()->contentsMargins().left();
    for (int index = 0; index < layout()->count(); ++index) {
        if (QWidget* part = layout()->itemAt(index)->widget(); part && !m_suggestions.contains(part))
            room -= part->sizeHint().width() + layout()->spacing();
    }
    for (QWidget* suggestion : std::as_const(m_suggestions)) {
        room -= suggestion->sizeHint().width() + layout()->spacing();
        suggestion->setVisible(room >= 0 || suggestion == m_suggestions.first());
    }
}

} // namespace reptile
