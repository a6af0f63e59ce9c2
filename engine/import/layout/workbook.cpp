#include "engine/import/layout/workbook.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/byte_stream.h"
#include "engine/import/bytes/zip_archive.h"
#include "engine/import/layout/sheet_parser.h"
#include "engine/table/keys.h"

#include <QDir>
#include <QXmlStreamReader>

namespace reptile
{

struct Workbook::Parts {
    struct Sheet {
        QString name;
        QString part;
        bool isHidden;
    };

    Parts(const QString& file, const Job& running) : path(file), job(running), zip(file) {}

    [[noreturn]] void failAsDamaged() const
    {
        throw Error(
            Tr::tr(
                "The workbook “%1” is damaged or cut short. Open it in a spreadsheet program and save it again.")
                .arg(shownName(path)));
    }

    /// Returns false when the workbook has no such part.
    bool parse(const QString& part, const std::function<void(QXmlStreamReader&)>& read)
    {
        const std::unique_ptr<ZipPart> file = zip.open(part);
        if (!file)
            return false;
        checkUnpackedSize(file->declaredSize(), QFileInfo(path).size(), path);
        QXmlStreamReader xml(file.get());
        read(xml);
        if (xml.hasError() || file->isDamaged())
            failAsDamaged();
        return true;
    }

    /// Calls `use` with the name and the attributes of each element.
    bool forEachElement(const QString& part,
                        const std::function<void(QStringView, const QXmlStreamAttributes&)>& use)
    {
        return parse(part, [&](QXmlStreamReader& xml) {
            while (!xml.atEnd()) {
                job.checkpoint();
                if (xml.readNext() == QXmlStreamReader::StartElement)
                    use(xml.name(), xml.attributes());
            }
        });
    }

    /// The parts to which a part refers, by id and by the last word of their type.
    std::map<QString, QString> relations(const QString& part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        std::map<QString, QString> targets;
        forEachElement(folder + "_rels/" + part.mid(folder.size()) + ".rels",
                       [&](QStringView, const QXmlStreamAttributes& attributes) {
                           const QString target = attributes.value("Target").toString();
                           const QString name =
                               target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target);
                           targets[attributes.value("Id").toString()] = name;
                           targets[attributes.value("Type").toString().section(u'/', -1)] = name;
                       });
        return targets;
    }

    ParsedSheet read(const Sheet& sheet)
    {
        job.report(Tr::tr("Reading the sheet %1").arg(sheet.name));
        ParsedSheet parsed;
        if (!parse(sheet.part, [&](QXmlStreamReader& xml) { parsed = parseSheet(xml, context, job); }))
            failAsDamaged();
        if (parsed.isOversized)
            throw unpackedSizeError(path);
        parsed.content.name = sheet.name;
        return parsed;
    }

    QString path;
    Job job;
    ZipArchive zip;
    std::vector<Sheet> sheets;
    SheetContext context;
};

Workbook::Workbook(const QString& path, const ImportOptions& options, const Job& job)
    : m_parts(std::make_unique<Parts>(path, job))
{
    Parts& parts = *m_parts;
    if (!parts.zip.isValid())
        parts.failAsDamaged();
    const QString main = parts.relations({})["officeDocument"];
    std::map<QString, QString> related = parts.relations(main);
    parts.context.readsRareCells = options.allows(Guess::SheetCells);
    parts.context.fillsWideMerges = options.allows(Guess::FillDown);
    // Libraries that cannot calculate write no order of calculation, or ask for one on opening.
    parts.context.isCalculated = related.contains("calcChain");
    if (main.endsWith(".xml", Qt::CaseInsensitive)) {
        parts.forEachElement(main, [&](QStringView element, const QXmlStreamAttributes& attributes) {
            if (element == u"workbookPr")
                parts.context.startsIn1904 |=
                    attributes.value("date1904") == u"1" || attributes.value("date1904") == u"true";
            if (element == u"calcPr" && attributes.hasAttribute("fullCalcOnLoad"))
                parts.context.isCalculated = false;
            for (const QXmlStreamAttribute& attribute : attributes) {
                if (element == u"sheet" && attribute.name() == u"id") {
                    parts.sheets.push_back({attributes.value("name").toString(),
                                            related[attribute.value().toString()],
                                            attributes.value("state").endsWith(u"idden")});
                }
            }
        });
    }
    if (parts.sheets.empty()) {
        throw Error(
            Tr::tr(
                "“%1” is a zip archive or a document, but not an .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.")
                .arg(shownName(path)));
    }
    parts.parse(related["sharedStrings"],
                [&](QXmlStreamReader& xml) { parts.context.sharedStrings = parseSharedStrings(xml, job); });
    parts.parse(related["styles"],
                [&](QXmlStreamReader& xml) { parts.context.formats = parseCellFormats(xml); });
}

Workbook::~Workbook() = default;

QStringList Workbook::sheetNames() const
{
    QStringList names;
    for (const Parts::Sheet& sheet : m_parts->sheets)
        names << sheet.name;
    return names;
}

SheetText Workbook::read(const QString& name)
{
    if (!name.isEmpty()) {
        for (const Parts::Sheet& sheet : m_parts->sheets) {
            if (foldKey(sheet.name) == foldKey(name))
                return m_parts->read(sheet).content;
        }
        throw Error(Tr::tr("“%1” has no sheet “%2”. Choose one of %3.")
                        .arg(shownName(m_parts->path), name, quotedList(sheetNames(), 50)));
    }
    // A cover or a table of contents has few cells side by side, and hardly any numbers.
    std::optional<ParsedSheet> fullest;
    const auto fullness = [](const ParsedSheet& sheet) {
        return std::pair(sheet.wideRows, sheet.content.text.size());
    };
    for (const Parts::Sheet& sheet : m_parts->sheets) {
        if (sheet.isHidden)
            continue;
        ParsedSheet parsed = m_parts->read(sheet);
        if (parsed.numericRows >= 2 && parsed.numericRows * 2 > parsed.wideRows)
            return std::move(parsed.content);
        if (!fullest || fullness(parsed) > fullness(*fullest))
            fullest = std::move(parsed);
    }
    return fullest ? std::move(fullest->content) : m_parts->read(m_parts->sheets.front()).content;
}

} // namespace reptile
