#include "widgets/report/report.h"

#include "engine/base/error.h"
#include "engine/project/atomic_file.h"
#include "engine/project/guarded_export.h"
#include "engine/project/report_pictures.h"
#include "widgets/report/report_document.h"

#include <QThread>
#include <QTimer>

namespace reptile
{
namespace
{

/// False also for a name that is no report's, which writing then reports.
bool isLaidOut(const QString& path)
{
    try {
        return hasPictures(path);
    } catch (const Error&) {
        return false;
    }
}

/// Of those that need the GUI thread. Returns false when none is left from block `next` on.
bool recordNextFigure(report::Document& document, std::size_t& next)
{
    while (next < document.blocks.size()) {
        auto* figure = std::get_if<report::Figure>(&document.blocks[next++]);
        if (figure && figure->needsGuiThread) {
            figure->record();
            return true;
        }
    }
    return false;
}

void recordOtherFigures(report::Document& document, const Job& job)
{
    for (report::Block& block : document.blocks) {
        job.checkpoint();
        if (auto* figure = std::get_if<report::Figure>(&block); figure && !figure->needsGuiThread)
            figure->record();
    }
}

void writeRecorded(const ReportContent& content, const report::Document& document, const QString& path,
                   const WriteGuard& guard, const Job& job)
{
    if (!isLaidOut(path))
        return exportFindings(content, path, guard);
    AtomicFile file(path, guard);
    const QByteArray bytes =
        reportFormatOf(path) == ReportFormat::Pdf ? toPdf(document, job) : toHtml(document, job);
    job.checkpoint();
    file.write(bytes);
    file.commit();
}

} // namespace

void writeReport(const ReportContent& content, const QString& path)
{
    report::Document document = isLaidOut(path) ? report::composeDocument(content) : report::Document();
    for (std::size_t next = 0; recordNextFigure(document, next);) {
    }
    recordOtherFigures(document, {});
    writeRecorded(content, document, path, WriteGuard(content.analysis), {});
}

struct ReportJob::State {
    ReportContent content;
    bool isLaidOut = false;
    Finish finish;
    report::Document document = {};
    std::size_t nextBlock = 0;
    Job job = {};
    std::function<void()> announce = {};
    std::unique_ptr<QThread> thread = {};
};

ReportJob::ReportJob(ReportContent content, bool isLaidOut, Finish finish, QObject* parent)
    : QObject(parent),
      m_state(std::make_unique<State>(State{std::move(content), isLaidOut, std::move(finish)}))
{
    QTimer::singleShot(0, this, &ReportJob::drawNextChart);
}

ReportJob::~ReportJob()
{
    m_state->job.cancel();
    if (m_state->thread)
        m_state->thread->wait();
}

void ReportJob::abandon()
{
    blockSignals(true);
    m_state->job.cancel();
    if (m_state->thread)
        connect(m_state->thread.get(), &QThread::finished, this, &QObject::deleteLater);
    if (!m_state->thread || m_state->thread->isFinished())
        deleteLater();
}

void ReportJob::drawNextChart()
{
    if (m_state->job.isCancelled())
        return;
    if (m_state->nextBlock == 0 && m_state->isLaidOut)
        m_state->document = report::composeDocument(m_state->content);
    if (recordNextFigure(m_state->document, m_state->nextBlock))
        QTimer::singleShot(0, this, &ReportJob::drawNextChart);
    else
        finishInBackground();
}

void ReportJob::finishInBackground()
{
    m_state->thread.reset(QThread::create([this, &state = *m_state] {
        try {
            recordOtherFigures(state.document, state.job);
            state.announce = state.finish(state.content, state.document, state.job);
        } catch (const std::exception& error) {
            state.announce = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
    }));
    // Moved out first, because a receiver may delete this object.
    connect(m_state->thread.get(), &QThread::finished, this,
            [this] { std::exchange(m_state->announce, {})(); });
    m_state->thread->start();
}

ReportExport::ReportExport(ReportContent content, const QString& path, QObject* parent,
                           const std::optional<WriteGuard>& guard)
    : ReportJob(
          std::move(content), isLaidOut(path),
          [this, path, guard](const ReportContent& written, const report::Document& document,
                              const Job& job) {
              writeRecorded(written, document, path, guard.value_or(WriteGuard(written.analysis)), job);
              return [this, path] { emit finished(path); };
          },
          parent)
{
}

ReportPreview::ReportPreview(ReportContent content, int width, QObject* parent)
    : ReportJob(
          std::move(content), true,
          [this, width](const ReportContent&, const report::Document& document, const Job& job) {
              return [this, preview = report::toPreview(document, width, job)] { emit finished(preview); };
          },
          parent)
{
}

} // namespace reptile
