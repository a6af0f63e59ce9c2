#pragma once

#include "tests/reference/panel.h"

namespace reptile::reference
{

struct Calibration {
    double coverage = 0;    ///< The share of groups within their 95 % range.
    double falseAlarms = 0; ///< The share of complaints in which some group is suspicious.
};

/// Complains, both ways, about every district and year of several panels that hold no error.
Calibration calibrationOn(const PanelShape& shape, Stat stat, unsigned panels);

} // namespace reptile::reference
