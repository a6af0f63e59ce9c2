#include "widgets/common/card.h"

#include <QPainter>

namespace reptile
{

Card::Card(Tone tone, QWidget* parent) : QWidget(parent), m_tone(tone) {}

void Card::setTone(Tone tone)
{
    m_tone = tone;
    update();
}

void Card::setDashed(bool dashed)
{
    m_dashed = dashed;
    update();
}

void Card::paintEvent(QPaintEvent*)
{
    QColor outline = toneColour(m_tone, palette());
    outline.setAlphaF(m_tone == Tone::Plain && !m_dashed ? 0.2F : 0.45F);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(outline, 1, m_dashed ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(toneSurface(m_tone, palette()));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace reptile
