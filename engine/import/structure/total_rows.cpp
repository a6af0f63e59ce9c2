#include "engine/import/structure/total_rows.h"

#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/structure/rounding.h"

#include "engine/import/cells/cell_text.h"
#include "engine/import/notes.h"
#include "engine/import/structure/total_suspects.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>

// Rows that might be totals and leave the same key columns open form a family. A family is made of totals if
// most of its rows equal the sum of the ordinary rows that share their other keys, or of the block of rows
// above or below them. The less its keys say, the more the arithmetic has to prove.

namespace reptile
{
namespace
{

struct Family {
    std::vector<bool> isOpen; ///< For each key column.
    Suspicion suspicion;
    std::vector<Row> rows = {};
    bool isTotal = false;
    std::vector<Row> unequal = {}; ///< Rows of a family of totals that do not add up.
    std::vector<Row> rounded = {}; ///< Those that only nearly do.
};

struct PartSum {
    double sum = 0;
    std::uint32_t parts = 0; ///< That are not zero.

    void add(double value)
    {
        if (!std::isnan(value) && value != 0) {
            sum += value;
            ++parts;
        }
    }
    PartSum operator-(const PartSum& earlier) const { return {sum - earlier.sum, parts - earlier.parts}; }
    /// Published parts are often rounded, but errors of rounding stay small and mostly cancel.
    bool equals(double total) const { return parts > 0 && std::abs(sum - total) <= 5e-4 * std::abs(total); }
    /// Small numbers lose more: half of the last digit for each part, and for the total.
    bool roundsTo(double total) const
    {
        constexpr double mostLoss = 0.02;
        return parts > 1 && std::abs(sum - total) <=
                                std::min(lastDigitOf(total) * (parts + 1) / 2, mostLoss * std::abs(total));
    }
};

/// How a family's rows compare with the sums of one measure.
struct SumCheck {
    std::size_t equal = 0;
    std::size_t severalParts = 0; ///< Equal to a sum of more than one row.
    double digits = 0;            ///< Of agreement, in those.
    std::vector<Row> unequal;
    std::vector<Row> rounded;
};

std::size_t totalCount(const std::vector<Family>& families)
{
    std::size_t count = 0;
    for (const Family& family : families)
        count += family.isTotal ? family.rows.size() : 0;
    return count;
}

class TotalFinder
{
public:
    TotalFinder(const Table& table, const std::vector<Role>& roles, const QStringList& measures,
                const ImportOptions& options, const Job& job)
        : m_table(table), m_job(job), m_isLenient(options.allows(Guess::Totals))
    {
        for (const QString& name : measures.mid(0, 8))
            m_measures.push_back(table.column(name));
        for (std::size_t index = 0; index < roles.size() && !m_measures.empty(); ++index) {
            if (table.columns[index].isCoded && (roles[index] == Role::Key || roles[index] == Role::Period ||
                                                 (index == 0 && roles[index] == Role::Other)))
                m_keys.emplace_back(table.columns[index]);
        }
    }

    std::vector<Family> run()
    {
        parallelFor(m_keys.size(), [this](std::size_t index) {
            m_keys[index].suspectLabels(*m_measures.front(), m_isLenient, m_job);
        });
        std::vector<Family> labelled = testFamilies();
        // Rows with a blank key are far more often parts than totals, so they are tried second.
        std::atomic<bool> hasUnlabelled = false;
        parallelFor(m_keys.size(), [&](std::size_t index) {
            if (m_keys[index].suspectUnlabelled(index > 0 ? m_keys[index - 1].column : nullptr,
                                                *m_measures.front(), m_job))
                hasUnlabelled = true;
        });
        std::vector<Family> all = hasUnlabelled ? testFamilies() : std::vector<Family>();
        return totalCount(all) > totalCount(labelled) ? all : labelled;
    }

private:
    std::vector<Family> testFamilies()
    {
        if (!findSuspects())
            return {};
        formFamilies();
        for (Family& family : m_families)
            test(family);
        // A real key that reads like a total is one of the parts of the real totals.
        for (Family& real : m_families) {
            if (real.isTotal || m_families.size() > 8)
                continue;
            setSuspect(real, false);
            for (Family& family : m_families) {
                if (&family != &real && (!family.isTotal || !family.unequal.empty()))
                    test(family);
            }
            setSuspect(real, true);
        }
        for (Family& family : m_families) {
            // Without a label, a row that does not add up is an ordinary row.
            if (family.suspicion == Suspicion::Unlabelled) {
                std::erase_if(family.rows,
                              [&](Row row) { return std::ranges::binary_search(family.unequal, row); });
                family.unequal.clear();
            }
        }
        return std::exchange(m_families, {});
    }

