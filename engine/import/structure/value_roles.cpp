#include "engine/import/structure/value_roles.h"

#include "engine/import/cells/period_parser.h"
#include "engine/import/structure/key_relations.h"
#include "engine/import/structure/key_traits.h"
#include "engine/table/grouping.h"

#include <algorithm>
#include <cmath>
#include <numeric>

// An amount is free to take any value in any row. A number that names something gives itself away: it counts
// the rows, or follows a text, or never repeats among rows that agree in all other keys.

namespace reptile
{
namespace
{

/// The first rows, not a spread sample, because neighbouring rows are the ones that share their keys.
constexpr std::size_t mostExaminedRows = 1 << 15;
constexpr std::size_t mostExaminedColumns = 40;
/// Hardly any amount stays within these bounds in every row.
constexpr double earliestLikelyYear = 1850;
constexpr double latestLikelyYear = 2060;
/// With fewer repeats to be expected by chance, their absence shows nothing.
constexpr double fewestExpectedRepeats = 5;
/// Amounts favour their small values; the keys of a design occur about equally often.
constexpr double leastEvenness = 0.6;
/// More columns of 0 and 1 than this are the answers of a form, and would swamp the hierarchies.
constexpr std::size_t mostFlagLevels = 3;

bool isWithin(const std::vector<double>& sorted, double low, double high)
{
    return !sorted.empty() && sorted.front() >= low && sorted.back() <= high;
}

class RoleReviser
{
public:
    RoleReviser(const Table& table, std::vector<Role>& roles, const Job& job)
        : m_table(table), m_roles(roles), m_job(job), m_rows(std::min(table.rowCount(), mostExaminedRows))
    {
        std::iota(m_rows.begin(), m_rows.end(), 0);
    }

    void run()
    {
        for (std::size_t index = 0; index < m_roles.size(); ++index) {
            m_job.checkpoint();
            if (m_roles[index] == Role::Key && column(index).type == ColumnType::Text &&
                holdsRemarks(column(index)))
                m_roles[index] = Role::Other;
            else if (isInDoubt(index))
                m_roles[index] = roleAlone(index);
        }
        for (const std::size_t index : doubtful()) {
            if (followsText(index))
                m_roles[index] = Role::Key;
        }
        findDesign();
        for (const std::size_t index : doubtful()) {
            if (isAge(index))
                m_roles[index] = Role::Other;
        }
        demoteLoneFlags();
    }

private:
    const Column& column(std::size_t index) const { return m_table.columns[index]; }
    bool has(Role role) const { return std::ranges::count(m_roles, role) > 0; }
    bool hasOtherMeasures() const { return std::ranges::count(m_roles, Role::Measure) > 1; }

    bool isAge(std::size_t index) const
    {
        const QStringList words = nameWords(column(index).name);
        return words.size() <= 2 && hasWordFor(column(index).name, Hint::Age) &&
               std::ranges::none_of(column(index).name, [](QChar character) { return character.isDigit(); });
    }

    bool isInDoubt(std::size_t index) const
    {
        const QString& name = column(index).name;
        return m_roles[index] == Role::Measure && !namesAmount(name, Vocabulary::Whole) &&
               periodNamed(name).isEmpty() && !parsePeriod(name.toStdString());
    }

    std::vector<std::size_t> doubtful() const
    {
        std::vector<std::size_t> indices;
        for (std::size_t index = 0; index < std::min(m_roles.size(), mostExaminedColumns); ++index) {
            if (isInDoubt(index))
                indices.push_back(index);
        }
        return indices;
    }

    const SampledKey& sampled(std::size_t index)
    {
        if (!m_sampled.contains(index))
            m_sampled.emplace(index, sampleKey(column(index), m_rows));
        return m_sampled.at(index);
    }

    /// Whether its whole numbers number the rows, or one block of rows after another.
    bool countsUp(std::size_t index) const
    {
        constexpr std::size_t fewestSteps = 4;
        std::size_t steps = 0;
        std::size_t jumps = 0;
        std::size_t repeats = 0;
        const Column& numbers = column(index);
        for (std::size_t row = 1; row < m_rows.size(); ++row) {
            const double change = numbers.number(row) - numbers.number(row - 1);
            if (change < 0 || change > std::floor(change))
                return false;
            steps += change == 1;
            jumps += change > 1;
            repeats += change == 0;
        }
        // A first column that only ever rises is the order of the table, however large its steps.
        if (index == 0 && repeats == 0 && steps + jumps >= fewestSteps && hasOtherMeasures() &&
            !has(Role::Period))
            return true;
        const bool startsCounting =
            numbers.number(0) <= 1 || index == 0 || isNameFor(numbers.name, Hint::Number);
        return startsCounting && steps >= fewestSteps && jumps * 10 <= steps &&
               (index == 0 || hasOtherMeasures());
    }

