#include "engine/import/cells/date_parser.h"

#include "engine/import/cells/cell_text.h"

#include <QDate>

#include <algorithm>
#include <cmath>
#include <set>

namespace reptile
{
namespace
{

constexpr int secondsPerDay = 86400;

bool isFillerWord(const std::string& word)
{
    static const std::set<std::string_view> words{
        "t",        "st",        "nd",       "rd",     "th",       "er",     "de",     "del",
        "of",       "at",        "年",       "月",     "日",       "mon",    "tue",    "tues",
        "wed",      "thu",       "thur",     "thurs",  "fri",      "sat",    "sun",    "monday",
        "tuesday",  "wednesday", "thursday", "friday", "saturday", "sunday", "lundi",  "mardi",
        "mercredi", "jeudi",     "vendredi", "samedi", "dimanche", "lunes",  "martes", "miércoles",
        "jueves",   "viernes",   "sábado",   "domingo"};
    return words.contains(word);
}

/// Takes a cell apart into up to three numbers, a month's name and a time.
class DateScanner
{
public:
    struct Number {
        int value = 0;
        std::size_t digits = 0;
    };

    explicit DateScanner(std::string_view cell) : m_rest(cell) {}

    bool scan()
    {
        while (!m_rest.empty()) {
            const char next = m_rest.front();
            if (std::string_view(" ,-/.").find(next) != std::string_view::npos) {
                if (count == 1 && !separator)
                    separator = next;
                m_rest.remove_prefix(1);
            } else if (!(isDigit(next) ? scanNumber() : scanWord())) {
                return false;
            }
        }
        return true;
    }

    std::array<Number, 3> numbers;
    std::size_t count = 0;
    char separator = 0; ///< After the first number.
    ParsedDate date;    ///< Its time, and its month if that was named.
    bool hasTime = false;

private:
    bool take(char character)
    {
        const bool isNext = m_rest.starts_with(character);
        m_rest.remove_prefix(isNext);
        return isNext;
    }

    Number takeNumber()
    {
        Number number;
        for (; !m_rest.empty() && isDigit(m_rest.front()); m_rest.remove_prefix(1)) {
            if (++number.digits <= 9)
                number.value = number.value * 10 + (m_rest.front() - '0');
        }
        return number;
    }

    bool scanNumber()
    {
        const Number number = takeNumber();
        if (take(':'))
            return !std::exchange(hasTime, true) && number.digits <= 2 && scanTime(number.value);
        if (count == numbers.size() || number.digits == 3 || number.digits > 4)
            return false;
        numbers.at(count++) = number;
        return true;
    }

    bool scanTime(int hours)
    {
        const Number minutes = takeNumber();
        const bool hasSeconds = take(':');
        const Number seconds = hasSeconds ? takeNumber() : Number{0, 2};
        if (hasSeconds && take('.'))
            takeNumber();
        if (hours > 23 || minutes.digits != 2 || minutes.value > 59 || seconds.digits != 2 ||
            seconds.value > 60)
            return false;
        take(' ');
        for (const std::string_view mark : {"am", "pm", "a.m.", "p.m."}) {
            if (std::ranges::equal(m_rest.substr(0, mark.size()), mark, {}, lowerAscii)) {
                hours = hours % 12 + (mark.front() == 'p' ? 12 : 0);
                m_rest.remove_prefix(mark.size());
                take(' ');
            }
        }
        date.seconds = hours * 3600 + minutes.value * 60 + std::min(seconds.value, 59);
        // A zone's name does not give its offset for certain, so such a time is taken as written.
        for (int letter = 0; letter < 4 && !m_rest.empty() && m_rest.front() >= 'A' && m_rest.front() <= 'Z';
             ++letter)
            m_rest.remove_prefix(1);
        const int sign = take('+') ? 1 : take('-') ? -1 : 0;
        if (sign == 0)
            return true;
        const Number offset = takeNumber();
        if (offset.digits == 0 || offset.digits > 4)
            return false;
        const int offsetMinutes = offset.digits > 2 ? offset.value % 100 : take(':') ? takeNumber().value : 0;
        const int offsetHours = offset.digits > 2 ? offset.value / 100 : offset.value;
        date.offsetMinutes = sign * (offsetHours * 60 + offsetMinutes);
        return offsetHours <= 14 && offsetMinutes < 60;
    }

    bool scanWord()
    {
        const std::size_t length = std::min(m_rest.size(), m_rest.find_first_of("0123456789 ,-/."));
        const std::string word = foldedText(m_rest.substr(0, length));
        m_rest.remove_prefix(length);
        if (count == 1 && (word == "m" || word == "年"))
            separator = '-'; // 2024M01
        else if (!isFillerWord(word))
            return date.month == 0 && (date.month = monthNamed(word)) != 0;
        return true;
    }