    bool findSuspects()
    {
        for (const SuspectKeys& key : m_keys) {
            if (!key.hasSuspects())
                continue;
            m_job.checkpoint();
            m_isSuspect.resize(m_table.rowCount());
            for (std::size_t row = 0; row < m_isSuspect.size(); ++row)
                m_isSuspect[row] |= key.at(row) != Suspicion::None;
        }
        return !m_isSuspect.empty();
    }

    void setSuspect(const Family& family, bool isSuspect)
    {
        for (const Row row : family.rows)
            m_isSuspect[row] = isSuspect;
    }

    void formFamilies()
    {
        // A key that no ordinary row has, such as the code of a total, says nothing about its parts.
        std::vector<std::vector<bool>> isOrdinary;
        for (const SuspectKeys& key : m_keys) {
            m_job.checkpoint();
            isOrdinary.emplace_back(key.column->keys.size());
            for (std::size_t row = 0; row < m_isSuspect.size(); ++row) {
                if (!m_isSuspect[row])
                    isOrdinary.back()[key.column->codes[row]] = true;
            }
        }
        std::map<std::pair<std::vector<bool>, Suspicion>, std::vector<Row>> rowsOfFamily;
        std::pair<std::vector<bool>, Suspicion> kind{std::vector<bool>(m_keys.size()), {}};
        for (Row row = 0; row < m_isSuspect.size(); ++row) {
            if (!m_isSuspect[row])
                continue;
            m_job.checkpoint();
            kind.second = Suspicion::None;
            for (std::size_t index = 0; index < m_keys.size(); ++index) {
                const Code code = m_keys[index].column->codes[row];
                kind.first[index] =
                    code == blankCode || !isOrdinary[index][code] || m_keys[index].repeatsLeft(row);
                kind.second = std::max(kind.second, m_keys[index].at(row));
            }
            rowsOfFamily[kind].push_back(row);
        }
        constexpr std::size_t mostFamilies = 64;
        for (auto& [found, rows] : rowsOfFamily) {
            if (m_families.size() < mostFamilies)
                m_families.push_back({found.first, found.second, std::move(rows)});
        }
    }

    /// For each row of the family, the sums that it could be.
    std::vector<std::array<PartSum, 5>> candidateSums(const Family& family, const Grouping& grouping,
                                                      const Column& measure) const
    {
        std::vector<PartSum> ofGroup(grouping.groupCount);
        std::vector<std::array<PartSum, 5>> sums(family.rows.size());
        PartSum running;
        PartSum atSuspect;
        PartSum atMember;
        std::size_t next = 0;
        bool isAfterMember = false;
        for (std::size_t row = 0; row <= m_isSuspect.size(); ++row) {
            if (row % 65536 == 0)
                m_job.checkpoint();
            const bool isEnd = row == m_isSuspect.size();
            if (!isEnd && !m_isSuspect[row]) {
                const double value = measure.number(row);
                running.add(value);
                ofGroup[grouping.groupOfRow[row]].add(value);
                continue;
            }
            if (std::exchange(isAfterMember, false))
                sums[next - 1][1] = running - atSuspect;
            const bool isMember = next < sums.size() && family.rows[next] == row;
            if ((isMember || isEnd) && next > 0)
                sums[next - 1][2] = running - atMember;
            if (isMember) {
                sums[next][3] = running - atSuspect;
                sums[next++][4] = running - atMember;
                atMember = running;
                isAfterMember = true;
            }
            atSuspect = running;
        }
        for (std::size_t index = 0; index < sums.size(); ++index)
            sums[index][0] = ofGroup[grouping.groupOfRow[family.rows[index]]];
        return sums;
    }

    SumCheck check(const Family& family, const std::vector<std::array<PartSum, 5>>& sums,
                   const Column& measure) const
    {
        SumCheck result;
        const bool isUnlabelled = family.suspicion == Suspicion::Unlabelled;
        for (std::size_t index = 0; index < sums.size(); ++index) {
            const double total = measure.number(family.rows[index]);
            const auto match =
                std::ranges::find_if(sums[index], [total](const PartSum& sum) { return sum.equals(total); });
            if (match != sums[index].end() &&
                (match == sums[index].begin() || match->parts > 1 || family.suspicion == Suspicion::Phrase)) {
                ++result.equal;
                result.severalParts += match->parts > 1;
                if (match->parts > 1)
                    result.digits +=
                        std::log10(match->parts * (total == std::floor(total) ? std::abs(total) : 400));
            } else if (m_isLenient && !isUnlabelled &&
                       std::ranges::any_of(sums[index],
                                           [total](const PartSum& sum) { return sum.roundsTo(total); })) {
                ++result.equal;
                ++result.severalParts;
                result.rounded.push_back(family.rows[index]);
            } else if (isUnlabelled || (!std::isnan(total) && total != 0)) {
                result.unequal.push_back(family.rows[index]);
            }
        }
        return result;
    }

