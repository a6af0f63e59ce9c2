#pragma once

#include "engine/project/report_content.h"
#include "engine/project/write_guard.h"

#include <QImage>
#include <QObject>

namespace reptile
{

/// Writes the report in the format that the path's suffix names, and returns when it is done. Throws Error.
/// PDF and HTML need a QApplication, and must be written from its thread.
void writeReport(const ReportContent& content, const QString& path);

namespace report
{
struct Document;
}

/// Lays a report out without blocking: one chart is drawn per turn of the event loop, and the rest happens on
/// another thread. It starts once control returns to the event loop, and deleting it cancels it.
class ReportJob : public QObject
{
    Q_OBJECT

public:
    ~ReportJob() override;

    /// Cancels it, and deletes it once its thread has stopped. The destructor would wait for that.
    void abandon();

signals:
    void failed(const QString& message);

protected:
    /// Runs on the other thread, and must not use this object. What it returns is called on this thread.
    using Finish =
        std::function<std::function<void()>(const ReportContent&, const report::Document&, const Job&)>;

    ReportJob(ReportContent content, bool isLaidOut, Finish finish, QObject* parent);

private:
    void drawNextChart();
    void finishInBackground();

    struct State;
    std::unique_ptr<State> m_state;
};

/// Writes a report. Emits finished() or failed(), unless it is deleted first.
class ReportExport : public ReportJob
{
    Q_OBJECT

public:
    /// Without a guard, it replaces any file but the analysis's own.
    ReportExport(ReportContent content, const QString& path, QObject* parent = nullptr,
                 const std::optional<WriteGuard>& guard = {});

signals:
    void finished(const QString& path);
};

struct PagePreview {
    std::vector<QImage> pages; ///< The first few.
    int pageCount = 0;
};

/// Draws the pages of the PDF. Emits finished() or failed(), unless it is deleted first.
class ReportPreview : public ReportJob
{
    Q_OBJECT

public:
    /// `width` is that of a page, in device pixels.
    ReportPreview(ReportContent content, int width, QObject* parent = nullptr);

signals:
    void finished(const reptile::PagePreview& preview);
};

} // namespace reptile
