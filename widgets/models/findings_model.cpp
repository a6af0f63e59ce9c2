#include "widgets/models/findings_model.h"

#include "widgets/common/groups.h"
#include "widgets/common/labels.h"

namespace reptile
{

void FindingsModel::setDrill(const std::shared_ptr<const Drill>& drill, const Metric& metric)
{
    if (drill == m_drill)
        return;
    beginResetModel();
    m_drill = drill;
    m_metric = metric;
    endResetModel();
}

void FindingsModel::setMarks(const std::vector<Review>& reviews, const std::vector<Repair>& repairs)
{
    if (reviews == m_reviews && repairs == m_repairs)
        return;
    m_reviews = reviews;
    m_repairs = repairs;
    if (rowCount() > 0)
        emit dataChanged(index(0), index(rowCount() - 1));
}

const GroupKey& FindingsModel::groupAt(int row) const
{
    return m_drill->groups[row].where;
}

QModelIndex FindingsModel::indexOf(const GroupKey& group) const
{
    for (int row = 0; row < rowCount(); ++row) {
        if (sameGroup(groupAt(row), group))
            return index(row);
    }
    return {};
}

int FindingsModel::rowCount(const QModelIndex& parent) const
{
    if (parent.isValid())
        return 0;
    return int(m_drill ? m_drill->groups.size() : 0);
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const int row = index.row();
    const QString& sentence = m_drill->groups[row].sentence;
    const Review* review = findMark(m_reviews, groupAt(row), m_metric);
    const QString note = review ? review->note : QString();
    switch (role) {
    case Qt::DisplayRole:
        return sentence;
    case Qt::ToolTipRole:
        return plainToolTip(note.isEmpty() ? sentence : sentence + '\n' + tr("Your note: %1").arg(note));
    case SuspectRole:
        return m_drill->groups[row].suspicious;
    case StatusRole:
        return int(review ? review->status : ReviewStatus::Open);
    case NoteRole:
        return note;
    case RepairedRole:
        return findMark(m_repairs, groupAt(row), m_metric) != nullptr;
    case InSetRole:
        return m_drill->set.size() > 1 && m_drill->set.contains(m_drill->groups[row].key);
    default:
        return {};
    }
}

} // namespace reptile
