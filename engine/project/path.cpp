#include "engine/project/path.h"

#include "engine/base/error.h"
#include "engine/project/group_paths.h"
#include "engine/table/keys.h"

#include <numeric>

namespace reptile
{
namespace
{

constexpr std::size_t mostPathBars = 24;

double lengthOf(const PathBar& bar)
{
    return std::isnan(bar.estimate.observed) ? 0 : std::abs(bar.estimate.observed);
}

/// Keeps the chosen bar, the suspects, and then the largest or the periods nearest to the chosen one.
std::vector<PathBar> barsThatMatter(std::vector<PathBar> bars, bool isTime)
{
    if (isTime)
        std::ranges::sort(bars, keyLess, &PathBar::key);
    else
        std::ranges::stable_sort(bars, std::greater(), lengthOf);
    const std::ptrdiff_t anchor =
        isTime ? std::ranges::find(bars, true, &PathBar::isChosen) - bars.begin() : 0;
    std::vector<std::ptrdiff_t> order(bars.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::ptrdiff_t index) {
        const PathBar& bar = bars[std::size_t(index)];
        return std::tuple(!bar.isChosen, !bar.suspicious,
                          bar.suspicious ? bar.priority : std::abs(index - anchor));
    });
    for (std::size_t rank = 0; rank < order.size(); ++rank)
        bars[std::size_t(order[rank])].priority = int(rank);
    std::erase_if(bars, [](const PathBar& bar) { return bar.priority >= int(mostPathBars); });
    return bars;
}

class PathTracer
{
public:
    PathTracer(Session& session, const Analysis& analysis, const Job& job)
        : m_session(session), m_analysis(analysis), m_job(job), m_overview(session.open(analysis, job))
    {
    }

    Path trace(const PathRequest& request)
    {
        const std::vector<Complaint>& trail = m_analysis.trail;
        Path path{trail.empty() ? m_overview.metric : trail.front().metric};
        path.total = totalOf(*view(path.metric, {}, {})).value(path.metric.stat);
        const std::vector<Waypoint> waypoints = waypointsTo(request.group, m_overview.hierarchies, trail);
        for (std::size_t index = 0; index < waypoints.size(); ++index) {
            PathStep step{waypoints[index].group,
                          {trail.begin(), trail.begin() + waypoints[index].complaint + 1}};
            const bool isLast = index + 1 == waypoints.size();
            // Where the trail ends or skips a level, the complaint carries on into the chosen child.
            if (step.trail.empty() && m_next) {
                step.trail = path.steps.back().trail;
                step.trail.push_back(*m_next);
            }
            step.metric = step.trail.empty() ? path.metric : step.trail.back().metric;
            if (isLast && !request.onward)
                break;
            if (fill(step, isLast ? nullptr : &waypoints[index + 1].group.back(), request.hierarchy))
                path.steps.push_back(std::move(step));
        }
        return path;
    }

private:
    std::shared_ptr<const Cube> view(const Metric& metric, const GroupKey& where,
                                     const QStringList& levels) const
    {
        Analysis asked = m_analysis;
        asked.metric = metric;
        return m_session.view(asked, where, levels, m_job);
    }

    /// No drills where no model can be had: the bars then show without expected values.
    std::vector<Drill> drillsOf(const PathStep& step) const
    {
        Complaint complaint{step.parent, step.metric, Direction::TooHigh, 0, step.split.hierarchy};
        if (!step.trail.empty()) {
            complaint = step.trail.back();
            complaint.drill.clear();
        }
        try {
            return m_session.explain(m_analysis, complaint, {.detailedGroups = 0}, m_job).drills;
        } catch (const Error&) {
            return {};
        }
    }

