#include "engine/import/structure/measure_ranking.h"

#include "engine/import/notes.h"
#include "engine/import/structure/key_relations.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// What speaks for a column as the measure. Of equal ones, the first in the file wins.
namespace merit
{
constexpr double plainName = 4; // "Sales" beats "Gross sales", even if that is a product.
constexpr double totalInName = 3.5;
constexpr double product = 2; // Price times quantity is what a ledger is about.
constexpr double sum = 1.5;
constexpr double amountInName = 1.5;
constexpr double price = 0.5;     // Better than a column of which nothing is known, worse than a quantity.
constexpr double quotient = -1;   // It derives from amounts, which are likely in the table too.
constexpr double repeated = -2.5; // Each row repeats the figure of its group, so a sum counts it many times.
constexpr double cumulative = -5;
constexpr double mostlyBlank = -10;
constexpr double constant = -20;
} // namespace merit

constexpr std::size_t sampledRows = 256;
/// Every triple of these is tried for a sum or a product.
constexpr std::size_t mostRelatedColumns = 30;
/// And every four of these for a product with a discount or a tax.
constexpr std::size_t mostAdjustedColumns = 12;

struct Candidate {
    const Column* column;
    std::vector<double> values = {}; ///< In the sampled rows.
    double size = 0;                 ///< The sum of their magnitudes.
    std::size_t filled = 0;
    std::size_t repeats = 0; ///< Not zero, and equal to the row above.
    bool isSum = false;
    bool isProduct = false;
    bool isUnitValue = false; ///< The factor of a product that does not count things.

    bool isWhole() const
    {
        return std::ranges::none_of(values, [](double value) { return value > std::floor(value); });
    }
};

bool isConstant(const Column& column)
{
    return column.isCoded && column.keys.size() <= 2;
}

/// Whether nearly all values are what `computed(index)` gives, but for rounding. NaN and 0 show nothing.
template <typename Computed>
bool isComputed(const Candidate& result, const Computed& computed)
{
    constexpr double rounding = 2e-3;
    std::size_t hits = 0;
    std::size_t misses = 0;
    for (std::size_t index = 0; index < result.values.size() && misses * 10 <= result.values.size();
         ++index) {
        const double wanted = computed(index);
        if (!std::isnan(wanted + result.values[index]) && wanted != 0)
            ++(std::abs(result.values[index] - wanted) <= rounding * std::abs(wanted) ? hits : misses);
    }
    return hits >= 3 && misses * 9 <= hits;
}

void relate(Candidate& result, Candidate& first, Candidate& second)
{
    // A part that is lost in the rounding of the other proves nothing.
    if (std::min(first.size, second.size) * 200 > result.size)
        result.isSum |=
            isComputed(result, [&](std::size_t index) { return first.values[index] + second.values[index]; });
    if (isConstant(*first.column) || isConstant(*second.column) ||
        !isComputed(result, [&](std::size_t index) { return first.values[index] * second.values[index]; }))
        return;
    // A price times a rate of exchange is a price still.
    if (hasWordFor(result.column->name, Hint::Price) && !first.isWhole() && !second.isWhole())
        return;
    // With a share as its factor, the product is a part of the other factor and no total.
    result.isProduct |= result.size > std::max(first.size, second.size);
    if (first.isWhole() != second.isWhole())
        (first.isWhole() ? second : first).isUnitValue = true;
}

/// Whether it is price times quantity after a discount or a tax, at a fixed rate or as another column says.
bool isAdjustedProduct(const Candidate& result, const Candidate& first, const Candidate& second,
                       std::span<const Candidate> all)
{
    constexpr double largestRate = 0.5;
    const double size = std::max(first.size, second.size);
    if (isConstant(*first.column) || isConstant(*second.column) || result.size <= size ||
        (!first.isWhole() && !second.isWhole()))
        return false;
    const auto product = [&](std::size_t index) { return first.values[index] * second.values[index]; };
    const double factor = result.values.front() / product(0);
    if (std::abs(factor - 1) <= largestRate &&
        isComputed(result, [&](std::size_t index) { return factor * product(index); }))
        return true;
    return std::ranges::any_of(all, [&](const Candidate& third) {
        const auto fits = [&](double sign) {
            const auto by = [&](std::size_t index) { return sign * third.values[index]; };
            return isComputed(result, [&](std::size_t index) { return product(index) + by(index); }) ||
                   isComputed(result, [&](std::size_t index) { return product(index) * (1 + by(index)); }) ||
                   isComputed(result,
                              [&](std::size_t index) { return product(index) * (1 + by(index) / 100); });
        };
        // A third column as large as the result may be all of it.
        return &third != &result && &third != &first && &third != &second &&
               third.size <= largestRate * result.size && (fits(1) || fits(-1));
    });
}

/// Whether a column is the sum of three or more columns next to it.
bool sumsNeighbours(const std::vector<Candidate>& all, std::size_t result, std::ptrdiff_t direction)
{
    std::vector<double> sums(all[result].values.size());
    int parts = 0;
    for (auto next = std::ptrdiff_t(result) + direction; next >= 0 && next < std::ssize(all);
         next += direction) {
        std::ranges::transform(
            sums, all[std::size_t(next)].values, sums.begin(),
            [](double sum, double value) { return std::isnan(value) ? sum : sum + value; });
        if (++parts > 2 && all[std::size_t(next)].size > 0 &&
            isComputed(all[result], [&](std::size_t index) { return sums[index]; }))
            return true;
    }
    return false;
}

