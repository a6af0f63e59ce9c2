#include "engine/import/layout/input_file.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/import_limits.h"
#include "engine/import/layout/workbook.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <QSet>

#include <algorithm>

namespace reptile
{
namespace
{

using namespace std::string_view_literals;
using Opener = std::function<StreamPointer()>;

constexpr std::size_t sampleBytes = 1 << 20;

std::string startOf(const Opener& open, std::size_t size)
{
    std::string start;
    open()->appendTo(start, size);
    return start;
}

void rejectOtherFormats(std::string_view start, const QString& path)
{
    if (start.starts_with("\xd0\xcf\x11\xe0")) {
        throw Error(
            Tr::tr(
                "“%1” is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.")
                .arg(shownName(path)));
    }
    for (const auto& [mark, format] : {std::pair{"%PDF-"sv, "PDF"},
                                       {"PAR1\x15"sv, "Parquet"},
                                       {"SQLite format 3"sv, "SQLite"},
                                       {"BZh91AY"sv, "bzip2"},
                                       {"\xfd"
                                        "7zXZ"sv,
                                        "xz"},
                                       {"7z\xbc\xaf"sv, "7-Zip"},
                                       {"\x28\xb5\x2f\xfd"sv, "Zstandard"},
                                       {"\x89PNG"sv, "PNG"},
                                       {"<?xml"sv, "XML"},
                                       {"<!DOCTYPE"sv, "HTML"},
                                       {"<!doctype"sv, "HTML"},
                                       {"<html"sv, "HTML"},
                                       {"{\""sv, "JSON"},
                                       {"[{"sv, "JSON"},
                                       {"{\n"sv, "JSON"},
                                       {"[\n"sv, "JSON"},
                                       {"{\r\n"sv, "JSON"},
                                       {"[\r\n"sv, "JSON"}}) {
        if (start.starts_with(mark)) {
            throw Error(
                Tr::tr(
                    "“%1” is in the %2 format, which Reptile does not read. Save the table as CSV or .xlsx.")
                    .arg(shownName(path), QLatin1String(format)));
        }
    }
}

void rejectBinary(std::string_view text, const QString& path)
{
    text = text.substr(0, 8192);
    const auto controls = std::size_t(std::ranges::count_if(text, [](char character) {
        return static_cast<unsigned char>(character) < ' ' &&
               "\t\n\r\f\x1a\x1b"sv.find(character) == std::string_view::npos;
    }));
    if (controls * 25 > text.size() && controls > 1)
        throw Error(Tr::tr("“%1” is a binary file, not a table. Choose a CSV, .csv.gz or .xlsx file.")
                        .arg(shownName(path)));
}

Opener openSheet(InputFile& file, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
{
    Workbook workbook(file.path, options, job);
    guesses.sheets = workbook.sheetNames();
    const QString& name = options.sheet;
    const bool hasSettledSheet =
        name.isEmpty() && options.settled && guesses.sheets.contains(options.settled->sheet);
    SheetText sheet = workbook.read(hasSettledSheet ? options.settled->sheet : name);
    guesses.sheet = sheet.name;
    if (name.isEmpty() && guesses.sheets.size() > 1) {
        QStringList others = guesses.sheets;
        others.removeOne(sheet.name);
        file.notes.push_back({"sheets", Tr::tr("The sheet “%1” was read. The workbook also has %2.")
                                            .arg(sheet.name, quotedList(others, 50))});
    }
    if (!sheet.uncalculatedRows.empty()) {
        file.notes.push_back(lineNote(
            "uncalculated-formulas",
            Tr::tr(
                "%n formula(s) had no saved result and are blank. Open the workbook in a spreadsheet program and save it again.",
                nullptr, int(sheet.uncalculatedRows.size())),
            sheet.uncalculatedRows));
    }
    if (!sheet.placeholderRows.empty()) {
        file.notes.push_back(lineNote(
            "placeholder-formulas",
            Tr::tr(
                "Every formula has the result 0, which may only be a placeholder that was never calculated. Open the workbook in a spreadsheet program and save it again."),
            sheet.placeholderRows));
    }
    return [text = std::make_shared<const std::string>(std::move(sheet.text))] { return memoryStream(text); };
}

Opener openText(InputFile& file, const Opener& openBytes, const ImportOptions& options,
                const QString& codePage, ImportGuesses& guesses)
{
    const QString& chosen = options.encoding;
    const std::string start = startOf(openBytes, sampleBytes);
    rejectOtherFormats(start, file.path);
    QString encoding = chosen.isEmpty() ? markedEncoding(start) : chosen;
    if (encoding.isEmpty()) {
        rejectBinary(start, file.path);
        Utf8Census census;
        census.add(std::string_view(start).substr(
            0, start.size() < sampleBytes ? start.size() : start.find_last_of("\r\n")));
        encoding = census.isLegacy()            ? guessCodePage(start)
                   : census.validSequences == 0 ? codePage
                                                : QString();
        // Code pages are told apart by their letters' frequencies, which vary from file to file.
        if (!encoding.isEmpty() && options.settled && !options.settled->encoding.isEmpty() &&
            !options.settled->encoding.startsWith("UTF", Qt::CaseInsensitive))
            encoding = options.settled->encoding;
        if (encoding.isEmpty())
            encoding = utf8Name;
        else
            file.notes.push_back(
                {"encoding",
                 Tr::tr(
                     "The text is not UTF-8, and was read as %1. If letters look wrong, choose another encoding (--encoding).")
                     .arg(encoding)});
    }
    checkEncoding(encoding);
    guesses.encoding = encoding;
    if (encoding.compare(utf8Name, Qt::CaseInsensitive) == 0)
        return openBytes;
    return [=] { return decodingStream(openBytes(), encoding); };
}

QStringList firstLinesOf(std::string_view text)
{
    QString start = toQString(text.substr(0, 1 << 16)).replace("\r\n", "\n").replace(u'\r', u'\n');
    QStringList lines = start.split(u'\n').mid(0, 40);
    for (QString& line : lines)
        line.truncate(400);
    return lines;
}

void nameColumns(InputFile& file)
{
    QStringList given;
    for (const std::string& cell : file.layout.header)
        given << toQString(repairedUtf8(cell)).simplified().normalized(QString::NormalizationForm_C);
    const QSet<QString> reserved(given.begin(), given.end());
    QSet<QString> used;
    QHash<QString, int> lastCopy;
    QStringList repeated;
    QHash<QString, QString> spellings;
    QStringList twins;
    for (const QString& original : given) {
        // Made-up names are not translated, so that a saved analysis finds its columns in any language.
        const QString stem =
            original.isEmpty() ? QStringLiteral("column_%1").arg(file.names.size() + 1) : original;
        QString name = stem;
        while (used.contains(name) || (name != original && reserved.contains(name)))
            name = stem + u'_' + QString::number(++lastCopy[stem] + 1);
        if (name != stem)
            repeated << name;
        else if (const QString twin = spellings.value(foldKey(name), name); twin != name)
            twins << twin << name;
        spellings.insert(foldKey(name), name);
        used << name;
        file.names << name;
    }
    if (!repeated.isEmpty())
        file.notes.push_back({"repeated-headers",
                              Tr::tr("Some column names occur twice. The later columns are called %1.")
                                  .arg(quotedList(repeated)),
                              {},
                              repeated});
    if (!twins.isEmpty())
        file.notes.push_back({"similar-headers",
                              Tr::tr("Some column names differ only in case, and stay separate columns: %1.")
                                  .arg(quotedList(twins, 8)),
                              {},
                              twins});
}

void noteLayout(InputFile& file, const ImportOptions& options)
{
    const TextLayout& layout = file.layout;
    if (!layout.titleLines.empty() && !options.headerLine) {
        file.notes.push_back(lineNote(
            "title-rows",
            Tr::tr("%n row(s) above the table were left out.", nullptr, int(layout.titleLines.size())),
            layout.titleLines));
    }
    if (layout.headerLine == 0 && !options.headerLine)
        file.notes.push_back(
            {"no-header",
             Tr::tr(
                 "The first row holds data, so the columns were numbered. If it holds their names, choose it as the header (--header-line).")});
    if (!layout.joinedLines.empty()) {
        file.notes.push_back(lineNote(
            "header-rows",
            Tr::tr(
                "The column names were put together from several rows. One row can be chosen instead (--header-line)."),
            layout.joinedLines));
    }
    if (!layout.remarkLines.empty()) {
        file.notes.push_back(lineNote("tag-rows",
                                      Tr::tr("%n row(s) of tags or units below the header were left out.",
                                             nullptr, int(layout.remarkLines.size())),
                                      layout.remarkLines));
    }
}

/// Reads more until the sample holds a few lines, however long they are.
std::string readSample(ByteStream& stream, InputFile& file, const Job& job)
{
    std::string text;
    bool hasMore = stream.appendTo(text, sampleBytes);
    const auto lineEnds = [&] {
        return std::ranges::count_if(text, [](char byte) { return byte == '\n' || byte == '\r'; });
    };
    while (hasMore && text.size() <= limits::rowBytes && lineEnds() < 8) {
        job.checkpoint();
        hasMore = stream.appendTo(text, text.size());
    }
    file.isSampleWhole = !hasMore;
    file.sampleShare = stream.progress();
    return text;
}

/// As detected, unless the delimiter and header line of a saved analysis give more of its columns.
TextLayout settledLayout(std::string_view text, bool isWhole, ImportOptions options)
{
    TextLayout detected = detectLayout(text, isWhole, options);
    if (!options.settled || options.headerLine || detected.header.empty())
        return detected;
    const SettledImport& settled = *options.settled;
    const auto knownNames = [&](const TextLayout& layout) {
        InputFile named;
        named.layout = layout;
        nameColumns(named);
        return std::ranges::count_if(named.names,
                                     [&](const QString& name) { return settled.columnTypes.contains(name); });
    };
    options.delimiter = options.delimiter ? options.delimiter : settled.delimiter;
    options.headerLine = settled.headerLine;
    if (std::pair(options.delimiter, settled.headerLine) ==
        std::pair(detected.dialect.delimiter, detected.headerLine))
        return detected;
    try {
        TextLayout saved = detectLayout(text, isWhole, options);
        return knownNames(saved) > knownNames(detected) ? saved : detected;
    } catch (const Error&) {
        return detected; // This file has nothing on that line.
    }
}

[[noreturn]] void rejectWithoutRecords(std::string_view text, const InputFile& file)
{
    if (file.layout.dialect.usesQuotes && text.find('"') != std::string_view::npos &&
        text.find_first_not_of("\",; \t\r\n") != std::string_view::npos)
        throw unclosedQuoteError(file.path, 1);
    if (!file.isSampleWhole && text.find_first_of("\r\n") == std::string_view::npos)
        throw longRowError(file.path, 1);
    throw Error(Tr::tr("“%1” is empty. Export the data again, or choose another file or sheet.")
                    .arg(shownName(file.path)));
}

} // namespace

InputFile examineFile(const QString& path, const ImportOptions& options, const QString& codePage,
                      ImportGuesses& guesses, const Job& job)
{
    InputFile file;
    file.path = path;
    ImportOptions layoutOptions = options;
    Opener open = [path, stamp = stampOf(path)] { return fileStream(path, stamp); };
    const std::string magic = startOf(open, 4);
    if (magic == "PK\x03\x04" || magic == "PK\x05\x06") {
        open = openSheet(file, options, guesses, job);
        layoutOptions.delimiter = ',';
        layoutOptions.ignoreQuotes = false;
    } else {
        if (magic.starts_with("\x1f\x8b"))
            open = [path, openPacked = open] { return gzipStream(openPacked(), path); };
        open = openText(file, open, options, codePage, guesses);
    }

    std::string start = readSample(*open(), file, job);
    if (guesses.sheets.isEmpty() && escapesQuotes(start, file.isSampleWhole, options)) {
        open = [openEscaped = open] { return unescapingStream(openEscaped()); };
        start = readSample(*open(), file, job);
        file.notes.push_back(
            {"escaped-quotes",
             Tr::tr(
                 "A quotation mark after a backslash was read as part of its cell. It can end the cell instead (--no-guess separators).")});
    }
    const std::size_t markLength = start.starts_with("\xef\xbb\xbf") ? 3 : 0;
    const std::string_view text = std::string_view(start).substr(markLength);
    rejectBinary(text, path);
    guesses.firstLines = firstLinesOf(text);
    file.layout = settledLayout(text, file.isSampleWhole, layoutOptions);
    guesses.delimiter = file.layout.dialect.delimiter;
    guesses.headerLine = file.layout.headerLine;
    if (file.layout.header.empty())
        rejectWithoutRecords(text, file);
    if (file.layout.dataOffset > limits::rowBytes)
        throw longRowError(path, file.layout.headerLine);
    if (file.layout.header.size() > limits::columns) {
        throw Error(
            Tr::tr(
                "“%1” has more than %2 columns, which is past the limit. Check the delimiter, or export fewer columns.")
                .arg(shownName(path), formatNumber(double(limits::columns))));
    }
    noteLayout(file, options);
    nameColumns(file);

    const std::string_view rows = text.substr(file.layout.dataOffset);
    file.sample = file.isSampleWhole ? rows : rows.substr(0, wholeRecordsLength(rows, file.layout.dialect));
    file.openRows = [open, offset = markLength + file.layout.dataOffset] {
        StreamPointer stream = open();
        std::string skipped;
        stream->appendTo(skipped, offset);
        return stream;
    };
    return file;
}

Error unclosedQuoteError(const QString& path, std::int64_t line)
{
    return Error(
        Tr::tr(
            "In “%1”, a quotation mark opens on line %2 and is not closed at the end of a field. Close it, or read quotation marks as ordinary characters (--ignore-quotes).")
            .arg(shownName(path), QString::number(line)));
}

Error longRowError(const QString& path, std::int64_t line)
{
    return Error(
        Tr::tr(
            "In “%1”, the row or field that starts on line %2 is longer than the limit of %3 MB. Check that the file is a table, and that its quotation marks are closed.")
            .arg(shownName(path), QString::number(line), QString::number(limits::rowBytes >> 20)));
}

} // namespace reptile
