#include "widgets/report/page_text.h"

#include <QFontDatabase>
#include <QPainter>

#include <numeric>

namespace reptile::report
{

QFont TextStyle::font() const
{
    QFont result = reportFont(size);
    result.setBold(isBold);
    if (isCode) {
        result.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
        result.setStyleHint(QFont::Monospace);
    }
    return result;
}

WrappedText::WrappedText(QString text, const TextStyle& style, double width)
    : m_layout(std::make_shared<QTextLayout>(text.replace('\n', QChar::LineSeparator), style.font())),
      m_colour(style.colour), m_lineHeight(std::round(style.size * (style.size > 16 ? 1.3 : 1.45)))
{
    QTextOption option(style.alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    m_layout->setTextOption(option);
    m_layout->setCacheEnabled(true);
    m_layout->beginLayout();
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine())
        line.setLineWidth(width);
    m_layout->endLayout();
}

void WrappedText::drawLine(QPainter& painter, int index, double x, double y) const
{
    if (index >= lineCount())
        return;
    const QTextLine line = m_layout->lineAt(index);
    painter.setPen(QColor(m_colour));
    line.draw(&painter, {x, y + (m_lineHeight - line.height()) / 2});
}

void WrappedText::draw(QPainter& painter, double x, double y) const
{
    for (int index = 0; index < lineCount(); ++index)
        drawLine(painter, index, x, y + index * m_lineHeight);
}

QString brokenAtSpaces(const QString& text, const TextStyle& style, double width)
{
    const QFontMetricsF metrics(style.font());
    QStringList lines;
    for (const QString& word : text.split(' ')) {
        if (lines.isEmpty() || metrics.horizontalAdvance(lines.last() + ' ' + word) > 0.97 * width)
            lines << word;
        else
            lines.last() += ' ' + word;
    }
    return lines.join('\n');
}

TextStyle cellStyle(const Table& table, qsizetype column, bool isHeading, bool isSuspicious)
{
    isHeading |= column == 0 && table.headings.isEmpty();
    return {10, isHeading || isSuspicious, isHeading ? colour::faint : colour::text,
            column >= table.firstNumber ? Qt::AlignRight : Qt::AlignLeft};
}

std::vector<double> columnWidths(const Table& table)
{
    std::vector<double> widths(std::size_t(table.rows.front().cells.size()));
    const QFontMetricsF regular(TextStyle{10}.font());
    const QFontMetricsF bold(TextStyle{10, true}.font());
    const auto measure = [&](const QStringList& cells, bool isHeading, bool isSuspicious) {
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const QFontMetricsF& metrics =
                cellStyle(table, column, isHeading, isSuspicious).isBold ? bold : regular;
            widths[column] = std::max(widths[column], metrics.horizontalAdvance(cells[column].left(200)) +
                                                          2 * cellPadding + 2);
        }
    };
    measure(table.headings, true, false);
    for (const Table::Row& row : table.rows)
        measure(row.cells, false, row.isSuspicious);

    const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0.0); };
    for (double limit = contentWidth; total() > contentWidth; --limit) {
        for (double& width : widths)
            width = std::min(width, limit);
    }
    const double spare = contentWidth - total();
    for (double& width : widths)
        width +=
            table.headings.isEmpty() ? (&width == &widths.back() ? spare : 0) : spare / double(widths.size());
    return widths;
}

} // namespace reptile::report
