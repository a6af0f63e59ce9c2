#pragma once

#include "engine/cube/source.h"

namespace reptile
{

enum class Direction { TooHigh, TooLow, ShouldBe };

struct Complaint {
    GroupKey where;
    Metric metric;
    Direction direction = Direction::TooHigh;
    double target = 0;  ///< For ShouldBe.
    QString drill = {}; ///< Try only this hierarchy; empty for all.

    bool operator==(const Complaint&) const = default;
};

/// A group as people read it: "Tigray › Ofla › 1986", or "All data".
QString describe(const GroupKey& group);
/// A complaint as a sentence: "The mean of severity in Ofla › 1986 is too low."
QString describe(const Complaint& complaint);

} // namespace reptile
