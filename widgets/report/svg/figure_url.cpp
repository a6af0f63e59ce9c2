#include "widgets/report/report_document.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace reptile::report
{

QString dataUrlOf(const Figure& figure)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(72);
    generator.setViewBox(QRect(0, 0, contentWidth, figure.height));
    QPainter painter(&generator);
    figure.play(painter);
    painter.end();
    // The reader may lack the font, and XML allows no control characters.
    static const QRegularExpression family(R"(font-family="([^"]*)\")");
    static const QRegularExpression control(R"([\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}])");
    const QString svg =
        QString::fromUtf8(buffer.data()).replace(family, R"(font-family="'\1', sans-serif")").remove(control);
    return "data:image/svg+xml;base64," + QString::fromLatin1(svg.toUtf8().toBase64());
}

} // namespace reptile::report
