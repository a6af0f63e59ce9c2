#include "widgets/report/report_document.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>

namespace reptile::report
{

QString dataUrlOf(const Figure& figure)
{
    // Sharp in print, and on a screen of twice the density.
    constexpr int pixelsPerUnit = 3;
    QImage image(QSize(contentWidth, figure.height) * pixelsPerUnit, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(pixelsPerUnit, pixelsPerUnit);
    figure.play(painter);
    painter.end();
    QBuffer buffer;
    image.convertToFormat(QImage::Format_RGB32).save(&buffer, "PNG");
    return "data:image/png;base64," + QString::fromLatin1(buffer.data().toBase64());
}

} // namespace reptile::report
