#include "engine/import/total_rows.h"

#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/cell_text.h"
#include "engine/import/column_names.h"
#include "engine/import/column_roles.h"
#include "engine/import/notes.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

// A row is a suspect if one of its keys reads like a total, or holds half of a measure's whole sum. Suspects
// that leave the same key columns open form a family. A family is made of totals if most of its rows equal
// the sum of the ordinary rows that share their other keys, or of the block of rows above or below them.

namespace reptile
{
namespace
{

enum class Suspicion : std::uint8_t { None, Phrase, Word, Half };

struct KeyColumn {
    const Column* column;
    std::vector<Suspicion> suspicion; ///< For each code.
};

struct Family {
    std::vector<bool> isOpen; ///< For each KeyColumn.
    Suspicion suspicion;
    std::vector<Row> rows = {};
    bool isTotal = false;
    std::vector<Row> unequal = {}; ///< Rows of a family of totals that do not add up.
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
};

/// Marks a key such as "World" or "Ohio" that has as much as all the others together.
void suspectHalves(KeyColumn& key, const Column& measure)
{
    if (key.column->type != ColumnType::Text || key.suspicion.size() < 5)
        return;
    std::vector<double> sums(key.suspicion.size());
    std::array<double, 4096> scratch;
    key.column->codes.visit([&](const auto& codes) {
        for (std::size_t first = 0; first < codes.size(); first += scratch.size()) {
            const std::size_t count = std::min(scratch.size(), codes.size() - first);
            const double* values = measure.numbers(first, count, scratch.data());
            for (std::size_t index = 0; index < count; ++index)
                sums[codes[first + index]] += std::isnan(values[index]) ? 0 : values[index];
        }
    });
    PartSum all;
    std::ranges::for_each(sums, [&](double sum) { all.add(sum); });
    const auto largest = std::size_t(std::ranges::max_element(sums) - sums.begin());
    if (largest != blankCode && all.parts > 3 && std::abs(all.sum - 2 * sums[largest]) <= 1e-6 * all.sum &&
        key.suspicion[largest] == Suspicion::None)
        key.suspicion[largest] = Suspicion::Half;
}

class TotalFinder
{
public:
    TotalFinder(const Table& table, const Job& job) : m_table(table), m_job(job)
    {
        const std::vector<Role> roles = columnRoles(table);
        for (const QString& name : rankMeasures(table, roles).mid(0, 8))
            m_measures.push_back(table.column(name));
        for (std::size_t index = 0; index < roles.size() && !m_measures.empty(); ++index) {
            if (table.columns[index].isCoded && (roles[index] == Role::Key || roles[index] == Role::Period ||
                                                 (index == 0 && roles[index] == Role::Other)))
                m_keys.push_back({&table.columns[index], {}});
        }
    }

    std::vector<Family> run()
    {
        parallelFor(m_keys.size(), [this](std::size_t index) { suspectKeys(m_keys[index]); });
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
        return std::move(m_families);
    }

private:
    void suspectKeys(KeyColumn& key) const
    {
        key.suspicion.resize(key.column->keys.size());
        for (Code code = 1; code < key.suspicion.size(); ++code) {
            m_job.checkpoint();
            const std::string_view text = key.column->keys[code];
            const TotalLabel label =
                isDigit(text.front()) && isDigit(text.back()) ? TotalLabel::None : totalLabel(text);
            key.suspicion[code] = label == TotalLabel::Word     ? Suspicion::Word
                                  : label == TotalLabel::Phrase ? Suspicion::Phrase
                                                                : Suspicion::None;
        }
        suspectHalves(key, *m_measures.front());
    }

    bool findSuspects()
    {
        for (const KeyColumn& key : m_keys) {
            if (std::ranges::max(key.suspicion) == Suspicion::None)
                continue;
            m_job.checkpoint();
            m_isSuspect.resize(m_table.rowCount());
            for (std::size_t row = 0; row < m_isSuspect.size(); ++row)
                m_isSuspect[row] |= key.suspicion[key.column->codes[row]] != Suspicion::None;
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
        for (const KeyColumn& key : m_keys) {
            m_job.checkpoint();
            isOrdinary.emplace_back(key.suspicion.size());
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
                kind.first[index] = code == blankCode || !isOrdinary[index][code];
                kind.second = std::max(kind.second, m_keys[index].suspicion[code]);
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

    void test(Family& family) const
    {
        std::vector<GroupingKey> shared;
        for (std::size_t index = 0; index < m_keys.size(); ++index) {
            if (!family.isOpen[index])
                shared.push_back(groupingKey(*m_keys[index].column));
        }
        const Grouping grouping = groupRows(shared, RowSet(m_table.rowCount()), m_job);
        std::size_t confirmations = 0;
        for (const Column* measure : m_measures) {
            const auto sums = candidateSums(family, grouping, *measure);
            std::size_t equal = 0;
            std::size_t severalParts = 0;
            std::vector<Row> unequal;
            for (std::size_t index = 0; index < sums.size(); ++index) {
                const double total = measure->number(family.rows[index]);
                const auto match = std::ranges::find_if(
                    sums[index], [total](const PartSum& sum) { return sum.equals(total); });
                if (match != sums[index].end() && (match == sums[index].begin() || match->parts > 1 ||
                                                   family.suspicion == Suspicion::Phrase)) {
                    ++equal;
                    severalParts += match->parts > 1;
                } else if (!std::isnan(total) && total != 0) {
                    unequal.push_back(family.rows[index]);
                }
            }
            if (severalParts == 0 || equal < unequal.size())
                continue;
            // Without a label, one coincidence in a small table is not enough.
            confirmations += severalParts;
            if (family.suspicion == Suspicion::Half &&
                (!unequal.empty() || (confirmations < 3 && sums.front()[0].parts < 10)))
                continue;
            if (!family.isTotal || unequal.size() < family.unequal.size())
                family.unequal = std::move(unequal);
            family.isTotal = true;
            return;
        }
    }

    const Table& m_table;
    const Job& m_job;
    std::vector<const Column*> m_measures;
    std::vector<KeyColumn> m_keys;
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

RowSample sortedSample(std::vector<Row>& rows)
{
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    RowSample sample;
    std::ranges::for_each(rows, [&](Row row) { sample.add(row); });
    return sample;
}

} // namespace

void removeTotalRows(Table& table, bool keep, const Job& job)
{
    std::vector<Row> totals;
    std::vector<Row> unequal;
    std::vector<Row> lookalikes;
    for (const Family& family : TotalFinder(table, job).run()) {
        std::vector<Row>& rows = family.isTotal ? totals : lookalikes;
        if (family.isTotal || family.suspicion == Suspicion::Word)
            rows.insert(rows.end(), family.rows.begin(), family.rows.end());
        unequal.insert(unequal.end(), family.unequal.begin(), family.unequal.end());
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
    if (const RowSample rows = sortedSample(lookalikes); rows.count > 0)
        addRowNote(table, "lookalike-rows",
                   Tr::tr("%n row(s) are named like a sum but are not the sum of other rows. They were kept.",
                          nullptr, rows.n()),
                   rows);
    if (!keep)
        table.remove(totals);
}

} // namespace reptile
