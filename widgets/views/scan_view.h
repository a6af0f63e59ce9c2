#pragma once

#include "widgets/models/scan_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace reptile
{

/// The findings of a scan as a list to work through. Rows are numbered as in the scan, however they are
/// sorted.
class ScanView : public QWidget
{
    Q_OBJECT

public:
    explicit ScanView(const QList<QAction*>& actions, QWidget* parent = nullptr);

    ScanModel& model() { return m_model; }
    void setScan(const std::shared_ptr<const ScanResult>& scan, const std::vector<Hierarchy>& hierarchies);
    /// Emits nothing. -1 clears the selection.
    void setSelectedRow(int row);
    /// A row that no longer passes the filters goes, and no other is opened in its place.
    void setReviews(const std::vector<Review>& reviews);

signals:
    void rowSelected(int row);
    /// By a double click or Enter.
    void rowActivated();
    void menuRequested(const QPoint& globalPosition);

private:
    void setUpTable();
    QComboBox* addFilter(int column, const QString& name, const QString& allText);
    void fillFilters();
    void showCaption();

    ScanModel m_model;
    ScanFilter m_filter;
    std::shared_ptr<const ScanResult> m_scan;
    std::map<int, QComboBox*> m_choices;
    QLabel* m_caption;
    QTableView* m_table;
    bool m_updating = false;
};

} // namespace reptile
