#include "engine/import/bytes/byte_stream.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/import_limits.h"
#include "engine/import/layout/layout.h"

#include <algorithm>

namespace reptile
{
namespace
{

bool holdsOnlyNames(const SampleRecord& record)
{
    return std::ranges::none_of(record.cells, [](const std::string& cell) {
        return !cell.empty() && (isDigit(cell.front()) || isDigit(cell.back()));
    });
}

/// The share of records that are equally wide, with a bonus when one of them could be their header.
double delimiterScore(const std::vector<SampleRecord>& records)
{
    const std::size_t width = usualWidth(records);
    if (width < 2)
        return 0;
    std::size_t regular = 0;
    bool hasHeader = false;
    for (const SampleRecord& record : records) {
        if (record.cells.size() == width)
            hasHeader |= ++regular <= 10 && holdsOnlyNames(record);
    }
    // A long preamble must not outvote a short table, but a stray character in one column must not split it.
    if (regular * 5 < records.size() && !hasHeader && records.front().cells.size() == 1)
        return 0;
    return double(regular) / double(records.size()) + (hasHeader && regular > 1 ? 0.25 : 0);
}

/// Cells with a tab or a leftover quotation mark show that the record was split in the wrong places.
bool isTorn(const SampleRecord& record)
{
    return std::ranges::any_of(record.cells, [](const std::string& cell) {
        return cell.find('\t') != std::string::npos || (cell.starts_with('"') && !cell.ends_with('"')) ||
               cell.find("\",\"") != std::string::npos || cell.find("\";\"") != std::string::npos;
    });
}

/// How many records have the usual width and no cell that still starts with its quotation mark.
std::ptrdiff_t soundRecords(std::string_view text, bool isWhole, const ImportOptions& options)
{
    const char delimiter = options.delimiter ? options.delimiter : detectDelimiter(text, isWhole, options);
    const std::vector<SampleRecord> records = sampleRecords(text, isWhole, {delimiter, true});
    return std::ranges::count_if(records, [width = usualWidth(records)](const SampleRecord& record) {
        return record.cells.size() == width &&
               std::ranges::none_of(record.cells, [](const std::string& cell) {
                   return cell.starts_with('"') && cell.find("\\\"") != std::string::npos;
               });
    });
}

} // namespace

bool escapesQuotes(std::string_view text, bool isWhole, const ImportOptions& options)
{
    if (options.ignoreQuotes || !options.allows(Guess::Separators) ||
        text.find("\\\"") == std::string_view::npos)
        return false;
    std::string unescaped;
    unescapingStream(memoryStream(std::make_shared<std::string>(text)))->appendTo(unescaped, text.size());
    return soundRecords(unescaped, isWhole, options) > soundRecords(text, isWhole, options);
}

std::size_t SampleRecord::filled() const
{
    return cells.size() - std::size_t(std::ranges::count(cells, std::string()));
}

std::vector<SampleRecord> sampleRecords(std::string_view text, bool isWhole, CsvDialect dialect)
{
    constexpr std::size_t mostRecords = 400;
    std::string copy(isWhole ? text : text.substr(0, wholeRecordsLength(text, dialect)));
    const std::size_t size = copy.size();
    copy.append(CsvScanner::padding, '\n');
    CsvScanner scanner({copy.data(), size}, dialect);
    const auto offset = [&] { return std::size_t(scanner.position() - copy.data()); };

    std::vector<SampleRecord> records;
    std::vector<std::string_view> fields;
    while (!scanner.atEnd() && records.size() < mostRecords) {
        SampleRecord record{{}, scanner.lines() + 1, offset()};
        fields.clear();
        if (!scanner.readRecord(fields))
            break;
        fields.resize(std::min(fields.size(), limits::columns + 1));
        for (const std::string_view field : fields)
            record.cells.emplace_back(trimmed(field));
        record.endOffset = offset();
        record.nextLine = scanner.lines() + 1;
        if (record.filled() > 0)
            records.push_back(std::move(record));
    }
    return records;
}

std::size_t usualWidth(const std::vector<SampleRecord>& records)
{
    std::map<std::size_t, std::size_t> counts;
    for (const SampleRecord& record : records)
        ++counts[record.cells.size()];
    std::size_t width = 1;
    std::size_t most = 0;
    for (const auto& [fields, count] : counts) {
        if (fields > 1 && count >= most) {
            width = fields;
            most = count;
        }
    }
    return width;
}

char detectDelimiter(std::string_view text, bool isWhole, const ImportOptions& options)
{
    const std::string_view declared = text.substr(text.starts_with('"') ? 1 : 0, 5);
    if (declared.size() == 5 && foldedText(declared.substr(0, 4)) == "sep=" &&
        isValidDelimiter(QLatin1Char(declared[4])))
        return declared[4];

    // On a tie the comma loses to those that are rarer inside values.
    char best = ',';
    double bestScore = 0;
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        if (text.find(delimiter) == std::string_view::npos)
            continue;
        const std::vector<SampleRecord> records =
            sampleRecords(text, isWhole, {delimiter, !options.ignoreQuotes});
        double score = delimiterScore(records);
        if (options.allows(Guess::Separators) && !options.ignoreQuotes &&
            std::ranges::count_if(records, isTorn) * 2 > std::ssize(records))
            score /= 2;
        if (score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

} // namespace reptile
