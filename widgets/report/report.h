#pragma once

#include "engine/project/report_content.h"
#include "engine/project/write_guard.h"

#include <QObject>

namespace reptile
{

/// Writes the report in the format that the path's suffix names, and returns when it is done. Throws Error.
/// PDF and HTML need a QApplication, and must be written from its thread.
void writeReport(const ReportContent& content, const QString& path);

/// Writes a report without blocking: one chart is drawn per turn of the event loop, and the rest happens on
/// another thread. Emits one of its two signals, unless it is deleted first, which cancels it.
class ReportExport : public QObject
{
    Q_OBJECT

public:
    /// Starts once control returns to the event loop. Without a guard, it replaces any file but the
    /// analysis's own.
    ReportExport(ReportContent content, const QString& path, QObject* parent = nullptr,
                 const std::optional<WriteGuard>& guard = {});
    ~ReportExport() override;

signals:
    void finished(const QString& path);
    void failed(const QString& message);

private:
    void drawNextChart();
    void writeInBackground();

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace reptile
