#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Fills the Findings and Why tabs, and brings the fitting tab to the front as the trail grows.
class FindingsController : public Controller
{
    Q_OBJECT

public:
    explicit FindingsController(const WindowParts& parts);

private:
    void refresh() override;
    void showFindings();
    void showWhy();
    /// The drill in which the selected group is a child, and its key there. None for the grand total.
    std::optional<Question> evidenceQuestion() const;

    Answer<std::optional<Finding>> m_evidence;
    bool m_isFresh = false; ///< An analysis was opened, and its first tab is still to be chosen.
};

} // namespace reptile
