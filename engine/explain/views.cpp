#include "engine/explain/views.h"

namespace reptile
{

std::vector<std::size_t> tellingDepths(const LevelTree& tree, std::size_t above)
{
    std::vector<std::size_t> depths;
    for (std::size_t level = above; level < tree.depth(); ++level)
        if (tree.nodeCount(level) > (level == 0 ? 1 : tree.nodeCount(level - 1)))
            depths.push_back(level + 1);
    return depths;
}

std::vector<Depths> viewsFrom(const Depths& base, const DepthChoices& choices, std::size_t most,
                              const std::function<bool(const Depths&)>& fits)
{
    std::vector<Depths> views;
    std::vector<std::size_t> deepened;
    if (fits(base)) {
        views.push_back(base);
        deepened.push_back(0);
    }
    for (std::size_t hierarchy = 0; hierarchy < base.size(); ++hierarchy) {
        for (std::size_t index = 0, known = views.size(); index < known; ++index) {
            for (const std::size_t depth : choices[hierarchy]) {
                Depths view = views[index];
                view[hierarchy] = depth;
                if (deepened[index] < most && fits(view)) {
                    views.push_back(std::move(view));
                    deepened.push_back(deepened[index] + 1);
                }
            }
        }
    }
    return views;
}

} // namespace reptile
