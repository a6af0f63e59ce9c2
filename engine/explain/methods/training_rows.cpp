#include "engine/explain/methods/training_rows.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/explain/split.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <numbers>

namespace reptile
{
namespace
{

/// A model has a dozen coefficients and learns its noise from 8,000 cells, so beyond this it only gets
/// slower.
constexpr double enoughCells = 60000;
/// Groups are many more than periods, so their sample may be smaller.
constexpr double sampledCells = enoughCells / 2;
/// Two months of days show a week's pattern and a trend.
constexpr Index narrowestWindow = 60;
/// Enough for a median to tell what moved everywhere from what moved here.
constexpr std::size_t fewestOtherGroups = 6;

struct Window {
    std::vector<Filter> periods; ///< Empty where all are kept.
    double share = 1;
};

/// Distant periods say little about the complained one.
Window nearestPeriods(const CubeStore& store, const std::vector<Hierarchy>& axes, const GroupKey& focus,
                      double cells, const Job& job)
{
    const auto time = std::ranges::find(axes, true, &Hierarchy::isTime);
    if (time >= axes.end() - 1)
        return {};
    const TreePointer periods = store.tree(time->levels, job);
    const std::size_t level = periods->depth() - 1;
    const Index count = periods->leafCount();
    const Index width = std::max(narrowestWindow, Index(count * enoughCells / cells));
    const std::optional<Index> current = periods->find(focus, periods->depth());
    if (!current || 2 * width > count || periods->keys(level).size() != qsizetype(count))
        return {};

    // Windows start at coarse steps, so that complaints about nearby periods share one model.
    const Index step = width / 4;
    const Index first = std::min((*current - std::min(*current, width / 2)) / step * step, count - width);
    std::vector<Filter> kept;
    for (Index period = first; period < first + width; ++period)
        kept.push_back({periods->levelName(level), periods->leafKey(period)});
    return {kept, double(width) / count};
}

/// The focus's own key at one level, and then others until they hold `share` of the leaves. Empty where that
/// would keep most of them.
std::vector<Filter> sampleOfLevel(const LevelTree& tree, std::size_t level, Index own, double share)
{
    std::vector<double> leavesOfCode(std::size_t(tree.keys(level).size()));
    for (Index leaf = 0; leaf < tree.leafCount(); ++leaf)
        ++leavesOfCode[tree.code(level, tree.ancestor(leaf, level))];
    // Steps of the golden ratio spread any number of choices evenly over the keys, alike on every system.
    const Index ownCode = tree.code(level, own);
    std::vector<Index> codes(leavesOfCode.size());
    std::iota(codes.begin(), codes.end(), 0);
    std::ranges::sort(codes, {}, [&](Index code) {
        return code == ownCode ? -1 : std::fmod((code + 1) * std::numbers::phi, 1);
    });

    std::vector<Filter> kept;
    double leaves = 0;
    for (const Index code : codes) {
        if (kept.size() > fewestOtherGroups && leaves >= share * tree.leafCount())
            break;
        kept.push_back({tree.levelName(level), tree.keys(level)[code]});
        leaves += leavesOfCode[code];
    }
    return 2 * leaves <= tree.leafCount() ? kept : std::vector<Filter>();
}

/// Whole groups of the coarsest level that allows it, so that each keeps its parts and its history.
std::vector<Filter> sampleOfGroups(const CubeStore& store, const std::vector<Hierarchy>& axes,
                                   const GroupKey& focus, double share, const Job& job)
{
    for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
        if (axis->isTime)
            continue;
        const TreePointer tree = store.tree(axis->levels, job);
        for (std::size_t level = 0; level < tree->depth(); ++level) {
            const std::optional<Index> own = tree->find(focus, level + 1);
            if (!own)
                break;
            if (std::vector<Filter> kept = sampleOfLevel(*tree, level, *own, share); !kept.empty())
                return kept;
        }
    }
    return {};
}

} // namespace

CubeStore enoughRowsFor(const Study& study, const std::vector<Hierarchy>& axes, const GroupKey& focus,
                        std::vector<Note>& notes, const Job& job)
{
    double cells = mostCells(study.store, axes, job);
    if (cells <= enoughCells)
        return study.store;
    const QString& drilled = axes.back().levels.back();
    auto [kept, share] = nearestPeriods(study.store, axes, focus, cells, job);
    cells *= share;
    if (!kept.empty())
        notes.push_back(
            {QStringLiteral("training-window"),
             Tr::tr("There are very many groups of %1, so their model learnt only from the periods %2 to %3.")
                 .arg(drilled, kept.front().key, kept.back().key)});
    // An added feature may vary only between the groups that a sample would leave out.
    if (cells > enoughCells && study.reliesOnDataAlone()) {
        const std::vector<Filter> sample =
            sampleOfGroups(study.store, axes, focus, sampledCells / cells, job);
        if (!sample.empty())
            notes.push_back(
                {QStringLiteral("training-sample"),
                 Tr::tr(
                     "There are very many groups of %1, so their model learnt from %2 and a sample of %3 others by %4.")
                     .arg(drilled, displayKey(sample.front().key), formatNumber(double(sample.size() - 1)),
                          sample.front().level)});
        kept.insert(kept.end(), sample.begin(), sample.end());
    }
    return study.store.narrowed(kept);
}

} // namespace reptile
