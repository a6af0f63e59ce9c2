#include "widgets/panels/comparison_panel.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QGridLayout>

namespace reptile
{

ComparisonPanel::ComparisonPanel(QWidget* parent)
    : QWidget(parent), m_sentence(plainLabel()), m_showScores(new QToolButton), m_scores(new QWidget),
      m_grid(new QGridLayout(m_scores))
{
    setObjectName("comparisonPanel");
    m_sentence->setObjectName("comparisonSentence");
    m_showScores->setObjectName("showScores");
    m_showScores->setText(tr("Show the scores"));
    m_showScores->setCheckable(true);
    m_grid->setContentsMargins({});
    m_grid->setColumnStretch(0, 1);
    m_scores->hide();
    connect(m_showScores, &QToolButton::toggled, m_scores, &QWidget::setVisible);
    connect(m_showScores, &QToolButton::toggled, this, &ComparisonPanel::shown);

    auto* column = new QVBoxLayout(this);
    column->addWidget(m_sentence);
    column->addWidget(m_showScores);
    column->addWidget(m_scores);
}

void ComparisonPanel::setComparison(const std::shared_ptr<const ModelComparison>& comparison)
{
    if (comparison == m_shown)
        return;
    showMessage(comparison->sentence, !comparison->candidates.empty());
    m_shown = comparison;
    m_sentence->setForegroundRole(QPalette::WindowText);
    m_grid->addWidget(mutedLabel(tr("The model with the lowest score (AIC) predicts best.")), 0, 0, 1, 2);
    int row = 1;
    for (const ModelComparison::Candidate& candidate : comparison->candidates) {
        const QString label = capitalised(candidate.label);
        m_grid->addWidget(plainLabel(candidate.converged ? label : tr("%1 (did not converge)").arg(label)),
                          row, 0);
        m_grid->addWidget(new QLabel(formatNumber(candidate.aic)), row++, 1, Qt::AlignRight);
    }
}

void ComparisonPanel::showMessage(const QString& text, bool offersScores)
{
    m_shown.reset();
    m_sentence->setText(text);
    m_sentence->setForegroundRole(QPalette::PlaceholderText);
    m_showScores->setVisible(offersScores);
    clearLayout(m_grid);
}

bool ComparisonPanel::showsScores() const
{
    return m_showScores->isChecked();
}

void ComparisonPanel::showEvent(QShowEvent*)
{
    emit shown();
}

} // namespace reptile
