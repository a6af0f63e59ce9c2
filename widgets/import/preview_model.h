#pragma once

#include "engine/import/import_preview.h"

#include <QAbstractTableModel>

namespace reptile
{

/// The rows of a preview under their columns' names and types, numbered by their lines in the file.
class PreviewModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    static QString typeName(ColumnType type);

    void setPreview(const ImportPreview& preview);
    const ImportPreview& preview() const { return m_preview; }
    /// Tints the cells that the note is about, and returns the first of them that is shown.
    QModelIndex highlight(const Note& note);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool isRowNoted(int row) const;
    bool isColumnNoted(int column) const;

    ImportPreview m_preview;
    Note m_note;
};

} // namespace reptile
