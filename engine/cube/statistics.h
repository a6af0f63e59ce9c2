#pragma once

#include <QString>

#include <limits>
#include <optional>

namespace reptile
{

enum class Stat { Count, Sum, Mean, Std, Ratio };

/// The name in flags and JSON: count, sum, mean, std or ratio.
QString statName(Stat stat);
std::optional<Stat> statFromName(const QString& name);

/// What is aggregated. `measure` may be empty for a count, and `per` is the denominator of a ratio.
struct Metric {
    Stat stat = Stat::Sum;
    QString measure = {};
    QString per = {};

    bool operator==(const Metric&) const = default;
};

/// A metric in words, in lower case: "mean of severity", "number of rows".
QString describe(const Metric& metric);

/// The mergeable statistics of a group. Counts are real numbers because a repair may expect 7.4 rows.
struct Statistics {
    double rows = 0;
    double values = 0; ///< Rows whose measure is not missing.
    double sum = 0;
    double squaredDeviations = 0; ///< From the group's own mean, so that large offsets lose no precision.
    double perSum = 0;
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();

    void merge(const Statistics& other);
    /// Takes back a part that was merged in. `min` and `max` stay as they were.
    void remove(const Statistics& part);

    /// NaN where the statistic is undefined. The sum of no values is 0.
    double value(Stat stat) const;

    bool operator==(const Statistics&) const = default;
};

} // namespace reptile
