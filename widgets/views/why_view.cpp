#include "widgets/views/why_view.h"

#include "engine/project/result_text.h"
#include "widgets/charts/why_chart.h"
#include "widgets/common/placeholder.h"

#include <QAbstractTextDocumentLayout>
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

WhyView::WhyView(QWidget* parent)
    : QWidget(parent), m_parts(new QHBoxLayout(new QWidget)), m_sentences(new QTextBrowser),
      m_chart(new WhyChart)
{
    m_sentences->setObjectName("whySentences");
    m_sentences->setAccessibleName(tr("The evidence in words"));
    m_sentences->setFrameShape(QFrame::NoFrame);
    m_sentences->document()->setDocumentMargin(8);
    m_sentences->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    m_parts->setContentsMargins({});
    m_parts->setSpacing(0);
    m_parts->addWidget(m_sentences, 1);
    m_parts->addWidget(m_chart, 2);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(scrolling(m_parts->parentWidget()));
    connect(m_sentences->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged,
            this, &WhyView::arrange, Qt::QueuedConnection);
    setFocusProxy(m_sentences);
}

void WhyView::arrange()
{
    const int line = fontMetrics().height();
    const bool isStacked = width() < 44 * line;
    m_parts->setDirection(isStacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_sentences->setVerticalScrollBarPolicy(isStacked ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    m_sentences->setMinimumHeight(isStacked ? qCeil(m_sentences->document()->size().height()) : 0);
    // The chart stacks its own two halves when it is about square.
    m_chart->setMinimumHeight(!isStacked ? 0 : width() < 32 * line ? 26 * line : 13 * line);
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
