#include "engine/import/layout/file_reader.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/cells/conventions.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/number_spellings.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/cells/typing.h"
#include "engine/import/layout/fill_down.h"
#include "engine/import/layout/odd_rows.h"
#include "engine/import/layout/packed_columns.h"
#include "engine/import/layout/second_table.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>
#include <numeric>

// The start of the first file shows which columns can be stored as doubles at once, and suggests the
// encoding. If the rest of the rows prove either wrong, the files are read again, so that the result is the
// one that a look at every cell would have given.

namespace reptile
{
namespace
{

using Styles = std::vector<std::optional<NumberStyle>>;

std::vector<std::size_t> matchColumns(const InputFile& file, const InputFile& first)
{
    std::vector<std::size_t> columnOfField(std::size_t(file.names.size()));
    std::iota(columnOfField.begin(), columnOfField.end(), 0);
    if (file.names == first.names)
        return columnOfField;
    QStringList lacking = first.names;
    QStringList extra;
    for (qsizetype field = 0; field < file.names.size(); ++field) {
        auto match = std::ranges::find(lacking, file.names[field]);
        if (match == lacking.end())
            match = std::ranges::find(lacking, foldKey(file.names[field]), foldKey);
        if (match == lacking.end()) {
            extra << file.names[field];
        } else {
            columnOfField[std::size_t(field)] = std::size_t(first.names.indexOf(*match));
            lacking.erase(match);
        }
    }
    if (!lacking.isEmpty() || !extra.isEmpty()) {
        throw Error(
            Tr::tr(
                "“%1” and “%2” cannot be appended, because only one of them has the columns %3. Open files with the same columns, or add one as auxiliary data.")
                .arg(shownName(first.path), shownName(file.path), quotedList(lacking + extra)));
    }
    return columnOfField;
}

RawTable emptyTable(const QStringList& names, const Styles& styles, std::size_t expectedRows)
{
    RawTable table;
    for (std::size_t index = 0; index < styles.size(); ++index) {
        RawColumn& column = table.columns.emplace_back(RawColumn{names[qsizetype(index)], styles[index]});
        if (column.style)
            column.cells.reserve(expectedRows);
        else
            column.codes.reserve(expectedRows);
    }
    return table;
}

/// Removes rows in ascending order, and renumbers those that `raw` refers to.
void removeRows(Table& table, RawTable& raw, const std::vector<Row>& rows)
{
    const auto removedBefore = [&](std::size_t row) {
        return Row(std::ranges::lower_bound(rows, row) - rows.begin());
    };
    std::erase_if(raw.raggedRows,
                  [&](const RaggedRow& ragged) { return std::ranges::binary_search(rows, ragged.row); });
    for (RaggedRow& ragged : raw.raggedRows)
        ragged.row -= removedBefore(ragged.row);
    for (std::size_t& end : raw.fileEnds)
        end -= removedBefore(end);
    table.remove(rows);
}

class FileReader
{
public:
    FileReader(const QStringList& paths, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
        : m_paths(paths), m_options(options), m_guesses(guesses), m_job(job)
    {
    }

    Table run()
    {
        RawTable raw;
        do {
            raw = {};
            raw = readAll();
        } while (reviseStyles(raw) || reviseEncodings(raw));

        Table table{{}, {}, std::move(raw.origins)};
        table.schema.notes = std::move(raw.notes);
        for (RawColumn& column : raw.columns) {
            if (column.style && !column.style->unit.empty())
                table.schema.notes.push_back(unitNote(column.name, {toQString(column.style->unit)}));
            table.columns.push_back(std::move(column).finish());
            repairKeys(table, table.columns.back());
        }
        const std::size_t fieldCount = table.columns.size();
        addFileColumn(table, raw.fileEnds);
        if (m_options.allows(Guess::SecondTable) && !m_options.keepRemarks)
            removeRows(table, raw, findSecondTables(table, fieldCount, raw.fileEnds, raw.raggedRows));
        if (m_options.allows(Guess::FillDown))
            removeRows(table, raw, applySectionRows(table, fieldCount, raw.raggedRows, m_job));
        removeOddRows(table, fieldCount, raw.fileEnds, raw.raggedRows, m_guesses.delimiter, m_options);
        if (table.rowCount() == 0)
            throw Error(
                Tr::tr(
                    "“%1” has column names but no rows. Export the data again, or choose another file or sheet.")
                    .arg(shownName(m_paths.first())));
        if (table.rowCount() < raw.rowCount)
            dropUnusedKeys(table);
        const bool startsWithName = !m_first.layout.header.front().empty();
        dropUnnamedEmptyColumns(table);
        if (m_options.allows(Guess::PackedColumns) && startsWithName) {
            // Only the separator of the values says something about their decimal mark.
            if (const char inner = unpackFirstColumn(table, m_first.layout.header.front(), fieldCount, m_job);
                inner && fieldCount == 1)
                m_guesses.delimiter = inner;
        }
        if (m_options.allows(Guess::FillDown))
            fillLabelsDown(table, m_job);
        return table;
    }

private:
    RawTable readAll()
    {
        m_first = examineFile(m_paths.first(), m_options, m_codePage, m_guesses, m_job);
        if (m_styles.size() != std::size_t(m_first.names.size()))
            planColumns();
        RawTable raw = emptyTable(m_first.names, m_styles, m_expectedRows);
        for (qsizetype index = 0; index < m_paths.size(); ++index) {
            ImportGuesses others;
            const InputFile file =
                index == 0 ? m_first : examineFile(m_paths[index], m_options, m_codePage, others, m_job);
            for (Note note : file.notes) {
                if (m_paths.size() > 1)
                    note.message = Tr::tr("%1: %2", "a file and a note about it")
                                       .arg(shownName(file.path), note.message);
                raw.notes.push_back(note);
            }
            readRows(*file.openRows(), file, matchColumns(file, m_first), m_options.keepRemarks, raw, m_job);
        }
        return raw;
    }

    void planColumns()
    {
        m_styles.assign(std::size_t(m_first.names.size()), std::nullopt);
        if (m_first.isSampleWhole)
            return;
        RawTable sample = emptyTable(m_first.names, m_styles, 0);
        readRows(*memoryStream(std::make_shared<std::string>(m_first.sample)), m_first,
                 matchColumns(m_first, m_first), false, sample, m_job);
        double bytes = 0;
        for (const QString& path : m_paths)
            bytes += double(QFileInfo(path).size());
        const double files = bytes / std::max(1.0, double(QFileInfo(m_first.path).size()));
        m_expectedRows =
            std::size_t(1.05 * files * double(sample.rowCount) / std::max(m_first.sampleShare, 1e-6));

        for (std::size_t index = 0; index < m_styles.size(); ++index) {
            const Column column = std::move(sample.columns[index]).finish();
            const bool isKey =
                (namesCode(column.name) || namesGroup(column.name)) && column.keys.size() <= sample.rowCount;
            if (isKey || column.keys.size() <= std::min<std::size_t>(sample.rowCount / 2, 4096) ||
                !m_options.missingMarks.isEmpty() || findRespelling(column, m_options, m_job))
                continue;
            const ColumnSurvey survey = surveyColumn(column, m_options, m_job);
            const ReadingCounts& evidence = survey.decimalMark;
            std::optional<char> mark = certainDecimalMark(survey, m_options);
            if (mark && evidence.first + evidence.second > 0)
                m_guesses.decimalMark = mark == ',' ? DecimalMark::Comma : DecimalMark::Point;
            const bool isCertain = mark.has_value();
            const bool hasComma = column.keys[evidence.examples[2]].find(',') != std::string_view::npos;
            const bool wasComma = m_options.settled && m_options.settled->decimalMark == DecimalMark::Comma;
            if (!mark && m_guesses.delimiter == ',' && evidence.second == 0 && !hasComma && !wasComma &&
                !namesCode(column.name))
                mark = '.';
            else if (!mark && evidence.ambiguous == 0)
                mark = '\0'; // Whole numbers so far.
            if (survey.type == ColumnType::Number && mark && survey.units.size() <= 1)
                m_styles[index] = {*mark,
                                   survey.units.empty() ? std::string_view() : survey.units.begin()->first,
                                   isCertain};
        }
    }

    bool reviseStyles(const RawTable& raw)
    {
        bool isRevised = false;
        for (std::size_t index = 0; index < m_styles.size(); ++index) {
            const RawColumn& column = raw.columns[index];
            if (column.style && !fitsStyle(column)) {
                m_styles[index].reset();
                isRevised = true;
            }
        }
        return isRevised;
    }

    /// Whether the cells that were kept as text are only strays and marks for missing values.
    bool fitsStyle(const RawColumn& column) const
    {
        const KeyPool& keys = column.dictionary.keys();
        std::vector<bool> isStray(keys.size());
        for (Code code = 1; code < keys.size(); ++code) {
            m_job.checkpoint();
            const std::string_view cell = trimmed(keys[code]);
            if (parseNumber(cell, '.') || parseNumber(cell, ',') ||
                (m_options.allows(Guess::NumberMarks) && parseMarkedNumber(cell)))
                return false;
            isStray[code] = !isMissingMark(cell);
        }
        const auto isStrayCell = [&](double cell) { return std::isnan(cell) && isStray[unboxCode(cell)]; };
        const auto strays =
            keys.size() > 1 ? std::size_t(std::ranges::count_if(column.cells, isStrayCell)) : 0;
        return strays * 5 <= column.cells.size() && (strays == 0 || !namesCode(column.name));
    }

    bool reviseEncodings(const RawTable& raw)
    {
        Utf8Census census;
        std::string legacyText;
        for (const RawColumn& column : raw.columns) {
            const KeyPool& keys = column.dictionary.keys();
            for (Code code = 1; code < keys.size(); ++code) {
                m_job.checkpoint();
                const std::size_t before = census.strayBytes;
                if (!isAscii(keys[code]))
                    census.add(keys[code]);
                if (census.strayBytes > before && legacyText.size() < 1 << 16)
                    legacyText.append(keys[code]).push_back('\n');
            }
        }
        m_hasStrayBytes = census.strayBytes > 0;
        if (!census.isLegacy() || !m_codePage.isEmpty())
            return false;
        m_codePage = guessCodePage(legacyText);
        return true;
    }

    void repairKeys(Table& table, Column& column) const
    {
        if (!m_hasStrayBytes)
            return;
        KeyPool repaired;
        std::vector<bool> isRepaired(column.keys.size());
        for (Code code = 1; code < column.keys.size(); ++code) {
            m_job.checkpoint();
            repaired.add(repairedUtf8(column.keys[code]));
            isRepaired[code] = repaired[code] != column.keys[code];
        }
        column.keys = std::move(repaired);
        if (const RowSample rows = rowsWithKeys(column, isRepaired); rows.count > 0) {
            addRowNote(
                table, "encoding",
                Tr::tr("In “%1”, %n cell(s) have bytes that are not UTF-8, which were read as windows-1252.",
                       nullptr, rows.n())
                    .arg(column.name),
                rows, {column.name});
        }
    }

    void addFileColumn(Table& table, const std::vector<std::size_t>& fileEnds) const
    {
        if (m_options.fileColumn.isEmpty())
            return;
        if (table.column(m_options.fileColumn))
            throw Error(Tr::tr("There is already a column “%1”. Choose another name for the new column.")
                            .arg(m_options.fileColumn));
        QStringList names;
        for (const QString& path : m_paths)
            names << shownName(path);
        if (QStringList(names).removeDuplicates() > 0)
            names = m_paths;
        RawColumn column{m_options.fileColumn};
        for (std::size_t file = 0; file < fileEnds.size(); ++file) {
            const Code code = column.dictionary.encode(names[qsizetype(file)].toStdString());
            column.codes.append(std::vector<Code>(fileEnds[file] - column.codes.size(), code),
                                column.dictionary.size());
        }
        table.columns.push_back(std::move(column).finish());
    }

    void dropUnnamedEmptyColumns(Table& table) const
    {
        for (std::size_t index = m_first.layout.header.size(); index-- > 0;) {
            const Column& column = table.columns[index];
            if (!m_first.layout.header[index].empty() || !column.isCoded)
                continue;
            const std::vector<Row> counts = column.codes.histogram(column.keys.size());
            Code code = 1;
            while (code < counts.size() && (counts[code] == 0 || trimmed(column.keys[code]).empty()))
                ++code;
            if (code == counts.size() && table.columns.size() > 1)
                table.columns.erase(table.columns.begin() + std::ptrdiff_t(index));
            else if (m_first.layout.headerLine > 0)
                table.schema.notes.push_back({"empty-headers",
                                              Tr::tr("Column %1 has no name, and is called “%2”.")
                                                  .arg(QString::number(index + 1), column.name),
                                              {},
                                              {column.name}});
        }
    }

    const QStringList& m_paths;
    const ImportOptions& m_options;
    ImportGuesses& m_guesses;
    const Job& m_job;
    InputFile m_first;
    Styles m_styles;
    std::size_t m_expectedRows = 0;
    QString m_codePage;
    bool m_hasStrayBytes = false;
};

} // namespace

Table readFiles(const QStringList& paths, const ImportOptions& options, ImportGuesses& guesses,
                const Job& job)
{
    return FileReader(paths, options, guesses, job).run();
}

} // namespace reptile
