#include "app/files/open_controller.h"

#include "app/files/save_controller.h"
#include "engine/import/importer.h"
#include "engine/map/geojson.h"
#include "engine/project/write_guard.h"
#include "widgets/common/dialogs.h"

#include <QFileInfo>

namespace reptile
{
namespace
{

OpenController::Outcome tryToOpen(Session& session, Analysis analysis, bool acceptsChangedFiles,
                                  const Job& job)
{
    OpenController::Outcome outcome{std::move(analysis)};
    if (!outcome.analysis.source.contentHashes.isEmpty() || !outcome.analysis.auxiliaries.empty() ||
        !outcome.analysis.map.file.isEmpty())
        outcome.changes = checkSources(outcome.analysis, job);
    if (acceptsChangedFiles)
        std::erase_if(outcome.changes,
                      [](const SourceChange& change) { return change.kind == SourceChange::Kind::Changed; });
    if (!outcome.changes.empty())
        return outcome;
    try {
        const Overview overview = session.open(outcome.analysis, job);
        Metric& metric = outcome.analysis.metric;
        metric = metric == Metric() ? suggestedMetric(overview.schema) : overview.metric;
    } catch (const ImportQuestion& question) {
        outcome.problem = question.message();
        outcome.isQuestion = true;
    } catch (const Error& error) {
        outcome.problem = error.message();
    }
    return outcome;
}

QStringList filesOf(const Analysis& analysis)
{
    QStringList files = analysis.source.files;
    for (const AuxiliarySpec& table : analysis.auxiliaries)
        files << table.file;
    if (!analysis.map.file.isEmpty())
        files << analysis.map.file;
    return files;
}

} // namespace

OpenController::Request withAnalysis(OpenController::Request request, const Analysis& analysis)
{
    request.produce = [analysis] { return analysis; };
    request.isModified = true;
    return request;
}

OpenController::OpenController(const WindowParts& parts, SaveController& saving, RemoteConsent& consent)
    : Controller(parts), m_saving(saving), m_consent(consent)
{
    on(m_actions.open, [this] {
        QStringList filters = dataFileFilters();
        filters.prepend(tr("Data files and saved analyses (%1)").arg(dataFilePatterns() + " *.reptile"));
        chooseFiles(&m_window, tr("Open"), filters, [this](const QStringList& files) { openFiles(files); });
    });
    on(m_actions.close, [this] { m_saving.confirmDiscard([this] { m_document.close(); }); });
    on(m_actions.reload, &OpenController::reload);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        m_notices.post("changed", Tone::Accent,
                       tr("%1 has changed on disk since it was read.").arg(QFileInfo(path).fileName()),
                       {{tr("Reload and rerun"), [this] { reload(); }}});
    });
}

void OpenController::openFiles(const QStringList& paths)
{
    Analysis fresh;
    QString map;
    for (const QString& path : paths) {
        if (isMapFile(path))
            map = path;
        else
            fresh.source.files << QFileInfo(path).absoluteFilePath();
    }
    const auto addMap = [this, map] {
        if (!map.isEmpty())
            emit mapDropped(map);
    };
    const QStringList& files = fresh.source.files;
    if (files.isEmpty())
        return addMap();
    const bool isSaved = std::ranges::any_of(files, isAnalysisFile);
    if (isSaved && files.size() > 1)
        return problemReporter()(tr("A saved analysis names its own data files. Open it alone."));

    Request request{sourceTitle(fresh.source), [fresh] { return fresh; }};
    if (isSaved)
        request.path = files.first();
    request.then = [this, files, addMap] {
        if (files.size() == 1)
            emit opened(files.first());
        addMap();
    };
    m_saving.confirmDiscard(
        [this, request, isSaved] { isSaved ? loadSaved(request.path, request) : load(request); });
}

void OpenController::loadSaved(const QString& file, const Request& request)
{
    Worker::Task task{tr("Reading the data")};
    task.work = [file, request](Session&, const Job&) {
        // Before it is read, so that no change is missed. Recovered work brings the version of its own
        // origin.
        const QString version = file == request.path ? fileVersion(file) : request.version;
        return shareResult(std::pair(loadAnalysis(file), version));
    };
    task.done = [this, file, request](const Worker::Result& result) {
        const auto& [saved, version] = *static_cast<const std::pair<Analysis, QString>*>(result.get());
        Request agreed = withAnalysis(request, saved);
        agreed.isModified = request.isModified;
        agreed.version = version;
        m_consent.ask(
            request.title, remotesOf(saved, file), [this, agreed] { load(agreed); },
            [this, isRecovered = file != request.path] {
                if (isRecovered)
                    offerRecovery();
            });
    };
    runLoading(request.title, std::move(task));
}

