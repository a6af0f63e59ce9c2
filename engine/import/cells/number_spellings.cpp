#include "engine/import/cells/number_spellings.h"

#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/typing.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

using Mark = MarkedNumber::Mark;

constexpr std::size_t longestMarkedNumber = 48;

std::optional<ParsedNumber> plainNumber(std::string_view cell)
{
    const std::optional<ParsedNumber> number = parseNumber(cell, '.');
    return number ? number : parseNumber(cell, ',');
}

/// Small whole numbers with letters are more often names: class 5 b, TOP 10.
bool looksLikeAmount(std::string_view number)
{
    return number.size() > 2;
}

bool isCurrency(std::string_view sign, std::string_view number, bool isSpaced)
{
    static const std::pair<QSet<QString>, QSet<QString>> known = [] {
        std::pair<QSet<QString>, QSet<QString>> codesAndSigns;
        for (const QLocale& locale :
             QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory)) {
            codesAndSigns.first << locale.currencySymbol(QLocale::CurrencyIsoCode);
            codesAndSigns.second << locale.currencySymbol().toLower().remove(u'.');
        }
        return codesAndSigns;
    }();
    const QString text = toQString(sign);
    if (text.size() <= 4 && std::ranges::any_of(text, [](QChar character) {
            return character.category() == QChar::Symbol_Currency;
        }))
        return true;
    // R12 and K7 are codes, but R 1,200 and K7.50 are money.
    const bool isWrittenAsMoney =
        number.size() > 3 &&
        number.substr(0, number.size() - 2).find_first_of("., ") != std::string_view::npos;
    return (known.first.contains(text) && (isSpaced || isWrittenAsMoney)) ||
           (isWrittenAsMoney && (isSpaced || text.size() > 1 || number.size() > 4) &&
            known.second.contains(text.toLower().remove(u'.')));
}

/// The flags of Eurostat and others: provisional, estimated, a break in the series, a footnote.
bool isFlag(std::string_view mark, bool isSpaced)
{
    if (mark.find_first_not_of('*') == std::string_view::npos || mark == "†" || mark == "‡")
        return true;
    if (mark.size() > 2 && mark.size() <= 8 &&
        ((mark.front() == '(' && mark.back() == ')') || (mark.front() == '[' && mark.back() == ']')))
        return mark.size() <= 4 || mark.front() == '[';
    return isSpaced && mark.size() <= 3 &&
           (mark.find_first_not_of("bcdefinprsuz") == std::string_view::npos || mark == "E" || mark == "P");
}

std::optional<MarkedNumber> markAfter(std::string_view cell)
{
    const std::size_t bracket = cell.find_last_of("([");
    const std::size_t end =
        bracket != std::string_view::npos && bracket > 0 ? bracket : cell.find_last_of("0123456789%") + 1;
    const std::string_view number = trimmed(cell.substr(0, end));
    const std::string_view mark = trimmed(cell.substr(end));
    if (mark.empty() || !plainNumber(number))
        return std::nullopt;
    const bool isSpaced = number.size() + mark.size() < cell.size();
    const std::string word = foldedText(mark.substr(0, mark.size() - mark.ends_with('.')));
    const bool hasCents = number.size() > 3 && number[number.size() - 3] == ',';
    if (word == "cr" || (mark == "H" && hasCents))
        return MarkedNumber{number, Mark::Credit};
    if (word == "dr" || mark == "DB" || (mark == "S" && hasCents))
        return MarkedNumber{number, Mark::Debit};
    if (isFlag(mark, isSpaced))
        return MarkedNumber{number};
    return mark.size() > 1 && isCurrency(mark, number, isSpaced)
               ? std::optional(MarkedNumber{number, Mark::Currency, mark})
               : std::nullopt;
}

