#pragma once

#include <QString>

namespace reptile
{

/// What a word in a column's name, or in a key, hints at.
enum class Hint {
    Identifier, ///< id, zip
    Numbered,   ///< What has a number: order, invoice.
    Identified, ///< What an "id" is written on to: userid.
    Number,     ///< no, nr
    Label,      ///< Says nothing of the subject: the "name" of state_name.
    Group,
    Age,
    Coordinate,
    ShortCoordinate, ///< Only as the last word.
    Remark,          ///< note, source
    Contact,         ///< surname, address

    DateFirst, ///< As the first word.
    DateLast,
    DateAlone,
    CalendarKind, ///< fiscal, school
    Year,         ///< From here to Hour in the order of CalendarUnit.
    Quarter,
    Month,
    Week,
    Day,
    Hour,
    Cycle, ///< Parts of a date that form no hierarchy: weekday, minute.
    Duration,

    Continent, ///< From here to Village, ever smaller places.
    Country,
    State,
    County,
    City,
    Village,

    Amount, ///< Any number that measures, as far as the first vocabulary knows.
    Total,
    Turnover, ///< What a table is about: sales, amount.
    Quantity,
    Price,
    Rate,      ///< A quotient of other amounts.
    Intensity, ///< Other things that do not add up: temperature, score.
    Cumulative,

    Indicator, ///< A column that says what the value is.
    World,     ///< A key for all the others together.
    Bloc,      ///< A key for some of the others together.
    Summary,   ///< A row of means, maxima or the like.
    Title,     ///< Opens the preamble of a statistical office.
};

/// Saved analyses that skip Guess::Roles must not see the words that were added with it.
enum class Vocabulary { First, Whole };

/// Whether a word in lower case and without accents is listed for the hint, in any language.
bool isWordFor(const QString& word, Hint hint, Vocabulary vocabulary = Vocabulary::Whole);

} // namespace reptile