    Role roleAlone(std::size_t index) const
    {
        const Column& numbers = column(index);
        const std::vector<double> values = fewWholeValues(numbers);
        if (values.size() > 2 && isWithin(values, earliestLikelyYear, latestLikelyYear) && hasOtherMeasures())
            return has(Role::Period) ? Role::Other : Role::Period;
        const bool isDecimalYear = namesDate(numbers.name) && numbers.number(0) >= earliestLikelyYear &&
                                   numbers.number(0) <= latestLikelyYear;
        const bool isCycle = !values.empty() && isNameFor(numbers.name, Hint::Cycle);
        const bool isDocumentNumber = isNameFor(numbers.name, Hint::Number) && hasOtherMeasures() &&
                                      !values.empty() && values.size() * 2 > m_rows.size();
        return isDecimalYear || isCycle || isDocumentNumber || countsUp(index) ? Role::Other : Role::Measure;
    }

    /// Whether a text that recurs determines it, and it is either that text's code or numbers a few kinds.
    bool followsText(std::size_t index)
    {
        const std::vector<double> values = fewWholeValues(column(index));
        if (values.size() < 2 || values.front() < 0)
            return false;
        const bool isDense = values.size() > 2 && values.back() <= 2 * double(values.size());
        for (std::size_t other = 0; other < std::min(m_roles.size(), mostExaminedColumns); ++other) {
            if (m_roles[other] != Role::Key || column(other).type != ColumnType::Text ||
                (!isDense && other != index + 1))
                continue;
            const Dependency onText = measureDependencies(sampled(index), sampled(other), m_job).first;
            const bool isCode =
                other == index + 1 && onText.parents * 10 >= onText.children * 9 && hasOtherMeasures();
            if (onText.rows >= 3 * onText.children && onText.isStrict() && (isDense || isCode))
                return true;
        }
        return false;
    }

    /// The chance that two rows have the same value.
    double chanceOfRepeat(std::size_t index)
    {
        double chance = 0;
        for (const Row rows : sampled(index).codes.histogram(sampled(index).distinct + 1))
            chance += std::pow(rows / double(m_rows.size()), 2);
        return chance;
    }

    /// The number of pairs of rows that agree in these columns.
    double agreeingPairs(const std::vector<std::size_t>& indices)
    {
        std::vector<GroupingKey> keys;
        for (const std::size_t index : indices)
            keys.push_back({&sampled(index).codes, Code(sampled(index).distinct + 1)});
        const Grouping grouping = groupRows(keys, RowSet(m_rows.size()), m_job);
        std::vector<Row> seen(grouping.groupCount);
        double pairs = 0;
        for (const Code group : grouping.groupOfRow)
            pairs += seen[group]++;
        return pairs;
    }

    /// Plots, accounts and ages in a table that has a row for each combination of its keys.
    void findDesign()
    {
        std::vector<std::size_t> candidates = doubtful();
        const auto lastMeasure =
            std::ranges::find(m_roles.rbegin(), m_roles.rend(), Role::Measure).base() - m_roles.begin() - 1;
        std::erase_if(candidates, [&](std::size_t index) {
            const std::size_t values = fewWholeValues(column(index)).size();
            return (std::ptrdiff_t(index) == lastMeasure && !isAge(index)) || values < 2 ||
                   values * 3 > m_rows.size() ||
                   chanceOfRepeat(index) * double(sampled(index).distinct) * leastEvenness > 1;
        });
        std::vector<std::size_t> keys = candidates;
        for (std::size_t index = 0; index < std::min(m_roles.size(), mostExaminedColumns); ++index) {
            if (!candidates.empty() && (m_roles[index] == Role::Key || m_roles[index] == Role::Period))
                keys.push_back(index);
        }
        const double repeats = candidates.empty() ? 0 : agreeingPairs(keys);
        for (const std::size_t index : candidates) {
            std::vector<std::size_t> others = keys;
            std::erase(others, index);
            const double expected = agreeingPairs(others) * chanceOfRepeat(index);
            if (expected >= fewestExpectedRepeats && repeats * 4 <= expected)
                m_roles[index] = isCalendarPart(index) ? Role::Period : Role::Key;
        }
    }

    /// All twelve months or all days of a month, next to another part of the date.
    bool isCalendarPart(std::size_t index) const
    {
        const std::vector<double> values = fewWholeValues(column(index));
        const bool isBesidePeriod = (index > 0 && m_roles[index - 1] == Role::Period) ||
                                    (index + 1 < m_roles.size() && m_roles[index + 1] == Role::Period);
        return isBesidePeriod && !isAge(index) && (values.size() == 12 || values.size() == 31) &&
               isWithin(values, 1, double(values.size()));
    }

    /// Where nothing else is measured, a column of 0 and 1 tells two kinds of rows apart.
    void demoteLoneFlags()
    {
        std::vector<std::size_t> flags = doubtful();
        std::erase_if(flags, [&](std::size_t index) {
            return fewWholeValues(column(index)) != std::vector{0.0, 1.0};
        });
        if (std::ssize(flags) < std::ranges::count(m_roles, Role::Measure) || flags.size() > mostFlagLevels)
            return;
        for (const std::size_t index : flags)
            m_roles[index] = Role::Key;
    }

    const Table& m_table;
    std::vector<Role>& m_roles;
    const Job& m_job;
    std::vector<Row> m_rows;
    std::map<std::size_t, SampledKey> m_sampled;
};

} // namespace

void reviseRoles(const Table& table, std::vector<Role>& roles, const Job& job)
{
    if (table.rowCount() > 0)
        RoleReviser(table, roles, job).run();
}

} // namespace reptile
