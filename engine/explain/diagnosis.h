#pragma once

#include "engine/explain/evidence.h"

namespace reptile
{

/// The likely kind of an error, named only where the data shows its marks.
struct Diagnosis {
    ErrorKind kind = ErrorKind::Unknown;
    QString since = {};
    QStringList sentences = {};
};

/// Duplicated rows can be recognised only `withRecords`, which costs a pass over the source.
Diagnosis diagnose(const Split& split, Index cell, const Hypothesis& hypothesis, bool withRecords);

/// A cell's place on the history axis, in words.
QString periodOf(const Split& split, Index cell);

} // namespace reptile