void findArithmetic(std::vector<Candidate>& all)
{
    const std::size_t count = std::min(all.size(), mostRelatedColumns);
    for (std::size_t result = 0; result < count; ++result) {
        all[result].isSum = sumsNeighbours(all, result, 1) || sumsNeighbours(all, result, -1);
        for (std::size_t first = 0; first < count; ++first) {
            for (std::size_t second = first + 1; second < count && first != result; ++second) {
                if (second == result)
                    continue;
                relate(all[result], all[first], all[second]);
                if (!all[result].isProduct && count <= mostAdjustedColumns)
                    all[result].isProduct = isAdjustedProduct(all[result], all[first], all[second], all);
            }
        }
    }
}

bool namesRate(const QString& name)
{
    const QStringList words = nameWords(name);
    // Alone, "pc" could be anything; in "Tax 5%" the sign belongs to the rate that was applied.
    const qsizetype sign = name.indexOf(u'%');
    return (hasWordFor(name, Hint::Rate) && (words.size() > 1 || words.first().size() > 2)) || sign == 0 ||
           (sign > 0 && !name[sign - 1].isDigit());
}

/// Statistical offices call every measure "Value", and give its unit in a column that has one key.
bool hasRateAsUnit(const Table& table)
{
    return std::ranges::any_of(table.columns, [](const Column& column) {
        return column.type == ColumnType::Text && column.keys.size() == 2 &&
               hasWordFor(column.name, Hint::Indicator) && namesRate(column.keys.text(1));
    });
}

bool isQuotient(const Table& table, const Candidate& candidate)
{
    const bool isShare = !candidate.isWhole() && std::ranges::none_of(candidate.values, [](double value) {
        return std::abs(value) > 1;
    });
    return isShare || namesRate(candidate.column->name) || hasNote(table, "percent", candidate.column->name);
}

bool isAveraged(const Table& table, const Candidate& candidate)
{
    const QString& name = candidate.column->name;
    if (isQuotient(table, candidate) || hasRateAsUnit(table))
        return true;
    if (candidate.isProduct || hasWordFor(name, Hint::Total))
        return false;
    return hasWordFor(name, Hint::Price) || hasWordFor(name, Hint::Intensity) || name.contains(u'°') ||
           (candidate.isUnitValue && !namesAmount(name, Vocabulary::Whole));
}

double meritOfName(const QString& name)
{
    if (isNameFor(name, Hint::Total) || isNameFor(name, Hint::Turnover))
        return merit::plainName;
    if (hasWordFor(name, Hint::Total))
        return merit::totalInName;
    return namesAmount(name, Vocabulary::Whole) ? merit::amountInName : 0;
}

double meritOf(const Table& table, const Candidate& candidate, std::size_t mostFilled)
{
    const QString& name = candidate.column->name;
    double score = meritOfName(name) + (candidate.isProduct ? merit::product
                                        : candidate.isSum   ? merit::sum
                                                            : 0);
    if (isQuotient(table, candidate))
        score = merit::quotient;
    else if (isAveraged(table, candidate))
        score = hasWordFor(name, Hint::Price) ? merit::price : 0;
    else if (candidate.repeats * 2 > candidate.filled)
        score += merit::repeated;
    score += hasWordFor(name, Hint::Cumulative) ? merit::cumulative : 0;
    score += candidate.filled * 2 < mostFilled ? merit::mostlyBlank : 0;
    return score + (isConstant(*candidate.column) ? merit::constant : 0);
}

/// Without Guess::Roles.
double meritByName(const Table& table, const Column& column)
{
    return isConstant(column)                       ? -3
           : hasNote(table, "percent", column.name) ? -2
           : namesAmount(column.name)               ? 0
                                                    : -1;
}

} // namespace

RankedMeasures rankMeasures(const Table& table, const std::vector<Role>& roles, const ImportOptions& options)
{
    const std::vector<Row> rows = sampleRows(table.rowCount(), sampledRows);
    std::vector<Candidate> candidates;
    std::size_t mostFilled = 0;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        if (roles[index] != Role::Measure)
            continue;
        Candidate& candidate = candidates.emplace_back(Candidate{&table.columns[index]});
        for (const Row row : rows) {
            const double value = candidate.values.emplace_back(candidate.column->number(row));
            candidate.size += std::isnan(value) ? 0 : std::abs(value);
            candidate.filled += !std::isnan(value);
            candidate.repeats += row > 0 && value != 0 && value == candidate.column->number(row - 1);
        }
        mostFilled = std::max(mostFilled, candidate.filled);
    }
    findArithmetic(candidates);

    RankedMeasures measures;
    std::multimap<double, QString, std::greater<>> ranked;
    for (const Candidate& candidate : candidates) {
        const Column& column = *candidate.column;
        ranked.emplace(options.allows(Guess::Roles) ? meritOf(table, candidate, mostFilled)
                                                    : meritByName(table, column),
                       column.name);
        if (options.allows(Guess::Roles) && isAveraged(table, candidate))
            measures.averaged << column.name;
    }
    for (const auto& [score, name] : ranked)
        measures.names << name;
    return measures;
}

} // namespace reptile
