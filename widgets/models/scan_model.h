#pragma once

#include "engine/explain/explanation.h"
#include "engine/project/analysis.h"

#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

#include <map>
#include <set>

namespace reptile
{

/// A group's value in each period.
struct SmallTimeline {
    std::vector<double> values = {};
    int marked = -1; ///< The period of the finding.
};

/// The findings of a scan as a table. It asks for a row's time line when that is first shown.
class ScanModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Rank, Group, Timeline, Observed, Expected, Kind, Status, Measure, Split, ColumnCount };
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void setScan(const std::shared_ptr<const ScanResult>& scan, const std::vector<Hierarchy>& hierarchies);
    void setReviews(const std::vector<Review>& reviews);
    const ScanFinding& findingAt(int row) const { return m_scan->findings[row]; }
    /// -1 when the group is not listed.
    int rowOf(const GroupKey& group, const QString& measure) const;
    static QString statusTitle(ReviewStatus status);

    /// Null until setTimeline() has answered timelinesWanted().
    const SmallTimeline* timelineAt(int row);
    const std::set<int>& wantedTimelines() const { return m_wanted; }
    void setTimeline(int row, const SmallTimeline& timeline);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void timelinesWanted();

private:
    const Review* reviewAt(int row) const;
    QString textAt(int row, int column) const;

    std::shared_ptr<const ScanResult> m_scan;
    std::vector<Hierarchy> m_hierarchies;
    std::vector<Review> m_reviews;
    std::map<int, SmallTimeline> m_timelines;
    std::set<int> m_wanted;
};

/// Keeps the rows that have a given text in some columns.
class ScanFilter : public QSortFilterProxyModel
{
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

    /// An empty text keeps all.
    void require(int column, const QString& text);

private:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;

    std::map<int, QString> m_required;
};

} // namespace reptile
