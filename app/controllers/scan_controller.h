#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Runs the scan, unasked while there is no complaint, and opens its findings as complaints.
class ScanController : public Controller
{
    Q_OBJECT

public:
    explicit ScanController(const WindowParts& parts);

    /// Null until the scan has finished.
    std::shared_ptr<const ScanResult> result() const { return m_scan.value(); }
    bool isOfAllMeasures() const { return m_isOfAllMeasures; }
    /// The analysis that result() is about.
    Analysis scanned() const;

private:
    void refresh() override;
    void start(bool ofAllMeasures);
    void showList();
    void loadTimelines();
    /// Returns false when the list is out of date.
    bool open(int row);

    Answer<ScanResult> m_scan;
    std::shared_ptr<const ScanResult> m_listed;
    /// None until there is a reason to scan. Opening a finding may change the statistic, but not this one.
    std::optional<Metric> m_metric;
    bool m_isOfAllMeasures = false;
    bool m_isAsked = false; ///< By the user, or by opening a suggestion.
};

} // namespace reptile
