#include "widgets/views/report_dialog.h"

#include "engine/project/report_pictures.h"
#include "engine/project/results.h"
#include "widgets/common/buttons.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/tight_layouts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QScrollArea>

namespace reptile
{
namespace
{

constexpr int pageSurround = 12;

} // namespace

ReportDialog::ReportDialog(ReportContent content, QWidget* parent)
    : QDialog(parent), m_content(std::move(content)), m_title(new QLineEdit(m_content.analysis.report.title)),
      m_author(new QLineEdit(m_content.analysis.report.author)),
      m_brief(new QCheckBox(tr("Brief: one page"))), m_pages(scrolling(new QWidget)), m_status(mutedLabel())
{
    setWindowTitle(tr("Export the report"));
    m_pages->setObjectName("reportPages");
    m_pages->setAccessibleName(tr("Preview of the report"));
    m_pages->setFocusPolicy(Qt::StrongFocus);
    m_pages->setBackgroundRole(QPalette::Mid);
    m_pages->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    auto* sheets = new QVBoxLayout(m_pages->widget());
    sheets->setContentsMargins(pageSurround, pageSurround, pageSurround, pageSurround);
    sheets->setSpacing(pageSurround);
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(200);
    connect(&m_typingPause, &QTimer::timeout, this, &ReportDialog::drawPages);

    QScrollArea* options = scrolling(optionsColumn());
    options->setFixedWidth(15 * fontMetrics().height());
    QDialogButtonBox* buttons = dialogButtons(this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Save…"));
    auto* grid = new QGridLayout(this);
    grid->addWidget(options, 0, 0, 2, 1);
    grid->addWidget(m_pages, 0, 1, 1, 2);
    grid->addWidget(m_status, 1, 1);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    resize(QSize(1040, 900).boundedTo(parent->size() - QSize(24, 24)));
    takeChange();
    m_title->setFocus();
}

ReportDialog::~ReportDialog()
{
    stopDrawing();
}

QWidget* ReportDialog::optionsColumn()
{
    auto* widget = new QWidget;
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins(0, 0, 6, 0);
    column->setSpacing(4);
    for (const auto& [field, name, caption] : {std::tuple(m_title, "reportTitle", tr("Title")),
                                               std::tuple(m_author, "reportAuthor", tr("Author"))}) {
        field->setObjectName(name);
        field->setAccessibleName(caption);
        column->addWidget(plainLabel(caption));
        column->addWidget(field);
        connect(field, &QLineEdit::textChanged, this, &ReportDialog::takeChange);
    }
    const bool explains = !m_content.steps.empty();
    m_title->setPlaceholderText(explains ? describe(m_content.steps.front().complaint) : QString());
    m_brief->setObjectName("reportBrief");
    m_brief->setChecked(m_content.analysis.report.isBrief);
    connect(m_brief, &QCheckBox::toggled, this, &ReportDialog::takeChange);
    column->addSpacing(6);
    column->addWidget(m_brief);
    column->addSpacing(6);
    column->addWidget(headingLabel(tr("Sections")));

    const std::tuple<const char*, QString, bool> sections[] = {
        {"path", tr("The path from the total"), m_content.path != nullptr},
        {"evidence", tr("The evidence"), explains && blamedGroup(concludingStep(m_content.steps))},
        {"map", tr("Map"), m_content.map != nullptr},
        {"steps", tr("How it was found"), explains},
        {"records", tr("Records"), !m_content.records.records.empty()},
        {"notes", tr("Notes"), true},
        {"method", tr("Data and method"), true}};
    for (const auto& [name, title, hasContent] : sections) {
        if (!hasContent)
            continue;
        auto* box = m_sections[name] = new QCheckBox(title);
        box->setObjectName(QString(name) + "Section");
        box->setChecked(!m_content.analysis.report.omitted.contains(name));
        connect(box, &QCheckBox::toggled, this, &ReportDialog::takeChange);
        column->addWidget(box);
    }
    if (!isLow(*parentWidget())) {
        column->addSpacing(6);
        column->addWidget(
            mutedLabel(tr("You can save it as a PDF or a web page, or all findings as CSV or JSON.")));
    }
    column->addStretch();
    return widget;
}

ReportContent ReportDialog::takeContent()
{
    stopDrawing();
    return std::move(m_content);
}

void ReportDialog::adoptOptions()
{
    ReportOptions& options = m_content.analysis.report;
    options = {m_title->text().trimmed(), m_author->text().trimmed(), m_brief->isChecked(), options.omitted};
    for (const auto& [name, box] : m_sections) {
        options.omitted.removeAll(name);
        if (!box->isChecked())
            options.omitted << name;
    }
}

void ReportDialog::takeChange()
{
    for (const auto& [name, box] : m_sections)
        box->setEnabled(!m_brief->isChecked() || briefSectionNames().contains(name));
    adoptOptions();
    stopDrawing();
    m_pageCount = 0;
    m_status->setText(tr("Drawing the pages…"));
    m_typingPause.start();
}

void ReportDialog::stopDrawing()
{
    m_typingPause.stop();
    if (m_preview)
        std::exchange(m_preview, nullptr)->abandon();
}

void ReportDialog::drawPages()
{
    const int width = std::max(200, m_pages->viewport()->width() - 2 * pageSurround);
    // Not this dialog's child, which would have to wait for it when it closes.
    m_preview = new ReportPreview(m_content, int(width * devicePixelRatio()), parent());
    connect(m_preview, &ReportPreview::finished, this, &ReportDialog::showPages);
    connect(m_preview, &ReportPreview::failed, m_status, &QLabel::setText);
}

void ReportDialog::showPages(const PagePreview& preview)
{
    QLayout* sheets = m_pages->widget()->layout();
    // The labels are used again, so that the user's place in the report is kept.
    while (sheets->count() > std::ssize(preview.pages))
        delete sheets->itemAt(sheets->count() - 1)->widget();
    for (int page = 0; page < std::ssize(preview.pages); ++page) {
        if (page == sheets->count())
            sheets->addWidget(new QLabel);
        QPixmap picture = QPixmap::fromImage(preview.pages[page]);
        picture.setDevicePixelRatio(devicePixelRatio());
        auto* sheet = static_cast<QLabel*>(sheets->itemAt(page)->widget());
        sheet->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
        sheet->setPixmap(picture);
    }
    m_pageCount = preview.pageCount;
    m_status->setText(
        sheets->count() < m_pageCount
            ? tr("The first %1 of %2 pages").arg(formatNumber(sheets->count()), formatNumber(m_pageCount))
            : tr("Pages: %1").arg(formatNumber(m_pageCount)));
}

} // namespace reptile