/// A minus or a bracket before the currency makes it a credit.
std::optional<MarkedNumber> currencyBefore(std::string_view cell)
{
    const bool isBracketed = cell.starts_with('(') && cell.ends_with(')');
    const bool isNegative = isBracketed || cell.starts_with('-');
    cell = cell.substr(isNegative, cell.size() - isNegative - isBracketed);
    const std::size_t start = std::min(cell.size(), cell.find_first_of("0123456789-("));
    const std::string_view sign = trimmed(cell.substr(0, start));
    const std::string_view number = cell.substr(start);
    const bool isSpaced = sign.size() < start;
    if (const std::string word = foldedText(sign); (word == "cr" || word == "dr") && !isNegative &&
                                                   number.find_first_of(".,") != std::string_view::npos &&
                                                   plainNumber(number))
        return MarkedNumber{number, word == "cr" ? Mark::Credit : Mark::Debit};
    // INV-100 is a code.
    if (sign.empty() ||
        (!isSpaced && number.starts_with('-') && isDigit(number.back()) && sign.size() <= 3 &&
         sign.back() != '$') ||
        !plainNumber(number) || !isCurrency(sign, number, isSpaced))
        return std::nullopt;
    return MarkedNumber{number, isNegative ? Mark::Credit : Mark::Currency, sign};
}

/// What offices write for a value that is secret, unreliable or not applicable.
bool isWithheld(std::string_view cell)
{
    if (cell.starts_with(':'))
        return cell.size() > 1 && isFlag(trimmed(cell.substr(1)), true);
    const bool isBracketedLetter =
        cell.size() == 3 && (cell.front() == '[' || cell.front() == '(') && !isDigit(cell[1]);
    return isBracketedLetter || cell == "/" || cell == "…" || cell == "–";
}

std::string negated(std::string_view number)
{
    return number.starts_with('-') ? std::string(number.substr(1)) : '-' + std::string(number);
}

bool namesKeys(const QString& name)
{
    return namesCode(name, Vocabulary::Whole) || namesGroup(name, Vocabulary::Whole);
}

} // namespace

std::optional<MarkedNumber> parseMarkedNumber(std::string_view cell)
{
    if (cell.empty() || cell.size() > longestMarkedNumber)
        return std::nullopt;
    if (isWithheld(cell))
        return MarkedNumber{};
    const std::optional<MarkedNumber> marked = markAfter(cell);
    return marked ? marked : currencyBefore(cell);
}

std::optional<double> parseDuration(std::string_view cell)
{
    static const QRegularExpression clock(R"(\A(-)?()(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\z)");
    static const QRegularExpression units(
        R"(\A(-)?(?:P(?=.*T))?(?:(\d{1,6}) ?(?:d|days?),? ?)?T?(?:(\d{1,6}) ?(?:h|hrs?|hours?|std) ?)?(?:(\d{1,6}) ?(?:m|mins?|minutes?) ?)?(?:(\d{1,6}) ?(?:s|secs?|seconds?))?\z)",
        QRegularExpression::CaseInsensitiveOption);
    if (cell.size() > longestMarkedNumber || std::ranges::none_of(cell, isDigit) ||
        (isDigit(cell.back()) && cell.find(':') == std::string_view::npos))
        return std::nullopt;
    const QString text = toQString(cell);
    const QRegularExpressionMatch match = (isDigit(cell.back()) ? clock : units).match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto part = [&](int group) { return match.captured(group).toDouble(); };
    return (match.hasCaptured(1) ? -1 : 1) * (24 * part(2) + part(3) + part(4) / 60 + part(5) / 3600);
}

std::string unmistakableNumber(double number)
{
    const std::string text = numberKey(number);
    return text.find('.') != std::string::npos && parseNumber(text, ',') ? text + '0' : text;
}

