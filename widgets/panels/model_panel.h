#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace reptile
{

/// The settings of the model, which most users never need, and what was fitted.
class ModelPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ModelPanel(QWidget* parent = nullptr);

    /// `addedValues` are the auxiliary measures and custom features.
    void setOptions(const ModelOptions& options, const QStringList& addedValues);
    void setModels(const std::vector<ModelSummary>& models);

signals:
    void optionsChosen(const reptile::ModelOptions& options);

private:
    QComboBox* addSetting(const QString& name, const QString& caption, const QString& meaning);
    void announce();

    ModelOptions m_options;
    QStringList m_sources;
    QComboBox* m_expectedFrom;
    QComboBox* m_method;
    QComboBox* m_model;
    QCheckBox* m_defaultFeatures;
    QLabel* m_fitted;
};

} // namespace reptile
