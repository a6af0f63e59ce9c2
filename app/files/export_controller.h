#pragma once

#include "app/controllers/controller.h"
#include "engine/project/report_content.h"
#include "engine/project/write_guard.h"

namespace reptile
{

class ReportExport;
class SaveController;
class ScanController;

/// Writes reports, records and fitted models.
class ExportController : public Controller
{
    Q_OBJECT

public:
    ExportController(const WindowParts& parts, const SaveController& saving, const ScanController& scanning);
    ~ExportController() override;

    /// While it draws and writes a report, which happens outside the worker.
    bool isWriting() const { return m_writer != nullptr; }
    bool isPreviewing() const;

signals:
    void writingChanged();

private:
    void refresh() override;
    void exportReport(bool ofScan);
    void preview(ReportContent content);
    /// Shared, since a large report takes long to copy.
    void saveReport(const std::shared_ptr<ReportContent>& content);
    void write(ReportContent content, const QString& path, const WriteGuard& guard);
    void stopWriting();
    void exportSelectedRecords();
    void exportFittedModels();
    void writeModels(const Complaint& complaint, const QString& folder, Overwrite overwrite);
    void announce(const QString& message, const QString& path);

    const SaveController& m_saving;
    const ScanController& m_scanning;
    ReportExport* m_writer = nullptr;
    /// Their addresses are lanes, so that one kind of export does not cancel another.
    char m_recordsLane = 0;
    char m_modelsLane = 0;
};

} // namespace reptile
