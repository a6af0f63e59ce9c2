#pragma once

#include "engine/features/feature_specs.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QTreeWidget;

namespace reptile
{

/// Says what each column of an auxiliary table is for, and shows how well the table then fits.
class AuxiliaryDialog : public QDialog
{
    Q_OBJECT

public:
    AuxiliaryDialog(AuxiliarySpec table, const AuxiliaryMatch& match, QStringList levels, QWidget* parent);

    AuxiliarySpec table() const;
    /// Of table().
    void setMatch(const AuxiliaryMatch& match);

signals:
    /// Answer with setMatch().
    void tableChanged();
    /// No match is wanted until the user has chosen more.
    void tableIncomplete();

private:
    void listColumns(const AuxiliaryMatch& match);
    void reconsider();
    void showVerdict(const QString& text, bool acceptable);

    AuxiliarySpec m_table;
    QStringList m_levels;
    QTreeWidget* m_columns;
    QComboBox* m_repeated;
    QLabel* m_rate;
    QLabel* m_details;
    QDialogButtonBox* m_buttons;
};

} // namespace reptile
