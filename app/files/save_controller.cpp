#include "app/files/save_controller.h"

#include "engine/project/analysis_file.h"
#include "engine/project/write_guard.h"
#include "widgets/common/dialogs.h"

#include <QDir>
#include <QPushButton>
#include <QStandardPaths>

namespace reptile
{
namespace
{

Analysis computeHashes(Session&, const Question& question, const Job& job)
{
    return withContentHashes(question.analysis, job);
}

} // namespace

SaveController::SaveController(const WindowParts& parts)
    : Controller(parts), m_hashes(
                             m_disk, {}, computeHashes, [] {}, Worker::Priority::Background),
      m_recovery(
          m_document, [this](const Analysis& current) { return stamped(current); },
          [this] { return m_version; })
{
    on(m_actions.save, [this] { save(false); });
    on(m_actions.saveAs, [this] { save(true); });
    connect(&m_recovery, &Recovery::failed, this, [this](const QString& message) {
        m_notices.post("recovery", Tone::Problem,
                       tr("Unsaved work could not be backed up, so save it soon. %1").arg(message));
    });
}

void SaveController::refresh()
{
    Question question;
    question.attempt = m_workspace.readings();
    question.analysis.source.files = analysis().source.files;
    for (const AuxiliarySpec& table : analysis().auxiliaries)
        question.analysis.auxiliaries.push_back({table.file});
    question.analysis.map.file = analysis().map.file;
    if (m_document.isOpen())
        m_hashes.ask(question);
    else
        m_hashes.clear();
}

void SaveController::confirmDiscard(const std::function<void()>& proceed)
{
    if (!m_document.isModified())
        return proceed();
    QMessageBox* box = questionBox(
        &m_window, tr("Save the analysis?"),
        tr("Your analysis of %1 has changes that are not saved.").arg(sourceTitle(analysis().source)));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    // Queued, so that the question has closed before the next dialog opens or the window closes.
    connect(
        box->button(QMessageBox::Save), &QPushButton::clicked, this,
        [this, proceed] { save(false, proceed); }, Qt::QueuedConnection);
    connect(box->button(QMessageBox::Discard), &QPushButton::clicked, this, proceed, Qt::QueuedConnection);
    openDialog(box);
}

void SaveController::setOpenedVersion(const QString& version)
{
    m_version = version;
    m_lastWritten = std::make_shared<QString>();
}

Analysis SaveController::stamped(Analysis analysis) const
{
    if (m_workspace.isReady() && analysis == this->analysis())
        analysis = resolved(analysis, *m_workspace.overview());
    const auto hashed = m_hashes.value();
    if (!hashed)
        return analysis;
    if (analysis.source.files == hashed->source.files)
        analysis.source.contentHashes = hashed->source.contentHashes;
    if (analysis.map.file == hashed->map.file)
        analysis.map.contentHash = hashed->map.contentHash;
    for (AuxiliarySpec& table : analysis.auxiliaries) {
        if (const auto known = std::ranges::find(hashed->auxiliaries, table.file, &AuxiliarySpec::file);
            known != hashed->auxiliaries.end())
            table.contentHash = known->contentHash;
    }
    return analysis;
}

QString SaveController::suggestedPath() const
{
    const QFileInfo origin(m_document.path().isEmpty() ? analysis().source.files.value(0)
                                                       : m_document.path());
    const QString name = origin.fileName().isEmpty() ? analysis().source.table : origin.baseName();
    // The sample lies in a folder of the program's own, where nobody would look for their work.
    const bool isHidden =
        origin.filePath().startsWith(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    return origin.fileName().isEmpty() || isHidden ? QDir::home().filePath(name)
                                                   : origin.dir().filePath(name);
}

void SaveController::save(bool askForPath, const std::function<void()>& then)
{
    if (!askForPath && !m_document.path().isEmpty())
        return write(m_document.path(), Replacing::KnownVersion, then);
    chooseSavePath(&m_window, tr("Save the analysis"), {tr("Reptile analysis (%1)").arg("*.reptile")},
                   suggestedPath(), [this, then](const QString& path, bool replaces) {
                       write(path, replaces ? Replacing::Anything : Replacing::Nothing, then);
                   });
}

void SaveController::write(const QString& path, Replacing replacing, const std::function<void()>& then)
{
    // Gives the new version, or nothing if a file is in the way.
    const auto work =
        [path, replacing, known = m_version, lastWritten = m_lastWritten, toSave = stamped(analysis()),
         isStamped = m_hashes.value() != nullptr](Session&, const Job& job) -> std::optional<QString> {
        const Analysis hashed = isStamped ? toSave : withContentHashes(toSave, job);
        try {
            if (replacing == Replacing::Nothing)
                WriteGuard(hashed).replacingNothing().check({path});
            if (replacing == Replacing::KnownVersion)
                WriteGuard(hashed).replacingOnlyVersions({known, *lastWritten}).check({path});
        } catch (const WouldOverwrite&) {
            return std::nullopt;
        }
        saveAnalysis(hashed, path);
        return *lastWritten = fileVersion(path);
    };
    const auto done = [this, path, then, opening = m_lastWritten,
                       original = analysis()](const std::optional<QString>& version) {
        m_isSaving = false;
        // Another analysis may have been opened meanwhile.
        const bool isStillOpen = opening == m_lastWritten && m_document.isOpen();
        if (!version) {
            if (isStillOpen)
                askAboutChangedFile(path, then);
            return;
        }
        if (isStillOpen) {
            m_version = *version;
            m_document.markSaved(original, path);
        }
        m_notices.withdraw("save");
        emit remarked(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        emit saved(path);
        if (then)
            confirmDiscard(then);
    };
    m_isSaving = true;
    m_disk.run(this, {}, work, done, [this](const QString& message) {
        m_isSaving = false;
        m_notices.post("save", Tone::Problem, message, {{tr("Save elsewhere…"), [this] { save(true); }}});
    });
}

void SaveController::askAboutChangedFile(const QString& path, const std::function<void()>& then)
{
    askToReplace(
        &m_window,
        tr("%1 has changed on disk since this analysis was opened or saved. Replacing it loses those changes.")
            .arg(QDir::toNativeSeparators(path)),
        [this, path, then] { write(path, Replacing::Anything, then); }, [this, then] { save(true, then); });
}

} // namespace reptile