std::optional<Respelling> respellMarkedNumbers(const WrittenColumn& written)
{
    const QString& name = written.column.name;
    std::map<Code, MarkedNumber> marked;
    std::set<std::string_view> currencies;
    bool hasAmounts = false;
    const bool areNumbers = !namesKeys(name) && written.acceptsMost([&](Code code, std::string_view cell) {
        if (const std::optional<ParsedNumber> plain = plainNumber(cell)) {
            currencies.insert(plain->isCurrency ? plain->unit : "");
            return hasAmounts = true;
        }
        const std::optional<MarkedNumber> number = parseMarkedNumber(cell);
        hasAmounts |= number && (looksLikeAmount(number->number) || namesAmount(name, Vocabulary::Whole));
        return number && marked.emplace(code, *number).second;
    });
    if (!areNumbers || !hasAmounts || marked.empty())
        return std::nullopt;

    // A ledger marks its credits, which are negative. A bank's statement may mark only the debits.
    const bool hasCredits =
        std::ranges::any_of(marked, [](const auto& entry) { return entry.second.mark == Mark::Credit; });
    const Mark negative = hasCredits || currencies.empty() ? Mark::Credit : Mark::Debit;
    Respelling respelling;
    for (const auto& [code, number] : marked) {
        respelling.cells[code] = number.number.empty()     ? ":"
                                 : number.mark == negative ? negated(number.number)
                                                           : std::string(number.number);
        currencies.insert(number.currency);
    }
    respelling.notes = {written.noteOn(
        respelling, "number-marks",
        Tr::tr(
            "In “%1”, cells with a flag, a currency or a mark for credit count as numbers, such as %2 as “%3”. They can be left as text (--no-guess number-marks)."))};
    currencies.erase("");
    QStringList units;
    std::ranges::transform(currencies, std::back_inserter(units), toQString);
    if (units.size() > 1)
        respelling.notes.push_back(unitNote(name, units));
    return respelling;
}

std::optional<Respelling> respellDurations(const WrittenColumn& written)
{
    constexpr double hoursInDay = 24;
    Respelling respelling;
    // Otherwise they are times of day, or numbers with one unit.
    bool areLengths = false;
    const bool isNamedSo = hasWordFor(written.column.name, Hint::Duration);
    const bool areDurations =
        !namesKeys(written.column.name) && written.acceptsMost([&](Code code, std::string_view cell) {
            const std::optional<double> hours = parseDuration(cell);
            if (!hours)
                return false;
            const bool hasTwoUnits = std::ranges::any_of(
                cell.substr(std::min(cell.size(), cell.find_first_not_of("0123456789"))), isDigit);
            areLengths |= isDigit(cell.back()) ? isNamedSo || *hours > hoursInDay || *hours < 0 : hasTwoUnits;
            respelling.cells[code] = unmistakableNumber(*hours);
            return true;
        });
    if (!areDurations || !areLengths)
        return std::nullopt;
    respelling.notes = {written.noteOn(
        respelling, "durations",
        Tr::tr(
            "“%1” holds durations, which were read as hours: %2 is %3. They can be left as text (--no-guess number-marks)."))};
    return respelling;
}

std::optional<Respelling> respellDotThousands(const WrittenColumn& written)
{
    Respelling respelling;
    bool hasLastZero = false;
    bool hasHundreds = false;
    bool hasOtherForm = false;
    const bool areNumbers = written.acceptsMost([&](Code code, std::string_view cell) {
        const std::optional<ParsedNumber> number = hasOtherForm ? std::nullopt : parseNumber(cell, ',');
        hasOtherForm |=
            number ? cell.find(',') != std::string_view::npos || (number->digits > 3 && !number->isGrouped)
                   : parseNumber(cell, '.').has_value();
        if (!number)
            return false;
        hasHundreds |= !number->isGrouped && number->digits > 1;
        if (const std::size_t dot = cell.find('.'); dot != std::string_view::npos && number->isGrouped) {
            hasOtherForm |= !parseNumber(cell, '.'); // 1.234.567 leaves no doubt anyway.
            hasLastZero |= cell[dot + 3] == '0';
            respelling.cells[code] = std::string(cell).erase(dot, 1);
        }
        return true;
    });
    if (!areNumbers || hasOtherForm || !hasHundreds || respelling.cells.empty())
        return std::nullopt;
    // Whoever writes 2.400 for 2.4 also writes 980.000 for 980.
    if (hasLastZero) {
        respelling.notes = {written.noteOn(
            respelling, "dot-thousands",
            Tr::tr(
                "In “%1”, every dot has three digits after it and smaller numbers have none, so %2 was read as %3. If it has decimals, choose the decimal point (--decimal point)."))};
        return respelling;
    }
    if (respelling.cells.size() < 3)
        return std::nullopt;
    return Respelling{
        {},
        {written.noteOn(
            respelling, "maybe-thousands",
            Tr::tr(
                "In “%1”, every dot has three digits after it, so %2 may mean %3. If so, choose the decimal comma (--decimal comma)."))}};
}

} // namespace reptile
