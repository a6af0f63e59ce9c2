#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Working through the errors: confirming, dismissing, notes, and what-if repairs with their effect.
class ReviewController : public Controller
{
    Q_OBJECT

public:
    explicit ReviewController(const WindowParts& parts);

    /// A total without the repairs and with them.
    struct Effect {
        double before = undefined;
        double after = undefined;
    };

private:
    void refresh() override;
    void showRepairs();
    void editReview(const QString& stepName, const GroupKey& group,
                    const std::function<void(Review&)>& change);
    void toggleStatus(ReviewStatus status);
    void annotate();
    void toggleRepair();
    void repairSet();
    void addRepairs(const std::vector<const Finding*>& findings);

    Answer<std::vector<Effect>> m_effects; ///< In the scope, and then in all data.
};

} // namespace reptile
