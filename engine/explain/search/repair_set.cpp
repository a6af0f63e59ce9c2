#include "engine/explain/search/repair_set.h"

#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{

RepairSet chooseRepairSet(const Grid& grid, const Goal& goal, const std::vector<Suspect>& suspects)
{
    std::vector<const Suspect*> members;
    Statistics after = goal.total();
    for (const Suspect& suspect : suspects) {
        if (suspect.suspicious) {
            members.push_back(&suspect);
            after = replaced(after, grid.statistics[suspect.cell], suspect.repaired);
        }
    }

    // Starting from all of them finds children that help only together. Then the least useful go, one by one.
    double bestGain = goal.gain(goal.total(), after);
    while (!members.empty()) {
        const auto without = [&](const Suspect* member) {
            return replaced(after, member->repaired, grid.statistics[member->cell]);
        };
        const auto gainWithout = [&](const Suspect* member) {
            return member->sharesError ? -HUGE_VAL : goal.gain(goal.total(), without(member));
        };
        const auto weakest = std::ranges::max_element(members, {}, gainWithout);
        const double gain = gainWithout(*weakest);
        if (gain < bestGain - prior::dispensableShare * std::abs(bestGain))
            break;
        bestGain = std::max(bestGain, gain);
        after = without(*weakest);
        members.erase(weakest);
    }

    RepairSet set{{}, after};
    for (const Suspect* member : members)
        set.cells.push_back(member->cell);
    return set;
}

} // namespace reptile
