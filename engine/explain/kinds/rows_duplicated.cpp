#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

#include <QSet>

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseDuplicates(const Symptom& symptom)
{
    const double excess = symptom.excessRows().value_or(0);
    constexpr qint64 mostRecords = 20000;
    if (!(excess > 0) || !symptom.withRecords || symptom.statistics.rows > mostRecords)
        return std::nullopt;
    const CubeStore& store = symptom.split.study().store;
    const RecordPage page = store.source().records(
        {store.filters(), symptom.split.grid().groupKey(symptom.cell)}, 0, mostRecords, symptom.split.job());
    QSet<QStringList> distinct;
    for (const Record& record : page.records)
        distinct.insert(record.fields);
    // Coarse data repeats itself anyway; the copies must be about as many as the extra rows.
    const auto copies = double(std::ssize(page.records) - distinct.size());
    if (copies < 0.6 * excess || copies > 1.7 * excess)
        return std::nullopt;
    return Diagnosis{ErrorKind::RowsDuplicated,
                     {Tr::tr("Exact copies of other rows make up %1 of its %2 rows.")
                          .arg(formatNumber(copies), formatNumber(symptom.statistics.rows))}};
}

} // namespace

extern const Kind rowsDuplicatedKind{nullptr, recogniseDuplicates};

} // namespace reptile
