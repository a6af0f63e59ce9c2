#include "engine/base/tr.h"
#include "widgets/report/page_text.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>

namespace reptile::report
{
namespace
{

constexpr int pixelsPerInch = 96;
constexpr double pageMargin = 56;
constexpr double rowPadding = 3;

constexpr TextStyle codeStyle{.size = 10, .isCode = true};

/// What a first pass over the document finds out for the second.
struct Measures {
    int pages = 0;
    double scale = 1;
};

/// Lays blocks out from top to bottom, and begins a new page where one does not fit.
class Pages
{
public:
    /// `turnPage` readies the painter for a page, the first one too, with the origin at its corner.
    Pages(QPainter& painter, const QSizeF& paper, std::function<void()> turnPage, const Document& document,
          const Measures& measures, const Job& job)
        : m_painter(painter), m_paper(paper), m_turnPage(std::move(turnPage)), m_document(document),
          m_job(job), m_measures(measures),
          m_bottom(document.isOnePage ? std::numeric_limits<int>::max() : lastLine())
    {
    }

    Measures write()
    {
        beginPage();
        m_painter.fillRect(QRectF(0, pageMargin - 16, 44, 4), QColor(colour::accent));
        for (m_block = 0; m_block < m_document.blocks.size(); ++m_block)
            std::visit([this](const auto& block) { add(block); }, m_document.blocks[m_block]);
        endPage();
        return {m_page,
                m_document.isOnePage ? std::min(1.0, (lastLine() - pageMargin) / (m_y - pageMargin)) : 1};
    }

private:
    double lastLine() const { return m_paper.height() - pageMargin - 14; }

    void beginPage()
    {
        m_turnPage();
        ++m_page;
        m_y = pageMargin;
        m_painter.save();
        m_painter.translate((m_paper.width() - contentWidth) / 2, 0);
        m_painter.translate(contentWidth * (1 - m_measures.scale) / 2, pageMargin * (1 - m_measures.scale));
        m_painter.scale(m_measures.scale, m_measures.scale);
    }

    void endPage()
    {
        m_painter.restore();
        m_painter.save();
        m_painter.translate((m_paper.width() - contentWidth) / 2, 0);
        drawFooter();
        m_painter.restore();
    }

    void drawFooter()
    {
        const double y = m_paper.height() - pageMargin + 4;
        drawRule(y - 4);
        WrappedText(m_document.footer, {9, false, colour::faint}, contentWidth - 120)
            .drawLine(m_painter, 0, 0, y);
        WrappedText(Tr::tr("Page %1 of %2").arg(formatNumber(m_page), formatNumber(m_measures.pages)),
                    {9, false, colour::faint, Qt::AlignRight}, contentWidth)
            .draw(m_painter, 0, y);
    }

    void drawRule(double y)
    {
        m_painter.fillRect(QRectF(0, y - 0.4, contentWidth, 0.8), QColor(colour::rule));
    }

    /// Returns whether it began a new page.
    bool makeRoom(double height)
    {
        m_job.checkpoint();
        if (m_y + height <= m_bottom || m_y <= pageMargin)
            return false;
        endPage();
        beginPage();
        return true;
    }

    void skip(double height) { m_y += m_y > pageMargin ? height : 0; }

    /// A heading stays with its introduction and with the figure or table that follows.
    double roomAfterHeading() const
    {
        double room = 0;
        std::size_t end = m_block + 4;
        for (std::size_t index = m_block + 1; index < std::min(end, m_document.blocks.size()); ++index) {
            const Block& block = m_document.blocks[index];
            const auto* paragraph = std::get_if<Paragraph>(&block);
            // Whatever would move the subheading to the next page must move this one too.
            if (index == m_block + 1 && paragraph && paragraph->style == Paragraph::Style::Subsection)
                ++end;
            if (const auto* figure = std::get_if<Figure>(&block))
                return room + figure->height + 10;
            if (const auto* table = std::get_if<Table>(&block))
                return room + 22.0 * double(std::min<std::size_t>(table->rows.size(), 4) + 2);
            room += 44;
        }
        return std::max(room, 44.0);
    }

