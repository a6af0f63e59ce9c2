#pragma once

#include "engine/explain/evidence.h"

namespace reptile
{

/// What a complaint wants of its group's statistic.
class Goal
{
public:
    Goal(Complaint complaint, const Statistics& total) : m_complaint(std::move(complaint)), m_total(total) {}

    const Complaint& complaint() const { return m_complaint; }
    const Statistics& total() const { return m_total; }
    double valueOf(const Statistics& statistics) const { return statistics.value(m_complaint.metric.stat); }
    double value() const { return valueOf(m_total); }
    /// 1 when the value is too high, and -1 when it is too low.
    int side() const;
    /// How much nearer to the goal `after` is than `before`.
    double gain(const Statistics& before, const Statistics& after) const;

private:
    Complaint m_complaint;
    Statistics m_total;
};

/// `whole` with one of its parts replaced.
Statistics replaced(Statistics whole, const Statistics& part, const Statistics& repaired);

/// One child, judged against the complaint.
struct Suspect {
    Index cell = 0;
    Hypothesis likeliest;
    Statistics repaired; ///< By that hypothesis, and with the complained statistic as expected.
    Estimate estimate;   ///< Of the complained statistic.
    double score = 0;
    bool suspicious = false;
    bool sharesError = false; ///< It moved together with the first suspect, so it stays in the set.
};

/// Best first. `drills` is the number of drills that compete.
std::vector<Suspect> rankChildren(const Split& split, const Evidence& evidence, const Goal& goal,
                                  IndexRange children, std::size_t drills);

/// Too few groups have a value for the model to know how far sound ones stray.
bool hasTooLittleData(const Split& split, const Evidence& evidence);

struct RepairSet {
    std::vector<Index> cells;
    Statistics after;
};

/// The fewest suspicious children that do together nearly all that suspicious children can.
RepairSet chooseRepairSet(const Grid& grid, const Goal& goal, const std::vector<Suspect>& suspects);

} // namespace reptile
