#pragma once

#include "engine/cube/statistics.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace reptile
{

/// A statistic's name as the title of a column.
QString statTitle(Stat stat);

/// The choice of what is aggregated.
class MetricBar : public QWidget
{
    Q_OBJECT

public:
    explicit MetricBar(QWidget* parent = nullptr);

    void setMetric(const Metric& metric, const QStringList& measures);

signals:
    void chosen(const reptile::Metric& metric);

private:
    QComboBox* addChoice(const QString& name, QLabel* caption);
    void announce();

    QLabel* m_measureCaption;
    QLabel* m_perCaption;
    QComboBox* m_stat;
    QComboBox* m_measure;
    QComboBox* m_per;
    QStringList m_measures;
};

} // namespace reptile
