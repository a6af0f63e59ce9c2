#include "widgets/views/breadcrumb.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>

namespace reptile
{

Breadcrumb::Breadcrumb(QWidget* parent) : QWidget(parent), m_row(new QHBoxLayout(this))
{
    setAccessibleName(tr("Path to the group in view"));
    m_row->setContentsMargins({});
    m_row->setSpacing(0);
}

void Breadcrumb::setCrumbs(const std::vector<Crumb>& crumbs)
{
    if (std::exchange(m_crumbs, crumbs) == crumbs)
        return;
    clearLayout(m_row);
    for (int crumb = 0; crumb < int(crumbs.size()); ++crumb) {
        if (crumb > 0) {
            auto* separator = new QLabel(QStringLiteral(u"›"));
            separator->setForegroundRole(QPalette::PlaceholderText);
            m_row->addWidget(separator);
        }
        auto* button = new QToolButton;
        button->setAutoRaise(true);
        button->setText(buttonText(crumbs[crumb].text));
        button->setToolTip(plainToolTip(crumbs[crumb].toolTip));
        // A long path shortens its steps instead of widening the window.
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        button->setMinimumWidth(24);
        QFont font;
        font.setBold(crumb + 1 == int(crumbs.size()));
        button->setFont(font);
        connect(button, &QToolButton::clicked, this, [this, crumb] { emit chosen(crumb); });
        m_row->addWidget(button);
    }
    m_row->addStretch();
}

} // namespace reptile
