#include "app/controllers/auxiliary_controller.h"

#include "engine/map/geojson.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/file_drop.h"
#include "widgets/common/groups.h"
#include "widgets/panels/auxiliary_dialog.h"
#include "widgets/panels/auxiliary_panel.h"
#include "widgets/panels/side_panel.h"

#include <QFileInfo>

namespace reptile
{
namespace
{

std::vector<AuxiliaryMatch> computeMatches(Session& session, const Question& question, const Job& job)
{
    return session.matchAuxiliaries(question.analysis, job);
}

} // namespace

void renameInOptions(ModelOptions& options, const QString& oldName, const QString& newName)
{
    for (QStringList* names : {&options.disabledFeatures, &options.fixedOnly}) {
        std::ranges::replace(*names, oldName, newName);
        names->removeAll(QString());
    }
    if (options.expectedFrom == oldName)
        options.expectedFrom = newName;
}

AuxiliaryController::AuxiliaryController(const WindowParts& parts)
    : Controller(parts), m_matches(m_worker, tr("Matching the auxiliary data"), computeMatches,
                                   [this] {
                                       refresh();
                                       emit matched();
                                   }),
      m_trial(m_worker, tr("Matching the auxiliary data"), computeMatches, [this] {
          AuxiliaryMatch failure;
          failure.problem = m_trial.error().isEmpty() ? tr("You cancelled this.") : m_trial.error();
          if (m_dialog)
              m_dialog->setMatch(m_trial.value() ? m_trial.value()->front() : failure);
      })
{
    on(m_actions.addAuxiliary, [this] {
        chooseFiles(&m_window, tr("Add auxiliary data"), dataFileFilters(),
                    [this](const QStringList& files) { add(files); });
    });
    const auto* drop = new FileDrop(m_page.sidePanel);
    connect(drop, &FileDrop::dropped, this, &AuxiliaryController::add);
    connect(drop, &FileDrop::hoverChanged, m_page.auxiliaries, &AuxiliaryPanel::setFilesHovering);
    connect(m_page.auxiliaries, &AuxiliaryPanel::removeRequested, this,
            [this](int table) { store(table, std::nullopt); });
    connect(m_page.auxiliaries, &AuxiliaryPanel::editRequested, this, [this](int table) {
        if (const auto matches = m_matches.value())
            edit(table, analysis().auxiliaries[table], (*matches)[table]);
    });
    connect(&m_document, &Document::replaced, this, [this] { m_worker.cancel(this); });
}

void AuxiliaryController::add(const QStringList& files)
{
    if (files.isEmpty() || !m_workspace.overview())
        return;
    if (isMapFile(files.first())) {
        emit mapDropped(files.first());
        return add(files.mid(1));
    }
    const AuxiliarySpec table{QFileInfo(files.first()).absoluteFilePath(),
                              {.skippedGuesses = analysis().source.import.skippedGuesses}};
    if (std::ranges::count(analysis().auxiliaries, table.file, &AuxiliarySpec::file) > 0) {
        emit remarked(tr("%1 is already added.").arg(QFileInfo(table.file).fileName()));
        return add(files.mid(1));
    }
    const auto work = [question = matchQuestion({table})](Session& session, const Job& job) {
        return computeMatches(session, question, job).front();
    };
    m_worker.run(
        this, tr("Matching the auxiliary data"), work,
        [this, table, files](const AuxiliaryMatch& match) {
            adopt(table, match);
            add(files.mid(1));
        },
        problemReporter());
}

void AuxiliaryController::refresh()
{
    const std::vector<AuxiliarySpec>& tables = analysis().auxiliaries;
    m_actions.addAuxiliary->setEnabled(m_workspace.overview());
    askIf(!tables.empty(), m_matches, matchQuestion(tables));
    const auto matches = m_matches.value();
    if (matches || tables.empty())
        m_known = matches ? *matches : std::vector<AuxiliaryMatch>();
    if (m_shown && m_shown->first == tables && m_shown->second == matches)
        return;
    m_shown = {tables, matches};
    m_page.auxiliaries->setTables(tables, matches.get());
}

void AuxiliaryController::adopt(const AuxiliarySpec& table, const AuxiliaryMatch& match)
{
    if (match.problem.isEmpty())
        store(analysis().auxiliaries.size(), table);
    else if (match.columns.isEmpty() || m_dialog)
        problemReporter()(match.problem);
    else
        edit(analysis().auxiliaries.size(), table, match);
}

void AuxiliaryController::edit(std::size_t index, const AuxiliarySpec& table, const AuxiliaryMatch& match)
{
    if (!m_workspace.overview())
        return;
    auto* dialog =
        new AuxiliaryDialog(table, match, allLevels(m_workspace.overview()->hierarchies), &m_window);
    m_dialog = dialog;
    connect(dialog, &AuxiliaryDialog::tableChanged, this, [this, dialog] {
        m_trial.clear();
        m_trial.ask(matchQuestion({dialog->table()}));
    });
    connect(dialog, &AuxiliaryDialog::tableIncomplete, this, [this] { m_trial.clear(); });
    connect(dialog, &QDialog::finished, this, [this] { m_trial.clear(); });
    connect(dialog, &QDialog::accepted, this, [this, dialog, index, file = table.file] {
        // Other tables may have been added while the dialog was open.
        const std::vector<AuxiliarySpec>& tables = analysis().auxiliaries;
        store(index < tables.size() && tables[index].file == file ? index : tables.size(), dialog->table());
    });
    openDialog(dialog);
}

void AuxiliaryController::store(std::size_t index, const std::optional<AuxiliarySpec>& table)
{
    const bool isNew = index >= analysis().auxiliaries.size();
    const QString stepName = !table ? tr("Remove a table") : isNew ? tr("Add a table") : tr("Change a join");
    m_document.edit(stepName, [&](Analysis& edited) {
        if (isNew) {
            if (table)
                edited.auxiliaries.push_back(*table);
            return;
        }
        for (const QString& measure : index < m_known.size() ? m_known[index].measures : QStringList()) {
            if (!table || !table->measures.contains(measure))
                renameInOptions(edited.options, measure, {});
        }
        if (table)
            edited.auxiliaries[index] = *table;
        else
            edited.auxiliaries.erase(edited.auxiliaries.begin() + std::ptrdiff_t(index));
    });
}

Question AuxiliaryController::matchQuestion(const std::vector<AuxiliarySpec>& tables) const
{
    Question question = m_workspace.dataQuestion();
    question.analysis.auxiliaries = tables;
    question.analysis.repairs.clear();
    return question;
}

} // namespace reptile
