#pragma once

#include "engine/explain/explanation.h"
#include "engine/explain/study.h"

namespace reptile
{

/// What the other columns of a group's rows say about its deviation.
struct ColumnEvidence {
    std::vector<ColumnShift> columns; ///< Those that the measure is computed from and that moved with it.
    /// A measure that is recorded by itself, and usually moves with this one, did so here too.
    bool isCorroborated = false;
    QStringList sentences;
};

/// Whether other columns may account for this kind of error, or excuse it.
bool isAboutValues(ErrorKind kind);

/// `side` is 1 for a group that is too high, and -1 for one that is too low.
ColumnEvidence askOtherColumns(const Study& study, const QString& measure, const GroupKey& group, int side,
                               const Job& job);

} // namespace reptile
