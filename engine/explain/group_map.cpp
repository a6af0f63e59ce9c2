#include "engine/explain/group_map.h"

#include "engine/explain/position.h"
#include "engine/explain/split.h"

namespace reptile
{

GroupMap groupMap(const Study& study, const Metric& metric, const GroupKey& where,
                  const std::shared_ptr<const MapJoin>& join, const Job& job)
{
    if (!join->shapes)
        return {join};
    Position position = locate(study.store, study.hierarchies, where, job);
    const std::size_t mapped = position.hierarchyNamed(join->hierarchy);
    position.paths[mapped].clear();
    GroupMap map{join, metric, position.where(), std::vector<Estimate>(join->places.size())};
    std::vector<std::size_t> depths = position.depths();
    depths[mapped] = join->places.front().path.size();

    const Split split(study, axesAt(position.hierarchies, depths, mapped), metric, map.where, job);
    const Grid& grid = split.grid();
    const std::size_t placeAxis = grid.layout.drilledAxis();
    std::vector<std::optional<Index>> shared;
    for (std::size_t axis = 0; axis < placeAxis; ++axis)
        shared.push_back(grid.layout.axis(axis).find(map.where, grid.layout.axis(axis).depth()));
    const LevelTree& places = grid.layout.axis(placeAxis);
    std::vector<Estimate*> estimateOfLeaf(places.leafCount());
    for (std::size_t place = 0; place < join->places.size(); ++place)
        if (const std::optional<Index> leaf = places.find(join->places[place].path, places.depth()))
            estimateOfLeaf[*leaf] = &map.estimates[place];

    const Prediction& prediction = split.prediction(split.quantity());
    for (Index cell = 0; cell < grid.size(); ++cell) {
        std::size_t axis = 0;
        while (axis < placeAxis && shared[axis] == grid.leaves[axis][cell])
            ++axis;
        if (Estimate* estimate = estimateOfLeaf[grid.leaves[placeAxis][cell]]; estimate && axis == placeAxis)
            *estimate = prediction.estimate(cell);
    }
    return map;
}

} // namespace reptile
