#pragma once

#include "engine/explain/explanation.h"
#include "engine/project/analysis.h"

#include <QAbstractListModel>

namespace reptile
{

/// Ranked sentences of a drill, with what the user has made of each.
class FindingsModel : public QAbstractListModel
{
    Q_OBJECT

public:
    enum Role {
        SuspectRole = Qt::UserRole,
        StatusRole, ///< A ReviewStatus as an int.
        NoteRole,
        RepairedRole,
        InSetRole
    };

    using QAbstractListModel::QAbstractListModel;

    void setDrill(const std::shared_ptr<const Drill>& drill, const Metric& metric);
    void setMarks(const std::vector<Review>& reviews, const std::vector<Repair>& repairs);

    const GroupKey& groupAt(int row) const;
    /// Invalid when the group is not listed.
    QModelIndex indexOf(const GroupKey& group) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    std::shared_ptr<const Drill> m_drill;
    Metric m_metric;
    std::vector<Review> m_reviews;
    std::vector<Repair> m_repairs;
};

} // namespace reptile
