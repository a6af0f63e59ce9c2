#pragma once

#include "app/controllers/controller.h"
#include "engine/project/path.h"

namespace reptile
{

/// Raises complaints and moves along their trail: drill, follow, and the breadcrumb that leads back.
class ComplaintController : public Controller
{
    Q_OBJECT

public:
    explicit ComplaintController(const WindowParts& parts);

    /// All that can be done with the selected group.
    void showMenu(std::optional<Direction> likely, const QPoint& globalPosition);

private:
    void refresh() override;
    std::vector<Waypoint> steps() const;
    void goToStep(int step);
    void complain(const Complaint& complaint);
    void askAbout(const Complaint& complaint, bool replacesLast);
    void drill();
    void follow();
};

} // namespace reptile
