#include "app/cli/import_flags.h"

#include "engine/base/tr.h"

#include <QCommandLineParser>

#include <stdexcept>

namespace reptile
{
namespace
{

[[noreturn]] void rejectImportFlag(const QString& flag, const QString& value, const QString& form)
{
    throw std::invalid_argument(
        Tr::tr("--%1 cannot be “%2”. Write it as --%1 %3.").arg(flag, value, form).toStdString());
}

char delimiterFlag(const QString& value)
{
    const std::map<QString, char> named{{"auto", 0},   {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
                                        {"\\t", '\t'}, {"pipe", '|'},  {"space", ' '}};
    if (named.contains(value))
        return named.at(value);
    if (value.size() != 1 || !isValidDelimiter(value.front()))
        rejectImportFlag("delimiter", value, "comma|semicolon|tab|pipe|space|CHARACTER");
    return value.front().toLatin1();
}

std::optional<int> headerLineFlag(const QString& value)
{
    if (value == "auto")
        return std::nullopt;
    bool isNumber = false;
    const int line = value.toInt(&isNumber);
    if (!isNumber || line < 0)
        rejectImportFlag("header-line", value, "NUMBER");
    return line;
}

template <typename Choice, typename Names>
void applyChoiceFlag(const QCommandLineParser& parser, const QString& flag, const Names& names,
                     Choice& choice)
{
    if (!parser.isSet(flag))
        return;
    const std::optional<Choice> named = choiceNamed<Choice>(names, parser.value(flag));
    if (!named)
        rejectImportFlag(flag, parser.value(flag), QStringList(names.begin(), names.end()).join('|'));
    choice = *named;
}

std::set<Guess> guessesFlag(const QCommandLineParser& parser, const QString& flag)
{
    std::set<Guess> guesses;
    for (const QString& name : parser.values(flag).join(u',').split(u',', Qt::SkipEmptyParts)) {
        if (name == "all")
            guesses = allGuesses();
        else if (const std::optional<Guess> guess = choiceNamed<Guess>(guessNames, name))
            guesses.insert(*guess);
        else
            rejectImportFlag(flag, name,
                             "all|" + QStringList(guessNames.begin(), guessNames.end()).join('|'));
    }
    return guesses;
}

void applyGuessFlags(const QCommandLineParser& parser, ImportOptions& options)
{
    const std::set<Guess> before = options.skippedGuesses;
    options.skippedGuesses.merge(guessesFlag(parser, "no-guess"));
    for (const Guess guess : guessesFlag(parser, "guess"))
        options.skippedGuesses.erase(guess);
    if (options.skippedGuesses != before)
        options.settled.reset();
}

} // namespace

void addImportFlags(QCommandLineParser& parser)
{
    parser.addOptions({
        {"sheet", Tr::tr("The sheet of a workbook. Default: the first that holds a table."), "NAME"},
        {"encoding", Tr::tr("The encoding of the text, such as windows-1252."), "NAME"},
        {"delimiter", Tr::tr("What separates fields: comma, semicolon, tab, pipe, space or a character."),
         "NAME"},
        {"header-line", Tr::tr("The line of the column names; 0 when there is none."), "NUMBER"},
        {"ignore-quotes", Tr::tr("Read quotation marks as ordinary characters.")},
        {"decimal", Tr::tr("The decimal mark: point or comma."), "MARK"},
        {"date-order", Tr::tr("How to read 01/02/03: day-first, month-first or year-first."), "ORDER"},
        {"keep-times", Tr::tr("Keep the time of day in dates.")},
        {"ignore-time-zones", Tr::tr("Take times as written instead of in UTC.")},
        {"column-type", Tr::tr("Read a column as text, number or date. Repeatable."), "COL=TYPE"},
        {"missing", Tr::tr("Read cells with this text as blank. Repeatable."), "TEXT"},
        {"keep-spellings", Tr::tr("Keep apart keys that differ only in case, spaces or Unicode form.")},
        {"keep-totals", Tr::tr("Keep subtotal rows.")},
        {"keep-remarks", Tr::tr("Keep footnotes, comments, repeated headers and rows of tags or units.")},
        {"skip-ragged-rows", Tr::tr("Leave out rows with too many or too few fields.")},
        {"file-column", Tr::tr("Add a column that holds the name of each row's file."), "NAME"},
        {"unpivot", Tr::tr("Turn the year or date columns into two columns with these names."), "KEY=VALUE"},
        {"difference", Tr::tr("Replace a running total with its change per period. Repeatable."), "COL"},
        {"drop-aggregates", Tr::tr("Leave out keys that seem to be groups of other keys, such as World.")},
        {"no-guess",
         Tr::tr("Do without these guesses: all, or some of %1.")
             .arg(QStringList(guessNames.begin(), guessNames.end()).join(", ")),
         "NAME,..."},
        {"guess", Tr::tr("Make these guesses, although the saved analysis does without them."), "NAME,..."},
    });
}

void applyImportFlags(const QCommandLineParser& parser, ImportOptions& options)
{
    for (const auto& [flag, text] : {std::pair{"sheet", &options.sheet},
                                     {"encoding", &options.encoding},
                                     {"file-column", &options.fileColumn}}) {
        if (parser.isSet(flag))
            *text = parser.value(flag);
    }
    for (const auto& [flag, list] :
         {std::pair{"missing", &options.missingMarks}, {"difference", &options.differenced}}) {
        if (parser.isSet(flag))
            *list = parser.values(flag);
    }
    options.ignoreQuotes |= parser.isSet("ignore-quotes");
    options.keepTimes |= parser.isSet("keep-times");
    options.ignoreTimeZones |= parser.isSet("ignore-time-zones");
    options.keepSpellings |= parser.isSet("keep-spellings");
    options.keepTotals |= parser.isSet("keep-totals");
    options.keepRemarks |= parser.isSet("keep-remarks");
    options.skipRaggedRows |= parser.isSet("skip-ragged-rows");
    options.dropAggregates |= parser.isSet("drop-aggregates");
    applyGuessFlags(parser, options);

    if (parser.isSet("delimiter"))
        options.delimiter = delimiterFlag(parser.value("delimiter"));
    if (parser.isSet("header-line"))
        options.headerLine = headerLineFlag(parser.value("header-line"));
    applyChoiceFlag(parser, "decimal", decimalMarkNames, options.decimalMark);
    applyChoiceFlag(parser, "date-order", dateOrderNames, options.dateOrder);

    for (const QString& value : parser.values("column-type")) {
        const qsizetype equals = value.lastIndexOf('=');
        const auto type = choiceNamed<ColumnType>(columnTypeNames, value.mid(equals + 1));
        if (equals < 1 || !type)
            rejectImportFlag("column-type", value, "COL=text|number|date");
        options.columnTypes[value.left(equals)] = *type;
    }
    if (parser.isSet("unpivot")) {
        const QStringList names = parser.value("unpivot").split('=');
        if (names.size() != 2 || names.contains(QString()) || names[0] == names[1])
            rejectImportFlag("unpivot", parser.value("unpivot"), "KEY=VALUE");
        options.unpivotKey = names[0];
        options.unpivotValue = names[1];
    }
}

} // namespace reptile
