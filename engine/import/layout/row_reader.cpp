#include "engine/import/layout/row_reader.h"

#include "engine/base/number_format.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/free_memory.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/import_limits.h"
#include "engine/import/notes.h"

#include <algorithm>
#include <cmath>
#include <condition_variable>
#include <mutex>

// Each thread takes the next chunk of whole records, encodes it with dictionaries of its own, and then waits
// for its turn to append it. Only one chunk for each thread is in memory, and codes do not depend on the
// threads.

namespace reptile
{
namespace
{

constexpr std::size_t chunkBytes = 1 << 19;

class ChunkColumn
{
public:
    explicit ChunkColumn(RawColumn& target) : m_target(target) {}

    /// Takes every `stride`-th field.
    void encode(const std::string_view* fields, std::size_t rows, std::size_t stride)
    {
        if (m_target.style) {
            m_cells.resize(m_cells.size() + rows);
            double* const cells = m_cells.data() + m_cells.size() - rows;
            const char mark = m_target.style->decimalMark;
            for (std::size_t row = 0; row < rows; ++row) {
                if (!parsePlainNumber(fields[row * stride], mark, cells[row]))
                    cells[row] = unusualCell(fields[row * stride]);
            }
        } else {
            m_codes.resize(m_codes.size() + rows);
            Code* const codes = m_codes.data() + m_codes.size() - rows;
            for (std::size_t row = 0; row < rows; ++row)
                codes[row] = m_dictionary.encode(fields[row * stride]);
        }
    }

    void appendToTarget()
    {
        for (auto code = Code(m_targetCodes.size()); code < m_dictionary.size(); ++code)
            m_targetCodes.push_back(m_target.dictionary.encode(m_dictionary.keys()[code]));
        if (m_target.dictionary.size() > limits::distinctKeys) {
            throw Error(
                Tr::tr(
                    "The column “%1” has more than %2 different values, which is past the limit. Export the table without it.")
                    .arg(m_target.name, formatNumber(double(limits::distinctKeys))));
        }
        m_target.codes.append(m_codes, m_targetCodes);
        if (m_dictionary.size() > 1) {
            for (double& cell : m_cells)
                cell = std::isnan(cell) ? boxCode(m_targetCodes[unboxCode(cell)]) : cell;
        }
        m_target.cells.insert(m_target.cells.end(), m_cells.begin(), m_cells.end());
        m_codes.clear();
        m_cells.clear();
        if (m_dictionary.size() > 1 << 17) { // Keys that hardly repeat are not worth holding twice.
            m_dictionary = {};
            m_targetCodes.clear();
        }
    }

private:
    double unusualCell(std::string_view field)
    {
        const std::optional<ParsedNumber> number = parseNumber(trimmed(field), m_target.style->decimalMark);
        const bool fits = number && !(number->isBare && (number->hasLeadingZero || number->digits > 15)) &&
                          (m_target.style->isMarkCertain || field.find(',') == std::string_view::npos) &&
                          (number->unit.empty() || number->unit == m_target.style->unit);
        return fits ? number->value : boxCode(m_dictionary.encode(field));
    }

    RawColumn& m_target;
    Dictionary m_dictionary;
    std::vector<Code> m_targetCodes;
    Buffer<Code> m_codes;
    Buffer<double> m_cells;
};

/// Rows and lines are counted from the start of the chunk.
struct ChunkRows {
    std::size_t count = 0;
    std::int64_t lines = 0;
    std::vector<std::pair<std::size_t, std::int64_t>>
        jumps; ///< Rows that are not on the line after the last.
    std::vector<RaggedRow> ragged;
    std::vector<std::int64_t> remarkLines;
    std::optional<std::int64_t> unclosedQuote;
};

class RowReader
{
public:
    RowReader(ByteStream& stream, const InputFile& file, const std::vector<std::size_t>& columnOfField,
              bool keepRemarks, RawTable& table, const Job& job)
        : m_stream(stream), m_file(file), m_columnOfField(columnOfField), m_keepRemarks(keepRemarks),
          m_table(table), m_job(job), m_line(file.layout.dataLine)
    {
    }

