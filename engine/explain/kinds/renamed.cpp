#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/successions.h"
#include "engine/explain/priors.h"
#include "engine/table/keys.h"

#include <algorithm>

namespace reptile
{
namespace
{

std::shared_ptr<const Successions> successionsIn(const Split& split, Quantity quantity)
{
    return split.derived<Successions>("successions", quantity);
}

/// One key stops as another starts. That moves no total, so it answers no complaint, but a scan reports it.
class RenameDetector : public Detector
{
public:
    using Detector::Detector;

    void propose(Index, std::vector<Hypothesis>&) const override {}

    void findOutliers(std::vector<Outlier>& outliers) const override
    {
        const Prediction& level = evidence().level();
        const auto successions = successionsIn(split(), evidence().levelQuantity());
        for (const Successions::Pair& pair : successions->pairs) {
            Hypothesis hypothesis{evidence().levelQuantity(),
                                  level.scale.forward(level.response.values[pair.last]),
                                  grid().statistics[pair.last]};
            // Only the keys that end were tried, not all cells.
            hypothesis.chance = pair.chance * successions->endings / grid().size();
            hypothesis.kind = ErrorKind::Renamed;
            hypothesis.partner = pair.last;
            outliers.push_back({pair.first, std::move(hypothesis)});
        }
    }
};

QString ownKey(const Grid& grid, Index cell)
{
    return displayKey(grid.key(cell, grid.layout.drilledAxis()));
}

std::optional<Diagnosis> recogniseSuccession(const Symptom& symptom)
{
    const Split& split = symptom.split;
    const Grid& grid = split.grid();
    if (symptom.hypothesis.kind == ErrorKind::Renamed ? symptom.hypothesis.run.has_value()
                                                      : !grid.isAbsent(symptom.cell))
        return std::nullopt;
    const auto successions = successionsIn(split, symptom.hypothesis.quantity);
    const std::span<const Index> series = split.history(symptom.cell);
    for (const Successions::Pair& pair : successions->pairs) {
        const bool isNew = pair.first == symptom.cell;
        if (!isNew && !(symptom.cell > pair.last && std::ranges::binary_search(series, pair.last) &&
                        pair.chance * successions->endings < prior::falseDiscoveryRate))
            continue;
        const QString since = periodOf(split, pair.first);
        return Diagnosis{
            ErrorKind::Renamed,
            {Tr::tr(
                 "“%1” stops as “%2” starts, in %3 and at a like level. They may be one group under two names.")
                 .arg(ownKey(grid, pair.last), ownKey(grid, pair.first), since)},
            since,
            split.groupKey(isNew ? pair.last : pair.first)};
    }
    return std::nullopt;
}

} // namespace

extern const Kind renamedKind{makeDetector<RenameDetector>, recogniseSuccession};

} // namespace reptile
