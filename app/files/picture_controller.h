#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

class SaveController;

/// Copies or saves a chart as a picture: the one with the focus, or else the largest in view.
class PictureController : public Controller
{
    Q_OBJECT

public:
    PictureController(const WindowParts& parts, const SaveController& saving);

private:
    /// Null, after a remark, when no chart is in view.
    QImage takePicture();
    void save();
    void showMenu(const QPoint& position);

    const SaveController& m_saving;
};

} // namespace reptile
