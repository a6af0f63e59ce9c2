#pragma once

#include "engine/table/schema.h"

#include <array>
#include <map>
#include <optional>
#include <set>

namespace reptile
{

enum class DecimalMark { Automatic, Point, Comma };
enum class DateOrder { Automatic, DayFirst, MonthFirst, YearFirst };

/// The guesses that release 04eff6f did not make; with all of them skipped, a file reads as it did then.
/// Whatever changes the rows, keys or levels that a file gives must be a new guess, because a saved analysis
/// skips those that it does not know.
enum class Guess {
    Separators,    ///< Quotation marks escaped with a backslash, and separators inside quotation marks.
    PackedColumns, ///< Several columns in one.
    HeaderRows,    ///< Preambles, and headers of several rows.
    SecondTable,
    FillDown,   ///< Labels written once, section rows and merged cells.
    SheetCells, ///< Booleans as words, error cells and durations.
    NumberMarks,
    DotThousands,
    Periods, ///< Quarters, fiscal years, names of months, and the rarer spellings of dates.
    DateOrder,
    Centuries,
    Totals, ///< Those that no word labels, rounded ones, and rows of means.
    MixedPeriods,
    Roles, ///< The measure and the levels, from the values.
};

/// How the files were read when an analysis was saved. It decides what another file of the kind leaves open,
/// and gives way where that file plainly differs.
struct SettledImport {
    QString sheet = {};
    QString encoding = {};
    char delimiter = 0;
    int headerLine = 0;
    DecimalMark decimalMark = DecimalMark::Automatic;
    DateOrder dateOrder = DateOrder::Automatic;
    std::map<QString, ColumnType> columnTypes = {}; ///< Of the columns that are not empty.

    bool operator==(const SettledImport&) const = default;
};

/// The user's answers to the guesses that import makes. The defaults let it guess everything.
struct ImportOptions {
    QString sheet = {};
    QString encoding = {};
    char delimiter = 0;
    /// The line of the column names, from 1; 0 when there is none.
    std::optional<int> headerLine = {};
    /// Quotation marks are ordinary characters.
    bool ignoreQuotes = false;

    DecimalMark decimalMark = DecimalMark::Automatic;
    DateOrder dateOrder = DateOrder::Automatic;
    /// The time of day is part of a date's key.
    bool keepTimes = false;
    /// Times with an offset are taken as written instead of in UTC.
    bool ignoreTimeZones = false;
    std::map<QString, ColumnType> columnTypes = {};
    /// Cells to read as blank in any column, such as "-999".
    QStringList missingMarks = {};

    /// Keys that differ only in case, spaces or Unicode form stay apart.
    bool keepSpellings = false;
    bool keepTotals = false;
    /// Footnotes, comments, repeated headers and rows of tags or units are data.
    bool keepRemarks = false;
    /// Rows with too many or too few fields are left out.
    bool skipRaggedRows = false;

    /// The name of an added column that holds each row's file name.
    QString fileColumn = {};
    /// The names of the two columns that replace the year or date columns of a wide file.
    QString unpivotKey = {};
    QString unpivotValue = {};
    /// Running totals to replace with their change from period to period.
    QStringList differenced = {};

    /// Keys that seem to stand for groups of others, such as World, are left out even without a proof.
    bool dropAggregates = false;
    std::set<Guess> skippedGuesses = {};
    std::optional<SettledImport> settled = {};

    bool allows(Guess guess) const { return !skippedGuesses.contains(guess); }
    bool operator==(const ImportOptions&) const = default;
};

/// Whether a character can separate fields: a tab, a space or ASCII punctuation other than a quotation mark.
inline bool isValidDelimiter(QChar character)
{
    return character == u'\t' ||
           (character >= u' ' && character <= u'~' && character != u'"' && !character.isLetterOrNumber());
}

/// The names of choices in flags and files, in the order of their enumerations.
inline constexpr std::array decimalMarkNames{"auto", "point", "comma"};
inline constexpr std::array dateOrderNames{"auto", "day-first", "month-first", "year-first"};
inline constexpr std::array columnTypeNames{"text", "number", "date"};
inline constexpr std::array guessNames{"separators",    "packed-columns", "header-rows",  "second-table",
                                       "fill-down",     "sheet-cells",    "number-marks", "dot-thousands",
                                       "periods",       "date-order",     "centuries",    "totals",
                                       "mixed-periods", "roles"};

inline std::set<Guess> allGuesses()
{
    std::set<Guess> all;
    for (std::size_t index = 0; index < guessNames.size(); ++index)
        all.insert(Guess(index));
    return all;
}

template <typename Choice, std::size_t count>
std::optional<Choice> choiceNamed(const std::array<const char*, count>& names, const QString& name)
{
    for (std::size_t index = 0; index < count; ++index) {
        if (name == QLatin1String(names[index]))
            return Choice(index);
    }
    return std::nullopt;
}

} // namespace reptile
