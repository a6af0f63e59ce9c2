#pragma once

#include <span>

namespace reptile
{

/// How far sound groups stray: their surprises follow Student's t. Errors follow a much wider Cauchy law.
struct Tails {
    double degreesOfFreedom = 200;
    double range = 1.96; ///< 95 % of surprises are smaller than this.

    /// The logarithm of how much likelier this surprise is for an error than for a sound group.
    double logErrorRatio(double surprise) const;
    /// The probability that a sound group strays at least this far, in either direction.
    double chance(double surprise) const;
    /// The reverse of chance().
    double surpriseWith(double chance) const;
    /// The same as chance() for an error.
    static double errorChance(double surprise);
};

struct FittedTails {
    Tails tails;
    double stretch = 1; ///< The factor by which the scales behind the surprises must be corrected.
};

/// Fits that mixture of sound groups and errors. `freeCells` is the number of cells less the model's
/// parameters: a scale that was learnt from few cells is itself uncertain, which widens the tails.
FittedTails fitTails(std::span<const double> surprises, double freeCells);

} // namespace reptile
