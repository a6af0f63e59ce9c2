#pragma once

#include "widgets/models/records_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace reptile
{

/// The rows behind a group.
class RecordsView : public QWidget
{
    Q_OBJECT

public:
    RecordsView(const QList<QAction*>& actions, QWidget* parent = nullptr);

    RecordsModel& model() { return m_model; }
    /// The column of the `measure` is shown first.
    void setFirstPage(const RecordPage& page, const GroupKey& group, const QString& measure);
    /// In order; empty when the user has selected none.
    std::vector<int> selectedRows() const;

private:
    RecordsModel m_model;
    QLabel* m_caption;
    QTableView* m_table;
};

} // namespace reptile
