#include "engine/base/tr.h"
#include "engine/cube/table_source.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/marks.h"
#include "engine/rows/broken_rows.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The rows of the split's focus in which its measure is what breaks an identity.
struct Breach {
    std::size_t bytes() const { return rows.size() * sizeof(Row); }

    std::shared_ptr<const Table> table; ///< Keeps the identity's columns alive.
    Identity identity;
    std::size_t term = 0;
    MarkedRows rows = {};
    MarkCount all = {};
};

std::shared_ptr<const Breach> breachIn(const Split& split)
{
    const Study& study = split.study();
    const QString& measure = split.metric().measure;
    const TableSource* source = tableBehind(study.store);
    if (!source || measure.isEmpty() || split.quantity() == Quantity::Count)
        return nullptr;
    const QByteArray key = study.store.gridKey(study.hierarchies, split.metric()) +
                           cacheKey(QByteArray("breach"), groupCacheKey(split.focus()));
    return study.store.cache().get(key, [&] {
        const auto identities = identitiesOf(study.store, measure);
        for (const Identity& identity : identities->all) {
            BrokenRows broken(*source, identity,
                              source->select({study.store.filters(), split.focus()}, split.job()),
                              study.hierarchies, split.job());
            const std::size_t term = identity.termOf(measure).value_or(0);
            if (!broken.byTerm[term].empty())
                return Breach{source->table(),
                              identity,
                              term,
                              std::move(broken.byTerm[term]),
                              {broken.broken, broken.checked}};
        }
        return Breach();
    });
}

/// The measure breaks an identity between columns that nearly all rows obey.
class BreachDetector : public Detector
{
public:
    explicit BreachDetector(const Evidence& evidence) : Detector(evidence), m_breach(breachIn(split()))
    {
        if (!m_breach || m_breach->rows.empty())
            return;
        const TableSource& source = *tableBehind(split().study().store);
        const std::vector<std::optional<Index>> cells =
            cellsOfRows(source, m_breach->rows, grid(), split().job());
        const Column& measure = *m_breach->identity.terms[m_breach->term].column;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const Row row = m_breach->rows[index];
            const double implied = m_breach->identity.implied(m_breach->term, row);
            if (const std::optional<Index> cell = cells[index]; cell && !std::isnan(implied)) {
                m_cells[*cell].wrong.merge({.rows = 1, .values = 1, .sum = measure.number(row)});
                m_cells[*cell].right.merge(
                    {.rows = 1, .values = 1, .sum = implied, .min = implied, .max = implied});
            }
        }
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        const auto found = m_cells.find(cell);
        if (found == m_cells.end())
            return;
        const auto& [wrong, right] = found->second;
        Statistics repaired = grid().statistics[cell];
        repaired.remove(wrong);
        repaired.merge(right);
        hypotheses.push_back(exactRepair(evidence(), cell, repaired,
                                         chanceOfFaults({wrong.rows, repaired.rows}, m_breach->all),
                                         ErrorKind::Inconsistent));
    }

private:
    struct Change {
        Statistics wrong;
        Statistics right;
    };

    bool mayStandOut(Index cell) const override { return m_cells.contains(cell); }

    std::shared_ptr<const Breach> m_breach;
    std::map<Index, Change> m_cells;
};

std::optional<Diagnosis> recogniseBreach(const Symptom& symptom)
{
    if (symptom.hypothesis.kind != ErrorKind::Inconsistent)
        return std::nullopt;
    const Split& split = symptom.split;
    const std::shared_ptr<const Breach> breach = breachIn(split);
    const MarkedRows rows =
        marksIn(*tableBehind(split.study().store), breach->rows, split.groupKey(symptom.cell), split.job());
    if (rows.empty())
        return std::nullopt;
    const RowOrigins& origins = breach->table->origins;
    return Diagnosis{
        ErrorKind::Inconsistent,
        QStringList(Tr::tr("Nearly all rows have %1, but %n of its rows break(s) that, most likely in “%2”.",
                           nullptr, int(rows.size()))
                        .arg(breach->identity.text(), split.metric().measure)) +
            linesSentence(origins.line(rows.front()), origins.line(rows.back()))};
}

} // namespace

extern const Kind inconsistentKind{makeDetector<BreachDetector>, recogniseBreach};

} // namespace reptile