    std::vector<std::int64_t> run()
    {
        parallelFor(m_file.isSampleWhole ? 1 : std::size_t(threadCount()), [this](std::size_t) {
            try {
                work();
            } catch (...) {
                const std::scoped_lock lock(m_appendMutex);
                m_hasFailed = true;
                m_turnChanged.notify_all();
                throw;
            }
        });
        return std::move(m_remarkLines);
    }

private:
    struct Chunk {
        Buffer<char> text;
        std::size_t size = 0;
        std::size_t number = 0;
        bool isOversized = false;
    };

    void work()
    {
        std::vector<ChunkColumn> columns;
        for (const std::size_t column : m_columnOfField)
            columns.emplace_back(m_table.columns[column]);
        Chunk chunk;
        std::vector<std::string_view> fields;
        while (takeChunk(chunk)) {
            const ChunkRows rows = parse(chunk, columns, fields);
            std::unique_lock lock(m_appendMutex);
            m_turnChanged.wait(lock, [&] { return m_hasFailed || m_appended == chunk.number; });
            if (m_hasFailed)
                return;
            if (chunk.isOversized)
                throw longRowError(m_file.path, m_line);
            append(rows, columns);
            ++m_appended;
            m_turnChanged.notify_all();
        }
    }

    bool takeChunk(Chunk& chunk)
    {
        const std::scoped_lock lock(m_readMutex);
        if (m_isExhausted)
            return false;
        m_isExhausted = true; // It stays so if reading throws.
        if (m_taken % 16 == 0)
            m_job.report(Tr::tr("Reading %1").arg(shownName(m_file.path)), m_stream.progress());
        chunk.text.assign(m_rest.begin(), m_rest.end());
        bool hasMore = true;
        do {
            m_job.checkpoint();
            const std::size_t before = chunk.text.size();
            const std::size_t wanted = std::min(std::max(chunkBytes, before), limits::rowBytes + 1 - before);
            chunk.text.resize(before + wanted);
            const std::size_t count = m_stream.read(chunk.text.data() + before, wanted);
            chunk.text.resize(before + count);
            hasMore = count == wanted;
            chunk.size =
                hasMore ? wholeRecordsLength({chunk.text.data(), chunk.text.size()}, m_file.layout.dialect)
                        : chunk.text.size();
            chunk.isOversized = chunk.size == 0 && chunk.text.size() > limits::rowBytes;
        } while (hasMore && chunk.size == 0 && !chunk.isOversized);
        m_rest.assign(chunk.text.data() + chunk.size, chunk.text.size() - chunk.size);
        chunk.text.resize(chunk.size + CsvScanner::padding);
        std::fill_n(chunk.text.data() + chunk.size, CsvScanner::padding, '\n');
        chunk.number = m_taken++;
        m_isExhausted = !hasMore || chunk.isOversized;
        return true;
    }

    static bool isBlankField(std::string_view field)
    {
        return (field.empty() || field.front() <= ' ') && trimmed(field).empty();
    }

    /// A comment, or the header once more, as when files were joined.
    bool isRemark(std::span<const std::string_view> record) const
    {
        const std::vector<std::string>& header = m_file.layout.header;
        if (record.size() != header.size())
            return record.front().starts_with('#') && record.size() * 2 <= header.size();
        return record.size() > 1 && record.back() == header.back() && m_file.layout.headerLine > 0 &&
               std::ranges::equal(record, header, {}, trimmed);
    }

