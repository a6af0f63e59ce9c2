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
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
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
        button->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        button->setMinimumWidth(24);
        QFont font;
        font.setBold(crumb + 1 == int(crumbs.size()));
        button->setFont(font);
        connect(button, &QToolButton::clicked, this, [this, crumb] { emit chosen(crumb); });
        m_row->addWidget(button);
    }
    m_row->addStretch();
    fit();
}

void Breadcrumb::fit()
{
    // A long path loses its first steps instead of widening the window. The last item is the stretch.
    int room = width();
    for (int index = m_row->count() - 2; index >= 0; --index) {
        QWidget* part = m_row->itemAt(index)->widget();
        room -= part->sizeHint().width();
        part->setVisible(room >= 0 || index >= m_row->count() - 3);
    }
}

} // namespace reptile
