#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

namespace reptile
{

/// The picture of a Why: the group's history beside its peers, and the parts of its expected value.
/// The sentences are left to the caller.
class WhyChart : public QWidget
{
    Q_OBJECT

public:
    explicit WhyChart(QWidget* parent = nullptr);

    /// A finding without a Why clears the chart.
    void setFinding(const Finding& finding);
    void setEmptyText(const QString& text);
};

} // namespace reptile
