#pragma once

#include "engine/explain/repair_model.h"
#include "engine/features/added_data.h"
#include "engine/model/model_options.h"

namespace reptile
{

/// The loaded data and the settings that every question about one analysis shares.
struct Study {
    CubeStore store;
    std::vector<Hierarchy> hierarchies;
    AddedData added = {};
    ModelOptions options = {};
    std::shared_ptr<const RepairModel> repairModel = nullptr;
    /// Tells `added` and `repairModel` from all others in the cache.
    QByteArray addedKey = {};

    bool hasGivenExpectations() const { return repairModel || !options.expectedFrom.isEmpty(); }
    bool reliesOnDataAlone() const { return !hasGivenExpectations() && added.names().isEmpty(); }
};

} // namespace reptile
