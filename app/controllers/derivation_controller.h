#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

class ScanController;

/// Computed columns, and the offer to treat a renamed group's two keys as one.
class DerivationController : public Controller
{
    Q_OBJECT

public:
    DerivationController(const WindowParts& parts, const ScanController& scan);

private:
    void refresh() override;
    void editColumns();
    /// If the selected group is a finding of the kind `renamed`.
    std::optional<KeyMerge> selectedRenaming() const;
    void merge();

    const ScanController& m_scan;
};

} // namespace reptile
