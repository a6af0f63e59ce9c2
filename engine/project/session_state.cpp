#include "engine/project/session_state.h"

#include "engine/cube/cube_tools.h"
#include "engine/cube/repaired_source.h"
#include "engine/cube/table_source.h"
#include "engine/database/database_source.h"
#include "engine/explain/group_map.h"
#include "engine/explain/position.h"
#include "engine/import/import_options_json.h"
#include "engine/import/importer.h"
#include "engine/import/settled_import.h"
#include "engine/map/geojson.h"
#include "engine/project/session_overview.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <QDateTime>
#include <QFileInfo>
#include <QJsonDocument>

#include <algorithm>

namespace reptile
{
namespace
{

QByteArray identityOf(const DataSource& source)
{
    return cacheKey(source.files, QJsonDocument(toJson(source.import)).toJson(QJsonDocument::Compact),
                    source.database, source.table);
}

QByteArray identityOf(const AuxiliarySpec& spec)
{
    QByteArray key =
        cacheKey(identityOf(DataSource{{spec.file}, spec.import}), spec.measures, int(spec.repeatedKeys));
    for (const AuxiliaryKey& join : spec.keys)
        key += cacheKey(join.level, join.column);
    return key;
}

QByteArray identityOf(const Repair& repair)
{
    const Statistics& to = repair.statistics;
    return cacheKey(groupCacheKey(repair.where), int(repair.metric.stat), repair.metric.measure,
                    repair.metric.per, to.rows, to.values, to.sum, to.squaredDeviations, to.perSum);
}

/// `parts` are coordinates or filters.
template <typename Parts>
Parts respelled(Parts parts, const KeySpellings& spellings)
{
    for (auto& part : parts)
        part.key = spellings.value(part.level).value(foldKey(part.key), part.key);
    return parts;
}

qsizetype idleFilters(const Overview& overview)
{
    return std::ranges::count(overview.schema.notes, QString("idle-filter"), &Note::kind);
}

Analysis withoutGuesses(Analysis analysis)
{
    analysis.source.import.skippedGuesses = allGuesses();
    for (AuxiliarySpec& auxiliary : analysis.auxiliaries)
        auxiliary.import.skippedGuesses = allGuesses();
    return analysis;
}

} // namespace

GroupKey Session::State::Opened::spelled(const GroupKey& where) const
{
    return withKeysMerged(respelled(where, spellings), merges);
}

Complaint Session::State::Opened::spelled(Complaint complaint) const
{
    complaint.where = spelled(complaint.where);
    return complaint;
}

bool Session::State::Opened::has(const Named& named, const Job& job) const
{
    try {
        if (named.metric)
            store.cube({}, *named.metric, {}, job);
        if (named.isOneGroup)
            locate(store, overview.hierarchies, spelled(named.where), job);
        else
            requireKnownKeys(store, spelled(named.where), job);
    } catch (const Error&) {
        return false;
    }
    return std::ranges::all_of(
        named.levels, [&](const QString& level) { return levelType(overview.schema, level).has_value(); });
}

Session::State::Loaded Session::State::load(const DataSource& source, const Loaded& known, const Job& job)
{
    const QByteArray identity = identityOf(source);
    for (const Loaded* kept : {&known, &std::as_const(unguessed)}) {
        if (kept->identity == identity && kept->reloads == reloads)
            return *kept;
    }
    if (source.files.isEmpty() == source.database.isEmpty())
        throw Error(source.files.isEmpty() ? Tr::tr("No data is open. Choose a file.")
                                           : Tr::tr("Name either data files or a database, not both."));
    Loaded loaded{identity, nullptr, ++readings, reloads};
    if (source.files.isEmpty()) {
        ImportOptions import = source.import;
        import.skippedGuesses.clear();
        loaded.rows = std::make_shared<DatabaseSource>(DatabaseAddress::fromUrl(source.database),
                                                       source.table, import, job);
        return loaded;
    }
    ImportGuesses guesses;
    const std::shared_ptr<const Table> table = importFiles(source.files, source.import, guesses, job);
    loaded.rows = std::make_shared<TableSource>(table);
    loaded.spellings = guesses.spellings;
    loaded.settled = settledImport(*table, guesses);
    return loaded;
}

DerivedSource Session::State::derive(const Loaded& loaded, const Analysis& analysis, const Job& job)
{
    const QByteArray plainKey = cacheKey(loaded.number);
    const QByteArray key = plainKey + derivationKey(analysis);
    if (key == plainKey) {
        derived = {};
        return {key, loaded.rows};
    }
    if (derived.key != key) {
        derived = {}; // It holds a copy of all rows.
        derived = deriveSource(analysis, {loaded.rows, plainKey, {}, cache}, job);
        derived.key = key;
    }
    return derived;
}

Session::State::Opened Session::State::openInto(Loaded& slot, Analysis analysis, const Job& job)
{
    Loaded loaded = load(analysis.source, slot, job);
    readRangesAsKeys(analysis, loaded.rows->schema());
    auto [key, rows, merges] = derive(loaded, analysis, job);
    analysis.filters = withKeysMerged(respelled(analysis.filters, loaded.spellings), merges);
    for (Repair& repair : analysis.repairs) {
        repair.where = withKeysMerged(respelled(repair.where, loaded.spellings), merges);
        const CubeStore before(rows, key, analysis.filters, cache);
        key = before.key("repaired", identityOf(repair));
        const Statistics observed = totalOf(*before.cube({}, repair.metric, repair.where, job));
        rows =
            std::make_shared<RepairedSource>(rows, repair.where, repair.metric, observed, repair.statistics);
    }
    CubeStore store(rows, key, analysis.filters, cache);
    Overview overview = overviewOf(analysis, store, job);
    overview.settled = loaded.settled;
    if (loaded.number != unguessed.number && loaded.number != slot.number)
        unguessed = {};
    // Only now, so that a file which cannot be used leaves the open one loaded.
    slot = std::move(loaded);
    return {std::move(analysis), std::move(store), std::move(overview), slot.spellings, merges};
}

std::optional<Session::State::Opened> Session::State::openUnguessed(const Analysis& analysis,
                                                                    const Named& named, const Job& job)
{
    const ImportOptions& import = analysis.source.import;
    if (analysis.source.files.isEmpty() || import.settled || import.skippedGuesses == allGuesses())
        return std::nullopt;
    try {
        Opened opened = openInto(unguessed, withoutGuesses(analysis), job);
        return opened.has(named, job) ? std::optional(std::move(opened)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt; // The caller has the error that matters.
    }
}

Session::State::Opened Session::State::open(const Analysis& analysis, const Job& job)
{
    try {
        Opened opened = openInto(data, analysis, job);
        const auto earlier =
            idleFilters(opened.overview) > 0 ? openUnguessed(analysis, {}, job) : std::nullopt;
        return earlier && idleFilters(earlier->overview) < idleFilters(opened.overview) ? *earlier : opened;
    } catch (const Error&) {
        const ImportOptions& import = analysis.source.import;
        const bool namesColumns = !analysis.metric.measure.isEmpty() || !analysis.metric.per.isEmpty() ||
                                  !analysis.hierarchies.empty() || !analysis.filters.empty() ||
                                  !import.columnTypes.empty() || !import.differenced.isEmpty() ||
                                  !import.unpivotKey.isEmpty();
        if (std::optional<Opened> earlier = namesColumns ? openUnguessed(analysis, {}, job) : std::nullopt)
            return std::move(*earlier);
        throw;
    }
}

const Session::State::Loaded& Session::State::auxiliaryRows(const AuxiliarySpec& spec, const Job& job)
{
    const DataSource source{{spec.file}, spec.import};
    Loaded& known = auxiliaries[spec.file];
    return known = load(source, known, job);
}

QStringList Session::State::levelsOf(const Overview& overview)
{
    QStringList levels;
    for (const Hierarchy& hierarchy : overview.hierarchies)
        levels << hierarchy.levels;
    return levels;
}

QByteArray Session::State::joinKey(const AuxiliarySpec& spec, const Opened& opened, const Job& job)
{
    return opened.store.key("auxiliary", identityOf(spec), auxiliaryRows(spec, job).number,
                            levelsOf(opened.overview));
}

AuxiliaryPointer Session::State::join(const AuxiliarySpec& spec, const Opened& opened, const Job& job)
{
    return cache.get(joinKey(spec, opened, job), [&] {
        return AuxiliaryTable(spec, *auxiliaryRows(spec, job).rows, opened.store, levelsOf(opened.overview),
                              job);
    });
}

QByteArray Session::State::mapKey(const char* kind, const Opened& opened) const
{
    const MapSpec& map = opened.analysis.map;
    return opened.store.key(kind, map.file, QFileInfo(map.file).lastModified(), map.property, reloads,
                            levelsOf(opened.overview));
}

std::shared_ptr<const MapJoin> Session::State::mapJoin(const Opened& opened, const Job& job)
{
    const MapSpec& map = opened.analysis.map;
    return cache.get(mapKey("map", opened), [&] {
        if (map.file.isEmpty())
            return joinPoints(opened.store, opened.overview.hierarchies, job);
        const auto shapes =
            cache.get(cacheKey(QByteArray("shapes"), map.file, QFileInfo(map.file).lastModified(), reloads),
                      [&] { return readGeoJson(map.file, job); });
        return joinShapes(shapes, map.property, opened.store, opened.overview.hierarchies, job);
    });
}

AuxiliaryPointer Session::State::neighboursOnMap(const Opened& opened,
                                                 const std::vector<AuxiliaryPointer>& tables,
                                                 QString formulas, const Job& job)
{
    for (const CustomFeature& feature : opened.analysis.features)
        formulas += feature.formula;
    const auto join = formulas.contains(u"neighbo", Qt::CaseInsensitive) ? mapJoin(opened, job) : nullptr;
    const auto listsThem = [&](const AuxiliaryPointer& table) {
        return table->match().listsNeighbours && table->match().keys.front().level == join->level;
    };
    if (!join || !join->shapes || std::ranges::any_of(tables, listsThem))
        return nullptr;
    return cache.get(mapKey("neighbours", opened),
                     [&] { return AuxiliaryTable(join->level, neighbouringKeys(*join, job)); });
}

Study Session::State::study(const Analysis& analysis, const Opened& opened, const Job& job,
                            const QString& previewed)
{
    std::erase_if(auxiliaries, [&](const auto& entry) {
        return std::ranges::count(analysis.auxiliaries, entry.first, &AuxiliarySpec::file) == 0;
    });
    QByteArray key = cacheKey(repairModels);
    std::vector<AuxiliaryPointer> tables;
    for (const AuxiliarySpec& spec : analysis.auxiliaries) {
        tables.push_back(join(spec, opened, job));
        key += joinKey(spec, opened, job);
    }
    if (AuxiliaryPointer neighbours = neighboursOnMap(opened, tables, previewed, job)) {
        tables.push_back(std::move(neighbours));
        key += mapKey("neighbours", opened);
    }
    AddedData added(std::move(tables), opened.overview.schema);
    for (const CustomFeature& feature : analysis.features) {
        try {
            added.addFormula(feature);
        } catch (const FormulaError& error) {
            throw error.inFormulaOf(feature.name);
        }
        key += cacheKey(feature.name, feature.formula);
    }
    if (const QString& given = analysis.options.expectedFrom;
        !given.isEmpty() && !added.names().contains(given))
        throw Error(
            added.names().isEmpty()
                ? Tr::tr(
                      "Expected values cannot come from “%1”: add an auxiliary table or a feature with that name first.")
                      .arg(given)
                : Tr::tr("Expected values cannot come from “%1”. Choose one of %2.")
                      .arg(given, quotedList(added.names())));
    return {opened.store, opened.overview.hierarchies, std::move(added), analysis.options, repairModel, key};
}

} // namespace reptile