    /// Returns false when the group cannot be split.
    bool fill(PathStep& step, const Coordinate* chosen, const QString& preferred)
    {
        m_next.reset();
        for (const Hierarchy& hierarchy : m_overview.hierarchies)
            if (const QString level = nextLevel(step.parent, hierarchy); !level.isEmpty())
                step.splits.push_back({hierarchy.name, level});
        if (step.splits.empty())
            return false;
        const auto wanted = chosen ? std::ranges::find(step.splits, chosen->level, &PathSplit::level)
                                   : std::ranges::find(step.splits, preferred, &PathSplit::hierarchy);
        if (chosen && wanted == step.splits.end())
            return false;
        step.split = wanted == step.splits.end() ? step.splits.front() : *wanted;

        const std::vector<Drill> drills = drillsOf(step);
        for (PathSplit& split : step.splits) {
            const auto drill = std::ranges::find(drills, split.hierarchy, &Drill::hierarchy);
            split.hasCulprit =
                !step.trail.empty() && drill != drills.end() && drill->verdict == Verdict::Culprit;
            if (wanted == step.splits.end() && drill == drills.begin() && !drills.empty())
                step.split = split;
        }
        const auto drill = std::ranges::find(drills, step.split.level, &Drill::attribute);
        std::vector<PathBar> bars = drill == drills.end() ? plainBars(step) : barsOf(*drill, step, chosen);
        for (PathBar& bar : bars)
            bar.isChosen = chosen && bar.key == chosen->key;
        step.groups = std::ssize(bars);
        step.bars = barsThatMatter(std::move(bars),
                                   findHierarchy(m_overview.hierarchies, step.split.hierarchy)->isTime);
        return true;
    }

    std::vector<PathBar> plainBars(const PathStep& step) const
    {
        const auto cube = view(step.metric, step.parent, {step.split.level});
        std::vector<PathBar> bars;
        for (std::size_t group = 0; group < cube->groups.size(); ++group) {
            bars.push_back({cube->key(0, group), step.parent, {cube->groups[group].value(step.metric.stat)}});
            bars.back().where.push_back({step.split.level, bars.back().key});
        }
        return bars;
    }

    std::vector<PathBar> barsOf(const Drill& drill, const PathStep& step, const Coordinate* chosen)
    {
        const bool expects = knowsWhatToExpect(drill, m_analysis.options);
        std::vector<PathBar> bars;
        for (const Finding& finding : drill.groups) {
            const bool suspicious = finding.suspicious && !step.trail.empty();
            bars.push_back({finding.key, finding.where,
                            expects || suspicious ? finding.estimate : Estimate{finding.estimate.observed},
                            suspicious, false, int(bars.size())});
            if (chosen && finding.key == chosen->key && !step.trail.empty()) {
                m_next = finding.next;
                m_next->drill.clear();
            }
        }
        return bars;
    }

    Session& m_session;
    const Analysis& m_analysis;
    const Job& m_job;
    Overview m_overview;
    std::optional<Complaint> m_next; ///< About the chosen child of the latest step.
};

} // namespace

std::vector<Waypoint> waypointsTo(const GroupKey& group, const std::vector<Hierarchy>& hierarchies,
                                  const std::vector<Complaint>& trail)
{
    std::vector<Waypoint> path{{}};
    GroupKey unplaced = group;
    const auto place = [&](const auto& isReached) {
        const auto rest = std::stable_partition(unplaced.begin(), unplaced.end(), isReached);
        for (auto coordinate = unplaced.begin(); coordinate != rest; ++coordinate) {
            path.push_back({path.back().group});
            path.back().group.push_back(*coordinate);
        }
        unplaced.erase(unplaced.begin(), rest);
    };
    for (int complaint = 0; complaint < int(trail.size()); ++complaint) {
        QStringList reached;
        for (const Hierarchy& hierarchy : hierarchies)
            reached += hierarchy.levels.first(depthIn(trail[std::size_t(complaint)].where, hierarchy));
        place([&reached](const Coordinate& coordinate) { return reached.contains(coordinate.level); });
        path.back().complaint = complaint;
    }
    place([](const Coordinate&) { return true; });
    return path;
}

Path tracePath(Session& session, const Analysis& analysis, const PathRequest& request, const Job& job)
{
    return PathTracer(session, analysis, job).trace(request);
}

bool knowsWhatToExpect(const Drill& drill, const ModelOptions& options)
{
    const auto usesFeatures = [](const ModelSummary& model) {
        return std::ranges::any_of(model.features, &FeatureUse::used);
    };
    // A suspicious group's own rows may say what it should be, which tells nothing about the others.
    const auto sound = std::ranges::find(drill.groups, false, &Finding::suspicious);
    const auto differs = [&](const Finding& finding) {
        constexpr double roundingError = 1e-6;
        return !finding.suspicious && std::abs(finding.estimate.expected - sound->estimate.expected) >
                                          roundingError * std::abs(sound->estimate.expected);
    };
    return !options.expectedFrom.isEmpty() || std::ranges::any_of(drill.models, usesFeatures) ||
           std::ranges::any_of(drill.groups, differs);
}

} // namespace reptile
