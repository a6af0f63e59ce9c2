#include "widgets/views/heatmap_view.h"

#include "widgets/charts/heatmap_chart.h"
#include "widgets/common/tight_layouts.h"
#include "widgets/views/period_choice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace reptile
{

HeatmapView::HeatmapView(QWidget* parent)
    : QWidget(parent), periods(new PeriodChoice("heatmapPeriods")), m_layer(new QComboBox),
      m_besideCaption(new QLabel(tr("Beside it"))), m_beside(new QComboBox), m_data(new HeatmapChart),
      m_auxiliary(new HeatmapChart)
{
    m_layer->setObjectName("heatmapLayer");
    m_layer->addItem(tr("Observed values"), int(HeatmapLayer::Observed));
    m_layer->addItem(tr("Expected values"), int(HeatmapLayer::Expected));
    m_layer->addItem(tr("Distance from the expected value"), int(HeatmapLayer::Surprise));
    auto* layerCaption = new QLabel(tr("Colour by"));
    layerCaption->setBuddy(m_layer);
    m_besideCaption->setBuddy(m_beside);
    m_layer->setAccessibleName(layerCaption->text());
    m_beside->setAccessibleName(tr("Auxiliary measure beside it"));
    m_beside->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_beside->setMaximumWidth(220);
    connect(m_layer, &QComboBox::currentIndexChanged, this, &HeatmapView::showLayers);
    connect(m_beside, &QComboBox::currentIndexChanged, this, &HeatmapView::showLayers);

    m_data->setObjectName("heatmap");
    m_auxiliary->setObjectName("auxiliaryHeatmap");
    m_data->linkZoom(m_auxiliary);

    auto* choices = new WrappingRow;
    choices->setContentsMargins(8, 0, 4, 0);
    choices->setSpacing(6);
    choices->addWidget(layerCaption);
    choices->addWidget(m_layer);
    choices->addWidget(periods);
    choices->addStretch();
    choices->addWidget(m_besideCaption);
    choices->addWidget(m_beside);
    auto* maps = new QHBoxLayout;
    maps->addWidget(m_data, 1);
    maps->addWidget(m_auxiliary, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(choices);
    column->addLayout(maps, 1);
    setFocusProxy(m_data);
    setLandscape(nullptr);
}

void HeatmapView::setLandscape(const std::shared_ptr<const Landscape>& landscape)
{
    const QStringList names = landscape ? landscape->auxiliaryNames : QStringList();
    {
        const QSignalBlocker quiet(m_beside);
        const QString chosen = m_beside->currentText();
        m_beside->clear();
        m_beside->addItems(names);
        m_beside->addItem(tr("Nothing"));
        m_beside->setCurrentIndex(std::max(0, int(names.indexOf(chosen))));
    }
    m_besideCaption->setVisible(!names.isEmpty());
    m_beside->setVisible(!names.isEmpty());
    m_data->setLandscape(landscape);
    m_auxiliary->setLandscape(names.isEmpty() ? nullptr : landscape);
    showLayers();
}

void HeatmapView::showLayers()
{
    m_data->setLayer(HeatmapLayer(m_layer->currentData().toInt()));
    const bool showsAuxiliary = m_beside->currentIndex() + 1 < m_beside->count();
    m_auxiliary->setVisible(showsAuxiliary);
    if (showsAuxiliary)
        m_auxiliary->setLayer(HeatmapLayer::Auxiliary, m_beside->currentIndex());
}

} // namespace reptile
