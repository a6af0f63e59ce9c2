#pragma once

#include "engine/import/cells/column_survey.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// How the cells of one column are to be read.
struct Convention {
    char decimalMark = '.';
    DateOrder dateOrder = DateOrder::DayFirst;
    int firstYear = firstShortYear; ///< Of the hundred that two digits stand for.
};

/// The decimal mark of a column, if its own cells or the user leave no doubt.
std::optional<char> certainDecimalMark(const ColumnSurvey& survey, const ImportOptions& options);

/// Settles each column's convention from its own cells, then from the user's choice, then from the other
/// columns. What stays open is guessed with a note where a guess is safe, and throws ImportQuestion where it
/// is not. `guesses.decimalMark` may come in with what uncoded columns have shown.
std::vector<Convention> settleConventions(Table& table, const std::vector<ColumnSurvey>& surveys,
                                          const ImportOptions& options, ImportGuesses& guesses,
                                          const Job& job);

} // namespace reptile
