#include "app/files/export_controller.h"

#include "app/controllers/scan_controller.h"
#include "app/files/save_controller.h"
#include "engine/project/guarded_export.h"
#include "engine/project/report_pictures.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/settings.h"
#include "widgets/report/report.h"
#include "widgets/views/report_dialog.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>

namespace reptile
{
namespace
{

/// A file that appears while the export is being prepared is not one that the user has agreed to lose.
WriteGuard guardOfChosenPath(const Analysis& analysis, bool replaces)
{
    return replaces ? WriteGuard(analysis) : WriteGuard(analysis).replacingNothing();
}

struct ExportedModels {
    int fileCount = 0;
    QString conflict = {}; ///< Names the files that are in the way.
};

} // namespace

ExportController::ExportController(const WindowParts& parts, const SaveController& saving,
                                   const ScanController& scanning)
    : Controller(parts), m_saving(saving), m_scanning(scanning)
{
    on(m_actions.exportReport, [this] { exportReport(analysis().trail.empty()); });
    on(m_actions.exportScan, [this] { exportReport(true); });
    on(m_actions.exportRecords, &ExportController::exportSelectedRecords);
    on(m_actions.exportModels, &ExportController::exportFittedModels);
    on(m_actions.cancel, &ExportController::stopWriting);
    connect(&m_document, &Document::replaced, this, [this] { m_worker.cancel(this); });
}

ExportController::~ExportController()
{
    m_worker.cancel(&m_recordsLane);
    m_worker.cancel(&m_modelsLane);
}

bool ExportController::isPreviewing() const
{
    const auto* dialog = m_window.findChild<ReportDialog*>({}, Qt::FindDirectChildrenOnly);
    return dialog && dialog->isVisible() && dialog->pageCount() == 0;
}

void ExportController::refresh()
{
    m_actions.exportReport->setEnabled(m_workspace.isReady());
    m_actions.exportRecords->setEnabled(m_workspace.isReady());
    m_actions.exportModels->setEnabled(m_workspace.drill() != nullptr);
}

void ExportController::exportReport(bool ofScan)
{
    const auto work = [reported = m_saving.stamped(ofScan ? m_scanning.scanned() : analysis()),
                       scan = ofScan ? m_scanning.result() : nullptr,
                       isOfAll = m_scanning.isOfAllMeasures()](Session& session, const Job& job) {
        ReportContent content =
            scan ? gatherReport(session, reported, {}, *scan, job) : gatherReport(session, reported, job);
        if (scan && isOfAll && !content.command.isEmpty())
            content.command += " --all-measures";
        addPictures(content, session, job);
        return content;
    };
    m_worker.run(
        this, tr("Preparing the report"), work, [this](const ReportContent& content) { preview(content); },
        problemReporter());
}

void ExportController::preview(ReportContent content)
{
    if (content.analysis.report == ReportOptions())
        content.analysis.report.author = setting("author").toString();
    auto* dialog = new ReportDialog(std::move(content), &m_window);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const auto chosen = std::make_shared<ReportContent>(dialog->takeContent());
        const ReportOptions& options = chosen->analysis.report;
        setSetting("author", options.author);
        m_document.edit(tr("Change the report"), [&](Analysis& edited) { edited.report = options; });
        // Once this dialog has closed.
        QTimer::singleShot(0, this, [this, chosen] { saveReport(chosen); });
    });
    openDialog(dialog);
}

void ExportController::saveReport(const std::shared_ptr<ReportContent>& content)
{
    const QStringList formats{tr("PDF report (%1)").arg("*.pdf"), tr("Web page (%1)").arg("*.html"),
                              tr("Findings for a spreadsheet (%1)").arg("*.csv"),
                              tr("Findings for a program (%1)").arg("*.json")};
    const bool ofScan = content->steps.empty();
    const QString title = ofScan ? tr("Export the results of a scan") : tr("Export the report");
    chooseSavePath(&m_window, title, formats, m_saving.suggestedPath() + (ofScan ? "-scan" : "-report"),
                   [this, content](const QString& path, bool replaces) {
                       if (!hasPictures(path))
                           content->top = 0;
                       write(std::move(*content), path, guardOfChosenPath(analysis(), replaces));
                   });
}

void ExportController::write(ReportContent content, const QString& path, const WriteGuard& guard)
{
    stopWriting();
    m_writer = new ReportExport(std::move(content), path, this, guard);
    connect(
        m_writer, &ReportExport::finished, m_writer,
        [this, path] {
            stopWriting();
            announce(tr("The report is in %1").arg(QDir::toNativeSeparators(path)), path);
        },
        Qt::QueuedConnection);
    connect(
        m_writer, &ReportExport::failed, m_writer,
        [this](const QString& message) {
            stopWriting();
            problemReporter()(message);
        },
        Qt::QueuedConnection);
    emit writingChanged();
}

void ExportController::stopWriting()
{
    if (!m_writer)
        return;
    std::exchange(m_writer, nullptr)->abandon();
    emit writingChanged();
}

void ExportController::exportSelectedRecords()
{
    const GroupKey group = m_workspace.selection();
    chooseSavePath(
        &m_window, tr("Export the records"), {tr("Records for a spreadsheet (%1)").arg("*.csv")},
        m_saving.suggestedPath() + "-records", [this, group](const QString& path, bool replaces) {
            const auto work = [path, replaces, group, analysis = analysis()](Session& session,
                                                                             const Job& job) {
                return exportRecords(session, analysis, group, path, guardOfChosenPath(analysis, replaces),
                                     job);
            };
            m_worker.run(
                &m_recordsLane, tr("Writing the records"), work,
                [this, path](qint64 count) {
                    announce(tr("Wrote %Ln record(s) to %1", nullptr, int(std::min<qint64>(count, INT_MAX)))
                                 .arg(QDir::toNativeSeparators(path)),
                             path);
                },
                problemReporter());
        });
}

void ExportController::exportFittedModels()
{
    const Complaint complaint = m_workspace.askedComplaint();
    chooseFolder(&m_window, tr("Export the fitted models"), [this, complaint](const QString& folder) {
        writeModels(complaint, folder, Overwrite::Refuse);
    });
}

void ExportController::writeModels(const Complaint& complaint, const QString& folder, Overwrite overwrite)
{
    const auto work = [folder, complaint, overwrite, analysis = analysis()](Session& session,
                                                                            const Job& job) {
        const Explanation fitted =
            session.explain(analysis, complaint, {.detailedGroups = 0, .keepTrainingData = true}, job);
        try {
            return ExportedModels{int(exportModels(fitted, folder, WriteGuard(analysis), overwrite).size())};
        } catch (const WouldOverwrite& conflict) {
            return ExportedModels{0, conflict.message()};
        }
    };
    const auto done = [this, complaint, folder](const ExportedModels& exported) {
        if (exported.conflict.isEmpty())
            return announce(tr("Wrote %n file(s) to %1", nullptr, exported.fileCount)
                                .arg(QDir::toNativeSeparators(folder)),
                            folder);
        askToReplace(
            &m_window, exported.conflict,
            [this, complaint, folder] { writeModels(complaint, folder, Overwrite::Allow); },
            [this] { exportFittedModels(); });
    };
    m_worker.run(&m_modelsLane, tr("Writing the models"), work, done, problemReporter());
}

void ExportController::announce(const QString& message, const QString& path)
{
    m_notices.withdraw("problem");
    m_notices.post("exported", Tone::Accent, message,
                   {{tr("Open it"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }}});
}

} // namespace reptile
