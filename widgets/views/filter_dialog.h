#pragma once

#include "engine/cube/source.h"
#include "engine/derive/derivation_specs.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLineEdit;
class QListWidget;
class QLabel;

namespace reptile
{

class RangeEditor;

/// All the filters in a line: "state = Ohio, Utah; party ≠ Other; votes ≥ 10".
QString describeFilters(const std::vector<Filter>& filters, const std::vector<RangeFilter>& ranges);

/// Ticks the values of each column that are to be kept, or left out, and bounds numbers and dates.
class FilterDialog : public QDialog
{
    Q_OBJECT

public:
    FilterDialog(std::vector<Filter> filters, std::vector<RangeFilter> ranges, const QStringList& levels,
                 Schema schema, QWidget* parent);

    const std::vector<Filter>& filters() const { return m_filters; }
    const std::vector<RangeFilter>& ranges() const { return m_ranges; }
    QString level() const;
    /// A measure has too many values to tick.
    bool listsKeys() const;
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
    void takeRange();
    void showSummary();

    std::vector<Filter> m_filters;
    std::vector<RangeFilter> m_ranges;
    Schema m_schema;
    QFormLayout* m_form;
    QComboBox* m_level;
    RangeEditor* m_range;
    QComboBox* m_mode;
    QLineEdit* m_search;
    QListWidget* m_keys;
    QLabel* m_remark;
    QLabel* m_summary;
    QDialogButtonBox* m_buttons;
};

} // namespace reptile
