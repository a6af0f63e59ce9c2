#include "engine/rows/broken_rows.h"

#include "engine/cube/table_source.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// A miss within this many roundings may come from rounding twice.
constexpr double toleratedRoundings = 3;
constexpr double mostBreakingShare = 0.05;
/// A column that never varies within its group may still change by this much.
constexpr double leastLogSpread = 0.02;
/// The log odds against a repair that gives a fraction of a count, or a sign that the column never has.
constexpr double absurdRepair = 50;

/// What a column usually is, by the hierarchy whose groups tell most about it.
class ColumnNorm
{
public:
    ColumnNorm(const Identity::Term& term, const std::vector<Grouping>& groupings,
               const std::vector<bool>& isSound)
        : m_term(term)
    {
        for (const Grouping& grouping : groupings) {
            std::vector<Statistics> groups(grouping.groupCount);
            for (Row row = 0; row < isSound.size(); ++row) {
                if (const double value = term.column->number(row); isSound[row]) {
                    groups[grouping.groupOfRow[row]].merge({.values = 1, .sum = logOf(value)});
                    m_hasNegatives |= value < 0;
                }
            }
            double squares = 0;
            double freedom = 0;
            for (const Statistics& group : groups) {
                squares += group.squaredDeviations;
                freedom += std::max(group.values - 1, 0.0);
            }
            const double spread = std::max(leastLogSpread, std::sqrt(squares / freedom));
            if (2 * freedom >= double(groups.size()) && spread < m_spread) {
                m_spread = spread;
                m_groups = std::move(groups);
                m_grouping = &grouping;
            }
        }
    }

    /// The log odds that the row should have this value in the column instead of its own.
    double favours(Row row, double value) const
    {
        const bool isFraction = m_term.step == 1 && std::abs(value - std::round(value)) > 0.1;
        if (std::isnan(value) || (value < 0 && !m_hasNegatives))
            return -2 * absurdRepair;
        return oddity(row, m_term.column->number(row)) - oddity(row, value) - (isFraction ? absurdRepair : 0);
    }

private:
    double logOf(double value) const { return std::asinh(value / std::max(m_term.step, 1e-6)); }

    /// The negative log density of Student's t with 4 degrees of freedom.
    double oddity(Row row, double value) const
    {
        const double usual =
            m_grouping ? m_groups[m_grouping->groupOfRow[row]].value(Stat::Mean) : std::nan("");
        return std::isnan(usual) ? 0 : 2.5 * std::log1p(std::pow((logOf(value) - usual) / m_spread, 2) / 4);
    }

    Identity::Term m_term;
    const Grouping* m_grouping = nullptr;
    std::vector<Statistics> m_groups;
    double m_spread = HUGE_VAL;
    bool m_hasNegatives = false;
};

} // namespace

BrokenRows::BrokenRows(const TableSource& source, Identity obeyed, const RowSet& rows,
                       const std::vector<Hierarchy>& hierarchies, const Job& job)
    : identity(std::move(obeyed)), byTerm(identity.terms.size())
{
    MarkedRows breaking;
    for (std::size_t index = 0; index < rows.size(); ++index)
        if (identity.miss(rows[index]) > toleratedRoundings)
            breaking.push_back(rows[index]);
    if (breaking.empty())
        return;
    std::vector<bool> isSound(source.table()->rowCount());
    for (Row row = 0; row < isSound.size(); ++row) {
        const double miss = identity.miss(row);
        isSound[row] = miss <= toleratedRoundings;
        checked += std::isnan(miss) ? 0 : 1;
        broken += miss > toleratedRoundings ? 1 : 0;
    }
    if (broken > mostBreakingShare * checked + 1)
        return;

    std::vector<Grouping> groupings;
    groupings.push_back(source.group({}, RowSet(isSound.size()), job));
    for (const Hierarchy& hierarchy : hierarchies)
        groupings.push_back(source.group(hierarchy.levels, RowSet(isSound.size()), job));
    std::vector<ColumnNorm> norms;
    for (const Identity::Term& term : identity.terms)
        norms.emplace_back(term, groupings, isSound);
    for (const Row row : breaking) {
        std::vector<double> odds;
        for (std::size_t term = 0; term < norms.size(); ++term)
            odds.push_back(norms[term].favours(row, identity.implied(term, row)));
        // On a tie the total is blamed, since it is derived from the others.
        byTerm[std::size_t(std::ranges::max_element(odds) - odds.begin())].push_back(row);
    }
}

} // namespace reptile
