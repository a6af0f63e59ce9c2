#include "engine/import/cells/respelling.h"

#include "engine/base/parallel.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/column_survey.h"
#include "engine/import/cells/date_spellings.h"
#include "engine/import/cells/number_spellings.h"
#include "engine/import/cells/period_spellings.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/notes.h"
#include "engine/import/settled_import.h"
#include "engine/table/keys.h"

#include <QSet>

namespace reptile
{
namespace
{

struct Respeller {
    Guess guess;
    ColumnType gives;
    std::optional<Respelling> (*respell)(const WrittenColumn&);
};

constexpr Respeller respellers[] = {
    {Guess::Periods, ColumnType::Text, respellYearWeeks},
    {Guess::Periods, ColumnType::Date, respellDigitDates},
    {Guess::Periods, ColumnType::Text, respellPeriods},
    {Guess::Periods, ColumnType::Date, respellRareDates},
    {Guess::Periods, ColumnType::Date, respellMonthsOfShortYears},
    {Guess::Periods, ColumnType::Text, respellDaysWithoutYear},
    {Guess::DotThousands, ColumnType::Number, respellDotThousands},
    {Guess::NumberMarks, ColumnType::Number, respellDurations},
    {Guess::NumberMarks, ColumnType::Number, respellMarkedNumbers},
};

bool applies(const Respeller& respeller, const QString& column, const ImportOptions& options)
{
    if (!options.allows(respeller.guess) ||
        (respeller.guess == Guess::DotThousands && options.decimalMark != DecimalMark::Automatic))
        return false;
    // Whoever chooses text wants the cells as they are written.
    if (const auto chosen = options.columnTypes.find(column); chosen != options.columnTypes.end())
        return chosen->second == respeller.gives && chosen->second != ColumnType::Text;
    // Years mixed with months end up as dates.
    const ColumnType settled = settledType(options, column).value_or(respeller.gives);
    return settled == respeller.gives || (settled == ColumnType::Date && respeller.respell == respellPeriods);
}

/// The new keys that name the same rows as one old spelling did.
QHash<QString, QString> spellingsOf(const Column& column, const std::vector<std::string>& keys,
                                    const Job& job)
{
    QHash<QString, QSet<QString>> written;
    for (Code code = 1; code < keys.size(); ++code) {
        job.checkpoint();
        written[toQString(keys[code])] << foldKey(column.keys.text(code));
    }
    QHash<QString, QString> spellings;
    for (auto entry = written.cbegin(); entry != written.cend(); ++entry) {
        if (entry->size() == 1 && !entry.key().isEmpty())
            spellings[*entry->begin()] = entry.key();
    }
    return spellings;
}

} // namespace

bool WrittenColumn::acceptsMost(const std::function<bool(Code, std::string_view)>& accept) const
{
    constexpr std::size_t cellsPerStray = 8;
    constexpr std::size_t earlyStrays = 3; // They may come before the cells that outweigh them.
    std::size_t accepted = 0;
    std::size_t strays = 0;
    for (Code code = 1; code < column.keys.size() && strays <= earlyStrays + accepted / cellsPerStray;
         ++code) {
        job.checkpoint();
        const std::string_view cell = trimmed(column.keys[code]);
        if (!cell.empty() && accept(code, cell))
            ++accepted;
        else if (!isMissingMark(cell) && !isSheetError(cell) && totalLabel(cell) == TotalLabel::None &&
                 !isNameFor(toQString(cell), Hint::Summary))
            ++strays;
    }
    return accepted > 0 && strays * cellsPerStray <= accepted;
}

Note WrittenColumn::noteOn(const Respelling& respelling, const char* kind, const QString& message) const
{
    const auto& [code, cell] = *respelling.cells.begin();
    return {kind,
            message.arg(column.name, quotedList({toQString(trimmed(column.keys[code]))}), toQString(cell)),
            {},
            {column.name}};
}

std::optional<Respelling> findRespelling(const Column& column, const ImportOptions& options, const Job& job)
{
    for (const Respeller& respeller : respellers) {
        if (!column.isCoded || !applies(respeller, column.name, options))
            continue;
        if (std::optional<Respelling> found = respeller.respell({column, job}))
            return found;
    }
    return std::nullopt;
}

void respellColumns(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
{
    std::vector<std::optional<Respelling>> found(table.columns.size());
    parallelFor(found.size(), [&](std::size_t index) {
        found[index] = findRespelling(table.columns[index], options, job);
    });
    for (std::size_t index = 0; index < found.size(); ++index) {
        if (!found[index])
            continue;
        Column& column = table.columns[index];
        std::vector<std::string> keys;
        std::vector<bool> isChanged;
        for (Code code = 0; code < column.keys.size(); ++code) {
            job.checkpoint();
            const auto changed = found[index]->cells.find(code);
            const bool isMark = isChosenMissing(trimmed(column.keys[code]), options);
            isChanged.push_back(changed != found[index]->cells.end() && !isMark);
            keys.emplace_back(isChanged.back() ? changed->second : column.keys[code]);
        }
        RowSample rows = rowsWithKeys(column, isChanged);
        // Where every cell is written so, lines would only be noise.
        if (rows.count == table.rowCount())
            rows = {};
        for (const Note& note : found[index]->notes)
            addRowNote(table, note.kind, note.message, std::exchange(rows, {}), note.columns);
        if (hasNote(table, "periods", column.name))
            guesses.spellings[column.name] = spellingsOf(column, keys, job);
        replaceKeys(column, keys);
    }
}

} // namespace reptile
