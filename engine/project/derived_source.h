#pragma once

#include "engine/cube/cube_store.h"
#include "engine/project/analysis.h"

namespace reptile
{

/// A source with an analysis's computed columns, ranges and merged keys.
struct DerivedSource {
    QByteArray key; ///< From derivationKey().
    std::shared_ptr<const Source> rows;
    std::vector<KeyMerge> merges = {}; ///< Those in effect, with their keys as the source spells them.
};

/// Empty if the analysis derives nothing.
QByteArray derivationKey(const Analysis& analysis);

/// `store` holds all the rows of a file or of a database.
DerivedSource deriveSource(const Analysis& analysis, const CubeStore& store, const Job& job);

/// Before there were ranges, "size>=5" was a filter on the column "size>". Where only that exists, it still
/// is.
void readRangesAsKeys(Analysis& analysis, const Schema& schema);

/// `parts` are coordinates or filters.
template <typename Parts>
Parts withKeysMerged(Parts parts, const std::vector<KeyMerge>& merges)
{
    for (auto& part : parts) {
        for (const KeyMerge& merge : merges) {
            if (merge.column == part.level && merge.key == part.key)
                part.key = merge.into;
        }
    }
    return parts;
}

} // namespace reptile
