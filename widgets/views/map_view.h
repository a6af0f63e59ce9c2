#pragma once

#include "engine/explain/group_map.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace reptile
{

class MapChart;

/// The map, with how well it matches the data and the choice of what it shows.
class MapView : public QWidget
{
    Q_OBJECT

public:
    explicit MapView(const QList<QAction*>& actions, QWidget* parent = nullptr);

    /// Pass null to clear it.
    void setMap(const std::shared_ptr<const GroupMap>& map);

    MapChart* const chart;

signals:
    void propertyChosen(const QString& property);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showColours();

    std::shared_ptr<const GroupMap> m_map;
    QLabel* m_colouringCaption;
    QComboBox* m_colouring;
    QLabel* m_propertyCaption;
    QComboBox* m_property;
    QLabel* m_match;
};

} // namespace reptile