    /// Flows over pages. `shade` draws what lies behind each band of the page that the text takes.
    void addLines(const WrappedText& text, double x, const std::function<void(const QRectF&)>& shade = {})
    {
        for (int line = 0; line < text.lineCount();) {
            makeRoom(std::min(text.lineCount() - line, 2) * text.lineHeight());
            const int fitting =
                std::clamp(int((m_bottom - m_y) / text.lineHeight()), 1, text.lineCount() - line);
            if (shade)
                shade({0, m_y, contentWidth, fitting * text.lineHeight()});
            for (const int end = line + fitting; line < end; ++line, m_y += text.lineHeight())
                text.drawLine(m_painter, line, x, m_y);
        }
    }

    void addHeading(const QString& heading, const TextStyle& style, double spaceAbove)
    {
        const WrappedText text(heading, style, contentWidth);
        skip(spaceAbove);
        makeRoom(text.height() + roomAfterHeading());
        addLines(text, 0);
        m_y += 3;
    }

    void add(const Paragraph& paragraph)
    {
        switch (paragraph.style) {
        case Paragraph::Style::Title:
            return addHeading(paragraph.text, {20, true}, 0);
        case Paragraph::Style::Section:
            addHeading(paragraph.text, {15, true, colour::accent}, 16);
            drawRule(m_y);
            break;
        case Paragraph::Style::Subsection:
            return addHeading(paragraph.text, {12, true}, 8);
        case Paragraph::Style::Body:
            addLines({paragraph.text, {11}, contentWidth}, 0);
            break;
        case Paragraph::Style::Remark:
            addLines({paragraph.text, {10, false, colour::faint}, contentWidth}, 0);
            break;
        case Paragraph::Style::Bullet: {
            const WrappedText text(paragraph.text, {11}, contentWidth - 14);
            makeRoom(2 * text.lineHeight());
            WrappedText("•", {11, false, colour::faint}, 14).draw(m_painter, 2, m_y);
            addLines(text, 14);
            break;
        }
        case Paragraph::Style::Code:
            m_y += 8;
            addLines(
                {brokenAtSpaces(paragraph.text, codeStyle, contentWidth - 20), codeStyle, contentWidth - 20},
                10, [&](const QRectF& band) {
                    m_painter.fillRect(band.adjusted(0, -6, 0, 6), QColor(colour::surface));
                });
        }
        m_y += 4;
    }

    void add(const Callout& callout)
    {
        const QRgb accent = callout.blames ? colour::suspect : colour::accent;
        const auto shade = [&](const QRectF& band) {
            m_painter.fillRect(band, QColor(callout.blames ? colour::suspectSurface : colour::surface));
            m_painter.fillRect(QRectF(band.topLeft(), QSizeF(4, band.height())), QColor(accent));
        };
        m_y += 10;
        shade({0, m_y, contentWidth, 40});
        WrappedText(callout.caption, {10, true, accent}, contentWidth).draw(m_painter, 18, m_y + 10);
        m_y += 28;
        addLines({callout.text, {13}, contentWidth - 34}, 18,
                 [&](const QRectF& band) { shade(band.adjusted(0, 0, 0, 12)); });
        m_y += 22;
    }

    void add(const Tiles& row)
    {
        constexpr double gap = 8;
        constexpr double padding = 10;
        constexpr int mostLines = 3;
        const double width = (contentWidth + gap) / double(row.tiles.size()) - gap;
        const double inner = width - 2 * padding;
        makeRoom(160);
        double bottom = m_y;
        for (std::size_t index = 0; index < row.tiles.size(); ++index) {
            const Tiles::Tile& tile = row.tiles[index];
            TextStyle large{18, true};
            while (large.size > 11 && QFontMetricsF(large.font()).horizontalAdvance(tile.value) > inner)
                --large.size;
            double y = m_y + 8;
            for (const WrappedText& text : {WrappedText(tile.caption, {9, false, colour::faint}, inner),
                                            WrappedText(tile.value, large, inner),
                                            WrappedText(tile.remark, {9, false, colour::faint}, inner)}) {
                for (int line = 0; line < std::min(text.lineCount(), mostLines);
                     ++line, y += text.lineHeight())
                    text.drawLine(m_painter, line, double(index) * (width + gap) + padding, y);
            }
            bottom = std::max(bottom, y + 8);
        }
        m_painter.setPen(QPen(QColor(colour::rule), 0.8));
        m_painter.setBrush(Qt::NoBrush);
        for (std::size_t index = 0; index < row.tiles.size(); ++index)
            m_painter.drawRect(QRectF(double(index) * (width + gap), m_y, width, bottom - m_y));
        m_y = bottom + 8;
    }