    void test(Family& family) const
    {
        std::vector<GroupingKey> shared;
        for (std::size_t index = 0; index < m_keys.size(); ++index) {
            if (!family.isOpen[index])
                shared.push_back(groupingKey(*m_keys[index].column));
        }
        const Grouping grouping = groupRows(shared, RowSet(m_table.rowCount()), m_job);
        std::size_t confirmations = 0;
        double agreement = 0;
        for (const Column* measure : m_measures) {
            const auto sums = candidateSums(family, grouping, *measure);
            auto [equal, severalParts, digits, unequal, rounded] = check(family, sums, *measure);
            if (severalParts == 0 || equal < unequal.size())
                continue;
            // Without a label, one coincidence in a small table is not enough.
            confirmations += severalParts;
            agreement += digits;
            if (family.suspicion == Suspicion::Half &&
                (!unequal.empty() || (confirmations < 3 && sums.front()[0].parts < 10)))
                continue;
            if (family.suspicion == Suspicion::Unlabelled &&
                (agreement < 3 || severalParts < 2 * unequal.size()))
                continue;
            if (!family.isTotal || unequal.size() < family.unequal.size())
                family.unequal = std::move(unequal);
            // Without a label, only a few of many may need the benefit of the doubt.
            if (family.suspicion == Suspicion::Half && rounded.size() * 2 > equal)
                continue;
            family.rounded = std::move(rounded);
            family.isTotal = true;
            return;
        }
    }

    const Table& m_table;
    const Job& m_job;
    bool m_isLenient; ///< Guess::Totals
    std::vector<const Column*> m_measures;
    std::vector<SuspectKeys> m_keys;
    std::vector<std::uint8_t> m_isSuspect;
    std::vector<Family> m_families;
};

/// A row of shares or means that follows a total, and has no other key.
bool isDerivedRow(const Table& table, std::size_t row)
{
    static const QStringList labels{"percentage", "percent",    "%",       "share",
                                    "% of total", "average",    "mean",    "pourcentage",
                                    "moyenne",    "porcentaje", "promedio"};
    QStringList texts;
    for (const Column& column : table.columns) {
        if (row < table.rowCount() && column.type == ColumnType::Text && column.codes[row] != blankCode)
            texts << column.text(row);
    }
    return texts.size() == 1 && labels.contains(foldKey(texts.first()));
}

QString totalLabelIn(const Table& table, Row row)
{
    for (const Column& column : table.columns) {
        if (totalLabel(column.keys[column.textCode(row)]) == TotalLabel::Word)
            return column.text(row);
    }
    return {};
}

} // namespace

void removeTotalRows(Table& table, const std::vector<Role>& roles, const QStringList& measures,
                     const ImportOptions& options, const Job& job)
{
    const bool keep = options.keepTotals;
    std::vector<Row> totals;
    std::vector<Row> unequal;
    std::vector<Row> rounded;
    std::vector<Row> lookalikes;
    for (const Family& family : TotalFinder(table, roles, measures, options, job).run()) {
        std::vector<Row>& rows = family.isTotal ? totals : lookalikes;
        if (family.isTotal || family.suspicion == Suspicion::Word)
            rows.insert(rows.end(), family.rows.begin(), family.rows.end());
        unequal.insert(unequal.end(), family.unequal.begin(), family.unequal.end());
        rounded.insert(rounded.end(), family.rounded.begin(), family.rounded.end());
    }
    for (std::size_t index = 0; index < totals.size(); ++index) {
        job.checkpoint();
        if (isDerivedRow(table, totals[index] + 1))
            totals.push_back(totals[index] + 1);
    }
    if (const RowSample rows = sortedSample(totals); rows.count > 0) {
        addRowNote(
            table, keep ? "kept-sums" : "total-rows",
            keep
                ? Tr::tr("%n row(s) are sums of other rows. They were kept, so their amounts count twice.",
                         nullptr, rows.n())
                : Tr::tr(
                      "%n row(s) are totals of other rows, and were left out. They can be kept (--keep-totals).",
                      nullptr, rows.n()),
            rows);
    }
    if (const RowSample rows = sortedSample(unequal); rows.count > 0)
        addRowNote(
            table, "unequal-sums",
            Tr::tr(
                "%n of the total rows differ from the sum of their parts, so one or the other may be wrong.",
                nullptr, rows.n()),
            rows);
    if (const RowSample rows = sortedSample(rounded); rows.count > 0)
        addRowNote(
            table, "rounded-sums",
            Tr::tr(
                "%n of the total rows differ from the sum of their parts in the last digit, as rounding would make them.",
                nullptr, rows.n()),
            rows);
    if (const RowSample rows = sortedSample(lookalikes); rows.count > 0)
        addRowNote(
            table, "lookalike-rows",
            Tr::tr(
                "%n row(s) with a name such as %1 are not sums of other rows, so they were kept as ordinary rows.",
                nullptr, rows.n())
                .arg(quotedList({totalLabelIn(table, rows.first.front())})),
            rows);
    if (!keep)
        table.remove(totals);
}

} // namespace reptile
