#include "engine/project/session.h"

#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/cube/repaired_source.h"
#include "engine/cube/table_source.h"
#include "engine/database/database_source.h"
#include "engine/explain/explainer.h"
#include "engine/import/import_options_json.h"
#include "engine/import/importer.h"
#include "engine/project/session_overview.h"
#include "engine/table/keys.h"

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

SourcePointer openSource(const DataSource& source, const Job& job)
{
    if (!source.database.isEmpty())
        return std::make_shared<DatabaseSource>(DatabaseAddress::fromUrl(source.database), source.table,
                                                source.import, job);
    if (source.files.isEmpty())
        throw Error(Tr::tr("No data is open. Choose a file."));
    return std::make_shared<TableSource>(importFiles(source.files, source.import, job));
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
    };

    /// An analysis with its data.
    struct Opened {
        CubeStore store;
        Overview overview;
    };

    explicit State(std::size_t cacheBytes) : cache(cacheBytes) {}

    Loaded load(const DataSource& source, const Loaded& known, const Job& job)
    {
        const QByteArray identity = identityOf(source);
        return known.identity == identity && known.reloads == reloads
                   ? known
                   : Loaded{identity, openSource(source, job), ++readings, reloads};
    }

    Opened open(const Analysis& analysis, const Job& job)
    {
        Loaded loaded = load(analysis.source, data, job);
        SourcePointer rows = loaded.rows;
        QByteArray key = cacheKey(loaded.number);
        for (const Repair& repair : analysis.repairs) {
            const CubeStore before(rows, key, analysis.filters, cache);
            key = before.key("repaired", identityOf(repair));
            const Statistics observed = totalOf(*before.cube({}, repair.metric, repair.where, job));
            rows = std::make_shared<RepairedSource>(rows, repair.where, repair.metric, observed,
                                                    repair.statistics);
        }
        CubeStore store(rows, key, analysis.filters, cache);
        Overview overview = overviewOf(analysis, store, job);
        // Only now, so that a file which cannot be used leaves the open one loaded.
        data = std::move(loaded);
        return {std::move(store), std::move(overview)};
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

    Study study(const Analysis& analysis, const Opened& opened, const Job& job)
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

    /// Calls `question(study, metric)`.
    template <typename Question>
    auto ask(const Analysis& analysis, const Job& job, const Question& question)
    {
        return withinMemory(cache, [&] {
            const Opened opened = open(analysis, job);
            return question(study(analysis, opened, job), opened.overview.metric);
        });
    }

    Cache cache;
    Loaded data;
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
    return withinMemory(m_state->cache, [&] {
        const State::Opened opened = m_state->open(analysis, job);
        std::shared_ptr<const Cube> cube = opened.store.cube(levels, opened.overview.metric, where, job);
        if (cube->groups.empty())
            requireKnownKeys(opened.store, where, job);
        return cube;
    });
}

RecordPage Session::records(const Analysis& analysis, const GroupKey& where, qint64 offset, qint64 limit,
                            const Job& job)
{
    return withinMemory(m_state->cache, [&] {
        const CubeStore store = m_state->open(analysis, job).store;
        RecordPage page = store.source().records({analysis.filters, where}, offset, limit, job);
        if (page.total == 0)
            requireKnownKeys(store, where, job);
        return page;
    });
}

Explanation Session::explain(const Analysis& analysis, const Complaint& complaint,
                             const ExplainOptions& options, const Job& job)
{
    return m_state->ask(analysis, job, [&](const Study& study, const Metric&) {
        return reptile::explain(study, complaint, options, job);
    });
}

std::vector<Explanation> Session::follow(const Analysis& analysis, const Complaint& complaint,
                                         const ExplainOptions& options, const Job& job)
{
    return m_state->ask(analysis, job, [&](const Study& study, const Metric&) {
        return reptile::follow(study, complaint, options, job);
    });
}

ScanResult Session::scan(const Analysis& analysis, const Job& job)
{
    return m_state->ask(analysis, job, [&](const Study& study, const Metric& metric) {
        return reptile::scan(study, metric, job);
    });
}

Landscape Session::landscape(const Analysis& analysis, const GroupKey& where, const QString& hierarchy,
                             const Job& job)
{
    return m_state->ask(analysis, job, [&](const Study& study, const Metric& metric) {
        return reptile::landscape(study, metric, where, hierarchy, job);
    });
}

std::vector<AuxiliaryMatch> Session::matchAuxiliaries(const Analysis& analysis, const Job& job)
{
    const State::Opened opened = m_state->open(analysis, job);
    std::vector<AuxiliaryMatch> matches;
    for (const AuxiliarySpec& spec : analysis.auxiliaries) {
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
    return m_state->ask(analysis, job, [&](const Study& study, const Metric& metric) {
        return reptile::previewFeature(study, metric, formula, where, job);
    });
}

ModelComparison Session::compareModels(const Analysis& analysis, const Complaint& complaint,
                                       const QString& hierarchy, const Job& job)
{
    return m_state->ask(analysis, job, [&](const Study& study, const Metric&) {
        return reptile::compareModels(study, complaint, hierarchy, job);
    });
}

void Session::setRepairModel(std::shared_ptr<const RepairModel> model)
{
    m_state->repairModel = std::move(model);
    ++m_state->repairModels;
}

} // namespace reptile
