#include "widgets/charts/chart.h"

#include "widgets/charts/chart_colours.h"

namespace reptile
{

QImage Chart::picture()
{
    if (!hasPicture())
        return {};
    const double scale = std::max(2.0, devicePixelRatio());
    QImage image(size() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(ChartColours(palette()).background);
    draw(image);
    return image;
}

} // namespace reptile
