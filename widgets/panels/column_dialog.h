#pragma once

#include "engine/derive/derivation_specs.h"
#include "engine/table/schema.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QMenu;

namespace reptile
{

/// Adds, changes or removes one computed column, and checks its formula as the user types.
class ColumnDialog : public QDialog
{
    Q_OBJECT

public:
    /// `schema` may have the computed columns too.
    ColumnDialog(std::vector<ComputedColumn> columns, Schema schema, QWidget* parent);

    /// All of them, with the change.
    std::vector<ComputedColumn> columns() const;

private:
    bool isNew() const;
    void switchColumn();
    void offerNames(QMenu& menu);
    /// Why these columns cannot be computed; empty if they can. It marks the place in the formula shown.
    QString checkColumns(const std::vector<ComputedColumn>& columns);
    void showVerdict();
    void remove();

    std::vector<ComputedColumn> m_columns;
    Schema m_schema; ///< Of the source alone.
    QComboBox* m_choice;
    QLineEdit* m_name;
    QLineEdit* m_formula;
    QLabel* m_place;
    QLabel* m_verdict;
    QDialogButtonBox* m_buttons;
    QPushButton* m_remove;
    bool m_isRemoved = false;
};

} // namespace reptile
