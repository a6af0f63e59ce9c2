#include "widgets/views/metric_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace reptile
{

QString statTitle(Stat stat)
{
    switch (stat) {
    case Stat::Count:
        return MetricBar::tr("Rows");
    case Stat::Sum:
        return MetricBar::tr("Sum");
    case Stat::Mean:
        return MetricBar::tr("Mean");
    case Stat::Std:
        //: The standard deviation, in one short word.
        return MetricBar::tr("Spread");
    case Stat::Ratio:
        break;
    }
    return MetricBar::tr("Ratio");
}

MetricBar::MetricBar(QWidget* parent)
    : QWidget(parent), m_measureCaption(new QLabel(tr("Measure"))), m_perCaption(new QLabel(tr("Divided by")))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 6, 0);
    m_stat = addChoice("stat", new QLabel(tr("Statistic")));
    m_measure = addChoice("measure", m_measureCaption);
    m_per = addChoice("per", m_perCaption);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    setMetric({}, {});
}

void MetricBar::setMetric(const Metric& metric, const QStringList& availableMeasures)
{
    // A saved analysis may use a column that was not taken for a measure.
    QStringList measures = availableMeasures + QStringList{metric.measure, metric.per};
    measures.removeDuplicates();
    measures.removeAll(QString());
    if (std::exchange(m_measures, measures) != measures || m_stat->count() == 0) {
        m_stat->clear();
        m_stat->addItem(tr("Number of rows"), int(Stat::Count));
        if (!measures.isEmpty()) {
            m_stat->addItem(statTitle(Stat::Sum), int(Stat::Sum));
            m_stat->addItem(statTitle(Stat::Mean), int(Stat::Mean));
            m_stat->addItem(tr("Spread (standard deviation)"), int(Stat::Std));
        }
        if (measures.size() > 1)
            m_stat->addItem(statTitle(Stat::Ratio), int(Stat::Ratio));
        for (QComboBox* choice : {m_measure, m_per}) {
            choice->clear();
            choice->addItems(measures);
        }
    }
    m_stat->setCurrentIndex(m_stat->findData(int(metric.stat)));
    m_measure->setCurrentIndex(std::max(0, int(measures.indexOf(metric.measure))));
    m_per->setCurrentIndex(metric.per.isEmpty() ? (m_measure->currentIndex() == 0 ? 1 : 0)
                                                : int(measures.indexOf(metric.per)));
    m_measureCaption->setEnabled(metric.stat != Stat::Count);
    m_measure->setEnabled(metric.stat != Stat::Count);
    m_perCaption->setVisible(metric.stat == Stat::Ratio);
    m_per->setVisible(metric.stat == Stat::Ratio);
}

QComboBox* MetricBar::addChoice(const QString& name, QLabel* caption)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(caption->text());
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice->setMinimumWidth(70);
    choice->setMaximumWidth(210);
    caption->setBuddy(choice);
    layout()->addWidget(caption);
    layout()->addWidget(choice);
    connect(choice, &QComboBox::activated, this, &MetricBar::announce);
    return choice;
}

void MetricBar::announce()
{
    const auto stat = Stat(m_stat->currentData().toInt());
    emit chosen({stat, m_measure->currentText(), stat == Stat::Ratio ? m_per->currentText() : QString()});
}

} // namespace reptile
