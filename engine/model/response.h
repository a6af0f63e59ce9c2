#pragma once

#include "engine/cube/grid.h"

#include <cmath>

namespace reptile
{

/// What one model predicts: a Stat, or the sum of a ratio's denominator.
enum class Quantity { Count, Sum, Mean, Std, Ratio, Per };

inline Quantity quantityOf(Stat stat)
{
    return Quantity(stat);
}

/// The metric under which a quantity of `metric`'s groups can be viewed or complained about.
Metric metricOf(Quantity quantity, const Metric& metric);
double valueOf(const Statistics& statistics, Quantity quantity);
/// The statistics with this quantity changed. Rows that are added or removed are like the others.
Statistics withValue(Statistics statistics, Quantity quantity, double value);

/// One quantity for each cell of a grid.
struct Response {
    Response(const Grid& grid, Quantity modelled);

    /// The smallest change that the way of recording allows in a cell; 0 for continuous values.
    double step(Index cell) const { return sizes.empty() ? resolution : resolution / sizes[cell]; }

    /// Whether the quantity grows with the number of rows.
    bool addsUp() const { return sizes.empty(); }

    Quantity quantity;
    std::vector<double> values; ///< NaN where there are no rows or no values to learn from.
    std::vector<double> sizes;  ///< What a mean or ratio is taken over; empty for other quantities.
    double resolution = 0;
    Index definedCount = 0;
    Index negativeCount = 0;
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
};

} // namespace reptile
