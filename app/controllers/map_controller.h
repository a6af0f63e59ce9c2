#pragma once

#include "app/controllers/controller.h"
#include "engine/explain/group_map.h"

namespace reptile
{

/// Adds and removes the map of an analysis, and fills its view.
class MapController : public Controller
{
    Q_OBJECT

public:
    explicit MapController(const WindowParts& parts);

    /// Keeps the file only if it can be joined, and otherwise says why not.
    void add(const QString& file);
    /// That of the groups on the map in view.
    QString hierarchy() const { return m_shown ? m_shown->join->hierarchy : QString(); }

private:
    void refresh() override;
    void adopt(const MapSpec& map);
    void remove();
    QString neighboursFormula() const;
    void addNeighbours();

    Answer<GroupMap> m_map;
    std::shared_ptr<const GroupMap> m_shown;
    std::optional<GroupKey> m_framed; ///< The complained group to which the map has zoomed.
};

} // namespace reptile
