#include "app/controllers/tree_branches.h"

#include "engine/base/error.h"
#include "engine/table/keys.h"
#include "widgets/common/groups.h"

#include <QSet>

namespace reptile
{
namespace
{

constexpr std::size_t mostListedChildren = 5000;

bool matchesSearch(const QString& key, const QString& search)
{
    return displayKey(key).contains(search, Qt::CaseInsensitive);
}

/// The keys of the children of `group` that have a match further down.
QSet<QString> keysAboveMatches(Session& session, const BranchRequest& request, const GroupKey& group,
                               qsizetype depth, const Job& job)
{
    QSet<QString> keys;
    const QStringList levels = request.hierarchy.levels.mid(depth);
    if (levels.size() < 2)
        return keys;
    const auto cube = session.view(request.analysis, group, levels, job);
    for (std::size_t level = 1; level < cube->levels.size(); ++level) {
        job.checkpoint();
        std::vector<bool> matches;
        for (const QString& key : cube->levels[level].keys)
            matches.push_back(matchesSearch(key, request.arrangement.search));
        for (std::size_t cell = 0; cell < cube->groups.size(); ++cell) {
            if (matches[cube->levels[level].codes[cell]])
                keys.insert(cube->key(0, cell));
        }
    }
    return keys;
}

void sortRows(std::vector<TreeRow>& rows, const TreeArrangement& arrangement)
{
    const bool descending = arrangement.order == Qt::DescendingOrder;
    if (arrangement.sortColumn == GroupTreeModel::NameColumn) {
        if (descending)
            std::ranges::reverse(rows);
        return;
    }
    std::ranges::stable_sort(rows, {}, [&](const TreeRow& row) {
        const double number = arrangement.sortColumn == GroupTreeModel::ValueColumn ? row.value : row.share;
        return std::isnan(number) ? std::numeric_limits<double>::infinity() : descending ? -number : number;
    });
}

TreeBranch computeBranch(Session& session, const BranchRequest& request, const TreePlace& place,
                         const Job& job)
{
    const Stat stat = request.analysis.metric.stat;
    const GroupKey group = withPath(request.context, request.hierarchy, place.path);
    const auto cube =
        session.view(request.analysis, group, {request.hierarchy.levels.value(place.path.size())}, job);
    Statistics total;
    for (const Statistics& child : cube->groups)
        total.merge(child);

    const QString& search = request.arrangement.search;
    const bool listsAll = search.isEmpty() || std::ranges::any_of(place.path, [&](const QString& key) {
                              return matchesSearch(key, search);
                          });
    const QSet<QString> aboveMatches =
        listsAll ? QSet<QString>() : keysAboveMatches(session, request, group, place.path.size(), job);
    const Stat shared = sharesAddUp(stat) ? stat : Stat::Count;
    const double whole = total.value(shared);

    TreeBranch branch{place, {{}, total.rows, total.value(stat)}};
    for (std::size_t child = 0; child < cube->groups.size(); ++child) {
        const QString& key = cube->key(0, child);
        const Statistics& statistics = cube->groups[child];
        const bool leadsToMatch = aboveMatches.contains(key);
        if (listsAll || leadsToMatch || matchesSearch(key, search)) {
            const double share = whole == 0 ? undefined : statistics.value(shared) / whole;
            // A sum of nothing but blanks is no reported 0.
            const bool isBlank = stat == Stat::Sum && statistics.values == 0;
            branch.children.push_back({key, statistics.rows, isBlank ? undefined : statistics.value(stat),
                                       isBlank ? undefined : share, leadsToMatch});
        }
    }
    job.checkpoint();
    sortRows(branch.children, request.arrangement);
    if (branch.children.size() > mostListedChildren) {
        branch.omitted = int(branch.children.size() - mostListedChildren);
        branch.children.resize(mostListedChildren);
    }
    return branch;
}

} // namespace

bool sharesAddUp(Stat stat)
{
    return stat == Stat::Sum || stat == Stat::Count;
}

std::vector<TreeBranch> computeBranches(Session& session, const BranchRequest& request, const Job& job)
{
    std::vector<TreeBranch> branches;
    for (const TreePlace& place : request.places) {
        try {
            branches.push_back(computeBranch(session, request, place, job));
        } catch (const Error& error) {
            branches.push_back({.place = place, .problem = error.message()});
        }
    }
    return branches;
}

TreePlace findMatch(Session& session, const std::vector<BranchRequest>& hierarchies, const Job& job)
{
    enum Fit { None, Within, AtStart, Whole };
    TreePlace best;
    Fit bestFit = None;
    for (int index = 0; index < std::ssize(hierarchies) && bestFit != Whole; ++index) {
        const BranchRequest& request = hierarchies[index];
        const QString& search = request.arrangement.search;
        const auto cube = session.view(request.analysis, request.context, request.hierarchy.levels, job);
        for (std::size_t level = 0; level < cube->levels.size(); ++level) {
            job.checkpoint();
            for (std::size_t group = 0; group < cube->groups.size(); ++group) {
                const QString name = displayKey(cube->key(level, group));
                const qsizetype place = name.indexOf(search, 0, Qt::CaseInsensitive);
                const Fit fit = place < 0                     ? None
                                : place > 0                   ? Within
                                : name.size() > search.size() ? AtStart
                                                              : Whole;
                if (fit > bestFit) {
                    bestFit = fit;
                    best = {index, keysOf(*cube, group).first(qsizetype(level) + 1)};
                }
            }
        }
    }
    return best;
}

} // namespace reptile
