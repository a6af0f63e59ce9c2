#include "engine/explain/kinds/kind.h"

#include "engine/explain/priors.h"

namespace reptile
{

// Each is defined in the file of its name.
extern const Kind absentKind, backlogKind, extremeRecordKind, lastingKind, negativeKind, rowsDuplicatedKind,
    rowsMissingKind, slipKind, staleKind, surpriseKind, zeroKind;

std::span<const Kind> allKinds()
{
    static const std::array kinds{absentKind,         surpriseKind, zeroKind,     rowsMissingKind,
                                  rowsDuplicatedKind, staleKind,    negativeKind, extremeRecordKind,
                                  backlogKind,        slipKind,     lastingKind};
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
