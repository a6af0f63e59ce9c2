#include "engine/explain/search/goal.h"

#include <cmath>

namespace reptile
{

int Goal::side() const
{
    if (m_complaint.direction == Direction::ShouldBe)
        return value() > m_complaint.target ? 1 : -1;
    return m_complaint.direction == Direction::TooHigh ? 1 : -1;
}

double Goal::gain(const Statistics& before, const Statistics& after) const
{
    const double from = valueOf(before);
    const double to = valueOf(after);
    if (std::abs(from - to) <= 1e-13 * std::abs(from))
        return 0;
    if (m_complaint.direction == Direction::ShouldBe)
        return std::abs(from - m_complaint.target) - std::abs(to - m_complaint.target);
    return side() * (from - to);
}

Statistics replaced(Statistics whole, const Statistics& part, const Statistics& repaired)
{
    if (part == repaired)
        return whole;
    whole.remove(part);
    whole.merge(repaired);
    return whole;
}

} // namespace reptile
