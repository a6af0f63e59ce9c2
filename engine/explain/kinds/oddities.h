#pragma once

#include "engine/model/prediction.h"

namespace reptile
{

/// Values that are suspicious for what they are rather than for their size, unless their group often has
/// them.
class Oddities
{
public:
    enum class Kind : std::uint8_t { None, Blank, Zero, Negative, Repeated };

    explicit Oddities(const Prediction& prediction);

    Kind kind(Index cell) const { return m_kinds[cell]; }
    /// For an odd cell, the probability that a sound cell of its group would be odd in the same way.
    double chance(Index cell) const { return m_chances[cell]; }
    std::size_t bytes() const { return m_kinds.size() * (sizeof(Kind) + sizeof(float)); }

private:
    std::vector<Kind> m_kinds;
    std::vector<float> m_chances;
};

} // namespace reptile
