#include "engine/explain/kinds/odd_value.h"

#include "engine/explain/priors.h"

namespace reptile
{

OddValueDetector::OddValueDetector(const Evidence& evidence, Oddities::Kind oddity, ErrorKind kind)
    : Detector(evidence), m_oddities(split().derived<Oddities>("oddities", evidence.levelQuantity())),
      m_oddity(oddity), m_kind(kind)
{
}

void OddValueDetector::propose(Index cell, std::vector<Hypothesis>& hypotheses) const
{
    if (m_oddities->kind(cell) != m_oddity)
        return;
    const double chance = m_oddities->chance(cell);
    const Quantity level = evidence().levelQuantity();
    hypotheses.push_back({level, evidence().centre(level, cell), evidence().repaired(level, cell),
                          std::log(prior::oddShare / chance), chance, m_kind});
}

} // namespace reptile
