#pragma once

#include "engine/cube/source.h"

#include <QAbstractTableModel>

namespace reptile
{

/// A group's records, each headed by its line in the source. It asks for a page more as the user scrolls.
class RecordsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFirstPage(const RecordPage& page);
    /// Ignores a page that does not follow on from those that are there.
    void appendPage(const RecordPage& page);
    /// The page that was asked for will not come; it may be asked for again.
    void abandonRequest() { m_waiting = false; }

    qint64 total() const { return m_loaded.total; }
    RecordPage pageOf(const std::vector<int>& rows) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool canFetchMore(const QModelIndex& parent) const override;
    void fetchMore(const QModelIndex& parent) override;

signals:
    void pageRequested(qint64 offset);

private:
    RecordPage m_loaded;
    bool m_waiting = false;
};

} // namespace reptile
