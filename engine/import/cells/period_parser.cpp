#include "engine/import/cells/period_parser.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/date_parser.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <vector>

namespace reptile
{
namespace
{

using Grain = Period::Grain;

constexpr std::size_t longestPeriod = 32;
constexpr int earliestYear = 1700;
constexpr int latestYear = 2199;
constexpr std::array partsInYear{0, 2, 4, 12, 53};

/// A cell taken apart into numbers, and words that say what they count.
class PeriodScanner
{
public:
    struct Number {
        int value = 0;
        std::size_t digits = 0;
    };

    bool scan(std::string_view text)
    {
        constexpr std::string_view separators = " -/._',";
        while (!text.empty()) {
            std::size_t length = 1;
            if (isDigit(text.front())) {
                length = std::min(text.size(), text.find_first_not_of("0123456789"));
                if (length == 3 || length > 4)
                    return false;
                numbers.push_back({std::stoi(std::string(text.substr(0, length))), length});
            } else if (separators.find(text.front()) == std::string_view::npos) {
                length =
                    std::min({text.size(), text.find_first_of("0123456789"), text.find_first_of(separators)});
                if (!addWord(std::string(text.substr(0, length))))
                    return false;
            }
            text.remove_prefix(length);
        }
        return true;
    }

    Period period;
    std::vector<Number> numbers;
    std::size_t numbersBeforeGrain = 0;
    std::size_t grainLetters = 0;

private:
    bool addWord(const std::string& word)
    {
        static const std::map<std::string_view, Grain> grains{
            {"h", Grain::Half},          {"s", Grain::Half},           {"half", Grain::Half},
            {"semester", Grain::Half},   {"semestre", Grain::Half},    {"halbjahr", Grain::Half},
            {"q", Grain::Quarter},       {"t", Grain::Quarter},        {"qtr", Grain::Quarter},
            {"quarter", Grain::Quarter}, {"trim", Grain::Quarter},     {"trimestre", Grain::Quarter},
            {"quartal", Grain::Quarter}, {"kwartaal", Grain::Quarter}, {"m", Grain::Month},
            {"w", Grain::Week},          {"wk", Grain::Week},          {"week", Grain::Week},
            {"kw", Grain::Week},         {"cw", Grain::Week},          {"semaine", Grain::Week},
            {"semana", Grain::Week},     {"k", Grain::Quarter}};
        static const std::set<std::string_view> ordinals{"st",  "nd", "rd", "th", "er", "e",
                                                         "ème", "o",  "°",  "de", "of"};
        if (word == "fy" || word == "sfy")
            return !std::exchange(period.isFiscal, true);
        if (ordinals.contains(word))
            return !numbers.empty() && numbers.back().digits < 4;
        if (period.grain != Grain::Year)
            return false;
        const auto grain = grains.find(word);
        period.grain = grain == grains.end() ? Grain::Month : grain->second;
        numbersBeforeGrain = numbers.size();
        grainLetters = word.size();
        return grain != grains.end() || (period.part = monthNamed(word)) != 0;
    }
};

/// Reads 2024, 24, 2013-14 or 2013-2014.
bool takeYears(const std::vector<PeriodScanner::Number>& numbers, Period& period)
{
    if (numbers.empty() || numbers.size() > 2 || numbers.front().digits == 1)
        return false;
    period.year =
        numbers.front().digits == 2 ? yearOfTwoDigits(numbers.front().value) : numbers.front().value;
    period.spansYears = numbers.size() == 2;
    const PeriodScanner::Number& end = numbers.back();
    const bool endsNextYear =
        end.digits > 1 && end.value == (end.digits == 2 ? (period.year + 1) % 100 : period.year + 1);
    return period.year >= earliestYear && period.year <= latestYear && (!period.spansYears || endsNextYear);
}

bool arrangeYear(PeriodScanner& scanned, std::string_view cell)
{
    Period& period = scanned.period;
    const auto& numbers = scanned.numbers;
    if (numbers.empty() || (!period.isFiscal && (numbers.front().digits != 4 ||
                                                 cell.find_first_of(".,'") != std::string_view::npos)))
        return false;
    // 2010-11 is taken for a month; only its column can show it to be a school year.
    if (!period.isFiscal && numbers.size() == 2 && numbers.back().digits == 2 && cell[4] == '-' &&
        numbers.back().value >= 1 && numbers.back().value <= partsInYear[std::size_t(Grain::Month)]) {
        period.grain = Grain::Month;
        period.part = numbers.back().value;
        return takeYears({numbers.front()}, period);
    }
    return takeYears(numbers, period);
}

bool arrangePart(PeriodScanner& scanned)
{
    Period& period = scanned.period;
    auto& numbers = scanned.numbers;
    if (period.part != 0) // "Jan 24" could be a day.
        return numbers.empty() ? !period.isFiscal : numbers.front().digits == 4 && takeYears(numbers, period);
    if (numbers.empty())
        return false;
    // The part follows its word, except in "1Q24", "1st quarter 2024" and "2024 1Q".
    std::size_t part = scanned.numbersBeforeGrain;
    if (part == numbers.size() || (part > 0 && (numbers[part - 1].digits == 1 || numbers[part].digits == 4)))
        --part;
    period.part = numbers[part].value;
    numbers.erase(numbers.begin() + std::ptrdiff_t(part));
    if (period.part < 1 || period.part > partsInYear.at(std::size_t(period.grain)))
        return false;
    // S1, T2 and M10-24 are more often the codes of things.
    const bool isPlain = period.grain == Grain::Quarter || scanned.grainLetters > 1;
    if (numbers.empty())
        return isPlain && !period.isFiscal;
    return (isPlain || period.isFiscal || numbers.front().digits == 4) && takeYears(numbers, period);
}

std::string twoDigits(int number)
{
    return {char('0' + number / 10 % 10), char('0' + number % 10)};
}

} // namespace

std::optional<Period> parsePeriod(std::string_view cell)
{
    if (cell.empty() || cell.size() > longestPeriod || cell.front() == '-')
        return std::nullopt;
    std::string text = foldedText(cell);
    constexpr std::string_view dash = "–";
    if (const std::size_t place = text.find(dash); place != std::string::npos && place > 0)
        text.replace(place, dash.size(), "/");
    PeriodScanner scanner;
    if (!scanner.scan(text) ||
        !(scanner.period.grain == Grain::Year ? arrangeYear(scanner, text) : arrangePart(scanner)))
        return std::nullopt;
    return scanner.period;
}

std::string periodKey(const Period& period)
{
    std::string key = period.isFiscal ? "FY" : "";
    if (period.year != 0)
        key += std::to_string(period.year);
    if (period.spansYears)
        key += (period.isFiscal ? '-' : '/') + twoDigits(period.year + 1);
    if (period.grain == Grain::Year)
        return key;
    if (!key.empty())
        key += '-';
    if (period.grain == Grain::Month)
        return key + (period.isFiscal || period.spansYears ? "M" : "") + twoDigits(period.part);
    if (period.grain == Grain::Week)
        return key + 'W' + twoDigits(period.part);
    return key + (period.grain == Grain::Half ? 'H' : 'Q') + std::to_string(period.part);
}

} // namespace reptile
