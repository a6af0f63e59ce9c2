#include "engine/explain/kinds/kind.h"

#include "engine/explain/priors.h"

namespace reptile
{

// Each is defined in the file of its name.
extern const Kind absentKind, backlogKind, extremeRecordKind, impossibleDateKind, impossibleValueKind,
    inconsistentKind, lastingKind, negativeKind, pocketKind, relabelledKind, renamedKind, rowsDuplicatedKind,
    rowsMissingKind, slipKind, staleKind, surpriseKind, swappedKind, zeroKind;

std::span<const Kind> allKinds()
{
    static const std::array kinds{renamedKind,      absentKind,         surpriseKind,
                                  relabelledKind,   impossibleDateKind, impossibleValueKind,
                                  inconsistentKind, swappedKind,        rowsDuplicatedKind,
                                  zeroKind,         rowsMissingKind,    staleKind,
                                  negativeKind,     extremeRecordKind,  backlogKind,
                                  slipKind,         pocketKind,         lastingKind};
    return kinds;
}

void Detector::findOutliers(std::vector<Outlier>& outliers) const
{
    std::vector<Hypothesis> hypotheses;
    for (Index cell = 0; cell < grid().size(); ++cell) {
        if (cell % 1024 == 0)
            split().job().checkpoint();
        if (!mayStandOut(cell))
            continue;
        hypotheses.clear();
        propose(cell, hypotheses);
        for (const Hypothesis& hypothesis : hypotheses)
            if (hypothesis.chance < prior::notableChance)
                outliers.push_back({cell, hypothesis});
    }
}

} // namespace reptile
