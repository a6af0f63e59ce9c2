#pragma once

#include "app/controllers/controller.h"

#include <QPointer>

namespace reptile
{

class FilterDialog;
class MetricBar;

/// What is added up, and from which rows: the statistic, the measure and the filters.
class DataController : public Controller
{
    Q_OBJECT

public:
    DataController(const WindowParts& parts, MetricBar& metricBar);

    struct Keys {
        QStringList listed;
        int omitted = 0;
    };

private:
    void refresh() override;
    void showProblem();
    void editFilters();
    void showKeys();

    MetricBar& m_metricBar;
    Answer<Keys> m_keys;
    QPointer<FilterDialog> m_dialog;
};

} // namespace reptile
