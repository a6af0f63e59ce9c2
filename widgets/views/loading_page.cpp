#include "widgets/views/loading_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/views/progress_strip.h"

#include <QBoxLayout>
#include <QProgressBar>

namespace reptile
{

LoadingPage::LoadingPage(QAction* cancel, QWidget* parent)
    : QWidget(parent), m_title(headingLabel({}, 1.35)), m_stage(mutedLabel()), m_bar(progressBar(360))
{
    auto* column = new QVBoxLayout(this);
    column->setSpacing(12);
    column->addStretch(2);
    for (QLabel* label : {m_title, m_stage}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addWidget(m_bar, 0, Qt::AlignHCenter);
    column->addWidget(new ActionButton(cancel), 0, Qt::AlignHCenter);
    column->addStretch(3);
}

void LoadingPage::setTitle(const QString& title)
{
    m_title->setText(tr("Opening %1").arg(title));
}

void LoadingPage::setProgress(const QString& stage, double fraction)
{
    m_stage->setText(stage);
    showFraction(*m_bar, fraction);
}

} // namespace reptile
