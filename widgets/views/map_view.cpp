#include "widgets/views/map_view.h"

#include "engine/table/keys.h"
#include "widgets/charts/map_chart.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>

namespace reptile
{

MapView::MapView(const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), chart(new MapChart), m_colouringCaption(new QLabel(tr("Colour by"))),
      m_colouring(new QComboBox), m_propertyCaption(new QLabel(tr("Join on"))), m_property(new QComboBox),
      m_match(mutedLabel())
{
    m_colouring->setObjectName("mapColouring");
    m_colouring->addItem(tr("Observed values"), int(MapColouring::Value));
    m_colouring->addItem(tr("Distance from the expected value"), int(MapColouring::Surprise));
    m_property->setObjectName("mapProperty");
    m_property->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_match->setObjectName("mapMatch");
    m_match->setContentsMargins(8, 0, 8, 2);
    connect(m_colouring, &QComboBox::currentIndexChanged, this, &MapView::showColours);
    connect(m_property, &QComboBox::textActivated, this, &MapView::propertyChosen);

    for (const auto& [caption, choice] :
         {std::pair(m_colouringCaption, m_colouring), {m_propertyCaption, m_property}}) {
        caption->setBuddy(choice);
        choice->setAccessibleName(caption->text());
        choice->setMinimumWidth(70);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(buttonRow(actions, {m_colouringCaption, m_colouring, m_propertyCaption, m_property}));
    column->addWidget(chart, 1);
    column->addWidget(m_match);
    setFocusProxy(chart);
}

void MapView::setMap(const std::shared_ptr<const GroupMap>& map)
{
    if (std::exchange(m_map, map) == map)
        return;
    showColours();
    if (!map)
        return;
    const MapJoin& join = *map->join;
    m_property->clear();
    m_property->addItems(join.properties);
    m_property->setCurrentText(join.property);
    m_property->setVisible(join.properties.size() > 1);
    m_propertyCaption->setVisible(join.properties.size() > 1);
    m_match->setText(join.summary);
    m_match->setToolTip(plainToolTip(join.unmatched.isEmpty()
                                         ? QString()
                                         : tr("Not on the map: %1.").arg(quotedList(join.unmatched, 30))));
}

void MapView::resizeEvent(QResizeEvent*)
{
    // The choices say what they are for, and need the room more.
    m_colouringCaption->setVisible(width() >= 36 * fontMetrics().height());
}

void MapView::showColours()
{
    chart->setMap(m_map, MapColouring(m_colouring->currentData().toInt()));
}

} // namespace reptile
