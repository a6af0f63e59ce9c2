#include "engine/explain/kinds/rows_duplicated.h"

#include "engine/base/tr.h"
#include "engine/cube/table_source.h"
#include "engine/explain/kinds/marks.h"
#include "engine/rows/copies.h"
#include "engine/table/table.h"

#include <QSet>

namespace reptile
{
namespace
{

/// The copies among the rows of a split's focus.
struct Copies {
    std::size_t bytes() const { return rows.size() * sizeof(Row); }

    MarkedRows rows;
    double checked = 0;
};

std::shared_ptr<const Copies> copiesIn(const Split& split, const TableSource& source)
{
    const CubeStore& store = split.study().store;
    return store.cache().get(store.key("copies", groupCacheKey(split.focus())), [&] {
        const RowSet rows = source.select({store.filters(), split.focus()}, split.job());
        return Copies{findCopies(*source.table(), rows, split.job()), double(rows.size())};
    });
}

/// A block of rows is there twice, even if that leaves its total within the noise.
class CopyDetector : public Detector
{
public:
    explicit CopyDetector(const Evidence& evidence) : Detector(evidence)
    {
        const TableSource* source = tableBehind(split().study().store);
        if (!source)
            return;
        const auto copies = copiesIn(split(), *source);
        m_all = {double(copies->rows.size()), copies->checked};
        // More than half are copies only in a table with few columns, where that means nothing.
        if (2 * m_all.marked < m_all.rows)
            m_cells = marksByCell(*source, copies->rows, grid(), split().metric(), split().job());
    }

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        if (!mayStandOut(cell))
            return;
        const Statistics& copies = m_cells.at(cell);
        Statistics repaired = grid().statistics[cell];
        const double chance =
            std::max(chanceOfMarks({copies.rows, repaired.rows}, m_all), chanceInHistory(cell));
        repaired.remove(copies);
        hypotheses.push_back(exactRepair(evidence(), cell, repaired, chance, ErrorKind::RowsDuplicated));
    }

private:
    bool mayStandOut(Index cell) const override { return m_cells.contains(cell); }

    /// Some groups always repeat themselves, such as a busy shop's sales of one cheap item.
    double chanceInHistory(Index cell) const
    {
        if (!grid().timeAxis || (!split().focus().empty() && grid().timeAxis != grid().layout.drilledAxis()))
            return 0;
        MarkCount line;
        for (const Index other : split().history(cell)) {
            line.marked += m_cells.contains(other) ? m_cells.at(other).rows : 0;
            line.rows += grid().statistics[other].rows;
        }
        const MarkCount own{m_cells.at(cell).rows, grid().statistics[cell].rows};
        return line.marked > own.marked ? chanceOfMarks(own, line) : 0;
    }

    MarkCount m_all;
    std::map<Index, Statistics> m_cells;
};

Diagnosis copiesDiagnosis(double copies, double rows, std::int64_t firstLine, std::int64_t lastLine)
{
    const QString count = Tr::tr("Exact copies of other rows make up %1 of its %2 rows.")
                              .arg(formatNumber(copies), formatNumber(rows));
    return {ErrorKind::RowsDuplicated, QStringList(count) + linesSentence(firstLine, lastLine)};
}

std::optional<Diagnosis> recogniseDuplicates(const Symptom& symptom)
{
    const TableSource* source = tableBehind(symptom.split.study().store);
    if (symptom.hypothesis.kind == ErrorKind::RowsDuplicated && source) {
        const MarkedRows copies = marksIn(*source, copiesIn(symptom.split, *source)->rows,
                                          symptom.split.groupKey(symptom.cell), symptom.split.job());
        const RowOrigins& origins = source->table()->origins;
        if (!copies.empty())
            return copiesDiagnosis(double(copies.size()), symptom.statistics.rows,
                                   origins.line(copies.front()), origins.line(copies.back()));
    }
    const double excess = symptom.excessRows().value_or(0);
    const Split& split = symptom.split;
    if (!(excess > 0) || !symptom.withRecords)
        return std::nullopt;
    return diagnoseCopies(split.study().store, split.groupKey(symptom.cell), symptom.statistics.rows, excess,
                          split.job());
}

} // namespace

std::optional<Diagnosis> diagnoseCopies(const CubeStore& store, const GroupKey& group, double rows,
                                        double excess, const Job& job)
{
    constexpr qint64 mostRecords = 20000;
    if (rows > mostRecords)
        return std::nullopt;
    QSet<QStringList> distinct;
    std::vector<std::int64_t> lines;
    for (const Record& record :
         store.source().records({store.filters(), group}, 0, mostRecords, job).records) {
        if (distinct.contains(record.fields))
            lines.push_back(record.line);
        distinct.insert(record.fields);
    }
    // Coarse data repeats itself anyway; the copies must be about as many as the extra rows.
    const auto copies = double(lines.size());
    if (copies < 0.6 * excess || copies > 1.7 * excess)
        return std::nullopt;
    return copiesDiagnosis(copies, rows, lines.front(), lines.back());
}

extern const Kind rowsDuplicatedKind{makeDetector<CopyDetector>, recogniseDuplicates};

} // namespace reptile
