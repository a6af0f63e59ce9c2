#pragma once

#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/oddities.h"

namespace reptile
{

/// Finds the cells with one kind of oddity, and repairs them to what the model expects.
class OddValueDetector : public Detector
{
public:
    OddValueDetector(const Evidence& evidence, Oddities::Kind oddity, ErrorKind kind);

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override;

protected:
    bool mayStandOut(Index cell) const override { return m_oddities->kind(cell) == m_oddity; }

private:
    std::shared_ptr<const Oddities> m_oddities;
    Oddities::Kind m_oddity;
    ErrorKind m_kind;
};

template <Oddities::Kind oddity, ErrorKind kind>
DetectorPointer makeOddValueDetector(const Evidence& evidence)
{
    return std::make_unique<OddValueDetector>(evidence, oddity, kind);
}

} // namespace reptile
