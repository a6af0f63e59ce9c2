#include "app/controllers/feature_controller.h"

#include "app/controllers/auxiliary_controller.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/panels/comparison_panel.h"
#include "widgets/panels/feature_dialog.h"
#include "widgets/panels/features_panel.h"
#include "widgets/panels/model_panel.h"

namespace reptile
{
namespace
{

ModelComparison computeComparison(Session& session, const Question& question, const Job& job)
{
    return session.compareModels(question.analysis, question.complaint, question.subject, job);
}

FeaturePreview computePreview(Session& session, const Question& question, const Job& job)
{
    return session.previewFeature(question.analysis, question.subject, question.where, job);
}

void setListed(QStringList& names, const QString& name, bool listed)
{
    names.removeAll(name);
    if (listed)
        names << name;
}

/// Each feature once; it counts as used if any of the models uses it.
std::vector<FeatureUse> featuresOf(const std::vector<ModelSummary>& models)
{
    std::vector<FeatureUse> features;
    for (const ModelSummary& model : models) {
        for (const FeatureUse& use : model.features) {
            const auto known = std::ranges::find(features, use.name, &FeatureUse::name);
            if (known == features.end())
                features.push_back(use);
            else if (use.used)
                *known = use;
        }
    }
    return features;
}

} // namespace

FeatureController::FeatureController(const WindowParts& parts, const AuxiliaryController& auxiliaries)
    : Controller(parts), m_auxiliaries(auxiliaries),
      m_comparison(m_worker, tr("Comparing the models"), computeComparison, refresher(),
                   Worker::Priority::Background),
      m_preview(m_worker, tr("Checking the formula"), computePreview, [this] { showPreview(); })
{
    FeaturesPanel* panel = m_page.features;
    on(m_actions.addFeature, [this] { edit({}); });
    connect(panel, &FeaturesPanel::editRequested, this, &FeatureController::edit);
    connect(panel, &FeaturesPanel::removeRequested, this, &FeatureController::remove);
    connect(panel, &FeaturesPanel::enabledChanged, this, [this](const QString& name, bool enabled) {
        m_document.edit(tr("Change a feature"), [&](Analysis& edited) {
            setListed(edited.options.disabledFeatures, name, !enabled);
        });
    });
    connect(panel, &FeaturesPanel::variesChanged, this, [this](const QString& name, bool varies) {
        m_document.edit(tr("Change a feature"),
                        [&](Analysis& edited) { setListed(edited.options.fixedOnly, name, !varies); });
    });
    connect(m_page.model, &ModelPanel::optionsChosen, this, [this](const ModelOptions& options) {
        m_document.edit(tr("Change the model"), [&](Analysis& edited) { edited.options = options; });
    });
    connect(m_page.comparison, &ComparisonPanel::shown, this, &FeatureController::showComparison,
            Qt::QueuedConnection);
    connect(&auxiliaries, &AuxiliaryController::matched, this, &FeatureController::refresh);
    connect(&m_document, &Document::replaced, this, [this] { m_known.clear(); });
}

void FeatureController::refresh()
{
    m_actions.addFeature->setEnabled(m_workspace.isReady());
    m_page.model->setOptions(analysis().options, addedValues(analysis().features.size()));
    const auto drill = m_workspace.drill();
    m_page.model->setModels(drill ? drill->models : std::vector<ModelSummary>());
    if (drill)
        m_known = featuresOf(drill->models);
    showFeatures();
    showComparison();
}

void FeatureController::showFeatures()
{
    const ModelOptions& options = analysis().options;
    QStringList names = addedValues(analysis().features.size());
    for (const FeatureUse& use : m_known) {
        if (use.origin == FeatureOrigin::Default)
            names << use.name;
    }
    names += options.disabledFeatures;
    names.removeDuplicates();

    std::vector<FeaturesPanel::Row> rows;
    for (const QString& name : names) {
        FeaturesPanel::Row row{name, name};
        row.enabled = !options.disabledFeatures.contains(name);
        row.varies = !options.fixedOnly.contains(name);
        QStringList details;
        if (const auto custom = std::ranges::find(analysis().features, name, &CustomFeature::name);
            custom != analysis().features.end()) {
            row.isCustom = true;
            details << custom->formula;
        }
        if (const auto use = std::ranges::find(m_known, name, &FeatureUse::name); use != m_known.end()) {
            if (use->origin == FeatureOrigin::Default)
                row.label = capitalised(use->label);
            row.unused = row.enabled && !use->used;
            if (row.unused)
                details << tr("Not used in this view. %1").arg(capitalised(use->reason));
        }
        row.detail = details.join('\n');
        rows.push_back(row);
    }
    m_page.features->setRows(rows);
}

void FeatureController::showComparison()
{
    ComparisonPanel* panel = m_page.comparison;
    const Hierarchy* split = m_workspace.split();
    const bool hasAddedData = !analysis().auxiliaries.empty() || !analysis().features.empty();
    const bool isPossible = m_workspace.isExplaining() && m_workspace.drill();
    Question question = m_workspace.modelQuestion({}, split ? split->name : QString());
    question.complaint = m_workspace.askedComplaint();
    // Without added data the comparison is of little interest, and not worth its fits unless it is asked for.
    askIf(isPossible && panel->isVisible() && (hasAddedData || panel->showsScores()), m_comparison, question);

    if (const auto comparison = m_comparison.value())
        panel->setComparison(comparison);
    else if (m_comparison.state() == PendingAnswer::State::Failed)
        panel->showMessage(m_comparison.error(), false);
    else if (m_comparison.state() == PendingAnswer::State::Running)
        panel->showMessage(tr("Comparing…"), true);
    else if (!hasAddedData)
        panel->showMessage(tr("Add a table or a feature to find out."), isPossible);
    else
        panel->showMessage(tr("This is worked out for the findings of a complaint."), false);
}

void FeatureController::showPreview()
{
    if (!m_dialog)
        return;
    const auto preview = m_preview.value();
    m_dialog->setPreview(
        preview ? *preview
                : FeaturePreview{
                      m_preview.error().isEmpty() ? tr("You cancelled this.") : m_preview.error(), -1, {}});
}

QStringList FeatureController::addedValues(std::size_t features) const
{
    QStringList values;
    for (const AuxiliaryMatch& match : m_auxiliaries.matches())
        values += match.measures;
    for (std::size_t feature = 0; feature < features; ++feature)
        values << analysis().features[feature].name;
    return values;
}

void FeatureController::edit(const QString& name)
{
    if (!m_workspace.overview())
        return;
    const std::vector<CustomFeature>& features = analysis().features;
    const auto index =
        std::size_t(std::ranges::find(features, name, &CustomFeature::name) - features.begin());
    const std::vector<Hierarchy>& hierarchies = m_workspace.overview()->hierarchies;
    FeatureDialog::Vocabulary vocabulary{
        featureTemplates(hierarchies, addedValues(0),
                         !analysis().map.file.isEmpty() ||
                             std::ranges::any_of(m_auxiliaries.matches(), &AuxiliaryMatch::listsNeighbours)),
        allLevels(hierarchies), addedValues(index), addedValues(features.size())};
    vocabulary.takenNames.removeAll(name);

    auto* dialog =
        new FeatureDialog(index < features.size() ? features[index] : CustomFeature(), vocabulary, &m_window);
    m_dialog = dialog;
    const auto check = [this, dialog, index] {
        Question question = m_workspace.modelQuestion(m_workspace.scope(), dialog->feature().formula);
        // A formula can use only the features before it.
        question.analysis.features.resize(std::min(index, question.analysis.features.size()));
        question.analysis.options = {};
        question.analysis.map = analysis().map;
        m_preview.clear();
        m_preview.ask(question);
    };
    connect(dialog, &FeatureDialog::formulaChanged, this, check);
    connect(dialog, &QDialog::finished, this, [this] { m_preview.clear(); });
    connect(dialog, &QDialog::accepted, this, [this, dialog, name] {
        const CustomFeature feature = dialog->feature();
        m_document.edit(name.isEmpty() ? tr("Add a feature") : tr("Edit a feature"), [&](Analysis& edited) {
            const auto old = std::ranges::find(edited.features, name, &CustomFeature::name);
            if (old == edited.features.end())
                return edited.features.push_back(feature);
            *old = feature;
            renameInOptions(edited.options, name, feature.name);
        });
    });
    if (index < features.size())
        check();
    openDialog(dialog);
}

void FeatureController::remove(const QString& name)
{
    m_document.edit(tr("Remove a feature"), [&](Analysis& edited) {
        std::erase_if(edited.features, [&](const CustomFeature& feature) { return feature.name == name; });
        renameInOptions(edited.options, name, {});
    });
}

} // namespace reptile
