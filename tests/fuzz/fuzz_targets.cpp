#include "tests/fuzz/fuzz_targets.h"

#include "engine/cube/table_source.h"
#include "engine/features/formula.h"
#include "engine/import/bytes/csv_scanner.h"
#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/date_spellings.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/number_spellings.h"
#include "engine/import/cells/period_parser.h"
#include "engine/import/importer.h"
#include "engine/import/layout/sheet_parser.h"
#include "engine/project/analysis_file.h"
#include "tests/support/test_support.h"

#include <QXmlStreamReader>

#include <cmath>

namespace reptile::testing
{
namespace
{

void require(bool isKept, const char* promise)
{
    if (!isKept)
        throw std::logic_error(promise);
}

QString scratchFile(const QString& name, std::string_view bytes)
{
    static const QTemporaryDir folder;
    return writeFile(folder, name, QByteArray(bytes.data(), qsizetype(bytes.size())));
}

using Records = std::vector<std::vector<std::string>>;

/// Returns false at a quotation mark that is never closed.
bool appendRecords(std::string_view text, CsvDialect dialect, Records& records)
{
    std::vector<char> padded(text.size() + CsvScanner::padding, '\n');
    std::ranges::copy(text, padded.begin());
    CsvScanner scanner({padded.data(), text.size()}, dialect);
    while (!scanner.atEnd()) {
        std::vector<std::string_view> fields;
        if (!scanner.readRecord(fields))
            return false;
        records.emplace_back(fields.begin(), fields.end());
    }
    return true;
}

bool fuzzCsv(std::string_view bytes)
{
    bool isAccepted = false;
    for (const CsvDialect dialect : {CsvDialect{',', true}, {' ', true}, {'\t', false}}) {
        Records whole;
        const bool isClosed = appendRecords(bytes, dialect, whole);
        const std::size_t cut = wholeRecordsLength(bytes.substr(0, bytes.size() * 2 / 3), dialect);
        Records pieces;
        require(isClosed == (appendRecords(bytes.substr(0, cut), dialect, pieces) &&
                             appendRecords(bytes.substr(cut), dialect, pieces)) &&
                    pieces == whole,
                "a text has the same records when it is read in chunks");
        isAccepted |= isClosed && dialect.delimiter == ',';
    }
    return isAccepted;
}

bool fuzzNumber(std::string_view bytes)
{
    bool isAccepted = false;
    for (const char mark : {'.', ',', '\0'}) {
        const std::optional<ParsedNumber> number = parseNumber(trimmed(bytes), mark);
        if (double plain = 0; parsePlainNumber(bytes, mark, plain))
            require(number && number->value == plain, "the fast path agrees with the full parser");
        if (!number)
            continue;
        const std::optional<ParsedNumber> again = parseNumber(numberKey(number->value), '.');
        require(std::isfinite(number->value) && again && again->value == number->value,
                "a number survives its key");
        isAccepted = true;
    }
    return isAccepted;
}

bool fuzzDate(std::string_view bytes)
{
    std::vector<std::optional<ParsedDate>> dates;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst})
        dates.push_back(parseDate(trimmed(bytes), order));
    if (const std::optional<ParsedNumber> number = parseNumber(bytes, '.'))
        dates.push_back(dateFromNumber(number->value));
    std::erase_if(dates, [](const auto& date) { return !date; });
    for (const std::optional<ParsedDate>& date : dates) {
        const std::string key = dateKey(inUtc(*date), true);
        const std::optional<ParsedDate> again = parseDate(key, DateOrder::MonthFirst);
        require(again && dateKey(*again, true) == key, "a date survives its key");
    }
    return !dates.empty();
}

bool fuzzPeriod(std::string_view bytes)
{
    const std::optional<Period> period = parsePeriod(trimmed(bytes));
    if (!period)
        return false;
    // A month without a year becomes a bare number.
    if (period->year != 0) {
        const std::optional<Period> again = parsePeriod(periodKey(*period));
        require(again == period, "a period survives its key");
    }
    return true;
}

/// Flags and currencies beside numbers, durations, and the rarer dates.
bool fuzzSpelling(std::string_view bytes)
{
    const std::string_view cell = trimmed(bytes);
    const std::optional<MarkedNumber> marked = parseMarkedNumber(cell);
    if (marked && !marked->number.empty())
        require(cell.find(marked->number) != std::string_view::npos &&
                    (parseNumber(marked->number, '.') || parseNumber(marked->number, ',')),
                "a marked number holds a plain one");
    const std::optional<double> hours = parseDuration(cell);
    if (hours) {
        const std::optional<ParsedNumber> again = parseNumber(unmistakableNumber(*hours), '.');
        require(again && again->value == *hours, "a duration survives as a number");
    }
    const std::string mended = mendedDate(cell);
    require(mended == cell || parseDate(mended, DateOrder::DayFirst) ||
                parseDate(mended, DateOrder::MonthFirst) || parseDate(mended, DateOrder::YearFirst),
            "a cell is only mended into a date");
    return marked || hours || mended != cell;
}

