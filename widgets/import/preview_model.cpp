#include "widgets/import/preview_model.h"

#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

namespace reptile
{

QString PreviewModel::typeName(ColumnType type)
{
    return type == ColumnType::Number ? tr("Number") : type == ColumnType::Date ? tr("Date") : tr("Text");
}

void PreviewModel::setPreview(const ImportPreview& preview)
{
    beginResetModel();
    m_preview = preview;
    m_note = {};
    endResetModel();
}

QModelIndex PreviewModel::highlight(const Note& note)
{
    m_note = note;
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), {Qt::BackgroundRole});
    int row = 0;
    while (row < rowCount() && !isRowNoted(row))
        ++row;
    int column = 0;
    while (column < columnCount() && !isColumnNoted(column))
        ++column;
    return index(row, column);
}

bool PreviewModel::isRowNoted(int row) const
{
    return m_note.lines.empty() ? !m_note.columns.isEmpty()
                                : std::ranges::count(m_note.lines, m_preview.lines[std::size_t(row)]) > 0;
}

bool PreviewModel::isColumnNoted(int column) const
{
    return m_note.columns.isEmpty() ||
           m_note.columns.contains(m_preview.schema.columns[std::size_t(column)].name);
}

int PreviewModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_preview.rows.size());
}

int PreviewModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_preview.schema.columns.size());
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::DisplayRole)
        return m_preview.rows[std::size_t(index.row())].value(index.column());
    if (role == Qt::TextAlignmentRole &&
        m_preview.schema.columns[std::size_t(index.column())].type == ColumnType::Number)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::BackgroundRole && isRowNoted(index.row()) && isColumnNoted(index.column()))
        return toneSurface(Tone::Suspect, QPalette());
    return {};
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (section < 0 || section >= (orientation == Qt::Vertical ? rowCount() : columnCount()))
        return {};
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole ? QVariant(QString::number(m_preview.lines[std::size_t(section)]))
                                       : QVariant();
    const ColumnInfo& column = m_preview.schema.columns[std::size_t(section)];
    if (role == Qt::DisplayRole)
        return QString(column.name.left(60) + u'\n' + typeName(column.type) + QStringLiteral(" ▾"));
    if (role == Qt::ToolTipRole)
        return plainToolTip(tr("Click to choose how “%1” is read").arg(column.name));
    return {};
}

} // namespace reptile
