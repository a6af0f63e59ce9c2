#pragma once

#include "engine/cube/source.h"

#include <memory>

namespace reptile
{

/// A source as it would be if one group had other statistics. The group's rows are scaled in number and their
/// values moved together, so that every finer or crossing aggregate agrees with the repair. A group that had
/// no rows appears with blank keys at the levels that it does not name. Records stay as they are.
class RepairedSource : public Source
{
public:
    RepairedSource(std::shared_ptr<const Source> source, GroupKey group, Metric metric,
                   const Statistics& observed, const Statistics& repaired);

    const Schema& schema() const override { return m_source->schema(); }
    Cube aggregate(const Query& query, const Job& job) const override;
    RecordPage records(const Selection& selection, std::int64_t offset, std::int64_t limit,
                       const Job& job) const override
    {
        return m_source->records(selection, offset, limit, job);
    }

private:
    Statistics repairPart(Statistics part, const Query& query) const;
    bool selectsGroup(const Selection& selection) const;

    std::shared_ptr<const Source> m_source;
    GroupKey m_where;
    Metric m_metric;
    Statistics m_observed;
    Statistics m_repaired;
};

} // namespace reptile
