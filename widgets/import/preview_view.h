#pragma once

#include "engine/import/import_preview.h"

#include <QSplitter>

class QHBoxLayout;
class QListWidget;
class QPlainTextEdit;
class QTabWidget;
class QTableView;

namespace reptile
{

class PreviewModel;

/// The notes of an import, the table as it was read, and the file as it is written. A column's header
/// offers the choices about that column.
class PreviewView : public QSplitter
{
    Q_OBJECT

public:
    explicit PreviewView(QWidget* parent = nullptr);

    void setOptions(const ImportOptions& options) { m_options = options; }
    void setPreview(const ImportPreview& preview);

signals:
    void edited(const reptile::ImportOptions& options);

private:
    /// Gives a button to each of the first notes that have another reading, and returns their height.
    int offerOtherReadings(const std::vector<Note>& notes);
    void showNote(int index);
    void showColumnMenu(int column);

    ImportOptions m_options;
    PreviewModel* m_model;
    QListWidget* m_notes;
    QHBoxLayout* m_offers;
    QTabWidget* m_tabs;
    QTableView* m_table;
    QPlainTextEdit* m_lines;
};

} // namespace reptile
