#include "engine/project/analysis_file.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/import/import_options_json.h"
#include "engine/project/export.h"
#include "engine/project/json_helpers.h"
#include "engine/project/json_reader.h"
#include "engine/project/remotes.h"

#include <QDir>
#include <QJsonDocument>
#include <QUrl>

namespace reptile
{
namespace
{

constexpr auto formatName = "reptile-analysis";
constexpr qint64 largestAnalysisFile = qint64(64) << 20;

/// With links resolved, so that ".." leads to the same place however the folder was reached.
QDir realFolderOf(const QString& path)
{
    const QDir folder = QFileInfo(path).absoluteDir();
    return folder.exists() ? QDir(folder.canonicalPath()) : folder;
}

QDir baseFolderOf(const QString& analysisPath)
{
    const QFileInfo file(analysisPath);
    return realFolderOf(file.exists() ? file.canonicalFilePath() : analysisPath);
}

QJsonObject writeFileReference(const QDir& base, const QString& file, const QString& hash)
{
    const QString realPath = realFolderOf(file).filePath(QFileInfo(file).fileName());
    return {{"path", base.relativeFilePath(realPath)}, {"hash", textOrNull(hash)}};
}

QString readPath(const QDir& base, const JsonReader& json)
{
    QString path = json.name("path");
    // A network path stays as it is written, so that the user can be asked about it on every system.
    if (!networkHostOf(path).isEmpty())
        return path;
    return QDir::cleanPath(base.absoluteFilePath(path));
}

QJsonObject writeSource(const QDir& base, const DataSource& source)
{
    QJsonArray files;
    for (const QString& file : source.files)
        files.append(writeFileReference(base, file, source.contentHashes.value(files.size())));
    return {{"files", files},
            {"import", toJson(source.import)},
            {"database", textOrNull(withoutPassword(source.database))},
            {"table", textOrNull(source.table)}};
}

DataSource readSource(const QDir& base, const JsonReader& json)
{
    DataSource source;
    for (const JsonReader& file : json.objects("files")) {
        source.files << readPath(base, file);
        source.contentHashes << file.text("hash");
    }
    if (source.contentHashes.join(QString()).isEmpty())
        source.contentHashes.clear();
    source.import = importOptionsFromJson(json.object("import").json());
    source.database = json.text("database");
    source.table = json.text("table");
    if (source.files.isEmpty() && source.database.isEmpty())
        throw Error(Tr::tr("It names no data."));
    // The files would be shown as the source, while the rows came from the server.
    if (!source.files.isEmpty() && !source.database.isEmpty())
        throw Error(Tr::tr("It names both data files and a database."));
    return source;
}

QJsonObject writeAuxiliary(const QDir& base, const AuxiliarySpec& auxiliary)
{
    QJsonObject json = writeFileReference(base, auxiliary.file, auxiliary.contentHash);
    json.insert("import", toJson(auxiliary.import));
    json.insert("keys", jsonArray(auxiliary.keys, [](const AuxiliaryKey& key) {
                    return QJsonObject{{"level", key.level}, {"column", key.column}};
                }));
    json.insert("measures", QJsonArray::fromStringList(auxiliary.measures));
    json.insert("repeated_keys", nameOf(auxiliary.repeatedKeys));
    return json;
}

AuxiliarySpec readAuxiliary(const QDir& base, const JsonReader& json)
{
    const auto readKey = [](const JsonReader& key) {
        return AuxiliaryKey{key.text("level"), key.text("column")};
    };
    return {.file = readPath(base, json),
            .import = importOptionsFromJson(json.object("import").json()),
            .keys = json.list("keys", readKey),
            .measures = json.texts("measures"),
            .repeatedKeys = json.choice("repeated_keys", RepeatedKeys::Mean),
            .contentHash = json.text("hash")};
}

QJsonObject writeHierarchy(const Hierarchy& hierarchy)
{
    return {{"name", hierarchy.name},
            {"levels", QJsonArray::fromStringList(hierarchy.levels)},
            {"is_time", hierarchy.isTime}};
}

Hierarchy readHierarchy(const JsonReader& json)
{
    return {json.text("name"), json.texts("levels"), json.flag("is_time")};
}

QJsonObject writeMetric(const Metric& metric)
{
    return {{"stat", nameOf(metric.stat)},
            {"measure", textOrNull(metric.measure)},
            {"per", textOrNull(metric.per)}};
}

Metric readMetric(const JsonReader& owner)
{
    const JsonReader json = owner.object("metric");
    return {json.choice("stat", Stat::Sum), json.text("measure"), json.text("per")};
}

QJsonArray writeWhere(const GroupKey& where)
{
    return jsonArray(where, [](const Coordinate& part) {
        return QJsonObject{{"level", part.level}, {"key", part.key}};
    });
}

GroupKey readWhere(const JsonReader& owner)
{
    return owner.list("where", [](const JsonReader& json) {
        return Coordinate{json.name("level"), json.text("key")};
    });
}

QJsonObject writeFilter(const Filter& filter)
{
    return {{"level", filter.level}, {"key", filter.key}, {"exclude", filter.exclude}};
}

Filter readFilter(const JsonReader& json)
{
    return {json.name("level"), json.text("key"), json.flag("exclude")};
}

QJsonObject writeColumn(const ComputedColumn& column)
{
    return {{"name", column.name}, {"formula", column.formula}};
}

ComputedColumn readColumn(const JsonReader& json)
{
    return {json.name("name"), json.text("formula")};
}

QJsonObject writeRange(const RangeFilter& range)
{
    return {{"column", range.column}, {"comparison", nameOf(range.comparison)}, {"bound", range.bound}};
}

RangeFilter readRange(const JsonReader& json)
{
    return {json.name("column"), json.choice("comparison", Comparison::AtLeast), json.text("bound")};
}

QJsonObject writeMerge(const KeyMerge& merge)
{
    return {{"column", merge.column}, {"key", merge.key}, {"into", merge.into}};
}

KeyMerge readMerge(const JsonReader& json)
{
    return {json.name("column"), json.text("key"), json.text("into")};
}

QJsonObject writeFeature(const CustomFeature& feature)
{
    return {{"name", feature.name}, {"formula", feature.formula}};
}

CustomFeature readFeature(const JsonReader& json)
{
    return {json.text("name"), json.text("formula")};
}

QJsonObject writeOptions(const ModelOptions& options)
{
    return {{"method", nameOf(options.method)},
            {"model", nameOf(options.model)},
            {"default_features", options.defaultFeatures},
            {"disabled_features", QJsonArray::fromStringList(options.disabledFeatures)},
            {"fixed_only", QJsonArray::fromStringList(options.fixedOnly)},
            {"expected_from", textOrNull(options.expectedFrom)}};
}

ModelOptions readOptions(const JsonReader& json)
{
    return {.method = json.choice("method", Method::Robust),
            .model = json.choice("model", ModelKind::Multilevel),
            .defaultFeatures = json.flag("default_features", true),
            .disabledFeatures = json.texts("disabled_features"),
            .fixedOnly = json.texts("fixed_only"),
            .expectedFrom = json.text("expected_from")};
}

QJsonObject writeComplaint(const Complaint& complaint)
{
    return {{"where", writeWhere(complaint.where)},
            {"metric", writeMetric(complaint.metric)},
            {"direction", nameOf(complaint.direction)},
            {"target", numberOrNull(complaint.target)},
            {"drill", textOrNull(complaint.drill)}};
}

Complaint readComplaint(const JsonReader& json)
{
    return {readWhere(json), readMetric(json), json.choice("direction", Direction::TooHigh),
            json.number("target"), json.text("drill")};
}

QJsonObject writeReview(const Review& review)
{
    return {{"where", writeWhere(review.where)},
            {"metric", writeMetric(review.metric)},
            {"status", nameOf(review.status)},
            {"note", review.note}};
}

Review readReview(const JsonReader& json)
{
    return {readWhere(json), readMetric(json), json.choice("status", ReviewStatus::Open), json.text("note")};
}

constexpr std::pair<const char*, double Statistics::*> statisticsFields[] = {
    {"rows", &Statistics::rows},      {"values", &Statistics::values},
    {"sum", &Statistics::sum},        {"squared_deviations", &Statistics::squaredDeviations},
    {"per_sum", &Statistics::perSum}, {"min", &Statistics::min},
    {"max", &Statistics::max}};

QJsonObject writeRepair(const Repair& repair)
{
    QJsonObject statistics;
    for (const auto& [name, member] : statisticsFields)
        statistics.insert(name, numberOrNull(repair.statistics.*member));
    return {{"where", writeWhere(repair.where)},
            {"metric", writeMetric(repair.metric)},
            {"statistics", statistics}};
}

Repair readRepair(const JsonReader& json)
{
    Statistics statistics;
    for (const auto& [name, member] : statisticsFields)
        statistics.*member = json.object("statistics").number(name, statistics.*member);
    return {readWhere(json), readMetric(json), statistics};
}

QJsonValue writeMap(const QDir& base, const MapSpec& map)
{
    if (map.file.isEmpty())
        return {};
    QJsonObject json = writeFileReference(base, map.file, map.contentHash);
    json.insert("property", textOrNull(map.property));
    return json;
}

MapSpec readMap(const QDir& base, const JsonReader& json)
{
    return json.json().isEmpty() ? MapSpec()
                                 : MapSpec{readPath(base, json), json.text("property"), json.text("hash")};
}

QJsonObject writeReportOptions(const ReportOptions& report)
{
    return {{"title", report.title},
            {"author", report.author},
            {"brief", report.isBrief},
            {"omitted", QJsonArray::fromStringList(report.omitted)}};
}

ReportOptions readReportOptions(const JsonReader& json)
{
    return {json.text("title"), json.text("author"), json.flag("brief"), json.texts("omitted")};
}

Analysis readAnalysis(const QDir& base, const JsonReader& json)
{
    return {.source = readSource(base, json.object("source")),
            .hierarchies = json.list("hierarchies", readHierarchy),
            .metric = readMetric(json),
            .filters = json.list("filters", readFilter),
            .auxiliaries =
                json.list("auxiliaries", [&](const JsonReader& item) { return readAuxiliary(base, item); }),
            .features = json.list("features", readFeature),
            .options = readOptions(json.object("options")),
            .trail = json.list("trail", readComplaint),
            .reviews = json.list("reviews", readReview),
            .repairs = json.list("repairs", readRepair),
            .notes = json.text("notes"),
            .columns = json.list("columns", readColumn),
            .ranges = json.list("ranges", readRange),
            .merges = json.list("merges", readMerge),
            .map = readMap(base, json.object("map")),
            .report = readReportOptions(json.object("report"))};
}

/// A file means what it meant to the release that saved it, so it does without the guesses added since.
void skipLaterGuesses(Analysis& analysis, const JsonReader& json)
{
    if (json.number("version") > 1 && !json.json().value("guesses").isArray())
        return; // Written by hand.
    const QStringList known = json.texts("guesses");
    for (const Guess guess : allGuesses()) {
        if (known.contains(QLatin1String(guessNames.at(std::size_t(guess)))))
            continue;
        analysis.source.import.skippedGuesses.insert(guess);
        for (AuxiliarySpec& auxiliary : analysis.auxiliaries)
            auxiliary.import.skippedGuesses.insert(guess);
    }
}

QJsonObject readVersionedJson(const QString& path)
{
    const QString shownPath = QDir::toNativeSeparators(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot open the analysis “%1”: %2. Check its name and your permissions.")
                        .arg(shownPath, file.errorString()));
    const QJsonObject json =
        QJsonDocument::fromJson(file.read(std::min<qint64>(file.size(), largestAnalysisFile))).object();
    const double version = json["version"].toDouble();
    if (json["format"].toString() != QLatin1String(formatName) || version < 1)
        throw Error(
            Tr::tr(
                "“%1” is damaged or is not a Reptile analysis. Open a copy of it, or the data file itself.")
                .arg(shownPath));
    if (version > analysisFileVersion)
        throw Error(Tr::tr("“%1” was saved by a newer Reptile, in format version %2; this one reads up to "
                           "version %3. Update Reptile to open it.")
                        .arg(shownPath, QString::number(version), QString::number(analysisFileVersion)));
    return json;
}

} // namespace

bool isAnalysisFile(const QString& path)
{
    return path.endsWith(".reptile", Qt::CaseInsensitive);
}

QString withoutPassword(const QString& databaseUrl)
{
    QUrl url(databaseUrl);
    QStringList settings = url.query(QUrl::FullyEncoded).split('&', Qt::SkipEmptyParts);
    settings.removeIf([](const QString& setting) {
        return setting.section('=', 0, 0).contains("password", Qt::CaseInsensitive);
    });
    url.setQuery(settings.isEmpty() ? QString() : settings.join('&'));
    return url.toString(QUrl::RemovePassword);
}

void saveAnalysis(const Analysis& analysis, const QString& path)
{
    refuseToOverwriteSource(analysis, path);
    const QDir base = baseFolderOf(path);
    const auto auxiliary = [&](const AuxiliarySpec& spec) { return writeAuxiliary(base, spec); };
    const QJsonObject json{{"format", formatName},
                           {"version", analysisFileVersion},
                           {"guesses", QJsonArray::fromStringList({guessNames.begin(), guessNames.end()})},
                           {"source", writeSource(base, analysis.source)},
                           {"hierarchies", jsonArray(analysis.hierarchies, writeHierarchy)},
                           {"metric", writeMetric(analysis.metric)},
                           {"filters", jsonArray(analysis.filters, writeFilter)},
                           {"columns", jsonArray(analysis.columns, writeColumn)},
                           {"ranges", jsonArray(analysis.ranges, writeRange)},
                           {"merges", jsonArray(analysis.merges, writeMerge)},
                           {"auxiliaries", jsonArray(analysis.auxiliaries, auxiliary)},
                           {"features", jsonArray(analysis.features, writeFeature)},
                           {"options", writeOptions(analysis.options)},
                           {"trail", jsonArray(analysis.trail, writeComplaint)},
                           {"reviews", jsonArray(analysis.reviews, writeReview)},
                           {"repairs", jsonArray(analysis.repairs, writeRepair)},
                           {"notes", analysis.notes},
                           {"map", writeMap(base, analysis.map)},
                           {"report", writeReportOptions(analysis.report)}};
    writeFileAtomically(path, QJsonDocument(json).toJson());
}

Analysis loadAnalysis(const QString& path)
{
    const JsonReader json(readVersionedJson(path));
    try {
        Analysis analysis = readAnalysis(baseFolderOf(path), json);
        skipLaterGuesses(analysis, json);
        return analysis;
    } catch (const Error& error) {
        throw Error(Tr::tr("The analysis “%1” is damaged. %2 Correct the file, or open the data file itself.")
                        .arg(QDir::toNativeSeparators(path), error.message()));
    }
}

} // namespace reptile