bool fuzzEncoding(std::string_view bytes)
{
    const std::string repaired = repairedUtf8(bytes);
    require(toQString(" " + repaired).toStdString() == " " + repaired, "repaired text is valid UTF-8");
    Utf8Census census;
    census.add(bytes);
    require((census.strayBytes == 0) == (repaired == bytes), "only stray bytes are repaired");
    const QString marked = markedEncoding(bytes);
    checkEncoding(marked.isEmpty() ? guessCodePage(bytes) : marked);
    return true;
}

/// The same XML serves as the strings, the styles and the sheet.
bool fuzzSheet(std::string_view bytes)
{
    const QByteArray xml(bytes.data(), qsizetype(bytes.size()));
    QXmlStreamReader strings(xml);
    QXmlStreamReader styles(xml);
    QXmlStreamReader cells(xml);
    const SheetContext context{parseSharedStrings(strings, {}), parseCellFormats(styles),
                               bytes.size() % 2 == 1};
    const ParsedSheet sheet = parseSheet(cells, context, {});
    // Far-flung cells give megabytes of empty lines, which would only slow the search down.
    const std::string& text = sheet.content.text;
    Records records;
    require(text.size() > 1 << 14 || appendRecords(text, {}, records), "a sheet becomes valid CSV");
    std::erase_if(records, [](const auto& record) { return record.size() == 1; });
    require(std::ranges::all_of(records,
                                [&](const auto& record) { return record.size() == records.front().size(); }),
            "a sheet's rows are equally wide");
    return !cells.hasError();
}

void checkTable(const std::shared_ptr<const Table>& table)
{
    const Schema& schema = table->schema;
    for (const Column& column : table->columns)
        require(std::int64_t(column.rowCount()) == schema.rows && table->column(column.name) == &column,
                "each column has all rows, and a name of its own");
    const TableSource source(table);
    for (const Hierarchy& hierarchy : schema.hierarchies) {
        double rows = 0;
        for (const Statistics& group :
             source.aggregate({hierarchy.levels, schema.measures.value(0)}, {}).groups)
            rows += group.rows;
        require(rows == double(schema.rows), "each row is in one group");
    }
    for (const Record& record : source.records({}, 0, 50, {}).records)
        require(record.line > 0, "each row has a line");
}

/// The whole importer: as it guesses, and with options that the length of the bytes chooses.
bool fuzzFile(std::string_view bytes)
{
    const QString path = scratchFile("data", bytes);
    const auto isSet = [&](int bit) { return (bytes.size() >> bit & 1) != 0; };
    ImportOptions options;
    bool isAccepted = false;
    for (int round = 0; round < 2; ++round) {
        ImportGuesses guesses;
        std::shared_ptr<const Table> table;
        if (errorOf([&] { table = importFiles({path}, options, guesses, {}); }).isEmpty()) {
            checkTable(table);
            isAccepted = true;
            if (isSet(0))
                options.differenced = table->schema.measures.mid(0, 1);
            if (isSet(1))
                options.columnTypes[table->columns.back().name] = ColumnType(bytes.size() % 3);
        }
        if (!guesses.periodColumns.isEmpty()) {
            options.unpivotKey = "period";
            options.unpivotValue = "value";
        }
        options.decimalMark = DecimalMark(bytes.size() % 3);
        options.dateOrder = DateOrder(bytes.size() % 5 % 4);
        options.keepSpellings = isSet(2);
        options.keepTimes = options.skipRaggedRows = isSet(3);
        options.ignoreQuotes = options.keepRemarks = isSet(4);
        options.dropAggregates = isSet(5);
        if (bytes.size() % 7 < 3)
            options.headerLine = int(bytes.size() % 7);
    }
    return isAccepted;
}

bool fuzzFormula(std::string_view bytes)
{
    const QString text = toQString(bytes);
    errorOf([&] { parseFormula(text, {.columns = {"rain"}, .isLevel = {}, .isOfOneRow = true}); });
    try {
        parseFormula(text, {{"rain", "net \"x\""},
                            [](const QString& name) { return name == "date" || name == "town"; },
                            true});
        return true;
    } catch (const FormulaError& error) {
        require(error.position() >= 0 && error.position() <= text.size(), "an error points into the formula");
        return false;
    }
}

bool fuzzAnalysis(std::string_view bytes)
{
    Analysis analysis;
    if (!errorOf([&] { analysis = loadAnalysis(scratchFile("given.reptile", bytes)); }).isEmpty())
        return false;
    const QString copy = scratchFile("copy.reptile", {});
    require(errorOf([&] {
                saveAnalysis(analysis, copy);
                loadAnalysis(copy);
            }).isEmpty(),
            "what was loaded can be saved and loaded again");
    return true;
}

} // namespace

const std::map<std::string, FuzzTarget>& fuzzTargets()
{
    static const std::map<std::string, FuzzTarget> targets{
        {"analysis", fuzzAnalysis}, {"csv", fuzzCsv},       {"date", fuzzDate},
        {"encoding", fuzzEncoding}, {"file", fuzzFile},     {"formula", fuzzFormula},
        {"number", fuzzNumber},     {"period", fuzzPeriod}, {"sheet", fuzzSheet},
        {"spelling", fuzzSpelling}};
    return targets;
}

} // namespace reptile::testing
