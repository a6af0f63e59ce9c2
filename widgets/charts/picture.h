#pragma once

#include <QPainter>
#include <QPicture>

namespace reptile
{

/// Plays a picture in the painter's own units. Qt alone would scale it by the ratio of the two resolutions.
inline void playPicture(QPainter& painter, const QPicture& picture)
{
    painter.save();
    painter.scale(double(picture.logicalDpiX()) / painter.device()->logicalDpiX(),
                  double(picture.logicalDpiY()) / painter.device()->logicalDpiY());
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

} // namespace reptile
