#pragma once

#include "engine/explain/explanation.h"

#include <algorithm>
#include <span>

// Ways to look into results that every output format shares.
namespace reptile
{

/// The first `top` items, or all when `top` is 0.
template <typename Item>
std::span<const Item> firstOf(const std::vector<Item>& items, int top)
{
    return {items.data(), top > 0 ? std::min(items.size(), std::size_t(top)) : items.size()};
}

/// The first group of the best drill if that drill blames it, or else null.
inline const Finding* blamedGroup(const Explanation& explanation)
{
    if (explanation.drills.empty())
        return nullptr;
    const Drill& best = explanation.drills.front();
    return best.verdict == Verdict::Culprit && !best.groups.empty() ? &best.groups.front() : nullptr;
}

/// The last step that blames a group, or else the last step. There must be a step.
inline const Explanation& concludingStep(const std::vector<Explanation>& steps)
{
    const auto found = std::find_if(steps.rbegin(), steps.rend(), blamedGroup);
    return found == steps.rend() ? steps.back() : *found;
}

} // namespace reptile
