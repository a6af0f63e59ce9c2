#pragma once

#include "engine/cube/source.h"

#include <QDialog>

class QComboBox;
class QLineEdit;
class QListWidget;
class QLabel;

namespace reptile
{

/// All the filters in a line: "state = Ohio, Utah; party ≠ Other".
QString describeFilters(const std::vector<Filter>& filters);

/// Ticks the values of each column that are to be kept, or left out.
class FilterDialog : public QDialog
{
    Q_OBJECT

public:
    FilterDialog(std::vector<Filter> filters, const QStringList& levels, QWidget* parent);

    const std::vector<Filter>& filters() const { return m_filters; }
    QString level() const;
    QString search() const;
    /// Those keys of level() that match search(), and how many more there are.
    void setKeys(const QStringList& keys, int omitted);
    void showProblem(const QString& message);

signals:
    /// level() or search() changed.
    void keysWanted();

private:
    void switchLevel();
    void setTicked(const QString& key, bool ticked);
    void showSummary();

    std::vector<Filter> m_filters;
    QComboBox* m_level;
    QComboBox* m_mode;
    QLineEdit* m_search;
    QListWidget* m_keys;
    QLabel* m_remark;
    QLabel* m_summary;
};

} // namespace reptile
