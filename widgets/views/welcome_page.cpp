#include "widgets/views/welcome_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/labels.h"
#include "widgets/common/tight_layouts.h"

#include <QBoxLayout>
#include <QDir>

namespace reptile
{
namespace
{

QLabel* centred(QLabel* label)
{
    label->setAlignment(Qt::AlignCenter);
    return label;
}

QLabel* picture(const QIcon& icon, int side, const QWidget* page)
{
    auto* label = new QLabel;
    label->setPixmap(icon.pixmap(QSize(side, side), page->devicePixelRatioF()));
    return centred(label);
}

QLayout* welcomeStep(const QString& title, const QString& text)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(3);
    column->addWidget(headingLabel(title));
    column->addWidget(mutedLabel(text));
    column->addStretch();
    return column;
}

} // namespace

WelcomePage::WelcomePage(QAction* open, QAction* openSample, QAction* tutorial, QWidget* parent)
    : QWidget(parent), m_logo(picture(applicationIcon(), 72, this)), m_dropZone(new Card),
      m_recentRow(new QHBoxLayout)
{
    auto* buttons = new QHBoxLayout;
    buttons->setAlignment(Qt::AlignHCenter);
    for (QAction* action : {open, openSample, tutorial}) {
        auto* button = new ActionButton(action, action == openSample);
        button->setMinimumSize(std::max(140, button->sizeHint().width() + 16), 34);
        buttons->addWidget(button);
        if (action == openSample)
            setFocusProxy(button);
    }

    m_dropZone->setObjectName("dropZone");
    m_dropZone->setDashed(true);
    auto* zone = new QVBoxLayout(m_dropZone);
    zone->addWidget(centred(headingLabel(tr("Drop a CSV or Excel file here"), 1.35)));
    zone->addWidget(
        centred(mutedLabel(tr("It needs no set-up, stays on this computer, and is never changed."))));
    zone->addSpacing(14);
    zone->addLayout(buttons);

    auto* steps = new QHBoxLayout;
    steps->setSpacing(24);
    steps->addLayout(
        welcomeStep(tr("1. Point"),
                    tr("Click a total that looks wrong, and say whether it is too high or too low.")),
        1);
    steps->addLayout(
        welcomeStep(tr("2. Drill"),
                    tr("Reptile compares each group with what to expect, and names the likeliest cause.")),
        1);
    steps->addLayout(
        welcomeStep(tr("3. Hand over"), tr("Check the records, and export a report with the evidence.")), 1);

    auto* content = new QWidget;
    content->setMaximumWidth(720);
    auto* column = new QVBoxLayout(content);
    column->addStretch(2);
    column->addWidget(m_logo);
    column->addWidget(centred(headingLabel(tr("Find the group behind a number that looks wrong"), 1.7)));
    column->addSpacing(16);
    column->addWidget(m_dropZone);
    column->addLayout(m_recentRow);
    column->addSpacing(16);
    column->addLayout(steps);
    column->addStretch(3);
    m_recentRow->setAlignment(Qt::AlignHCenter);

    auto* page = new QHBoxLayout(this);
    page->addStretch();
    page->addWidget(content, 100);
    page->addStretch();
}

void WelcomePage::resizeEvent(QResizeEvent*)
{
    const int padding = isLow(*this) ? 8 : 32;
    m_dropZone->layout()->setContentsMargins(24, padding, 24, padding);
    m_logo->setHidden(isLow(*this));
}

void WelcomePage::setRecentFiles(const QStringList& paths)
{
    clearLayout(m_recentRow);
    if (paths.isEmpty())
        return;
    QLabel* caption = mutedLabel(tr("Recent:"));
    caption->setWordWrap(false);
    m_recentRow->addWidget(caption);
    for (const QString& path : paths.mid(0, 4)) {
        auto* button = new QToolButton;
        button->setAutoRaise(true);
        button->setText(buttonText(QFileInfo(path).fileName(), 22));
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        connect(button, &QToolButton::clicked, this, [this, path] { emit recentFileChosen(path); });
        m_recentRow->addWidget(button);
    }
}

void WelcomePage::setFilesHovering(bool hovering)
{
    m_dropZone->setTone(hovering ? Tone::Accent : Tone::Plain);
}

} // namespace reptile
