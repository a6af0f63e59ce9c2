#pragma once

#include "engine/model/tails.h"

#include <vector>

namespace reptile
{

/// What chance looks like far out in one view (Efron, 2004). Most groups are sound, so where more of them
/// stray than the tails allow, the tails are wrong.
class EmpiricalNull
{
public:
    /// What it means when more groups stray than the tails allow.
    enum class Excess {
        IsChance, ///< They rest on a few skewed rows, and the tails are wrong.
        IsEvents  ///< They are measured well, so the furthest are real events or errors, and worth a look.
    };

    /// `distances` holds the sizes of the surprises of `tests` groups; small ones may be left out.
    EmpiricalNull(std::vector<double> distances, double tests, Tails assumed,
                  Excess excess = Excess::IsChance);

    double chance(double surprise) const { return m_tails.chance(surprise / m_stretch); }

private:
    Tails m_tails;
    double m_stretch = 1;
};

} // namespace reptile
