#pragma once

#include "widgets/charts/group_chart.h"

namespace reptile
{

/// A chart whose items are the cells of a landscape, numbered like Landscape::cells.
class LandscapeChart : public GroupChart
{
    Q_OBJECT

public:
    /// Pass null to clear the chart.
    void setLandscape(std::shared_ptr<const Landscape> landscape);
    /// Marks these cells as suspicious.
    void setSuspects(const std::vector<GroupKey>& groups);

protected:
    using GroupChart::GroupChart;

    /// Either is -1 when a group does not name it.
    struct Cell {
        int child = -1;
        int period = -1;
    };

    /// Only while there are items.
    const Landscape& landscape() const { return *m_landscape; }
    const QStringList& childLabels() const { return m_childLabels; }
    const QStringList& periodLabels() const { return m_periodLabels; }
    int childCount() const { return int(m_childLabels.size()); }
    int periodCount() const { return int(m_periodLabels.size()); }
    Cell cellOf(const GroupKey& group) const;
    int indexOf(const Cell& cell) const { return cell.child * periodCount() + cell.period; }
    Cell cellAt(int index) const { return {index / periodCount(), index % periodCount()}; }
    const std::vector<int>& suspects() const { return m_suspects; }
    /// Derives what depends on the landscape alone. Only called with items.
    virtual void prepare() = 0;

    int itemCount() const override { return childCount() * periodCount(); }
    ChartGroup item(int index) const override;
    int itemOf(const GroupKey& group) const override;
    int itemBeside(int index, const QPoint& step) const override;
    std::vector<double> peersOf(int index) const override;

private:
    void findSuspects();

    std::shared_ptr<const Landscape> m_landscape;
    QStringList m_childLabels;
    QStringList m_periodLabels;
    std::vector<GroupKey> m_suspectGroups;
    std::vector<int> m_suspects;
};

} // namespace reptile
