#include "widgets/views/why_view.h"

#include "engine/project/result_text.h"
#include "widgets/charts/why_chart.h"

#include <QBoxLayout>
#include <QTextBrowser>

namespace reptile
{
namespace
{

QString columnsTable(const std::vector<ColumnShift>& columns)
{
    const auto row = [](const QStringList& cells, const QString& tag) {
        QString html = "<tr>";
        for (qsizetype cell = 0; cell < cells.size(); ++cell)
            html += '<' + tag + (cell == 0 ? " align='left'>" : " align='right'>") +
                    cells[cell].toHtmlEscaped() + "</" + tag + '>';
        return html + "</tr>";
    };
    QString html = "<table width='100%' style='margin-top: 6px'>" + row(columnShiftHeadings(), "th");
    for (const ColumnShift& column : columns)
        html += row(columnShiftCells(column), "td");
    return columns.empty() ? QString() : html + "</table>";
}

} // namespace

WhyView::WhyView(QWidget* parent) : QWidget(parent), m_sentences(new QTextBrowser), m_chart(new WhyChart)
{
    m_sentences->setObjectName("whySentences");
    m_sentences->setAccessibleName(tr("The evidence in words"));
    m_sentences->setFrameShape(QFrame::NoFrame);
    m_sentences->document()->setDocumentMargin(8);
    m_sentences->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_sentences, 1);
    row->addWidget(m_chart, 2);
    setFocusProxy(m_sentences);
}

void WhyView::setFinding(const Finding& finding)
{
    if (std::exchange(m_shown, finding.why) == finding.why)
        return;
    QString html = "<b>" + describe(finding.where).toHtmlEscaped() + "</b>";
    for (const QString& sentence : finding.why->sentences)
        html += "<p style='margin: 5px 0 0 0; white-space: pre-wrap'>" + sentence.toHtmlEscaped() + "</p>";
    m_sentences->setHtml(html + columnsTable(finding.why->columns));
    m_chart->setFinding(finding);
}

} // namespace reptile
