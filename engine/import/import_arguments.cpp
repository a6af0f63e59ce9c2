#include "engine/import/import_arguments.h"

namespace reptile
{

QStringList importArguments(const ImportOptions& options)
{
    QStringList words;
    const auto addValue = [&words](const char* flag, const QString& value) {
        if (!value.isEmpty())
            words << QLatin1String(flag) << value;
    };
    addValue("--sheet", options.sheet);
    addValue("--encoding", options.encoding);
    if (options.delimiter)
        addValue("--delimiter", options.delimiter == '\t' ? "tab" : QString(QLatin1Char(options.delimiter)));
    if (options.headerLine)
        addValue("--header-line", QString::number(*options.headerLine));
    if (options.decimalMark != DecimalMark::Automatic)
        addValue("--decimal", decimalMarkNames.at(std::size_t(options.decimalMark)));
    // Without the order that a saved analysis has settled, the command might stop at a question.
    const DateOrder order = options.dateOrder == DateOrder::Automatic && options.settled
                                ? options.settled->dateOrder
                                : options.dateOrder;
    if (order != DateOrder::Automatic)
        addValue("--date-order", dateOrderNames.at(std::size_t(order)));
    for (const auto& [column, type] : options.columnTypes)
        addValue("--column-type", column + '=' + columnTypeNames.at(std::size_t(type)));
    for (const QString& mark : options.missingMarks)
        addValue("--missing", mark);
    addValue("--file-column", options.fileColumn);
    if (!options.unpivotKey.isEmpty())
        addValue("--unpivot", options.unpivotKey + '=' + options.unpivotValue);
    for (const QString& column : options.differenced)
        addValue("--difference", column);
    QStringList skipped;
    for (const Guess guess : options.skippedGuesses)
        skipped << guessNames.at(std::size_t(guess));
    addValue("--no-guess", options.skippedGuesses == allGuesses() ? "all" : skipped.join(u','));
    for (const auto& [flag, isSet] : {std::pair{"--ignore-quotes", options.ignoreQuotes},
                                      {"--keep-times", options.keepTimes},
                                      {"--ignore-time-zones", options.ignoreTimeZones},
                                      {"--keep-spellings", options.keepSpellings},
                                      {"--keep-totals", options.keepTotals},
                                      {"--keep-remarks", options.keepRemarks},
                                      {"--skip-ragged-rows", options.skipRaggedRows},
                                      {"--drop-aggregates", options.dropAggregates}}) {
        if (isSet)
            words << QLatin1String(flag);
    }
    return words;
}

} // namespace reptile
