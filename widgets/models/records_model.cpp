#include "widgets/models/records_model.h"

#include "widgets/common/labels.h"

#include <QFileInfo>

namespace reptile
{

void RecordsModel::setFirstPage(const RecordPage& page)
{
    beginResetModel();
    m_loaded = page;
    m_waiting = false;
    endResetModel();
}

void RecordsModel::appendPage(const RecordPage& page)
{
    if (page.offset != rowCount() || page.records.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + int(page.records.size()) - 1);
    m_loaded.records.insert(m_loaded.records.end(), page.records.begin(), page.records.end());
    endInsertRows();
    m_waiting = false;
}

RecordPage RecordsModel::pageOf(const std::vector<int>& rows) const
{
    RecordPage page{m_loaded.columns, {}, 0, qint64(rows.size())};
    for (const int row : rows)
        page.records.push_back(m_loaded.records[row]);
    return page;
}

int RecordsModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_loaded.records.size());
}

int RecordsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_loaded.columns.size());
}

QVariant RecordsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const QString field = m_loaded.records[index.row()].fields.value(index.column());
    const bool isNumber = m_loaded.columns[index.column()].type == ColumnType::Number;
    switch (role) {
    case Qt::DisplayRole:
        return shownField(field, m_loaded.columns[index.column()].type);
    case Qt::ToolTipRole:
        return plainToolTip(field.left(1000));
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft));
    default:
        return {};
    }
}

QVariant RecordsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount()))
        return {};
    if (orientation == Qt::Horizontal)
        return role == Qt::DisplayRole ? m_loaded.columns[section].name : QVariant();

    const Record& record = m_loaded.records[section];
    if (role == Qt::DisplayRole)
        return record.line > 0 ? tr("line %1").arg(record.line) : QString::number(section + 1);
    return role == Qt::ToolTipRole ? plainToolTip(QFileInfo(record.file).fileName()) : QVariant();
}

bool RecordsModel::canFetchMore(const QModelIndex& parent) const
{
    return !parent.isValid() && !m_waiting && rowCount() < m_loaded.total;
}

void RecordsModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent))
        return;
    m_waiting = true;
    emit pageRequested(rowCount());
}

} // namespace reptile