    std::string_view m_rest;
};

bool setYear(ParsedDate& date, DateScanner::Number year)
{
    date.hasShortYear = year.digits == 2;
    date.year = date.hasShortYear ? yearOfTwoDigits(year.value) : year.value;
    return year.digits >= 2 && date.year >= 1000;
}

bool arrangeNamedMonth(const DateScanner& scanned, DateOrder order, ParsedDate& date)
{
    const auto& [first, second, third] = scanned.numbers;
    if (scanned.count == 1)
        return setYear(date, first);
    const bool isYearFirst = first.digits == 4 || (second.digits == 2 && order == DateOrder::YearFirst);
    date.day = isYearFirst ? second.value : first.value;
    return scanned.count == 2 && date.day > 0 && setYear(date, isYearFirst ? first : second);
}

bool arrangeNumbers(const DateScanner& scanned, DateOrder order, ParsedDate& date)
{
    const auto& [first, second, third] = scanned.numbers;
    date.isDotted = scanned.separator == '.';
    if (scanned.separator == ',' || scanned.separator == ' ' || scanned.count < 2)
        return false;
    if (scanned.count == 2) {
        const bool isYearFirst = first.digits == 4;
        date.month = isYearFirst ? second.value : first.value;
        return !date.isDotted && !scanned.hasTime && setYear(date, isYearFirst ? first : second) &&
               !date.hasShortYear;
    }
    if (first.digits == 4 || (third.digits <= 2 && order == DateOrder::YearFirst)) {
        date.month = second.value;
        date.day = third.value;
        return date.day > 0 && setYear(date, first);
    }
    if (date.isDotted && third.digits == 2 && (first.digits == 1 || second.digits == 1))
        return false; // A version or a section, such as 1.2.10.
    date.dependsOnOrder = true;
    date.day = order == DateOrder::MonthFirst ? second.value : first.value;
    date.month = order == DateOrder::MonthFirst ? first.value : second.value;
    return date.day > 0 && setYear(date, third);
}

ParsedDate secondsAfter(QDate origin, qint64 seconds)
{
    const qint64 days = seconds / secondsPerDay - (seconds % secondsPerDay < 0 ? 1 : 0);
    ParsedDate date;
    origin.addDays(days).getDate(&date.year, &date.month, &date.day);
    date.seconds = int(seconds - days * secondsPerDay);
    return date;
}

/// 20240131T235900Z as 2024-01-31T23:59:00Z; empty for any other form.
std::string withIsoSeparators(std::string_view cell)
{
    if (cell.size() < 15 || cell[8] != 'T' || std::ranges::count_if(cell.substr(0, 15), isDigit) != 14)
        return {};
    return std::string(cell).insert(13, ":").insert(11, ":").insert(6, "-").insert(4, "-");
}

} // namespace

int monthNamed(const std::string& word)
{
    static constexpr std::array<std::string_view, 12> names{
        " january janvier enero januar janeiro gennaio januari jänner",
        " february février fevrier febrero februar fevereiro febbraio februari",
        " march mars marzo märz mrz março maart mrt",
        " april avril abril aprile",
        " may mai mayo maio maggio mei",
        " june juin junio juni junho giugno",
        " july juillet julio juli julho luglio",
        " august août aout agosto augustus",
        " september septembre septiembre setiembre setembro settembre",
        " october octobre octubre oktober outubro ottobre",
        " november novembre noviembre novembro",
        " december décembre decembre diciembre dezember dezembro dicembre"};
    int month = 0;
    for (std::size_t index = 0; index < names.size() && word.size() >= 3; ++index) {
        if (names.at(index).find(' ' + word) == std::string_view::npos)
            continue;
        if (month != 0)
            return 0;
        month = int(index) + 1;
    }
    return month;
}

std::optional<ParsedDate> parseDate(std::string_view cell, DateOrder order)
{
    if (cell.size() < 6 || cell.size() > 64 || cell.front() == '-' ||
        std::ranges::count_if(cell, isDigit) < 2)
        return std::nullopt;
    const std::string separated = withIsoSeparators(cell);
    DateScanner scanner(separated.empty() ? cell : separated);
    if (!scanner.scan())
        return std::nullopt;
    ParsedDate date = scanner.date;
    const bool isArranged =
        date.month ? arrangeNamedMonth(scanner, order, date) : arrangeNumbers(scanner, order, date);
    if (!isArranged || !QDate::isValid(date.year, date.month, std::max(date.day, 1)))
        return std::nullopt;
    // "Jan 24" is more often a day without its year than a month.
    if (date.day == 0 && date.hasShortYear &&
        (isDigit(cell.front()) || cell.find('-') == std::string_view::npos))
        return std::nullopt;
    return date;
}

std::optional<ParsedDate> dateFromNumber(double number)
{
    if (number >= 10'000 && number < 80'000)
        return dateFromSerial(number);
    for (const double perSecond : {1.0, 1000.0}) {
        if (number >= 1e8 * perSecond && number < 4e9 * perSecond)
            return secondsAfter(QDate(1970, 1, 1), qint64(number / perSecond));
    }
    const bool hasDay = number >= 1800'00'00 && number < 2200'00'00;
    if (number != std::floor(number) || !(hasDay || (number >= 1800'00 && number < 2200'00)))
        return std::nullopt;
    const int digits = int(number) * (hasDay ? 1 : 100);
    const ParsedDate date{digits / 10000, digits / 100 % 100, digits % 100};
    return QDate::isValid(date.year, date.month, hasDay ? date.day : 1) ? std::optional(date) : std::nullopt;
}

ParsedDate dateFromSerial(double days)
{
    return secondsAfter(QDate(1899, 12, 30), std::llround(days * secondsPerDay));
}

ParsedDate inUtc(const ParsedDate& date)
{
    if (date.offsetMinutes == 0 || date.day == 0)
        return date;
    return secondsAfter(QDate(date.year, date.month, date.day), date.seconds - date.offsetMinutes * 60);
}

std::string dateKey(const ParsedDate& date, bool withTime)
{
    std::string key = std::to_string(date.year);
    const auto append = [&key](char separator, int value) {
        key += {separator, char('0' + value / 10), char('0' + value % 10)};
    };
    append('-', date.month);
    if (date.day == 0)
        return key;
    append('-', date.day);
    if (withTime) {
        append(' ', date.seconds / 3600);
        append(':', date.seconds / 60 % 60);
        append(':', date.seconds % 60);
    }
    return key;
}

} // namespace reptile
