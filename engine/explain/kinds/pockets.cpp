#include "engine/explain/kinds/pockets.h"

#include "engine/base/parallel.h"
#include "engine/cube/cube_tools.h"
#include "engine/explain/kinds/atom_tally.h"
#include "engine/explain/priors.h"
#include "engine/explain/views.h"
#include "engine/model/empirical_null.h"
#include "engine/model/response.h"

#include <algorithm>
#include <numeric>

namespace reptile
{
namespace
{

/// The most groups that a database gives by default.
constexpr double mostScannedAtoms = 1e6;
/// A complaint should not wait for more.
constexpr double mostComplainedAtoms = 1e5;
constexpr std::size_t mostHierarchies = 3;
/// In a view with more possible groups for each atom, hardly any has enough atoms.
constexpr double mostCellsPerAtom = 4;
constexpr float fewestAtoms = 3;
/// No search is so small that a lesser surprise could count.
constexpr double leastSurprise = 3.5;
constexpr std::size_t mostPerView = 30;

/// What is ordinary for the groups of one view.
struct Background {
    /// The variance of the groups' true levels, on top of their atoms' scatter (Fay and Herriot, 1979).
    double variance = 0;
    std::optional<EmpiricalNull> tails;
    bool doublesOften = false;
    double groups = 0;
};

struct Candidate {
    Depths view;
    std::shared_ptr<const Background> background;
    bool isDoubled = false;
    std::vector<Index> atoms = {};
    double fit =
        0; ///< How well it accounts for the atoms, as a log-likelihood. This chooses among nested groups.
};

bool isDoubled(const Tally& group)
{
    return group.atoms >= fewestAtoms && group.doubled == group.atoms;
}

class PocketSearch
{
public:
    PocketSearch(const RowModel& rows, const Job& job)
        : m_rows(rows), m_job(job), m_tally(rows), m_all(rows.atoms.size())
    {
        std::iota(m_all.begin(), m_all.end(), 0);
    }

    std::vector<Pocket> run(const GroupKey& within)
    {
        const std::vector<Depths> views = viewsInside(within);
        m_views = double(views.size());
        std::vector<std::vector<Candidate>> ofViews(views.size());
        parallelBlocks(views.size(), 1 + 200000 / (m_focus.size() + 1),
                       [&](std::size_t begin, std::size_t end) {
                           for (std::size_t view = begin; view < end; ++view)
                               ofViews[view] = candidatesIn(views[view]);
                       });
        std::vector<Candidate> candidates;
        for (std::vector<Candidate>& ofView : ofViews)
            std::ranges::move(ofView, std::back_inserter(candidates));
        std::ranges::stable_sort(candidates, std::greater(), &Candidate::fit);

        std::vector<bool> isBlamed(m_all.size());
        std::vector<Pocket> pockets;
        for (const Candidate& candidate : candidates) {
            m_job.checkpoint();
            Tally rest;
            for (const Index atom : candidate.atoms)
                if (!isBlamed[atom])
                    rest.add(m_rows, atom);
            if (2 * rest.atoms <= float(candidate.atoms.size()) || !counts(candidate, rest))
                continue;
            for (const Index atom : candidate.atoms)
                isBlamed[atom] = true;
            pockets.push_back(pocketOf(candidate, rest));
        }
        return pockets;
    }

private:
    /// Also settles the atoms in focus.
    std::vector<Depths> viewsInside(const GroupKey& within)
    {
        m_focus = m_all;
        Depths base;
        DepthChoices choices;
        for (const TreePointer& tree : m_rows.atoms.layout.axes()) {
            std::size_t depth = 0;
            while (depth < tree->depth() && keyAt(within, tree->levelName(depth)))
                ++depth;
            const std::optional<Index> node = tree->find(within, depth);
            if (depth > 0)
                std::erase_if(m_focus,
                              [&](Index atom) { return m_tally.node(base.size(), depth - 1, atom) != node; });
            base.push_back(depth);
            choices.push_back(tellingDepths(*tree, depth));
        }
        if (m_focus.empty() || std::reduce(base.begin(), base.end()) != within.size())
            return {};
        const std::size_t most = std::max(mostHierarchies, hierarchiesIn(base) + 2);
        return viewsFrom(base, choices, mostHierarchies, [&](const Depths& view) {
            return hierarchiesIn(view) <= most &&
                   m_tally.sizeOf(view) <= mostCellsPerAtom * double(m_all.size());
        });
    }

