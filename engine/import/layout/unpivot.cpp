#include "engine/import/layout/unpivot.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/dictionary.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/period_parser.h"
#include "engine/import/cells/period_spellings.h"
#include "engine/import/cells/typing.h"
#include "engine/import/import_limits.h"
#include "engine/table/keys.h"

#include <cmath>

namespace reptile
{
namespace
{

/// One row for each period, typed like any other column.
Column typedPeriods(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
{
    Dictionary dictionary;
    std::vector<Code> codes;
    for (const QString& name : guesses.periodColumns)
        codes.push_back(dictionary.encode(anyPeriodNamed(name).toStdString()));
    Table periods;
    for (std::size_t row = 0; row < codes.size(); ++row)
        periods.origins.continueAt(row, guesses.headerLine);
    Column& column = periods.columns.emplace_back(
        Column{{options.unpivotKey}, std::move(dictionary).takeKeys(), {}, {}, true, {}});
    column.codes.append(codes, column.keys.size());
    if (table.column(options.unpivotKey) || table.column(options.unpivotValue)) {
        throw Error(Tr::tr("There is already a column “%1”. Choose another name for the new column.")
                        .arg(table.column(options.unpivotKey) ? options.unpivotKey : options.unpivotValue));
    }
    assignTypes(periods, options, guesses, job);
    // Later steps know periods such as "03" by their note.
    std::ranges::copy_if(periods.schema.notes, std::back_inserter(table.schema.notes), [](const Note& note) {
        return note.kind == "periods" || note.kind == "date-order";
    });
    return std::move(column);
}

} // namespace

QStringList periodColumns(const Table& table, const ImportOptions& options)
{
    constexpr qsizetype fewestWithoutYear = 3; // Two may be people, or the questions of a form.
    QStringList names;
    QStringList withoutYear;
    for (const Column& column : table.columns) {
        if (!periodNamed(column.name).isEmpty())
            names << column.name;
        else if (const auto period = parsePeriod(column.name.toStdString());
                 period && options.allows(Guess::Periods))
            (period->year == 0 ? withoutYear : names) << column.name;
    }
    // Q1 to Q4 are quarters, unless there is a Q5.
    const bool areQuestions =
        table.column("Q5") || table.column("q5") || (table.column("Q1") && !table.column("Q4"));
    if (names.size() < withoutYear.size() && withoutYear.size() >= fewestWithoutYear && !areQuestions)
        return withoutYear;
    return names.size() > 1 ? names : QStringList();
}

void unpivot(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
{
    if (guesses.periodColumns.isEmpty())
        throw Error(Tr::tr(
            "There is nothing to unpivot, because no two columns are named after years or dates. Check the header line, or import the file as it is."));
    if (options.unpivotValue.isEmpty() || options.unpivotValue == options.unpivotKey)
        throw Error(
            Tr::tr("Unpivoting needs two different names for the new columns, such as year and value."));
    const Column periods = typedPeriods(table, options, guesses, job);
    std::vector<Column> wide;
    std::vector<Column> kept;
    for (Column& column : table.columns) {
        if (qsizetype(wide.size()) < guesses.periodColumns.size() &&
            column.name == guesses.periodColumns[qsizetype(wide.size())]) {
            wide.push_back(std::move(column));
        } else if (column.type == ColumnType::Number &&
                   totalLabel(column.name.toStdString()) == TotalLabel::Word && !options.keepTotals) {
            table.schema.notes.push_back(
                {"total-column",
                 Tr::tr(
                     "The column “%1” was left out, since unpivoting would repeat it for every period. It can be kept (--keep-totals).")
                     .arg(column.name)});
        } else {
            kept.push_back(std::move(column));
        }
    }

    std::vector<Row> rows;
    std::vector<Row> periodOfRow;
    Column values{{options.unpivotValue, ColumnType::Number}, {}, {}, {}, false, {}};
    Dictionary strays;
    for (Row row = 0; row < wide.front().rowCount(); ++row) {
        job.checkpoint();
        for (Row period = 0; period < wide.size(); ++period) {
            const Column& column = wide[period];
            const double value = column.number(row);
            if (std::isnan(value) && column.textCode(row) == blankCode)
                continue;
            rows.push_back(row);
            periodOfRow.push_back(period);
            values.cells.push_back(
                std::isnan(value) ? boxCode(strays.encode(column.keys[column.textCode(row)])) : value);
        }
        if (rows.size() > limits::rows)
            throw std::bad_alloc();
    }
    if (rows.empty())
        throw Error(Tr::tr("There is nothing to unpivot, because the columns %1 are empty.")
                        .arg(quotedList(guesses.periodColumns)));
    values.keys = std::move(strays).takeKeys();
    table.columns = std::move(kept);
    table.select(rows);
    table.columns.push_back(periods.select(periodOfRow));
    table.columns.push_back(std::move(values));
}

} // namespace reptile
