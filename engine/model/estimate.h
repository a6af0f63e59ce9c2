#pragma once

#include "engine/base/number_format.h"

namespace reptile
{

/// A value beside the value that the model expects, with the 95 % range of that expectation.
struct Estimate {
    double observed = undefined;
    double expected = undefined;
    double low = undefined;
    double high = undefined;
    double surprise = undefined; ///< The deviation in typical deviations; negative when too low.
};

} // namespace reptile