    double surpriseOf(const Tally& group, double variance) const
    {
        return group.values >= fewestAtoms ? group.mean() / std::sqrt(variance + group.variance(m_rows.noise))
                                           : 0;
    }

    /// Pairs come in clumps, so each atom counts only half.
    double logChanceOfDoubles(const Tally& group) const
    {
        return group.atoms * std::log(m_rows.doubledShare) / 2;
    }

    double chanceOf(const Candidate& candidate, const Tally& group) const
    {
        const Background& background = *candidate.background;
        if (!candidate.isDoubled)
            return background.tails->chance(surpriseOf(group, background.variance));
        return isDoubled(group) && !background.doublesOften ? std::exp(logChanceOfDoubles(group)) : 1;
    }

    double comparisonsOf(const Candidate& candidate) const
    {
        return m_views *
               std::max(1.0, candidate.background->groups * double(m_focus.size()) / double(m_all.size()));
    }

    bool counts(const Candidate& candidate, const Tally& group) const
    {
        return chanceOf(candidate, group) * comparisonsOf(candidate) < prior::mostChanceFindings;
    }

    Background backgroundOf(std::vector<Tally> groups) const
    {
        std::erase_if(groups, [](const Tally& group) { return group.atoms < fewestAtoms; });
        Background background;
        background.groups = double(groups.size());
        constexpr double mostDoubledShare = 0.02;
        background.doublesOften =
            double(std::ranges::count_if(groups, isDoubled)) > 2 + mostDoubledShare * background.groups;
        std::erase_if(groups, [](const Tally& group) { return group.values < fewestAtoms; });
        // Moments, weighted by precision. Each group counts at most as three times its scatter, so an error
        // does not.
        constexpr int steps = 10;
        for (int step = 0; step < steps && !groups.empty(); ++step) {
            double excess = 0;
            double weight = 0;
            for (const Tally& group : groups) {
                const double known = group.variance(m_rows.noise);
                const double whole = known + background.variance;
                excess += (std::min(group.mean() * group.mean(), 9 * whole) - known) / (whole * whole);
                weight += 1 / (whole * whole);
            }
            if (excess <= 0)
                break;
            background.variance = excess / weight;
        }
        std::vector<double> distances;
        for (const Tally& group : groups)
            distances.push_back(std::abs(surpriseOf(group, background.variance)));
        // Means of several atoms are nearly normal, but few groups leave their variance uncertain.
        const Tails tails{std::clamp(double(groups.size()) / 2, 2.0, 3 * prior::lightestFreedom)};
        background.tails.emplace(std::move(distances), double(groups.size()), tails);
        return background;
    }

    std::vector<Candidate> candidatesIn(const Depths& view) const
    {
        m_job.checkpoint();
        const std::vector<Tally> inFocus = m_tally.tally(view, m_focus);
        // The main effects have taken up whatever one hierarchy alone could show.
        const auto isShifted = [&](const Tally& group) {
            return std::abs(surpriseOf(group, 0)) > leastSurprise;
        };
        const bool showsShifts = hierarchiesIn(view) > 1;
        std::shared_ptr<const Background> background;
        std::vector<std::pair<Candidate, std::uint32_t>> found;
        for (const Tally& group : inFocus) {
            if (!isDoubled(group) && !(showsShifts && isShifted(group)))
                continue;
            if (!background)
                background = std::make_shared<Background>(
                    backgroundOf(m_focus.size() == m_all.size() ? inFocus : m_tally.tally(view, m_all)));
            Candidate candidate{view, background, isDoubled(group)};
            const double evidence =
                candidate.isDoubled ? -logChanceOfDoubles(group) : std::pow(surpriseOf(group, 0), 2) / 2;
            candidate.fit = evidence - std::log(background->groups) / 2;
            if (counts(candidate, group))
                found.emplace_back(std::move(candidate), group.cell);
        }
        std::ranges::stable_sort(found, std::greater(), [](const auto& entry) { return entry.first.fit; });
        found.resize(std::min(found.size(), mostPerView));
        const std::vector<std::uint32_t> cells =
            m_tally.cellsOf(view, found.empty() ? std::span<const Index>() : m_focus);
        std::vector<Candidate> candidates;
        for (auto& [candidate, cell] : found) {
            for (std::size_t index = 0; index < cells.size(); ++index)
                if (cells[index] == cell)
                    candidate.atoms.push_back(m_focus[index]);
            candidates.push_back(std::move(candidate));
        }
        return candidates;
    }

