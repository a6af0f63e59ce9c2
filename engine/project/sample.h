#pragma once

#include "engine/project/analysis.h"

namespace reptile
{

/// A synthetic drought survey. In one district and year two villages report low severity: it rained in one,
/// and the other's reports are wrong.
struct Sample {
    Analysis analysis;         ///< The survey alone, with no complaint yet.
    AuxiliarySpec rainfall;    ///< By village and year.
    Complaint complaint;       ///< The district's mean severity in that year is too low.
    Complaint spreadComplaint; ///< Its standard deviation is too high.
    QString innocentVillage;
    QString wrongVillage;
    QString description; ///< For people: what it is, and that it is synthetic.
};

/// Writes the sample's two CSV files, with the same bytes on every platform. Creates the folder if needed.
/// If a file of either name holds something else, it throws Error and writes nothing.
Sample writeSample(const QString& folder);

} // namespace reptile
