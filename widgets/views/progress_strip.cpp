#include "widgets/views/progress_strip.h"

#include "widgets/common/buttons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace reptile
{

QProgressBar* progressBar(int width)
{
    auto* bar = new QProgressBar;
    bar->setAccessibleName(ProgressStrip::tr("Progress"));
    bar->setTextVisible(false);
    bar->setFixedSize(width, 12);
    return bar;
}

void showFraction(QProgressBar& bar, double fraction)
{
    bar.setMaximum(fraction < 0 ? 0 : 100);
    bar.setValue(int(100 * fraction));
}

ProgressStrip::ProgressStrip(QAction* cancel, QWidget* parent)
    : QWidget(parent), m_stage(new QLabel), m_bar(progressBar(160))
{
    m_stage->setTextFormat(Qt::PlainText);
    m_stage->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_stage->setMinimumWidth(1);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_stage, 1);
    row->addWidget(m_bar);
    row->addWidget(flatButton(cancel));

    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
    m_delay.setSingleShot(true);
    m_delay.setInterval(200);
    connect(&m_delay, &QTimer::timeout, this, &QWidget::show);
    hide();
}

void ProgressStrip::setBusy(bool busy)
{
    if (busy) {
        if (!m_delay.isActive())
            m_delay.start();
    } else {
        m_delay.stop();
        hide();
    }
}

void ProgressStrip::setProgress(const QString& stage, double fraction)
{
    m_stage->setText(stage);
    showFraction(*m_bar, fraction);
}

} // namespace reptile
