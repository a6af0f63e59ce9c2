#pragma once

#include <QWidget>

class QComboBox;

namespace reptile
{

/// Chooses between days, months and years. It hides while there is no choice.
class PeriodChoice : public QWidget
{
    Q_OBJECT

public:
    explicit PeriodChoice(const QString& name, QWidget* parent = nullptr);

    /// The levels of the time hierarchy.
    void setLevels(const QStringList& levels, const QString& current);

signals:
    void chosen(const QString& level);

private:
    QComboBox* m_choice;
    QStringList m_levels;
};

} // namespace reptile
