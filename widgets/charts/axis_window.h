#pragma once

#include <algorithm>
#include <cmath>

namespace reptile
{

/// The visible part of an axis whose whole length is 1.
struct AxisWindow {
    double from = 0;
    double size = 1;

    double to() const { return from + size; }
    bool isWhole() const { return size >= 1; }

    AxisWindow moved(double windows) const
    {
        return {std::clamp(from + windows * size, 0.0, 1 - size), size};
    }

    /// `anchor` is the place in the window, from 0 to 1, that stays where it is.
    AxisWindow magnified(double factor, double anchor, double largestZoom) const
    {
        const double smallest = std::min(size, 1 / std::max(largestZoom, 1.0));
        const double newSize = std::clamp(size / factor, smallest, 1.0);
        return AxisWindow{from + std::clamp(anchor, 0.0, 1.0) * (size - newSize), newSize}.moved(0);
    }

    // An axis of `count` equal slots: the first that is at least partly visible, and the one after the last.
    int firstSlot(int count) const { return std::clamp(int(from * count + 1e-6), 0, count - 1); }
    int endSlot(int count) const { return std::clamp(int(std::ceil(to() * count - 1e-6)), 1, count); }

    bool operator==(const AxisWindow&) const = default;
};

/// From the left and from the top.
struct ChartZoom {
    AxisWindow x = {};
    AxisWindow y = {};

    bool operator==(const ChartZoom&) const = default;
};

} // namespace reptile
