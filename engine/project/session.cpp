#include "engine/project/session.h"

#include "engine/explain/explainer.h"
#include "engine/explain/group_map.h"
#include "engine/explain/position.h"
#include "engine/project/session_overview.h"
#include "engine/project/session_state.h"

namespace reptile
{
namespace
{

Named namedBy(const Complaint& complaint)
{
    return {complaint.where, {}, complaint.metric, true};
}

} // namespace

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