    void addRow(const Table& table, const std::vector<double>& widths, const Table::Row& row, bool isHeading)
    {
        std::vector<WrappedText> cells;
        int lines = 1;
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            cells.emplace_back(row.cells[column], cellStyle(table, column, isHeading, row.isSuspicious),
                               widths[column] - 2 * cellPadding);
            lines = std::max(lines, cells.back().lineCount());
        }
        const double lineHeight = cells.front().lineHeight();
        for (int line = 0; line < lines; ++line) {
            // A row stays on one page unless it is very tall.
            const double needed = (line == 0 ? std::min(lines, 10) : 1) * lineHeight + 2 * rowPadding;
            if (makeRoom(needed) && !isHeading && !table.headings.isEmpty())
                addRow(table, widths, {table.headings}, true);
            const double above = line == 0 ? rowPadding : 0;
            const double height = above + lineHeight + (line == lines - 1 ? rowPadding : 0);
            if (isHeading || row.isSuspicious)
                m_painter.fillRect(QRectF(0, m_y, contentWidth, height),
                                   QColor(isHeading ? colour::surface : colour::suspectSurface));
            double x = cellPadding;
            for (std::size_t column = 0; column < cells.size(); x += widths[column++])
                cells[column].drawLine(m_painter, line, x, m_y + above);
            m_y += height;
        }
        drawRule(m_y);
    }

    void add(const Table& table)
    {
        if (table.rows.empty())
            return;
        const std::vector<double> widths = columnWidths(table);
        skip(4);
        makeRoom(22.0 * double(std::min<std::size_t>(table.rows.size(), 4) + 1));
        if (!table.headings.isEmpty())
            addRow(table, widths, {table.headings}, true);
        for (const Table::Row& row : table.rows)
            addRow(table, widths, row, false);
        m_y += 8;
    }

    void add(const Figure& figure)
    {
        makeRoom(figure.height);
        m_painter.save();
        m_painter.translate(0, m_y);
        figure.play(m_painter);
        m_painter.restore();
        m_y += figure.height;
    }

    QPainter& m_painter;
    QSizeF m_paper;
    std::function<void()> m_turnPage;
    const Document& m_document;
    const Job& m_job;
    Measures m_measures;
    double m_bottom;
    double m_y = pageMargin;
    int m_page = 0;
    std::size_t m_block = 0;
};

QPageSize paperOfLocale()
{
    const QLocale::Territory territory = QLocale().territory();
    return QPageSize(territory == QLocale::UnitedStates || territory == QLocale::Canada ? QPageSize::Letter
                                                                                        : QPageSize::A4);
}

/// Lays the pages out on a device that shows nothing.
Measures measure(const Document& document, const QSizeF& paper, const Job& job)
{
    QImage speck(1, 1, QImage::Format_RGB32);
    QPainter painter(&speck);
    return Pages(
               painter, paper, [] {}, document, {}, job)
        .write();
}

} // namespace

QByteArray toPdf(const Document& document, const Job& job)
{
    const QSizeF paper = paperOfLocale().sizePixels(pixelsPerInch);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(document.title);
    writer.setCreator("Reptile " REPTILE_VERSION);
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(paperOfLocale());
    writer.setPageMargins({});
    QPainter painter(&writer);
    bool isFirst = true;
    const auto turnPage = [&] {
        if (!std::exchange(isFirst, false))
            writer.newPage();
    };
    Pages(painter, paper, turnPage, document, measure(document, paper, job), job).write();
    painter.end();
    return buffer.data();
}

PagePreview toPreview(const Document& document, int width, const Job& job)
{
    constexpr std::size_t mostPages = 12;
    const QSizeF paper = paperOfLocale().sizePixels(pixelsPerInch);
    const double scale = width / paper.width();
    const Measures measures = measure(document, paper, job);
    PagePreview preview{{}, measures.pages};
    preview.pages.reserve(mostPages);
    QPainter painter;
    const auto turnPage = [&] {
        if (preview.pages.size() == mostPages)
            return painter.setClipRect(QRect());
        if (painter.isActive())
            painter.end();
        QImage& page = preview.pages.emplace_back((paper * scale).toSize(), QImage::Format_RGB32);
        page.fill(Qt::white);
        painter.begin(&page);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
    };
    Pages(painter, paper, turnPage, document, measures, job).write();
    painter.end();
    return preview;
}

} // namespace reptile::report
