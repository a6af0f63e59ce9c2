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

} // namespace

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

char detectDelimiter(std::string_view text, bool isWhole, bool usesQuotes)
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
        const double score = delimiterScore(sampleRecords(text, isWhole, {delimiter, usesQuotes}));
        if (score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

} // namespace reptile
