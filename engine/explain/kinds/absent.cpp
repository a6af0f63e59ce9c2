#include "engine/explain/kinds/absent.h"

#include "engine/base/tr.h"
#include "engine/explain/kinds/odd_value.h"
#include "engine/explain/priors.h"

#include <algorithm>

namespace reptile
{
namespace
{

constexpr double rareShare = 0.01;

class AbsenceDetector : public OddValueDetector
{
public:
    explicit AbsenceDetector(const Evidence& evidence)
        : OddValueDetector(evidence, Oddities::Kind::Blank, ErrorKind::Absent)
    {
        const std::vector<float>& holes = grid().absenceRate;
        m_holesAreRare = double(std::ranges::count_if(holes, [](float rate) { return rate > 0; })) <
                         rareShare * double(holes.size());
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (!grid().isAbsent(cell))
            return OddValueDetector::propose(cell, hypotheses);
        Hypothesis& hypothesis = hypotheses.emplace_back(absence(evidence(), cell));
        hypothesis.repaired = evidence().repaired(hypothesis.quantity, cell);
        // The rate of holes is never much below one in all cells. Where they are rare, the model of rows can
        // say more.
        if (m_holesAreRare && hypothesis.chance < rareShare) {
            const Prediction& rows = split().prediction(Quantity::Count);
            if (const double surprise = rows.surprise(cell, 0); !std::isnan(surprise))
                hypothesis.chance = std::min(hypothesis.chance, rows.tails.chance(surprise));
        }
    }

private:
    bool mayStandOut(Index cell) const override
    {
        return grid().isAbsent(cell) || OddValueDetector::mayStandOut(cell);
    }

    bool m_holesAreRare;
};

std::optional<Diagnosis> recogniseAbsence(const Symptom& symptom)
{
    if (symptom.statistics.rows <= 0)
        return Diagnosis{
            ErrorKind::Absent,
            {Tr::tr("It has no rows here, although it has some in comparable groups or periods.")}};
    if (symptom.hypothesis.kind == ErrorKind::Absent)
        return Diagnosis{ErrorKind::Absent,
                         {Tr::tr("It has rows here, but none of them has a value of %1.")
                              .arg(symptom.split.metric().measure)}};
    return std::nullopt;
}

} // namespace

Hypothesis absence(const Evidence& evidence, Index cell)
{
    const double rate = std::max(1e-12, double(evidence.split().grid().absenceRate[cell]));
    const Quantity level = evidence.levelQuantity();
    return {level, evidence.centre(level, cell),
            {},    std::log(prior::absentShare / rate),
            rate,  ErrorKind::Absent};
}

extern const Kind absentKind{makeDetector<AbsenceDetector>, recogniseAbsence};

} // namespace reptile
