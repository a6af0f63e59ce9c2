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
    : QWidget(parent), chart(new MapChart), m_colouring(new QComboBox),
      m_propertyCaption(new QLabel(tr("Join on"))), m_property(new QComboBox), m_match(new ElidedLabel)
{
    auto* colouringCaption = new QLabel(tr("Colour by"));
    m_colouring->setObjectName("mapColouring");
    m_colouring->addItem(tr("Observed values"), int(MapColouring::Value));
    m_colouring->addItem(tr("Distance from the expected value"), int(MapColouring::Surprise));
    m_property->setObjectName("mapProperty");
    m_property->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_match->setObjectName("mapMatch");
    m_match->setForegroundRole(QPalette::PlaceholderText);
    m_match->setContentsMargins(8, 0, 8, 0);
    connect(m_colouring, &QComboBox::currentIndexChanged, this, &MapView::showColours);
    connect(m_property, &QComboBox::textActivated, this, &MapView::propertyChosen);

    auto* choices = new QHBoxLayout;
    choices->setContentsMargins(8, 2, 4, 2);
    choices->setSpacing(6);
    for (const auto& [caption, choice] :
         {std::pair(colouringCaption, m_colouring), {m_propertyCaption, m_property}}) {
        caption->setBuddy(choice);
        choice->setAccessibleName(caption->text());
        choice->setMinimumWidth(70);
        choices->addWidget(caption);
        choices->addWidget(choice);
    }
    choices->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(choices);
    column->addWidget(chart, 1);
    column->addWidget(m_match);
    column->addLayout(buttonRow(actions));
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
    m_match->setText(join.unmatched.isEmpty()
                         ? join.summary
                         : join.summary + u' ' +
                               tr("Not on the map: %1.").arg(quotedList(join.unmatched, 12)));
}

void MapView::showColours()
{
    chart->setMap(m_map, MapColouring(m_colouring->currentData().toInt()));
}

} // namespace reptile
