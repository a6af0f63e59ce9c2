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
    if (options.dateOrder != DateOrder::Automatic)
        addValue("--date-order", dateOrderNames.at(std::size_t(options.dateOrder)));
    for (const auto& [column, type] : options.columnTypes)
        addValue("--column-type", column + '=' + columnTypeNames.at(std::size_t(type)));
    for (const QString& mark : options.missingMarks)
        addValue("--missing", mark);
    addValue("--file-column", options.fileColumn);
    if (!options.unpivotKey.isEmpty())
        addValue("--unpivot", options.unpivotKey + '=' + options.unpivotValue);
    for (const QString& column : options.differenced)
        addValue("--difference", column);
    for (const auto& [flag, isSet] : {std::pair{"--ignore-quotes", options.ignoreQuotes},
                                      {"--keep-times", options.keepTimes},
                                      {"--ignore-time-zones", options.ignoreTimeZones},
                                      {"--keep-spellings", options.keepSpellings},
                                      {"--keep-totals", options.keepTotals},
                                      {"--keep-remarks", options.keepRemarks},
                                      {"--skip-ragged-rows", options.skipRaggedRows}}) {
        if (isSet)
            words << QLatin1String(flag);
    }
    return words;
}

} // namespace reptile