    ChunkRows parse(Chunk& chunk, std::vector<ChunkColumn>& columns,
                    std::vector<std::string_view>& fields) const
    {
        constexpr std::size_t batchFields = 1024; // They stay in the fastest cache until they are encoded.
        const std::size_t width = columns.size();
        const auto encodeBatch = [&] {
            for (std::size_t column = 0; column < width && !fields.empty(); ++column)
                columns[column].encode(fields.data() + column, fields.size() / width, width);
            fields.clear();
        };
        ChunkRows rows;
        CsvScanner scanner({chunk.text.data(), chunk.size}, m_file.layout.dialect);
        std::int64_t expectedLine = -1;
        while (!scanner.atEnd()) {
            const std::size_t first = fields.size();
            const std::int64_t line = scanner.lines();
            if (!scanner.readRecord(fields)) {
                rows.unclosedQuote = scanner.lines();
                return rows;
            }
            const std::span record(fields.data() + first, fields.size() - first);
            const bool isEmpty = std::ranges::all_of(record, isBlankField);
            if (isEmpty || (!m_keepRemarks && isRemark(record))) {
                if (!isEmpty)
                    rows.remarkLines.push_back(line);
                fields.resize(first);
                continue;
            }
            if (record.size() != width) {
                const bool isLong = record.size() > width;
                // A delimiter in a value can push the last value into a column that should be blank.
                if (!isLong ||
                    !std::ranges::all_of(record.subspan(width - m_file.layout.hasOptionalEnd), isBlankField))
                    rows.ragged.push_back({Row(rows.count), isLong});
                fields.resize(first + width);
            }
            if (line != expectedLine)
                rows.jumps.emplace_back(rows.count, line);
            expectedLine = line + 1;
            ++rows.count;
            if (fields.size() >= batchFields)
                encodeBatch();
        }
        encodeBatch();
        rows.lines = scanner.lines();
        return rows;
    }

    /// Enough for the next chunks, and for the checks and the cleaning that follow the reading.
    void requireFreeMemory() const
    {
        std::size_t wanted = 128 * chunkBytes + 16 * m_table.rowCount;
        for (const RawColumn& column : m_table.columns)
            wanted += 2 * column.dictionary.keys().textBytes() + 64 * column.dictionary.size();
        if (const std::optional<std::int64_t> free = freeMemory(); free && *free < std::int64_t(wanted))
            throw std::bad_alloc();
    }

    void append(const ChunkRows& rows, std::vector<ChunkColumn>& columns)
    {
        if (rows.unclosedQuote)
            throw unclosedQuoteError(m_file.path, m_line + *rows.unclosedQuote);
        if (m_table.rowCount + rows.count > limits::rows) {
            throw Error(
                Tr::tr(
                    "There are more than %1 rows, which is past the limit. Load the table into a database and connect to that.")
                    .arg(formatNumber(double(limits::rows))));
        }
        if (m_appended % 64 == 63)
            requireFreeMemory();
        for (ChunkColumn& column : columns)
            column.appendToTarget();
        for (const auto& [row, line] : rows.jumps)
            m_table.origins.continueAt(m_table.rowCount + row, m_line + line);
        for (const auto& [row, isLong] : rows.ragged)
            m_table.raggedRows.push_back({Row(m_table.rowCount + row), isLong});
        for (const std::int64_t line : rows.remarkLines)
            m_remarkLines.push_back(m_line + line);
        m_table.rowCount += rows.count;
        m_line += rows.lines;
    }

    ByteStream& m_stream;
    const InputFile& m_file;
    const std::vector<std::size_t>& m_columnOfField;
    bool m_keepRemarks;
    RawTable& m_table;
    const Job& m_job;

    std::mutex m_readMutex;
    std::string m_rest;
    std::size_t m_taken = 0;
    bool m_isExhausted = false;

    std::mutex m_appendMutex;
    std::condition_variable m_turnChanged;
    std::size_t m_appended = 0;
    bool m_hasFailed = false;
    std::int64_t m_line;
    std::vector<std::int64_t> m_remarkLines;
};

} // namespace

Column RawColumn::finish() &&
{
    return {{name, style ? ColumnType::Number : ColumnType::Text},
            std::move(dictionary).takeKeys(),
            std::move(codes),
            {},
            !style,
            std::move(cells)};
}

void readRows(ByteStream& stream, const InputFile& file, const std::vector<std::size_t>& columnOfField,
              bool keepRemarks, RawTable& table, const Job& job)
{
    table.origins.startFile(file.path, table.rowCount);
    const std::vector<std::int64_t> remarks =
        RowReader(stream, file, columnOfField, keepRemarks, table, job).run();
    table.fileEnds.push_back(table.rowCount);
    if (!remarks.empty()) {
        table.notes.push_back(lineNote("comment-rows",
                                       Tr::tr("%n comment(s) or repeats of the header in “%1” were left out.",
                                              nullptr, int(remarks.size()))
                                           .arg(shownName(file.path)),
                                       remarks));
    }
}

} // namespace reptile
