#pragma once

#include "engine/import/importer.h"
#include "tests/support/test_support.h"

namespace reptile::testing
{

/// The outcome of an import, in forms that are short to compare.
struct Imported {
    std::shared_ptr<const Table> table;
    ImportGuesses guesses;

    /// The names and then each row, with | between cells and a line feed after each row.
    QString text() const;
    /// One column's cells, with | between them.
    QString cells(const QString& column) const;
    /// A letter for each column: t, n or d.
    QString types() const;
    /// "region > store; date"
    QString hierarchies() const;
    /// The kinds of all notes, in alphabetical order and with spaces between them.
    QString noteKinds() const;
    /// The first note of this kind, or an empty one.
    Note note(const QString& kind) const;
    double sum(const QString& column) const;
};

using Lines = std::vector<std::int64_t>;

Imported importPaths(const QStringList& paths, const ImportOptions& options = {});
Imported importBytes(const QByteArray& content, const ImportOptions& options = {});
/// The message with which the content is refused; empty if it is not.
QString refusalOf(const QByteArray& content, const ImportOptions& options = {});

/// A header and `count` rows, each with a line feed.
QByteArray generated(const QByteArray& header, int count, const std::function<QByteArray(int row)>& row);

QByteArray encoded(const QString& text, const char* encoding);
QByteArray gzipped(const QByteArray& content);
QByteArray zipped(const std::map<QString, QByteArray>& parts);

struct TestSheet {
    QByteArray name;
    QByteArray rows;       ///< The XML inside <sheetData>.
    QByteArray after = {}; ///< The XML that follows it.
    QByteArray attributes = {};
};

/// The XML of rows with inline strings. A cell that Qt reads as a number is stored as one.
QByteArray sheetRows(const std::vector<QStringList>& rows);
/// The parts of a workbook. Its cell styles are 0 general, 1 date, 2 five digits, 3 custom date, 4 time.
std::map<QString, QByteArray> workbookParts(const std::vector<TestSheet>& sheets,
                                            const QByteArray& sharedStrings = {});

} // namespace reptile::testing
