#include "engine/project/session.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/repaired_source.h"
#include "engine/cube/table_source.h"
#include "engine/database/database_source.h"
#include "engine/explain/explainer.h"
#include "engine/explain/group_map.h"
#include "engine/explain/position.h"
#include "engine/import/import_options_json.h"
#include "engine/import/importer.h"
#include "engine/import/settled_import.h"
#include "engine/map/geojson.h"
#include "engine/project/derived_source.h"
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

using SourcePointer = std::shared_ptr<const Source>;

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

/// What a call names besides its analysis.
struct Named {
    GroupKey where = {};
    QStringList levels = {};
    std::optional<Metric> metric = {};
    bool isOneGroup = false;
};

Named namedBy(const Complaint& complaint)
{
    return {complaint.where, {}, complaint.metric, true};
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

/// Turns the failure of an allocation into a message, once the work's memory has been released.
template <typename Work>
auto withinMemory(Cache& cache, const Work& work)
{
    try {
        return work();
    } catch (const std::bad_alloc&) {
        cache.clear();
        throw Error(
            Tr::tr("There is not enough memory for this view. Filter the data, or choose coarser levels."));
    }
}

} // namespace

struct Session::State {
    /// A source's rows as they were read once. The number tells them from those of any other reading.
    struct Loaded {
        QByteArray identity;
        SourcePointer rows;
        quint64 number = 0;
        quint64 reloads = 0;
        KeySpellings spellings = {};
        std::optional<SettledImport> settled = {};
    };

    /// An analysis with its data.
    struct Opened {
        Analysis analysis;
        CubeStore store;
        Overview overview;
        KeySpellings spellings;
        std::vector<KeyMerge> merges;

        GroupKey spelled(const GroupKey& where) const
        {
            return withKeysMerged(respelled(where, spellings), merges);
        }
        Complaint spelled(Complaint complaint) const
        {
            complaint.where = spelled(complaint.where);
            return complaint;
        }

