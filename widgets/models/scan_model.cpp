#include "widgets/models/scan_model.h"

#include "widgets/common/groups.h"
#include "widgets/common/labels.h"

#include <QGuiApplication>

namespace reptile
{

void ScanModel::setScan(const std::shared_ptr<const ScanResult>& scan,
                        const std::vector<Hierarchy>& hierarchies)
{
    if (scan == m_scan)
        return;
    beginResetModel();
    m_scan = scan;
    m_hierarchies = hierarchies;
    m_timelines.clear();
    m_wanted.clear();
    endResetModel();
}

void ScanModel::setReviews(const std::vector<Review>& reviews)
{
    if (std::exchange(m_reviews, reviews) != reviews && rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

int ScanModel::rowOf(const GroupKey& group, const QString& measure) const
{
    for (int row = 0; row < rowCount(); ++row) {
        if (findingAt(row).parentComplaint.metric.measure == measure &&
            sameGroup(findingAt(row).complaint.where, group))
            return row;
    }
    return -1;
}

QString ScanModel::statusTitle(ReviewStatus status)
{
    return status == ReviewStatus::Confirmed   ? tr("Confirmed")
           : status == ReviewStatus::Dismissed ? tr("Dismissed")
                                               : tr("To review");
}

const SmallTimeline* ScanModel::timelineAt(int row)
{
    if (const auto known = m_timelines.find(row); known != m_timelines.end())
        return &known->second;
    if (m_wanted.insert(row).second && m_wanted.size() == 1)
        emit timelinesWanted();
    return nullptr;
}

void ScanModel::setTimeline(int row, const SmallTimeline& timeline)
{
    m_wanted.erase(row);
    m_timelines[row] = timeline;
    emit dataChanged(index(row, Timeline), index(row, Timeline), {Qt::DecorationRole});
}

int ScanModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_scan ? 0 : int(m_scan->findings.size());
}

int ScanModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

const Review* ScanModel::reviewAt(int row) const
{
    return findMark(m_reviews, findingAt(row).complaint.where, findingAt(row).parentComplaint.metric);
}

QString ScanModel::textAt(int row, int column) const
{
    const ScanFinding& finding = findingAt(row);
    switch (column) {
    case Rank:
        return formatNumber(row + 1);
    case Group:
        return shortName(finding.complaint.where, m_hierarchies).simplified();
    case Observed:
        return formatNumber(finding.estimate.observed);
    case Expected:
        return formatNumber(finding.estimate.expected);
    case Kind:
        return errorKindTitle(finding.kind);
    case Status:
        return statusTitle(reviewAt(row) ? reviewAt(row)->status : ReviewStatus::Open);
    case Measure:
        return finding.complaint.metric.stat == Stat::Count ? tr("Number of rows")
                                                            : finding.complaint.metric.measure;
    case Split:
        return finding.parentComplaint.drill;
    default:
        return {};
    }
}

QVariant ScanModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    const bool isNumber = column == Rank || column == Observed || column == Expected;
    const Estimate& estimate = findingAt(row).estimate;
    switch (role) {
    case Qt::DisplayRole:
        return textAt(row, column);
    case sortRole: {
        if (!isNumber && column != Timeline)
            return textAt(row, column);
        const double number = column == Observed   ? estimate.observed
                              : column == Expected ? estimate.expected
                                                   : row;
        return std::isnan(number) ? std::numeric_limits<double>::lowest() : number;
    }
    case Qt::ToolTipRole: {
        const QString note = reviewAt(row) ? reviewAt(row)->note : QString();
        return plainToolTip(findingAt(row).sentence +
                            (note.isEmpty() ? note : '\n' + tr("Your note: %1").arg(note)));
    }
    case Qt::AccessibleDescriptionRole:
        return findingAt(row).sentence;
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ForegroundRole:
        return reviewAt(row) && reviewAt(row)->status == ReviewStatus::Dismissed
                   ? QVariant(QGuiApplication::palette().placeholderText())
                   : QVariant();
    default:
        return {};
    }
}

QVariant ScanModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{"#",        tr("Group"),  tr("Time line"), tr("Observed"), tr("Expected"),
                       tr("Kind"), tr("Status"), tr("Measure"),   tr("Hierarchy")}
        .value(section);
}

void ScanFilter::require(int column, const QString& text)
{
    if (std::exchange(m_required[column], text) != text)
        invalidateRowsFilter();
}

bool ScanFilter::filterAcceptsRow(int row, const QModelIndex&) const
{
    return std::ranges::all_of(m_required, [&](const auto& required) {
        return required.second.isEmpty() ||
               sourceModel()->index(row, required.first).data().toString() == required.second;
    });
}

} // namespace reptile
