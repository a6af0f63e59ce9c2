#pragma once

#include "engine/explain/study.h"
#include "engine/model/row_model.h"

namespace reptile
{

/// A group of any levels of several hierarchies, such as one city, category and month, whose rows share an
/// error.
struct Pocket {
    GroupKey where;
    bool isDoubled = false; ///< Every row is there twice. Otherwise their values are off together.
    Statistics observed = {};
    Statistics repaired = {};
    double surprise = 0;
    double chance = 1;      ///< That a sound group looks as odd.
    double comparisons = 1; ///< How many such groups could have.
};

/// The pockets inside a group, the likeliest first. No row is blamed twice. Where the rows are not drawn by
/// chance there are none, since the groups' own histories then say more.
std::vector<Pocket> findPockets(const RowModel& rows, const GroupKey& within, const Job& job);

/// The rows for a scan, or those around a complained group.
std::shared_ptr<const RowModel> rowsOfAll(const Study& study, const Metric& metric, const Job& job);
std::shared_ptr<const RowModel> rowsAround(const Study& study, const Metric& metric, const GroupKey& group,
                                           const Job& job);

} // namespace reptile