        bool has(const Named& named, const Job& job) const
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
            return std::ranges::all_of(named.levels, [&](const QString& level) {
                return levelType(overview.schema, level).has_value();
            });
        }
    };

    explicit State(std::size_t cacheBytes) : cache(cacheBytes) {}

    Loaded load(const DataSource& source, const Loaded& known, const Job& job)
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

    DerivedSource derive(const Loaded& loaded, const Analysis& analysis, const Job& job)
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

    Opened openInto(Loaded& slot, Analysis analysis, const Job& job)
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
            rows = std::make_shared<RepairedSource>(rows, repair.where, repair.metric, observed,
                                                    repair.statistics);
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

    /// The analysis as release 04eff6f read it, if it has all that is named then. A saved analysis has its
    /// own reading, and no other.
    std::optional<Opened> openUnguessed(const Analysis& analysis, const Named& named, const Job& job)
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

    Opened open(const Analysis& analysis, const Job& job)
    {
        try {
            Opened opened = openInto(data, analysis, job);
            const auto earlier =
                idleFilters(opened.overview) > 0 ? openUnguessed(analysis, {}, job) : std::nullopt;
            return earlier && idleFilters(earlier->overview) < idleFilters(opened.overview) ? *earlier
                                                                                            : opened;
        } catch (const Error&) {
            const ImportOptions& import = analysis.source.import;
            const bool namesColumns = !analysis.metric.measure.isEmpty() || !analysis.metric.per.isEmpty() ||
                                      !analysis.hierarchies.empty() || !analysis.filters.empty() ||
                                      !import.columnTypes.empty() || !import.differenced.isEmpty() ||
                                      !import.unpivotKey.isEmpty();
            if (std::optional<Opened> earlier =
                    namesColumns ? openUnguessed(analysis, {}, job) : std::nullopt)
                return std::move(*earlier);
            throw;
        }
    }

    /// Calls `question(opened)`, on the reading that has what is named.
    template <typename Question>
    auto answer(const Analysis& analysis, const Named& named, const Job& job, const Question& question)
    {
        return withinMemory(cache, [&] {
            const Opened opened = open(analysis, job);
            try {
                return question(opened);
            } catch (const Error&) {
                if (const auto earlier =
                        opened.has(named, job) ? std::nullopt : openUnguessed(analysis, named, job))
                    return question(*earlier);
                throw;
            }
        });
    }

    const Loaded& auxiliaryRows(const AuxiliarySpec& spec, const Job& job)
    {
        const DataSource source{{spec.file}, spec.import};
        Loaded& known = auxiliaries[spec.file];
        return known = load(source, known, job);
    }

    static QStringList levelsOf(const Overview& overview)
    {
        QStringList levels;
        for (const Hierarchy& hierarchy : overview.hierarchies)
            levels << hierarchy.levels;
        return levels;
    }

    QByteArray joinKey(const AuxiliarySpec& spec, const Opened& opened, const Job& job)
    {
        return opened.store.key("auxiliary", identityOf(spec), auxiliaryRows(spec, job).number,
                                levelsOf(opened.overview));
    }

    AuxiliaryPointer join(const AuxiliarySpec& spec, const Opened& opened, const Job& job)
    {
        return cache.get(joinKey(spec, opened, job), [&] {
            return AuxiliaryTable(spec, *auxiliaryRows(spec, job).rows, opened.store,
                                  levelsOf(opened.overview), job);
        });
    }

    QByteArray mapKey(const char* kind, const Opened& opened) const
    {
        const MapSpec& map = opened.analysis.map;
        return opened.store.key(kind, map.file, QFileInfo(map.file).lastModified(), map.property, reloads,
                                levelsOf(opened.overview));
    }

    std::shared_ptr<const MapJoin> mapJoin(const Opened& opened, const Job& job)
    {
        const MapSpec& map = opened.analysis.map;
        return cache.get(mapKey("map", opened), [&] {
            if (map.file.isEmpty())
                return joinPoints(opened.store, opened.overview.hierarchies, job);
            const auto shapes = cache.get(
                cacheKey(QByteArray("shapes"), map.file, QFileInfo(map.file).lastModified(), reloads),
                [&] { return readGeoJson(map.file, job); });
            return joinShapes(shapes, map.property, opened.store, opened.overview.hierarchies, job);
        });
    }

    /// Null unless one of the formulas asks for neighbours that no table lists, and the map knows them.
    AuxiliaryPointer neighboursOnMap(const Opened& opened, const std::vector<AuxiliaryPointer>& tables,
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

    /// `previewed` is a formula that is not in the analysis yet.
    Study study(const Analysis& analysis, const Opened& opened, const Job& job, const QString& previewed = {})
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
                throw Error(Tr::tr("In the formula of “%1”, at character %2: %3")
                                .arg(feature.name, QString::number(error.position() + 1), error.message()));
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
        return {opened.store, opened.overview.hierarchies, std::move(added), analysis.options, repairModel,
                key};
    }

    /// Calls `question(study, opened)`.
    template <typename Question>
    auto ask(const Analysis& analysis, const Named& named, const Job& job, const Question& question)
    {
        return answer(analysis, named, job, [&](const Opened& opened) {
            return question(study(opened.analysis, opened, job), opened);
        });
    }

    Cache cache;
    Loaded data;
    Loaded unguessed; ///< The same data, once a call has needed it without guesses.
    DerivedSource derived;
    std::map<QString, Loaded> auxiliaries;
    std::shared_ptr<const RepairModel> repairModel;
    quint64 readings = 0;
    quint64 reloads = 0;
    quint64 repairModels = 0;
};

Session::Session(std::size_t cacheBytes) : m_state(std::make_unique<State>(cacheBytes)) {}

Session::~Session() = default;

Overview Session::open(const Analysis& analysis, const Job& job)
{
    return withinMemory(m_state->cache, [&] { return m_state->open(analysis, job).overview; });
}

Analysis Session::withReadingFor(Analysis analysis, const GroupKey& where, const QStringList& levels,
                                 bool isOneGroup, const Job& job)
{
    const Named named{where, levels, {}, isOneGroup};
    return withinMemory(m_state->cache, [&] {
        const State::Opened opened = m_state->open(analysis, job);
        const auto earlier =
            opened.has(named, job) ? std::nullopt : m_state->openUnguessed(analysis, named, job);
        if (!earlier)
            return opened.analysis;
        // An old spelling of a key is no reason to go back to a worse measure.
        analysis = earlier->analysis;
        if (earlier->overview.schema.measures.contains(opened.overview.metric.measure))
            analysis.metric = opened.overview.metric;
        return analysis;
    });
}

std::shared_ptr<const Source> Session::source(const Analysis& analysis, const Job& job)
{
    m_state->data = m_state->load(analysis.source, m_state->data, job);
    return m_state->data.rows;
}

void Session::reload()
{
    ++m_state->reloads;
}

std::shared_ptr<const Cube> Session::view(const Analysis& analysis, const GroupKey& where,
                                          const QStringList& levels, const Job& job)
{
    return m_state->answer(analysis, {where, levels}, job, [&](const State::Opened& opened) {
        std::shared_ptr<const Cube> cube =
            opened.store.cube(levels, opened.overview.metric, opened.spelled(where), job);
        if (cube->groups.empty())
            requireKnownKeys(opened.store, opened.spelled(where), job);
        return cube;
    });
}

