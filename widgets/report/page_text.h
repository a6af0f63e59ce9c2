#pragma once

#include "widgets/report/report_document.h"

#include <QTextLayout>

// Measuring and wrapping the text of a printed page.
namespace reptile::report
{

constexpr double cellPadding = 7;

struct TextStyle {
    int size = 12;
    bool isBold = false;
    QRgb colour = colour::text;
    Qt::Alignment alignment = Qt::AlignLeft;
    bool isCode = false;

    QFont font() const;
};

/// Plain text broken into lines, which can be drawn one by one so that it may run over pages.
class WrappedText
{
public:
    WrappedText(QString text, const TextStyle& style, double width);

    int lineCount() const { return m_layout->lineCount(); }
    double lineHeight() const { return m_lineHeight; }
    double height() const { return lineCount() * m_lineHeight; }

    void drawLine(QPainter& painter, int index, double x, double y) const;
    void draw(QPainter& painter, double x, double y) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    QRgb m_colour;
    double m_lineHeight;
};

/// Qt would also break a command after the dashes of a flag.
QString brokenAtSpaces(const QString& text, const TextStyle& style, double width);

TextStyle cellStyle(const Table& table, qsizetype column, bool isHeading, bool isSuspicious);
/// Narrow columns get what they need, and the wide ones share the rest.
std::vector<double> columnWidths(const Table& table);

} // namespace reptile::report
