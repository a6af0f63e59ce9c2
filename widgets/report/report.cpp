#include "widgets/report/report.h"

#include "engine/base/error.h"
#include "engine/project/atomic_file.h"
#include "engine/project/guarded_export.h"
#include "widgets/report/report_document.h"

#include <QThread>
#include <QTimer>

namespace reptile
{
namespace
{

bool isLaidOut(const QString& path)
{
    return reportFormatOf(path) == ReportFormat::Pdf || reportFormatOf(path) == ReportFormat::Html;
}

/// Returns false when none is left from block `next` on.
bool recordNextFigure(report::Document& document, std::size_t& next)
{
    while (next < document.blocks.size()) {
        if (auto* figure = std::get_if<report::Figure>(&document.blocks[next++])) {
            figure->record();
            return true;
        }
    }
    return false;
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
    writeRecorded(content, document, path, WriteGuard(content.analysis), {});
}

struct ReportExport::State {
    ReportContent content;
    QString path;
    WriteGuard guard = {};
    report::Document document = {};
    std::size_t nextBlock = 0;
    Job job = {};
    QString failure = {};
    std::unique_ptr<QThread> thread = {};
};

ReportExport::ReportExport(ReportContent content, const QString& path, QObject* parent,
                           const std::optional<WriteGuard>& guard)
    : QObject(parent), m_state(std::make_unique<State>(State{std::move(content), path}))
{
    m_state->guard = guard.value_or(WriteGuard(m_state->content.analysis));
    QTimer::singleShot(0, this, &ReportExport::drawNextChart);
}

ReportExport::~ReportExport()
{
    m_state->job.cancel();
    if (m_state->thread)
        m_state->thread->wait();
}

void ReportExport::drawNextChart()
{
    try {
        if (m_state->nextBlock == 0 && isLaidOut(m_state->path))
            m_state->document = report::composeDocument(m_state->content);
    } catch (const Error& error) {
        emit failed(error.message());
        return;
    }
    if (recordNextFigure(m_state->document, m_state->nextBlock))
        QTimer::singleShot(0, this, &ReportExport::drawNextChart);
    else
        writeInBackground();
}

void ReportExport::writeInBackground()
{
    m_state->thread.reset(QThread::create([&state = *m_state] {
        try {
            writeRecorded(state.content, state.document, state.path, state.guard, state.job);
        } catch (const std::exception& error) {
            state.failure = QString::fromUtf8(error.what());
        }
    }));
    connect(m_state->thread.get(), &QThread::finished, this, [this] {
        // Copies, because a receiver may delete this object.
        if (m_state->failure.isEmpty())
            emit finished(QString(m_state->path));
        else
            emit failed(QString(m_state->failure));
    });
    m_state->thread->start();
}

} // namespace reptile
