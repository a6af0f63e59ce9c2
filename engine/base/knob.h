#pragma once
#include <cstdlib>
#define knob(name, fallback)                                                                                 \
    ([] {                                                                                                    \
        static const double value = std::getenv("K_" name) ? std::atof(std::getenv("K_" name)) : (fallback); \
        return value;                                                                                        \
    }())
