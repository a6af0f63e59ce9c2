#include "engine/explain/complaint.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/table/keys.h"

namespace reptile
{

QString describe(const GroupKey& group)
{
    QStringList keys;
    for (auto part = group.begin(); part != group.end(); ++part) {
        // 2021-01-15 says all that 2021 and 2021-01 before it would.
        const auto next = part + 1;
        const bool isImplied = next != group.end() && next->key.startsWith(part->key + u'-') &&
                               next->level.section(u'.', 0, 0) == part->level.section(u'.', 0, 0);
        if (!isImplied)
            keys << displayKey(part->key);
    }
    return keys.isEmpty() ? Tr::tr("All data") : keys.join(QStringLiteral(" › "));
}

QString describe(const Complaint& complaint)
{
    const QString metric = describe(complaint.metric);
    const QString group = complaint.where.empty() ? Tr::tr("all data") : describe(complaint.where);
    switch (complaint.direction) {
    case Direction::TooHigh:
        return Tr::tr("The %1 in %2 is too high.").arg(metric, group);
    case Direction::TooLow:
        return Tr::tr("The %1 in %2 is too low.").arg(metric, group);
    case Direction::ShouldBe:
        break;
    }
    return Tr::tr("The %1 in %2 should be %3.").arg(metric, group, formatNumber(complaint.target, 6));
}

} // namespace reptile
