#include "engine/import/structure/key_amounts.h"

#include "engine/base/number_format.h"
#include "engine/import/structure/key_relations.h"
#include "engine/table/grouping.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace reptile
{
namespace
{

constexpr std::size_t mostSettings = 16;
constexpr std::size_t mostComparedRows = 1 << 14;

/// Looks for a given number of keys with a given sum, and gives up after a while: the problem is hard.
struct PartSearch {
    const KeyAmounts& amounts;
    std::span<const Code> candidates;
    Code whole;
    double tolerance;
    int steps = 300'000;
    std::vector<Code> chosen = {};

    bool extend(std::size_t from, std::size_t wanted, double rest)
    {
        const double slack = tolerance * amounts.amount(whole, 0);
        if (wanted == 0)
            return std::abs(rest) <= slack && amounts.addUp(chosen, whole, tolerance);
        for (std::size_t next = from; next < candidates.size() && --steps > 0; ++next) {
            const double amount = amounts.amount(candidates[next], 0);
            if (amount * double(wanted) < rest - slack)
                break;
            chosen.push_back(candidates[next]);
            if (amount > 0 && amount <= rest + slack && extend(next + 1, wanted - 1, rest - amount))
                return true;
            chosen.pop_back();
        }
        return false;
    }
};

Grouping settingsOf(const Table& table, const std::vector<Role>& roles, const Column& column, const Job& job)
{
    const std::vector<Row> sample = sampleRows(table.rowCount(), mostComparedRows);
    const SampledKey own = sampleKey(column, sample);
    std::vector<GroupingKey> keys;
    for (std::size_t index = 0; index < roles.size(); ++index) {
        const Column& other = table.columns[index];
        if ((roles[index] != Role::Key && roles[index] != Role::Period) || &other == &column)
            continue;
        const Dependency onColumn = measureDependencies(sampleKey(other, sample), own, job).first;
        if (onColumn.brokenRows * 20 > onColumn.rows)
            keys.push_back(groupingKey(other));
    }
    return groupRows(keys, RowSet(table.rowCount()), job);
}

} // namespace

KeyAmounts::KeyAmounts(const Table& table, const std::vector<Role>& roles, const Column& column,
                       const QStringList& measures, const Job& job)
{
    const Grouping grouping = settingsOf(table, roles, column, job);
    std::multimap<std::size_t, std::pair<const Column*, Code>, std::greater<>> byFilledRows;
    for (const QString& name : measures) {
        job.checkpoint();
        const Column* measure = table.column(name);
        std::vector<std::size_t> filled(grouping.groupCount);
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            filled[grouping.groupOfRow[row]] += !std::isnan(measure->number(row));
        for (Code group = 0; group < grouping.groupCount; ++group) {
            if (filled[group] * 2 >= column.keys.size())
                byFilledRows.emplace(filled[group], std::pair(measure, group));
        }
    }
    for (auto setting = byFilledRows.begin(); setting != byFilledRows.end() && settings() < mostSettings;
         ++setting) {
        job.checkpoint();
        const auto [measure, group] = setting->second;
        std::vector<double>& amounts = m_amounts.emplace_back(column.keys.size());
        for (std::size_t row = 0; row < table.rowCount(); ++row) {
            if (grouping.groupOfRow[row] == group && !std::isnan(measure->number(row)))
                amounts[column.codes[row]] += measure->number(row);
        }
    }
    m_keys.resize(m_amounts.empty() ? 0 : column.keys.size() - 1);
    std::iota(m_keys.begin(), m_keys.end(), 1);
    std::ranges::stable_sort(m_keys, std::greater(), [this](Code key) { return amount(key, 0); });
}

double KeyAmounts::ratio(std::span<const Code> parts, Code whole) const
{
    std::vector<double> ratios;
    for (const std::vector<double>& amounts : m_amounts) {
        double sum = 0;
        for (const Code part : parts)
            sum += amounts[part];
        if (const double times = sum / amounts[whole]; amounts[whole] > 0 && std::isfinite(times))
            ratios.push_back(times);
    }
    std::ranges::sort(ratios);
    return ratios.empty() ? undefined : ratios[ratios.size() / 2];
}

bool KeyAmounts::addUp(std::span<const Code> parts, Code whole, double tolerance, int times) const
{
    // A few may differ: finding the error there is what the file was opened for.
    const auto agreeing = std::ranges::count_if(m_amounts, [&](const std::vector<double>& amounts) {
        double sum = 0;
        for (const Code part : parts)
            sum += amounts[part];
        return std::abs(sum - times * amounts[whole]) <= tolerance * times * amounts[whole];
    });
    return std::size_t(agreeing) * 5 >= settings() * 4;
}

std::size_t KeyAmounts::distinctSettings() const
{
    constexpr double resolution = 1e6;
    std::set<std::vector<double>> shares;
    for (const std::vector<double>& amounts : m_amounts) {
        const double whole = amounts[m_keys.front()];
        std::vector<double> ofSetting;
        for (const Code key : m_keys)
            ofSetting.push_back(whole > 0 ? std::round(resolution * amounts[key] / whole) : 0);
        shares.insert(std::move(ofSetting));
    }
    return shares.size();
}

std::vector<Code> KeyAmounts::findParts(std::span<const Code> candidates, Code whole, double tolerance) const
{
    constexpr std::size_t mostParts = 12;
    PartSearch search{*this, candidates, whole, tolerance};
    for (std::size_t count = 2; count <= mostParts; ++count) {
        if (search.extend(0, count, amount(whole, 0)))
            break;
    }
    return search.chosen;
}

} // namespace reptile
