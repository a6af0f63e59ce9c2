#pragma once

#include "app/controllers/controller.h"
#include "app/files/remote_consent.h"
#include "engine/project/analysis_file.h"

#include <QFileSystemWatcher>

namespace reptile
{

class SaveController;

/// Opens data and saved analyses. The open analysis is replaced only once the new one has been read.
class OpenController : public Controller
{
    Q_OBJECT

public:
    struct Request {
        QString title;
        /// Runs on the worker.
        std::function<Analysis()> produce;
        QString path = {}; ///< Of the `.reptile` file that it is to be saved in.
        bool isModified = false;
        bool acceptsChangedFiles = false;
        std::function<void()> then = {};
        QString version = {}; ///< The fileVersion() of `path` that the analysis started from.
    };
    struct Outcome {
        Analysis analysis;
        std::vector<SourceChange> changes = {};
        QString problem = {};
        bool isQuestion = false; ///< The user can settle the problem on the import page.
    };

    OpenController(const WindowParts& parts, SaveController& saving, RemoteConsent& consent);

    /// Data files, which are appended, or one `.reptile` file. Asks about unsaved work first.
    void openFiles(const QStringList& paths);
    /// Asks nothing, so the addresses in the analysis must be the user's own or agreed to.
    void load(const Request& request);
    /// Offers the unsaved work of a window that crashed, if there is any.
    void offerRecovery();

    /// Empty unless something is being opened.
    const QString& loadingTitle() const { return m_loadingTitle; }

signals:
    void loadingChanged();
    void mapDropped(const QString& file);
    void opened(const QString& path);
    /// Load the request with another analysis once the user has changed its import settings.
    void importSettingsWanted(const reptile::Analysis& analysis,
                              const reptile::OpenController::Request& request);
    /// Likewise, once the user has typed a password or mended the address.
    void databaseRefused(const reptile::Analysis& analysis, const reptile::OpenController::Request& request,
                         const QString& problem);

private:
    void refresh() override;
    /// Loads the request with the analysis in `file`, once the user has agreed to the addresses in it.
    void loadSaved(const QString& file, const Request& request);
    void runLoading(const QString& title, Worker::Task task);
    void setLoading(const QString& title);
    void finish(const Request& request, const Outcome& outcome);
    void resolve(const Request& request, const Outcome& outcome);
    void reload();

    SaveController& m_saving;
    RemoteConsent& m_consent;
    QString m_loadingTitle;
    QFileSystemWatcher m_watcher;
    QStringList m_watched;
    QStringList m_held; ///< The files that the session has in memory, also after the analysis is closed.
};

/// The same request for another analysis.
OpenController::Request withAnalysis(OpenController::Request request, const Analysis& analysis);

} // namespace reptile
