#pragma once

#include "engine/project/analysis.h"
#include "engine/project/group_paths.h"

namespace reptile
{

/// The Review or Repair of this group and measure, or null.
template <typename Mark>
const Mark* findMark(const std::vector<Mark>& marks, const GroupKey& group, const Metric& metric)
{
    for (const Mark& mark : marks) {
        if (mark.metric.measure == metric.measure && sameGroup(mark.where, group))
            return &mark;
    }
    return nullptr;
}

} // namespace reptile
