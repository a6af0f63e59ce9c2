#pragma once

#include "app/controllers/controller.h"
#include "engine/project/path.h"

namespace reptile
{

/// Fills the tree of bars that leads from the total to the selected group, and moves along it.
class PathController : public Controller
{
    Q_OBJECT

public:
    explicit PathController(const WindowParts& parts);

private:
    void refresh() override;
    /// Makes the step's group the one in view, split by this hierarchy or else as the step shows it.
    void goTo(int step, const QString& hierarchy = {});
    void choose(int step, const GroupKey& group);

    Answer<Path> m_path;
};

} // namespace reptile
