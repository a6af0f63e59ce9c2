#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace reptile
{

class HeatmapChart;
class PeriodChoice;

/// The heatmap of the data beside that of an auxiliary measure, with the choice of what each shows.
class HeatmapView : public QWidget
{
    Q_OBJECT

public:
    explicit HeatmapView(QWidget* parent = nullptr);

    void setLandscape(const std::shared_ptr<const Landscape>& landscape);
    std::array<HeatmapChart*, 2> charts() const { return {m_data, m_auxiliary}; }

    PeriodChoice* const periods;

private:
    void showLayers();

    QComboBox* m_layer;
    QLabel* m_besideCaption;
    QComboBox* m_beside;
    HeatmapChart* m_data;
    HeatmapChart* m_auxiliary;
};

} // namespace reptile
