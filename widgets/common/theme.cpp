#include "widgets/common/theme.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif

namespace reptile
{
namespace
{

bool isDarkPalette(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor mixed(const QColor& base, const QColor& tint, float share)
{
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(base.redF(), tint.redF()), mix(base.greenF(), tint.greenF()),
                            mix(base.blueF(), tint.blueF()));
}

QPalette themePalette(bool dark)
{
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    const QColor window = pick(0xf3f5f6, 0x272b2f);
    const QColor base = pick(0xffffff, 0x1c1f22);
    const QColor text = pick(0x1d2529, 0xe5e9eb);
    const QColor accent = pick(0x0f6b63, 0x58c4b4);

    QPalette palette(pick(0xf8f9fa, 0x363b40), window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.03F));
    palette.setColor(QPalette::Mid, mixed(window, text, 0.18F));
    palette.setColor(QPalette::PlaceholderText, mixed(window, text, 0.68F));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, pick(0xffffff, 0x0c1a18));
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::LinkVisited, accent);
    palette.setColor(QPalette::ToolTipBase, base);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.4F));
    }
    return palette;
}

void drawIcon(QPainter& painter, const QString& name, const QSize& size)
{
#ifdef QT_SVG_LIB
    QSvgRenderer(":/icons/" + name + ".svg").render(&painter, QRect({}, size));
#else
    const QImage large(":/icons/" + name + ".png");
    painter.drawImage(0, 0, large.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
#endif
}

class TintedIconEngine : public QIconEngine
{
public:
    /// Without a tone, the drawing keeps its own colours.
    TintedIconEngine(QString name, std::optional<Tone> tone) : m_name(std::move(name)), m_tone(tone) {}

    QIconEngine* clone() const override { return new TintedIconEngine(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        QPixmap image(size);
        if (image.isNull())
            return image;
        image.fill(Qt::transparent);
        QPainter painter(&image);
        drawIcon(painter, m_name, size);
        if (m_tone) {
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(image.rect(), colour(mode));
        }
        return image;
    }

private:
    QColor colour(QIcon::Mode mode) const
    {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return palette.color(QPalette::Disabled, QPalette::Text);
        return mode == QIcon::Selected ? palette.color(QPalette::HighlightedText)
                                       : toneColour(*m_tone, palette);
    }

    QString m_name;
    std::optional<Tone> m_tone;
};

/// Fusion, the one style that obeys the palette on every platform, with more air in lists.
class WindowStyle : public QProxyStyle
{
public:
    WindowStyle() : QProxyStyle("fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, returned);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override
    {
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        return type == CT_ItemViewItem ? size.expandedTo({0, option->fontMetrics.height() + 5}) : size;
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDarkPalette(option->palette))
            return;
        // Fusion outlines a box in a darker shade of the window, which a dark theme hides.
        painter->save();
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override
    {
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (element != CE_MenuItem || !item)
            return QProxyStyle::drawControl(element, option, painter, widget);
        // Icons keep the colour of text, so they would vanish on the full highlight.
        QStyleOptionMenuItem softened = *item;
        softened.palette.setColor(QPalette::Highlight, mixed(item->palette.base().color(),
                                                             item->palette.highlight().color(), 0.25F));
        softened.palette.setColor(QPalette::HighlightedText, item->palette.text().color());
        QProxyStyle::drawControl(element, &softened, painter, widget);
    }
};

} // namespace

void applyTheme(Theme theme)
{
    static const bool desktopIsDark = isDarkPalette(QApplication::palette());
    if (!dynamic_cast<WindowStyle*>(QApplication::style()))
        QApplication::setStyle(new WindowStyle);
    const QPalette palette = themePalette(theme == Theme::System ? desktopIsDark : theme == Theme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor toneColour(Tone tone, const QPalette& palette)
{
    const bool dark = isDarkPalette(palette);
    switch (tone) {
    case Tone::Accent:
        return palette.color(QPalette::Active, QPalette::Highlight);
    case Tone::Suspect:
        return dark ? QColor(0xf5a35c) : QColor(0xb34d00);
    case Tone::Problem:
        return dark ? QColor(0xff8f8f) : QColor(0xb3202c);
    case Tone::Plain:
        break;
    }
    return palette.color(QPalette::Active, QPalette::Text);
}

QColor toneSurface(Tone tone, const QPalette& palette)
{
    const QColor base = palette.color(QPalette::Active, QPalette::Base);
    return tone == Tone::Plain
               ? base
               : mixed(base, toneColour(tone, palette), isDarkPalette(palette) ? 0.16F : 0.09F);
}

QIcon lineIcon(const QString& name, Tone tone)
{
    return QIcon(new TintedIconEngine(name, tone));
}

QIcon applicationIcon()
{
    return QIcon(new TintedIconEngine("reptile", std::nullopt));
}

} // namespace reptile
