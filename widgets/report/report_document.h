#pragma once

#include "widgets/report/report.h"

#include <QColor>
#include <QFont>
#include <QPicture>

#include <variant>

// A report as a list of blocks, which the PDF and the HTML writer lay out. All text is plain.
namespace reptile::report
{

/// Lengths are in pixels of 1/96 inch.
inline constexpr int contentWidth = 680;
inline constexpr int figureFontSize = 11;

namespace colour
{
inline constexpr QRgb text = 0x1d2529;
inline constexpr QRgb faint = 0x5c686e;
inline constexpr QRgb rule = 0xdde2e5;
inline constexpr QRgb surface = 0xf3f5f6;
inline constexpr QRgb accent = 0x0f6b63;
inline constexpr QRgb suspect = 0xb34d00;
inline constexpr QRgb suspectSurface = 0xfdf3e8;
} // namespace colour

struct Paragraph {
    enum class Style { Title, Section, Subsection, Body, Remark, Bullet, Code };

    Style style = Style::Body;
    QString text;
};

/// The conclusion, in a box.
struct Callout {
    QString caption;
    QString text;
    bool blames = false;
};

/// A row of key figures.
struct Tiles {
    struct Tile {
        QString caption;
        QString value;
        QString remark = {};
    };
    std::vector<Tile> tiles;
};

struct Table {
    struct Row {
        QStringList cells;
        bool isSuspicious = false;
    };
    QStringList headings;            ///< None: the first cell of each row is its heading.
    qsizetype firstNumber = 1 << 30; ///< The columns from here on are aligned to the right.
    std::vector<Row> rows = {};
};

struct Figure {
    QString description; ///< For those who cannot see it.
    int height = 0;
    std::function<void(QPainter&, const QRectF&)> draw;
    bool needsGuiThread = false;
    QPicture picture = QPicture();

    /// Fills `picture`. Any thread can then play it.
    void record();
    void play(QPainter& painter) const;
};

/// The figure as the source of an HTML image: an SVG where Qt Svg exists, and else a PNG.
QString dataUrlOf(const Figure& figure);

using Block = std::variant<Paragraph, Callout, Tiles, Table, Figure>;

struct Document {
    QString title;
    QString footer;
    std::vector<Block> blocks = {};
    bool isOnePage = false; ///< A PDF is shrunk until it fits.

    void add(Paragraph::Style style, const QString& text);
};

QFont reportFont(int pixelSize);

/// The figures are not recorded yet.
Document composeDocument(const ReportContent& content);
/// The title, and the conclusion with its key figures.
void addOpening(Document& document, const ReportContent& content);
void addPathPicture(Document& document, const ReportContent& content);
void addMapPicture(Document& document, const ReportContent& content);
/// The last section: what is needed to repeat the analysis.
void addDataAndMethod(Document& document, const ReportContent& content);

QByteArray toHtml(const Document& document, const Job& job);
QByteArray toPdf(const Document& document, const Job& job);
/// The first pages of the PDF, each `width` pixels wide.
PagePreview toPreview(const Document& document, int width, const Job& job);

} // namespace reptile::report
