#include "widgets/views/split_bar.h"

#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QTabBar>

namespace reptile
{
namespace
{

/// Without a frame below them, a dark theme's tabs all look alike.
class MarkedTabBar : public QTabBar
{
    void paintEvent(QPaintEvent* event) override
    {
        QTabBar::paintEvent(event);
        const QRect tab = tabRect(currentIndex());
        if (tab.isValid())
            QPainter(this).fillRect(tab.adjusted(1, tab.height() - 2, -1, 0),
                                    toneColour(Tone::Accent, palette()));
    }
};

} // namespace

SplitBar::SplitBar(QWidget* parent)
    : QWidget(parent), m_caption(new QLabel(tr("Split by"))), m_tabs(new MarkedTabBar)
{
    m_caption->setForegroundRole(QPalette::PlaceholderText);
    m_tabs->setObjectName("splitTabs");
    m_tabs->setAccessibleName(m_caption->text());
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        if (tab >= 0)
            emit chosen(QString(m_choices[tab].hierarchy));
    });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(m_caption);
    row->addWidget(m_tabs, 1, Qt::AlignBottom);
}

void SplitBar::setChoices(const std::vector<Choice>& choices, const QString& currentHierarchy)
{
    const QSignalBlocker quiet(m_tabs);
    if (std::exchange(m_choices, choices) != choices) {
        while (m_tabs->count() > int(choices.size()))
            m_tabs->removeTab(0);
        while (m_tabs->count() < int(choices.size()))
            m_tabs->addTab({});
        for (int tab = 0; tab < m_tabs->count(); ++tab) {
            m_tabs->setTabText(tab, buttonText(choices[tab].level, choices.size() > 3 ? 22 : 36));
            m_tabs->setTabIcon(tab, choices[tab].recommended ? lineIcon("star", Tone::Suspect) : QIcon());
            m_tabs->setTabToolTip(tab, plainToolTip(choices[tab].toolTip));
        }
    }
    m_tabs->setCurrentIndex(
        int(std::ranges::find(choices, currentHierarchy, &Choice::hierarchy) - choices.begin()));
}

} // namespace reptile