RecordPage Session::records(const Analysis& analysis, const GroupKey& where, qint64 offset, qint64 limit,
                            const Job& job)
{
    return m_state->answer(analysis, {where}, job, [&](const State::Opened& opened) {
        RecordPage page = opened.store.source().records({opened.store.filters(), opened.spelled(where)},
                                                        offset, limit, job);
        if (page.total == 0)
            requireKnownKeys(opened.store, opened.spelled(where), job);
        return page;
    });
}

Explanation Session::explain(const Analysis& analysis, const Complaint& complaint,
                             const ExplainOptions& options, const Job& job)
{
    return m_state->ask(analysis, namedBy(complaint), job,
                        [&](const Study& study, const State::Opened& opened) {
                            return reptile::explain(study, opened.spelled(complaint), options, job);
                        });
}

std::vector<Explanation> Session::follow(const Analysis& analysis, const Complaint& complaint,
                                         const ExplainOptions& options, const Job& job)
{
    return m_state->ask(analysis, namedBy(complaint), job,
                        [&](const Study& study, const State::Opened& opened) {
                            return reptile::follow(study, opened.spelled(complaint), options, job);
                        });
}

ScanResult Session::scan(const Analysis& analysis, const Job& job)
{
    return m_state->ask(analysis, {}, job, [&](const Study& study, const State::Opened& opened) {
        return reptile::scan(study, opened.overview.metric, job);
    });
}

ScanResult Session::scanAllMeasures(const Analysis& analysis, const Job& job)
{
    return m_state->ask(analysis, {}, job, [&](const Study& study, const State::Opened& opened) {
        const Schema& schema = opened.overview.schema;
        std::vector<Metric> metrics;
        for (const QString& measure : schema.measures)
            metrics.push_back(suggestedMetric(schema, measure));
        if (metrics.empty())
            metrics.push_back({Stat::Count});
        return scanMeasures(study, metrics, job);
    });
}

GroupMap Session::map(const Analysis& analysis, const GroupKey& where, const Job& job)
{
    return m_state->ask(analysis, {.where = where, .isOneGroup = true}, job,
                        [&](const Study& study, const State::Opened& opened) {
                            return groupMap(study, opened.overview.metric, opened.spelled(where),
                                            m_state->mapJoin(opened, job), job);
                        });
}

Landscape Session::landscape(const Analysis& analysis, const GroupKey& where, const QString& hierarchy,
                             const Job& job)
{
    return landscapeBy(analysis, where, hierarchy, {}, job);
}

Landscape Session::landscapeBy(const Analysis& analysis, const GroupKey& where, const QString& hierarchy,
                               const QString& periodLevel, const Job& job)
{
    return m_state->ask(analysis, {.where = where, .isOneGroup = true}, job,
                        [&](const Study& study, const State::Opened& opened) {
                            return reptile::landscape(study, opened.overview.metric, opened.spelled(where),
                                                      hierarchy, periodLevel, job);
                        });
}

std::vector<AuxiliaryMatch> Session::matchAuxiliaries(const Analysis& analysis, const Job& job)
{
    const State::Opened opened = m_state->open(analysis, job);
    std::vector<AuxiliaryMatch> matches;
    for (const AuxiliarySpec& spec : opened.analysis.auxiliaries) {
        AuxiliaryMatch& match = matches.emplace_back();
        match.file = spec.file;
        try {
            // A table that cannot be joined still lists its columns, so that the user can choose others.
            match = suggestJoin(spec, *m_state->auxiliaryRows(spec, job).rows, opened.store,
                                State::levelsOf(opened.overview), job);
            match = m_state->join(spec, opened, job)->match();
        } catch (const Error& error) {
            match.problem = error.message();
        }
    }
    return matches;
}

FeaturePreview Session::previewFeature(const Analysis& analysis, const QString& formula,
                                       const GroupKey& where, const Job& job)
{
    return m_state->answer(analysis, {where}, job, [&](const State::Opened& opened) {
        const Study study = m_state->study(opened.analysis, opened, job, formula);
        return reptile::previewFeature(study, opened.overview.metric, formula, opened.spelled(where), job);
    });
}

ModelComparison Session::compareModels(const Analysis& analysis, const Complaint& complaint,
                                       const QString& hierarchy, const Job& job)
{
    return m_state->ask(analysis, namedBy(complaint), job,
                        [&](const Study& study, const State::Opened& opened) {
                            return reptile::compareModels(study, opened.spelled(complaint), hierarchy, job);
                        });
}

void Session::setRepairModel(std::shared_ptr<const RepairModel> model)
{
    m_state->repairModel = std::move(model);
    ++m_state->repairModels;
}

} // namespace reptile
