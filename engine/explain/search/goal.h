#pragma once

#include "engine/explain/complaint.h"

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

} // namespace reptile
