#include "tests/engine/import/import_support.h"

#include "engine/import/bytes/text_decoder.h"

#include <QStringEncoder>

#include <zip.h>
#include <zlib.h>

#include <cmath>

namespace reptile::testing
{

QString Imported::text() const
{
    QStringList fields;
    for (const Column& column : table->columns)
        fields << column.name;
    QString all = fields.join(u'|') + u'\n';
    for (std::size_t row = 0; row < table->rowCount(); ++row) {
        fields.clear();
        for (const Column& column : table->columns)
            fields << column.text(row);
        all += fields.join(u'|') + u'\n';
    }
    return all;
}

QString Imported::cells(const QString& column) const
{
    if (!table->column(column))
        return "no such column in " + text().left(300);
    QStringList texts;
    for (std::size_t row = 0; row < table->rowCount(); ++row)
        texts << table->column(column)->text(row);
    return texts.join(u'|');
}

QString Imported::types() const
{
    QString letters;
    for (const ColumnInfo& column : table->schema.columns)
        letters += QLatin1Char(*columnTypeNames.at(std::size_t(column.type)));
    return letters;
}

QString Imported::hierarchies() const
{
    QStringList paths;
    for (const Hierarchy& hierarchy : table->schema.hierarchies)
        paths << hierarchy.levels.join(" > ");
    return paths.join("; ");
}

QString Imported::noteKinds() const
{
    QStringList kinds;
    for (const Note& found : table->schema.notes)
        kinds << found.kind;
    kinds.sort();
    kinds.removeDuplicates();
    return kinds.join(u' ');
}

Note Imported::note(const QString& kind) const
{
    const auto found = std::ranges::find(table->schema.notes, kind, &Note::kind);
    return found == table->schema.notes.end() ? Note() : *found;
}

double Imported::sum(const QString& column) const
{
    const Column* numbers = table->column(column);
    if (!numbers || numbers->type != ColumnType::Number)
        return std::nan("");
    double total = 0;
    for (std::size_t row = 0; row < table->rowCount(); ++row)
        total += std::isnan(numbers->number(row)) ? 0 : numbers->number(row);
    return total;
}

Imported importPaths(const QStringList& paths, const ImportOptions& options)
{
    Imported imported;
    try {
        imported.table = importFiles(paths, options, imported.guesses, {});
    } catch (const Error& error) {
        // An exception would end the whole test program, and hide the cases after this one.
        QTest::qFail(error.what(), __FILE__, __LINE__);
        imported.table = std::make_shared<Table>();
    }
    return imported;
}

Imported importBytes(const QByteArray& content, const ImportOptions& options)
{
    const QTemporaryDir folder;
    return importPaths({writeFile(folder, "data.csv", content)}, options);
}

QString refusalOf(const QByteArray& content, const ImportOptions& options)
{
    const QTemporaryDir folder;
    return errorOf([&] { importFiles({writeFile(folder, "data.csv", content)}, options); });
}

QByteArray generated(const QByteArray& header, int count, const std::function<QByteArray(int)>& row)
{
    QByteArray text = header + '\n';
    for (int index = 0; index < count; ++index)
        text.append(row(index)).append('\n');
    return text;
}

QByteArray encoded(const QString& text, const char* encoding)
{
    if (QStringEncoder encoder(encoding); encoder.isValid())
        return encoder.encode(text);
    // Without ICU, decoding is turned round. tst_encodings checks the decoding against fixed bytes.
    std::map<QString, QByteArray> bytesOf;
    for (int code = 0xffff; code > 0; code = code == 0x8100 ? 0xff : code - 1) {
        const QByteArray bytes = (code > 0xff ? QByteArray(1, char(code >> 8)) : QByteArray()) + char(code);
        bytesOf[TextDecoder(encoding).decodeLast(bytes)] = bytes;
    }
    QByteArray all;
    for (const QChar character : text)
        all += bytesOf.at(character);
    return all;
}

QByteArray gzipped(const QByteArray& content)
{
    z_stream zlib{};
    deflateInit2(&zlib, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
    QByteArray packed(qsizetype(deflateBound(&zlib, uLong(content.size()))), 0);
    zlib.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(content.data()));
    zlib.avail_in = uInt(content.size());
    zlib.next_out = reinterpret_cast<Bytef*>(packed.data());
    zlib.avail_out = uInt(packed.size());
    deflate(&zlib, Z_FINISH);
    packed.resize(qsizetype(zlib.total_out));
    deflateEnd(&zlib);
    return packed;
}

QByteArray zipped(const std::map<QString, QByteArray>& parts)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("parts.zip");
    zip_t* archive = zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr);
    for (const auto& [name, content] : parts) {
        const zip_int64_t index =
            zip_file_add(archive, name.toUtf8().constData(),
                         zip_source_buffer(archive, content.constData(), zip_uint64_t(content.size()), 0), 0);
        constexpr zip_uint32_t usualLevel = 6;
        zip_set_file_compression(archive, zip_uint64_t(index), ZIP_CM_DEFLATE, usualLevel);
    }
    zip_close(archive);
    return readFile(path);
}

QByteArray sheetRows(const std::vector<QStringList>& rows)
{
    QString xml;
    for (const QStringList& row : rows) {
        xml += "<row>";
        for (const QString& cell : row) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            xml += isNumber ? "<c><v>" + cell + "</v></c>"
                            : "<c t='inlineStr'><is><t>" + cell.toHtmlEscaped() + "</t></is></c>";
        }
        xml += "</row>";
    }
    return xml.toUtf8();
}

std::map<QString, QByteArray> workbookParts(const std::vector<TestSheet>& sheets,
                                            const QByteArray& sharedStrings)
{
    const auto relation = [](const QByteArray& id, const QByteArray& type,
                             const QByteArray& target) -> QByteArray {
        return "<Relationship Id='" + id + "' Type='relationships/" + type + "' Target='" + target + "'/>";
    };
    std::map<QString, QByteArray> parts;
    QByteArray list;
    QByteArray relations =
        relation("s", "sharedStrings", "strings.xml") + relation("f", "styles", "/xl/styles.xml");
    for (const TestSheet& sheet : sheets) {
        const QByteArray id = "sheet" + QByteArray::number(parts.size());
        list += "<sheet name='" + sheet.name + "' r:id='" + id + "' " + sheet.attributes + "/>";
        relations += relation(id, "worksheet", id + ".xml");
        parts["xl/" + id + ".xml"] =
            "<worksheet><sheetData>" + sheet.rows + "</sheetData>" + sheet.after + "</worksheet>";
    }
    parts["_rels/.rels"] =
        "<Relationships>" + relation("w", "officeDocument", "xl/workbook.xml") + "</Relationships>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    parts["xl/workbook.xml"] =
        "<workbook xmlns:r='relationships'><workbookPr/><sheets>" + list + "</sheets></workbook>";
    parts["xl/strings.xml"] = "<sst>" + sharedStrings + "</sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/>"
        "<numFmt numFmtId='165' formatCode='[$-40C]d\\ mmmm\\ yyyy'/></numFmts><cellXfs><xf numFmtId='0'/>"
        "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='20'/></cellXfs></styleSheet>";
    return parts;
}

} // namespace reptile::testing