    /// As deep in its hierarchies as all its atoms agree, since that names the same rows more closely.
    GroupKey nameOf(const Candidate& candidate) const
    {
        GroupKey where;
        for (std::size_t axis = 0; axis < candidate.view.size(); ++axis) {
            const LevelTree& tree = m_rows.atoms.layout.axis(axis);
            for (std::size_t level = 0; candidate.view[axis] > 0 && level < tree.depth(); ++level) {
                const Index node = m_tally.node(axis, level, candidate.atoms.front());
                if (std::ranges::any_of(candidate.atoms,
                                        [&](Index atom) { return m_tally.node(axis, level, atom) != node; }))
                    break;
                where.push_back({tree.levelName(level), tree.key(level, node)});
            }
        }
        return where;
    }

    Pocket pocketOf(const Candidate& candidate, const Tally& group) const
    {
        Pocket pocket{nameOf(candidate), candidate.isDoubled};
        for (const Index atom : candidate.atoms)
            pocket.observed.merge(m_rows.atoms.statistics[atom]);
        pocket.chance = chanceOf(candidate, group);
        pocket.comparisons = comparisonsOf(candidate);
        if (pocket.isDoubled) {
            pocket.surprise = std::sqrt(-2 * logChanceOfDoubles(group));
            pocket.repaired = withValue(pocket.observed, Quantity::Count, pocket.observed.rows / 2);
        } else {
            const PowerScale scale = m_rows.scale;
            pocket.surprise = surpriseOf(group, candidate.background->variance);
            pocket.repaired =
                withValue(pocket.observed, Quantity::Mean,
                          scale.backward(scale.forward(pocket.observed.value(Stat::Mean)) - group.mean()));
        }
        return pocket;
    }

    const RowModel& m_rows;
    const Job& m_job;
    AtomTally m_tally;
    std::vector<Index> m_all;
    std::vector<Index> m_focus;
    double m_views = 0;
};

std::shared_ptr<const RowModel> rowsOf(const CubeStore& store, const Study& study, const Metric& metric,
                                       const GroupKey& named, double mostAtoms, const Job& job)
{
    // A second date mostly follows the first, and would only cut a few rows off a pocket.
    std::vector<Hierarchy> hierarchies;
    for (const Hierarchy& hierarchy : study.hierarchies)
        if (!hierarchy.isTime || std::ranges::none_of(hierarchies, &Hierarchy::isTime) ||
            keyAt(named, hierarchy.levels.front()))
            hierarchies.push_back(hierarchy);
    const QByteArray key =
        store.gridKey(hierarchies, metric) + cacheKey(QByteArray("rows"), int(metric.stat), mostAtoms);
    return store.cache().get(key, [&] { return RowModel(store, hierarchies, metric, mostAtoms, job); });
}

} // namespace

std::vector<Pocket> findPockets(const RowModel& rows, const GroupKey& within, const Job& job)
{
    return rows.atoms.hasDrawnRows ? PocketSearch(rows, job).run(within) : std::vector<Pocket>();
}

std::shared_ptr<const RowModel> rowsOfAll(const Study& study, const Metric& metric, const Job& job)
{
    return rowsOf(study.store, study, metric, {}, mostScannedAtoms, job);
}

std::shared_ptr<const RowModel> rowsAround(const Study& study, const Metric& metric, const GroupKey& group,
                                           const Job& job)
{
    // A large table is narrowed toward the group, in time last, since other periods are the best comparison.
    GroupKey steps = group;
    std::ranges::stable_partition(steps, [&](const Coordinate& part) {
        return std::ranges::none_of(study.hierarchies, [&](const Hierarchy& hierarchy) {
            return hierarchy.isTime && hierarchy.levels.contains(part.level);
        });
    });
    std::vector<Filter> filters;
    double rows = totalOf(*study.store.cube({}, metric, {}, job)).rows;
    for (auto step = steps.begin(); step != steps.end() && rows > mostComplainedAtoms; ++step) {
        filters.push_back({step->level, step->key});
        rows = totalOf(*study.store.cube({}, {Stat::Count}, {steps.begin(), step + 1}, job)).rows;
    }
    return rowsOf(study.store.narrowed(filters), study, metric, group, mostComplainedAtoms, job);
}

} // namespace reptile
