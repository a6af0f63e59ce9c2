#include "widgets/panels/model_panel.h"

#include "widgets/common/labels.h"
#include "widgets/views/metric_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace reptile
{

ModelPanel::ModelPanel(QWidget* parent)
    : QWidget(parent), m_defaultFeatures(new QCheckBox(tr("Use the built-in features"))),
      m_fitted(mutedLabel())
{
    setObjectName("modelPanel");
    auto* column = new QVBoxLayout(this);
    column->setSpacing(3);
    column->addWidget(mutedLabel(
        tr("Reptile learns what to expect from comparable groups. These settings rarely need changing.")));
    m_expectedFrom =
        addSetting("expectedFrom", tr("Take expected values from"),
                   tr("If you have a budget or a forecast, add it as auxiliary data and choose it here."));
    m_method = addSetting(
        "method", tr("Method"),
        tr("The robust method allows for outliers and for noisy groups. The other is the method as first published."));
    m_method->addItem(tr("Robust (recommended)"), int(Method::Robust));
    m_method->addItem(tr("As in the paper"), int(Method::Paper));
    m_model = addSetting(
        "modelKind", tr("Model"),
        tr("A multi-level model lets each parent group have a pattern of its own. A linear model has one pattern for all."));
    m_model->addItem(tr("A pattern for each parent group"), int(ModelKind::Multilevel));
    m_model->addItem(tr("One pattern for all"), int(ModelKind::Linear));
    m_defaultFeatures->setObjectName("defaultFeatures");
    m_defaultFeatures->setMinimumWidth(1);
    connect(m_defaultFeatures, &QCheckBox::clicked, this, &ModelPanel::announce);
    column->addWidget(m_defaultFeatures);
    column->addWidget(m_fitted);
}

void ModelPanel::setOptions(const ModelOptions& options, const QStringList& addedValues)
{
    m_options = options;
    QStringList sources = QStringList{QString()} + addedValues + QStringList{options.expectedFrom};
    sources.removeDuplicates();
    if (std::exchange(m_sources, sources) != sources) {
        m_expectedFrom->clear();
        for (const QString& source : sources)
            m_expectedFrom->addItem(source.isEmpty() ? tr("The model") : source, source);
    }
    m_expectedFrom->setCurrentIndex(int(sources.indexOf(options.expectedFrom)));
    m_method->setCurrentIndex(m_method->findData(int(options.method)));
    m_model->setCurrentIndex(m_model->findData(int(options.model)));
    m_defaultFeatures->setChecked(options.defaultFeatures);
}

void ModelPanel::setModels(const std::vector<ModelSummary>& models)
{
    QStringList lines;
    for (const ModelSummary& model : models) {
        QStringList sentences{
            tr("%1: learnt from %2 groups.").arg(statTitle(model.stat), formatNumber(double(model.groups)))};
        if (std::isfinite(model.aic))
            sentences << tr("Its score (AIC) is %1.").arg(formatNumber(model.aic));
        if (!model.converged)
            sentences << tr("The fit did not converge.");
        lines << sentences.join(' ');
    }
    showText(m_fitted, lines.join('\n'));
}

QComboBox* ModelPanel::addSetting(const QString& name, const QString& caption, const QString& meaning)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(caption);
    choice->setToolTip(plainToolTip(meaning));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    layout()->addWidget(plainLabel(caption));
    layout()->addWidget(choice);
    connect(choice, &QComboBox::activated, this, &ModelPanel::announce);
    return choice;
}

void ModelPanel::announce()
{
    ModelOptions options = m_options;
    options.expectedFrom = m_expectedFrom->currentData().toString();
    options.method = Method(m_method->currentData().toInt());
    options.model = ModelKind(m_model->currentData().toInt());
    options.defaultFeatures = m_defaultFeatures->isChecked();
    emit optionsChosen(options);
}

} // namespace reptile
