#include "engine/import/other_reading.h"

#include "engine/base/tr.h"

namespace reptile
{
namespace
{

std::optional<OtherReading> withoutItsGuess(const QString& kind, const ImportOptions& options)
{
    static const std::map<QString, Guess> guessOfKind{
        {"escaped-quotes", Guess::Separators}, {"packed-columns", Guess::PackedColumns},
        {"header-rows", Guess::HeaderRows},    {"fill-down", Guess::FillDown},
        {"section-rows", Guess::FillDown},     {"number-marks", Guess::NumberMarks},
        {"durations", Guess::NumberMarks},     {"dot-thousands", Guess::DotThousands},
        {"periods", Guess::Periods},           {"date-spelling", Guess::Periods},
        {"century", Guess::Centuries},         {"longer-periods", Guess::MixedPeriods}};
    const auto guess = guessOfKind.find(kind);
    if (guess == guessOfKind.end())
        return std::nullopt;
    return OtherReading{Tr::tr("Do without this guess"), withGuess(options, guess->second, false)};
}

} // namespace

std::optional<OtherReading> otherReading(const Note& note, const ImportOptions& options)
{
    OtherReading other{{}, options};
    ImportOptions& changed = other.options;
    const QString& kind = note.kind;
    if (kind == "wide-file") {
        other = {Tr::tr("Turn them into rows"), options, true};
        changed.unpivotKey = "period";
        changed.unpivotValue = "value";
    } else if (kind == "aggregates") {
        other = {Tr::tr("Leave them out"), options, true};
        changed.dropAggregates = true;
    } else if (kind == "sentinel") {
        other = {Tr::tr("Read it as blank"), options, true};
        changed.missingMarks << note.keys;
    } else if (kind == "maybe-thousands") {
        other = {Tr::tr("Read them as thousands"), options, true};
        changed.decimalMark = DecimalMark::Comma;
    } else if (kind == "total-rows" || kind == "summary-rows" || kind == "outline-rows" ||
               kind == "aggregate-rows") {
        other.label = Tr::tr("Keep them");
        changed.keepTotals = true;
    } else if (kind == "footnotes" || kind == "tag-rows" || kind == "comment-rows") {
        other.label = Tr::tr("Keep them");
        changed.keepRemarks = true;
    } else if (kind == "second-table" && !note.lines.empty()) {
        other.label = Tr::tr("Read the second table");
        changed.headerLine = int(note.lines.front());
        changed.settled.reset();
    } else if (kind == "date-order") {
        other.label = Tr::tr("Take the other order");
        changed.dateOrder =
            choiceNamed<DateOrder>(dateOrderNames, note.keys.value(0)).value_or(options.dateOrder);
    } else {
        return withoutItsGuess(kind, options);
    }
    return other;
}

ImportOptions withGuess(ImportOptions options, Guess guess, bool isAllowed)
{
    if (isAllowed)
        options.skippedGuesses.erase(guess);
    else
        options.skippedGuesses.insert(guess);
    options.settled.reset();
    return options;
}

} // namespace reptile
