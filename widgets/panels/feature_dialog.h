#pragma once

#include "engine/explain/explanation.h"
#include "widgets/panels/feature_templates.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace reptile
{

/// The formula editor. It checks as the user types, and previews the feature for a few groups.
class FeatureDialog : public QDialog
{
    Q_OBJECT

public:
    struct Vocabulary {
        std::vector<FeatureTemplate> templates;
        QStringList levels;
        QStringList values;     ///< Auxiliary measures and earlier features.
        QStringList takenNames; ///< Which this feature cannot have.
    };

    FeatureDialog(const CustomFeature& feature, Vocabulary vocabulary, QWidget* parent);

    CustomFeature feature() const;
    /// Of the formula as it is now.
    void setPreview(const FeaturePreview& preview);

signals:
    /// Answer with setPreview().
    void formulaChanged();

private:
    QWidget* templateChoice();
    QWidget* insertButton();
    void showVerdict();

    Vocabulary m_vocabulary;
    QLineEdit* m_name;
    QLineEdit* m_formula;
    QLabel* m_verdict;
    QLabel* m_place;
    QTreeWidget* m_preview;
    QDialogButtonBox* m_buttons;
    std::optional<QString> m_problem; ///< None until the formula has been checked.
};

} // namespace reptile
