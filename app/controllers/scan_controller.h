#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Runs the scan, and opens its findings as complaints.
class ScanController : public Controller
{
    Q_OBJECT

public:
    explicit ScanController(const WindowParts& parts);

    /// Null until the scan has finished.
    std::shared_ptr<const ScanResult> result() const { return m_scan.value(); }
    /// The analysis that result() is about.
    Analysis scanned() const;

private:
    void refresh() override;
    void open(int row);

    Answer<ScanResult> m_scan;
    std::shared_ptr<const ScanResult> m_listed;
    /// None until the user asks for a scan. Opening a finding may change the statistic, but not this one.
    std::optional<Metric> m_metric;
};

} // namespace reptile
