#include "engine/import/cells/cell_text.h"

#include "engine/import/bytes/encoding.h"
#include "engine/table/key_pool.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <set>

namespace reptile
{
namespace
{

bool isSpaceByte(char byte)
{
    return static_cast<unsigned char>(byte) <= ' ';
}

/// The bytes of white space at the front, or else at the back, of a text that is not empty.
std::size_t spaceLength(std::string_view text, bool atFront)
{
    const char edge = atFront ? text.front() : text.back();
    if (static_cast<unsigned char>(edge) < 0x80)
        return isSpaceByte(edge) && edge != '\x1b' ? 1 : 0;
    for (const std::string_view space : {"\u00a0", "\u2009", "\u200b", "\u202f", "\u3000", "\ufeff"}) {
        if (atFront ? text.starts_with(space) : text.ends_with(space))
            return space.size();
    }
    return 0;
}

} // namespace

std::string_view trimmed(std::string_view cell)
{
    while (const std::size_t length = cell.empty() ? 0 : spaceLength(cell, true))
        cell.remove_prefix(length);
    while (const std::size_t length = cell.empty() ? 0 : spaceLength(cell, false))
        cell.remove_suffix(length);
    if (cell.size() >= 3 && cell.starts_with("=\"") && cell.find('"', 2) == cell.size() - 1)
        return cell.substr(2, cell.size() - 3);
    return cell;
}

std::string foldedText(std::string_view text)
{
    const bool isSimple = isAscii(text) && text.find("  ") == std::string_view::npos &&
                          std::ranges::none_of(text, [](char byte) { return byte < ' '; }) &&
                          !text.starts_with(' ') && !text.ends_with(' ');
    if (!isSimple)
        return foldKey(toQString(text)).toStdString();
    std::string folded(text);
    std::ranges::transform(folded, folded.begin(), lowerAscii);
    return folded;
}

bool isMissingMark(std::string_view cell)
{
    static const std::set<std::string_view> marks{
        "",        "na",           "n/a",  "n.a.", "n.a",  "#n/a",    "#na",
        "<na>",    "nan",          "-nan", "nat",  "null", "(null)",  "\\n",
        "none",    "nil",          "-",    "--",   "---",  "—",       ".",
        "..",      "...",          ":",    "?",    "nd",   "n.d.",    "n/d",
        "s/d",     "s/o",          "k.a.", "#nv",  "#n/d", "missing", "no data",
        "(blank)", "not available"};
    return cell.size() <= 13 && marks.contains(foldedText(cell));
}

bool isSheetError(std::string_view cell)
{
    return cell.size() >= 5 && cell.size() <= 16 && cell.starts_with('#') &&
           (cell.ends_with('!') || cell.ends_with('?'));
}

TotalLabel totalLabel(std::string_view cell)
{
    static const std::set<std::string_view> anywhere{
        "total",  "totals", "subtotal", "subtotals", "sub-total", "sous-total", "totaux",   "totales",
        "totale", "totaal", "gesamt",   "insgesamt", "summe",     "ergebnis",   "итого",    "всего",
        "合计",   "合計",   "总计",     "小计",      "小計",      "razem",      "ensemble", "zwischensumme"};
    static const std::set<std::string_view> atStart{"all",   "sum",   "overall", "both", "tous", "toutes",
                                                    "todos", "todas", "ambos",   "alle", "suma", "somme"};
    if (cell.size() > 120)
        return TotalLabel::None;
    const std::string folded = foldedText(cell);
    constexpr std::string_view decoration = " :*()[]_-.=";
    std::string_view text = folded;
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(decoration)));
    text = text.substr(0, text.find_last_not_of(decoration) + 1);
    if (anywhere.contains(text) || atStart.contains(text) || text == "grand total" ||
        text == "total général" || text == "total general" || text == "gesamtergebnis")
        return TotalLabel::Word;
    const std::string_view first = text.substr(0, text.find_first_of(" _:"));
    const std::string_view last = text.substr(text.find_last_of(" _(") + 1);
    const bool isPhrase = anywhere.contains(first) || anywhere.contains(last) || atStart.contains(first);
    return isPhrase ? TotalLabel::Phrase : TotalLabel::None;
}

} // namespace reptile
