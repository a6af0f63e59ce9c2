#include "widgets/panels/side_panel.h"

#include "widgets/common/settings.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QToolButton>

namespace reptile
{

SidePanel::SidePanel(QWidget* parent) : QScrollArea(parent)
{
    auto* page = new QWidget;
    m_column = new QVBoxLayout(page);
    m_column->setContentsMargins(2, 0, 2, 0);
    m_column->setSpacing(2);
    m_column->addStretch();
    setAccessibleName(tr("Side panel"));
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumWidth(220);
}

void SidePanel::addSection(const QString& title, QWidget* content, bool openAtFirst)
{
    auto* header = new QToolButton;
    header->setObjectName(content->objectName() + "Header");
    header->setText(title);
    header->setAutoRaise(true);
    header->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    header->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QFont bold;
    bold.setBold(true);
    header->setFont(bold);
    content->layout()->setContentsMargins(4, 0, 4, 8);
    m_column->insertWidget(m_column->count() - 1, header);
    m_column->insertWidget(m_column->count() - 1, content);

    const QString key = "sections/" + content->objectName();
    const auto setOpen = [header, content](bool open) {
        header->setIcon(lineIcon(open ? "expanded" : "collapsed"));
        header->setAccessibleDescription(open ? tr("Open") : tr("Folded"));
        content->setVisible(open);
    };
    setOpen(setting(key, openAtFirst).toBool());
    connect(header, &QToolButton::clicked, content, [setOpen, key, content] {
        setOpen(content->isHidden());
        setSetting(key, !content->isHidden());
    });
}

} // namespace reptile
