#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace reptile
{

/// One number for each of several clusters. Their matrices are too small to vectorise one by one, so the same
/// step is taken for all of them at once, in plain loops that any compiler turns into vector instructions.
struct alignas(32) Lanes {
    static constexpr std::size_t count = 8;
    std::array<double, count> values{};

    template <typename Operation>
    static Lanes generate(const Operation& operation)
    {
        Lanes result;
        for (std::size_t lane = 0; lane < count; ++lane)
            result.values[lane] = operation(lane);
        return result;
    }
    static Lanes all(double value)
    {
        return generate([&](std::size_t) { return value; });
    }

    double operator[](std::size_t lane) const { return values[lane]; }
    double& operator[](std::size_t lane) { return values[lane]; }

    friend Lanes operator+(const Lanes& left, const Lanes& right)
    {
        return generate([&](std::size_t lane) { return left[lane] + right[lane]; });
    }
    friend Lanes operator-(const Lanes& left, const Lanes& right)
    {
        return generate([&](std::size_t lane) { return left[lane] - right[lane]; });
    }
    friend Lanes operator*(const Lanes& left, const Lanes& right)
    {
        return generate([&](std::size_t lane) { return left[lane] * right[lane]; });
    }
    friend Lanes operator*(double factor, const Lanes& right)
    {
        return generate([&](std::size_t lane) { return factor * right[lane]; });
    }
    Lanes& operator+=(const Lanes& other) { return *this = *this + other; }
    Lanes& operator-=(const Lanes& other) { return *this = *this - other; }

    double total() const
    {
        double result = 0;
        for (const double value : values)
            result += value;
        return result;
    }
};

} // namespace reptile
