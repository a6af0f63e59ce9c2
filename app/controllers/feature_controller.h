#pragma once

#include "app/controllers/controller.h"

#include <QPointer>

namespace reptile
{

class AuxiliaryController;
class FeatureDialog;

/// The features, the model's settings, and whether the added data helped.
class FeatureController : public Controller
{
    Q_OBJECT

public:
    FeatureController(const WindowParts& parts, const AuxiliaryController& auxiliaries);

private:
    void refresh() override;
    void showFeatures();
    void showComparison();
    void showPreview();
    /// Of the auxiliary tables, and the first `features` custom features.
    QStringList addedValues(std::size_t features) const;
    /// A new one when there is none of that name.
    void edit(const QString& name);
    void remove(const QString& name);

    const AuxiliaryController& m_auxiliaries;
    Answer<ModelComparison> m_comparison;
    Answer<FeaturePreview> m_preview;
    QPointer<FeatureDialog> m_dialog;
    std::vector<FeatureUse> m_known; ///< Those of the latest fit, which stay listed during the next.
};

} // namespace reptile
