#pragma once

#include "app/controllers/controller.h"
#include "engine/project/sample.h"

namespace reptile
{

class AuxiliaryController;
class OpenController;
class SaveController;

/// Opens the sample, and suggests each next step of its story until the user closes the hint.
class SampleGuide : public Controller
{
    Q_OBJECT

public:
    SampleGuide(const WindowParts& parts, SaveController& saving, OpenController& opening,
                AuxiliaryController& auxiliaries);

private:
    void refresh() override;
    void open();

    OpenController& m_opening;
    AuxiliaryController& m_auxiliaries;
    std::shared_ptr<const Sample> m_sample; ///< Null unless it is guiding.
};

} // namespace reptile