void OpenController::load(const Request& request)
{
    Worker::Task task{tr("Reading the data")};
    task.work = [produce = request.produce, accepts = request.acceptsChangedFiles,
                 held = m_held](Session& session, const Job& job) {
        const Analysis wanted = produce();
        // A file that is opened again may have been mended since the session read it.
        if (std::ranges::any_of(filesOf(wanted),
                                [&held](const QString& file) { return held.contains(file); }))
            session.reload();
        return shareResult(tryToOpen(session, wanted, accepts, job));
    };
    task.done = [this, request](const Worker::Result& result) {
        finish(request, *static_cast<const Outcome*>(result.get()));
    };
    runLoading(request.title, std::move(task));
}

void OpenController::runLoading(const QString& title, Worker::Task task)
{
    m_notices.withdraw("problem");
    setLoading(title);
    task.done = [this, done = task.done](const Worker::Result& result) {
        done(result);
        if (!m_worker.hasJob(this))
            setLoading({});
    };
    task.failed = [this](const QString& message) {
        setLoading({});
        problemReporter()(message);
    };
    task.stopped = [this] { setLoading({}); };
    m_worker.submit(this, std::move(task));
}

void OpenController::offerRecovery()
{
    const std::optional<Recovery::Copy> copy = m_saving.recovery().findAbandoned();
    if (!copy)
        return;
    Request request{copy->title, {}, copy->originalPath, true};
    request.version = copy->originalVersion;
    request.then = [this, file = copy->file] { m_saving.recovery().takeOver(file); };
    const auto recover = [this, request, file = copy->file] { loadSaved(file, request); };
    const auto discard = [this, file = copy->file] {
        Recovery::remove(file);
        offerRecovery();
    };
    m_notices.post("recover", Tone::Accent,
                   tr("Reptile did not close properly. Your unsaved work on %1 was kept.").arg(copy->title),
                   {{tr("Recover it"), [this, recover] { m_saving.confirmDiscard(recover); }},
                    {tr("Discard it"), discard}});
}

void OpenController::refresh()
{
    const QStringList files = filesOf(analysis());
    if (std::exchange(m_watched, files) == files)
        return;
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    if (!files.isEmpty()) {
        m_watcher.addPaths(files);
        m_held = files;
    }
}

void OpenController::setLoading(const QString& title)
{
    m_loadingTitle = title;
    emit loadingChanged();
}

void OpenController::finish(const Request& request, const Outcome& outcome)
{
    if (!outcome.changes.empty())
        return resolve(request, outcome);
    const auto review = [this, request, analysis = outcome.analysis] {
        emit importSettingsWanted(analysis, request);
    };
    if (outcome.isQuestion)
        return review();
    if (!outcome.problem.isEmpty() && !outcome.analysis.source.database.isEmpty())
        return emit databaseRefused(outcome.analysis, request, outcome.problem);
    if (!outcome.problem.isEmpty()) {
        const QFileInfo file(outcome.analysis.source.files.value(0));
        std::vector<NoticeArea::Choice> choices;
        if (file.isFile() && file.isReadable() && file.size() > 0)
            choices.push_back({tr("Import settings…"), [this, review] { m_saving.confirmDiscard(review); }});
        return m_notices.post("problem", Tone::Problem, outcome.problem, choices);
    }
    m_saving.setOpenedVersion(request.version);
    m_document.open(outcome.analysis, request.path, request.isModified);
    if (request.then)
        request.then();
}

void OpenController::resolve(const Request& request, const Outcome& outcome)
{
    const auto missing = std::ranges::find(outcome.changes, SourceChange::Kind::Missing, &SourceChange::kind);
    const SourceChange change = missing == outcome.changes.end() ? outcome.changes.front() : *missing;
    const bool isMissing = change.kind == SourceChange::Kind::Missing;
    QMessageBox* box = questionBox(&m_window, isMissing ? tr("A file is missing") : tr("A file has changed"),
                                   change.message);
    const Analysis saved = outcome.analysis;
    if (isMissing) {
        addAnswer(box, tr("Locate it…"), [this, request, saved, change] {
            chooseFiles(&m_window, tr("Locate %1").arg(QFileInfo(change.file).fileName()), dataFileFilters(),
                        [this, request, saved, change](const QStringList& found) {
                            load(withAnalysis(request, relocateSource(saved, change.file, found.first())));
                        });
        });
        Analysis without = saved;
        std::erase_if(without.auxiliaries,
                      [&](const AuxiliarySpec& table) { return table.file == change.file; });
        if (without.map.file == change.file)
            without.map = {};
        if (without != saved)
            addAnswer(box, tr("Open without it"),
                      [this, request, without] { load(withAnalysis(request, without)); });
    } else {
        Request rerun = withAnalysis(request, saved);
        rerun.acceptsChangedFiles = true;
        addAnswer(box, tr("Rerun on the new data"), [this, rerun] { load(rerun); });
    }
    box->addButton(QMessageBox::Cancel);
    openDialog(box);
}

void OpenController::reload()
{
    m_notices.withdraw("changed");
    // An editor that replaces a file ends the watch on it.
    m_watched.clear();
    m_workspace.reload();
}

} // namespace reptile
