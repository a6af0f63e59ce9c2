#include "engine/base/tr.h"
#include "widgets/report/report_document.h"

namespace reptile::report
{
namespace
{

QString styleSheet()
{
    const QString sheet = R"(
body { margin: 0; background: %4; color: %1; font: 15px/1.55 system-ui, "Segoe UI", Helvetica, sans-serif; }
main { max-width: 800px; margin: 24px auto; padding: 36px clamp(16px, 5vw, 52px); background: #fff;
       border-top: 5px solid %5; box-shadow: 0 1px 4px #0002; overflow-wrap: break-word; }
h1 { font-size: 26px; line-height: 1.25; margin: 0 0 6px; }
h2 { font-size: 19px; color: %5; margin: 36px 0 10px; padding-bottom: 4px; border-bottom: 1px solid %3; }
h3 { font-size: 15px; margin: 24px 0 4px; }
p, ul { margin: 6px 0; } ul { padding-left: 20px; }
.remark, footer { color: %2; font-size: 13px; } footer { margin-top: 32px; }
.callout { margin: 20px 0 12px; padding: 12px 18px; background: %4; border-left: 4px solid %5; font-size: 17px; }
.callout h2 { margin: 0; padding: 0; border: 0; font-size: 13px; }
.blames { background: %7; border-color: %6; } .blames h2 { color: %6; }
.tiles { display: flex; flex-wrap: wrap; gap: 10px; }
.tiles div { flex: 1 1 130px; min-width: 0; padding: 10px 14px; border: 1px solid %3; color: %2; font-size: 13px; }
.tiles b { display: block; color: %1; font-size: 21px; }
img { display: block; width: 100%; height: auto; margin: 12px 0; }
.scroll { overflow-x: auto; margin: 10px 0; }
table { width: 100%; border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 9px; text-align: left; vertical-align: top; border-bottom: 1px solid %3; white-space: pre-wrap; }
th { color: %2; font-weight: 600; } thead th { background: %4; } tbody th { width: 1%; white-space: nowrap; padding-left: 0; }
.number { text-align: right; } td.number { white-space: nowrap; }
.suspicious { background: %7; font-weight: 600; }
pre { padding: 10px 14px; background: %4; font-size: 13px; white-space: pre-wrap; }
@media print { body { background: none; } main { margin: 0; box-shadow: none; } tr, img { break-inside: avoid; }
               h2, h3 { break-after: avoid; } }
)";
    const auto css = [](QRgb rgb) { return QColor(rgb).name(); };
    return sheet.arg(css(colour::text), css(colour::faint), css(colour::rule), css(colour::surface),
                     css(colour::accent), css(colour::suspect), css(colour::suspectSurface));
}

/// The only way in which text gets into the page.
QString element(const QString& tag, const QString& text, const QString& attributes = {})
{
    return '<' + tag + (attributes.isEmpty() ? "" : " ") + attributes + '>' + text.toHtmlEscaped() + "</" +
           tag + '>';
}

QString htmlOf(const Paragraph& paragraph)
{
    switch (paragraph.style) {
    case Paragraph::Style::Title:
        return element("h1", paragraph.text);
    case Paragraph::Style::Section:
        return element("h2", paragraph.text);
    case Paragraph::Style::Subsection:
        return element("h3", paragraph.text);
    case Paragraph::Style::Remark:
        return element("p", paragraph.text, R"(class="remark")");
    case Paragraph::Style::Bullet:
        return "<ul>" + element("li", paragraph.text) + "</ul>";
    case Paragraph::Style::Code:
        return element("pre", paragraph.text);
    default:
        return element("p", paragraph.text);
    }
}

QString htmlOf(const Callout& callout)
{
    return QString(R"(<section class="callout%1">)").arg(callout.blames ? " blames" : "") +
           element("h2", callout.caption) + element("p", callout.text) + "</section>";
}

QString htmlOf(const Tiles& row)
{
    QString html = R"(<div class="tiles">)";
    for (const Tiles::Tile& tile : row.tiles)
        html += "<div>" + element("span", tile.caption) + element("b", tile.value) +
                element("span", tile.remark) + "</div>";
    return html + "</div>";
}

QString htmlOf(const Table& table)
{
    const auto alignment = [&](qsizetype column) {
        return column >= table.firstNumber ? R"(class="number")" : "";
    };
    QString html = R"(<div class="scroll"><table>)";
    if (!table.headings.isEmpty()) {
        html += "<thead><tr>";
        for (qsizetype column = 0; column < table.headings.size(); ++column)
            html += element("th", table.headings[column], alignment(column));
        html += "</tr></thead>";
    }
    html += "<tbody>\n";
    for (const Table::Row& row : table.rows) {
        html += row.isSuspicious ? R"(<tr class="suspicious">)" : "<tr>";
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            html += element(column == 0 && table.headings.isEmpty() ? "th" : "td", row.cells[column],
                            alignment(column));
        html += "</tr>\n";
    }
    return html + "</tbody></table></div>";
}

QString htmlOf(const Figure& figure)
{
    return R"(<img alt=")" + figure.description.toHtmlEscaped() + R"(" src=")" + dataUrlOf(figure) + R"(">)";
}

} // namespace

QByteArray toHtml(const Document& document, const Job& job)
{
    QString body;
    for (const Block& block : document.blocks) {
        job.checkpoint();
        body += std::visit([](const auto& content) { return htmlOf(content); }, block) + '\n';
    }
    body.remove("</ul>\n<ul>");
    const QString page = R"(<!DOCTYPE html>
<html lang="%1">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
%2
<style>%3</style>
</head>
<body><main>
%4%5
</main></body>
</html>
)";
    const QString language = Tr::tr("en", "the code of the language of this translation");
    return page
        .arg(language, element("title", document.title), styleSheet(), body,
             element("footer", document.footer))
        .toUtf8();
}

} // namespace reptile::report
