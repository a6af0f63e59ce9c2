#pragma once

#include "engine/explain/kinds/diagnosis.h"

namespace reptile
{

/// Looks for one kind of error in the cells of a split.
class Detector
{
public:
    explicit Detector(const Evidence& evidence) : m_evidence(evidence) {}
    virtual ~Detector() = default;

    /// Adds the ways in which the cell may have this kind of error, each with its evidence and its repair.
    virtual void propose(Index cell, std::vector<Hypothesis>& hypotheses) const = 0;
    /// Adds the notable errors of all cells, for a scan.
    virtual void findOutliers(std::vector<Outlier>& outliers) const;

protected:
    /// A quick test that most sound cells fail.
    virtual bool mayStandOut(Index) const { return true; }

    const Evidence& evidence() const { return m_evidence; }
    const Split& split() const { return m_evidence.split(); }
    const Grid& grid() const { return split().grid(); }

private:
    const Evidence& m_evidence;
};

using DetectorPointer = std::unique_ptr<const Detector>;

template <typename Concrete>
DetectorPointer makeDetector(const Evidence& evidence)
{
    return std::make_unique<Concrete>(evidence);
}

/// One kind of error. Either part may be null: some kinds only name what another's evidence has found.
struct Kind {
    DetectorPointer (*detector)(const Evidence& evidence);
    /// Names the error and puts it into words, if the data shows this kind's marks.
    std::optional<Diagnosis> (*recognise)(const Symptom& symptom);
};

/// Where several recognise an error, the first names it.
std::span<const Kind> allKinds();

} // namespace reptile
