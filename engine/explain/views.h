#pragma once

#include "engine/cube/partition.h"

namespace reptile
{

/// For each hierarchy, the depths at which a view may take it.
using DepthChoices = std::vector<std::vector<std::size_t>>;

/// The depths below `above` at which a tree has more groups than at the depth before.
std::vector<std::size_t> tellingDepths(const LevelTree& tree, std::size_t above = 0);

/// `base`, and every view that takes up to `most` hierarchies deeper than that. A view that `fits` refuses is
/// not deepened further.
std::vector<Depths> viewsFrom(const Depths& base, const DepthChoices& choices, std::size_t most,
                              const std::function<bool(const Depths&)>& fits);

inline std::size_t hierarchiesIn(const Depths& view)
{
    return view.size() - std::size_t(std::count(view.begin(), view.end(), 0));
}

} // namespace reptile
