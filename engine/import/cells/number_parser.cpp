#include "engine/import/cells/number_parser.h"

#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/table/key_pool.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace reptile
{
namespace
{

constexpr std::size_t longestNumber = 120;

const std::set<std::string_view>& currencySigns()
{
    static const std::set<std::string_view> signs{
        "$",   "€",   "£",   "¥",   "₹",   "₩",   "₽",   "₺",   "₦",   "₱",   "₪",   "₫",    "₴",   "฿",
        "US$", "R$",  "C$",  "CA$", "A$",  "AU$", "NZ$", "HK$", "MX$", "kr",  "kr.", "zł",   "Kč",  "Ft",
        "Rs",  "Rs.", "Rp",  "円",  "元",  "USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD",  "CNY", "INR",
        "BRL", "MXN", "SEK", "NOK", "DKK", "PLN", "ZAR", "KES", "NGN", "XAF", "XOF", "FCFA", "ETB"};
    return signs;
}

const std::set<std::string_view>& unitSigns()
{
    static const std::set<std::string_view> signs{
        "%",   "‰",  "kg", "g",  "mg",  "t",  "lb", "lbs", "oz", "km",  "m",    "cm", "mm",
        "mi",  "ft", "ha", "m2", "km2", "m3", "l",  "L",   "ml", "°C",  "°F",   "°",  "kWh",
        "MWh", "kW", "MW", "h",  "min", "s",  "ms", "MB",  "GB", "pcs", "units"};
    return signs;
}

bool takeFront(std::string_view& text, char character)
{
    if (!text.starts_with(character))
        return false;
    text = trimmed(text.substr(1));
    return true;
}

bool takeBack(std::string_view& text, char character)
{
    if (!text.ends_with(character))
        return false;
    text = trimmed(text.substr(0, text.size() - 1));
    return true;
}

/// Takes a known currency from the front, or a known currency or unit from the back.
void takeUnit(std::string_view& text, ParsedNumber& number)
{
    if (text.empty() || !number.unit.empty())
        return;
    const std::string_view prefix = text.substr(0, text.find_first_of("0123456789 -+("));
    for (const std::string_view sign : {prefix, prefix.substr(0, prefix.find_last_not_of(".,") + 1)}) {
        const auto currency = currencySigns().find(sign);
        // USD100 could be a product's code.
        if (currency == currencySigns().end() ||
            (sign.size() == 3 && isAscii(sign) && sign.back() != '$' && !text.substr(3).starts_with(' ')))
            continue;
        number.unit = *currency;
        number.isCurrency = true;
        text = trimmed(text.substr(sign.size()));
        return;
    }
    const std::size_t lastSpace = text.rfind(' ');
    const bool isSpaced =
        lastSpace + 1 < text.size() && lastSpace != std::string_view::npos && !isDigit(text[lastSpace + 1]);
    const std::string_view suffix =
        text.substr(isSpaced ? lastSpace + 1 : text.find_last_of("0123456789)") + 1);
    if (!isSpaced && suffix.size() == 1 && suffix != "%" && suffix != "$")
        return; // 5m could be millions, and 1990s is a decade.
    for (const auto* signs : {&currencySigns(), &unitSigns()}) {
        if (const auto sign = signs->find(suffix); sign != signs->end()) {
            number.unit = *sign;
            number.isCurrency = signs == &currencySigns();
            text = trimmed(text.substr(0, text.size() - suffix.size()));
            return;
        }
    }
}

std::size_t leadingDigits(std::string_view text)
{
    return std::size_t(std::ranges::find_if_not(text, isDigit) - text.begin());
}

/// Reads digits, their groups, the decimals and the exponent.
bool readMagnitude(std::string_view text, char decimalMark, ParsedNumber& number)
{
    std::array<char, longestNumber> plain;
    char* end = plain.data();
    const auto copy = [&](std::size_t count) {
        end = std::copy_n(text.data(), count, end);
        text.remove_prefix(count);
    };
    const std::size_t firstGroup = leadingDigits(text);
    number.hasLeadingZero = firstGroup > 1 && text.front() == '0';
    const bool canBeGrouped = firstGroup >= 1 && firstGroup <= 3 && text.front() != '0';
    copy(firstGroup);
    const char separator = text.empty() ? decimalMark : text.front();
    if (decimalMark && separator != decimalMark &&
        std::string_view(".,' ").find(separator) != std::string_view::npos) {
        std::size_t group = 0;
        while (text.starts_with(separator)) {
            text.remove_prefix(1);
            const std::size_t previous = std::exchange(group, leadingDigits(text));
            const bool isIndian = group == 2 && previous != 3 && firstGroup <= 2 && separator == ',';
            if (group != 3 && !isIndian)
                return false;
            copy(group);
        }
        if (!canBeGrouped || group != 3)
            return false;
        number.isGrouped = true;
    }
    number.digits = int(end - plain.data());
    if (decimalMark && text.starts_with(decimalMark)) {
        *end++ = '.';
        text.remove_prefix(1);
        copy(leadingDigits(text));
    }
    if (end == plain.data() || (!text.empty() && lowerAscii(text.front()) != 'e'))
        return false;
    copy(text.size());
    const auto [parsedTo, error] = fast_float::from_chars(plain.data(), end, number.value);
    return error == std::errc() && parsedTo == end && std::isfinite(number.value);
}

/// The accounting format of spreadsheets writes zero as a currency and a dash.
std::optional<ParsedNumber> accountingZero(std::string_view cell)
{
    if (!takeFront(cell, '-') && !takeBack(cell, '-'))
        return std::nullopt;
    const auto currency = currencySigns().find(cell);
    return currency == currencySigns().end() ? std::nullopt : std::optional(ParsedNumber{0, *currency, true});
}

} // namespace

std::optional<ParsedNumber> parseNumber(std::string_view cell, char decimalMark)
{
    if (cell.size() > longestNumber)
        return std::nullopt;
    std::string normal;
    if (!isAscii(cell)) {
        // Full-width digits and the various narrow spaces become their plain forms.
        QString text = toQString(cell);
        if (text.contains(u'²') && !text.endsWith(u"m²"))
            return std::nullopt;
        text = text.normalized(QString::NormalizationForm_KC);
        normal =
            text.replace(u'\u2212', u'-').replace(u'\u2013', u'-').replace(u'\u2019', u'\'').toStdString();
        cell = normal;
    }
    if (cell.size() > longestNumber)
        return std::nullopt;
    if (std::ranges::none_of(cell, isDigit))
        return accountingZero(cell);

    ParsedNumber number;
    number.isBare = std::ranges::all_of(cell, isDigit);
    int signs = 0;
    bool isNegative = false;
    // A sign or brackets may stand outside the unit or inside it.
    for (int round = 0; round < 2 && !cell.empty(); ++round) {
        if (isDigit(cell.front()) && isDigit(cell.back()) && cell.find(' ') == std::string_view::npos)
            break;
        const bool isBracketed = cell.ends_with(')') && takeFront(cell, '(') && takeBack(cell, ')');
        if (isBracketed || takeFront(cell, '-') || takeBack(cell, '-')) {
            isNegative = true;
            ++signs;
        } else if (takeFront(cell, '+')) {
            ++signs;
        }
        takeUnit(cell, number);
    }
    if (signs > 1 || !readMagnitude(cell, decimalMark, number))
        return std::nullopt;
    number.value = isNegative ? 0.0 - number.value : number.value;
    return number;
}

} // namespace reptile
