#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/database/database_errors.h"
#include "engine/database/database_source.h"
#include "engine/explain/explainer.h"
#include "engine/explain/given_values.h"
#include "engine/explain/notes.h"
#include "engine/explain/priors.h"
#include "engine/explain/search/distinct_errors.h"
#include "engine/explain/search/scan_ranking.h"
#include "engine/explain/search/scan_views.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <deque>

namespace reptile
{
namespace
{

constexpr double mostScannedCells = 3e6;
/// Views are fitted side by side in batches of about this size, which bounds the memory in use.
constexpr double cellsPerBatch = 200000;
constexpr std::size_t recordChecksPerView = 3;

class Scanner
{
public:
    Scanner(const Study& study, const Metric& metric, const Job& job)
        : m_study(study), m_metric(metric), m_job(job)
    {
    }

    void run()
    {
        const std::vector<std::vector<Hierarchy>> views = viewsToScan(m_study, addPockets(), m_job);
        if (views.empty())
            throw Error(Tr::tr(
                "There is only one group, so there is nothing to compare it with. Add a hierarchy, or remove a filter."));
        m_views = views.size();
        double cells = 0;
        for (std::size_t index = 0; index < views.size(); ++index) {
            m_job.report(Tr::tr("Scanning"), double(index) / double(views.size()));
            unlessRefused([&] { cells += addView(views[index]); });
            // Added data reads from the source while it is fitted, and a database belongs to one thread.
            if (cells > cellsPerBatch || !m_study.reliesOnDataAlone() || index + 1 == views.size()) {
                unlessRefused([&] { searchBatch(); });
                m_batch.clear();
                cells = 0;
            }
        }
        if (!m_skipped.isEmpty())
            result.notes.push_back(
                {QStringLiteral("views-skipped"),
                 Tr::tr(
                     "These views have too many groups and were not scanned: %1. Filter the data to include them.")
                     .arg(quotedList(m_skipped))});
    }

    ScanResult result;
    std::vector<ScanCandidate> candidates;

private:
    template <typename Work>
    void unlessRefused(const Work& work)
    {
        try {
            work();
        } catch (const DrillUnavailable& unavailable) {
            result.notes.push_back({QStringLiteral("drill-skipped"), unavailable.message()});
        } catch (const TooManyGroups& refusal) {
            result.notes.push_back({QStringLiteral("views-skipped"), refusal.message()});
        }
    }

    /// Returns whether the rows are drawn.
    bool addPockets()
    {
        bool areDrawn = false;
        m_job.report(Tr::tr("Scanning"), 0);
        if (!m_study.hierarchies.empty())
            unlessRefused([&] {
                const std::shared_ptr<const RowModel> rows = rowsOfAll(m_study, m_metric, m_job);
                areDrawn = rows->atoms.hasDrawnRows;
                if (approachOf(m_study.options.method).ranksByEvidence() && !m_study.hasGivenExpectations())
                    for (const Pocket& pocket : findPockets(*rows, {}, m_job))
                        candidates.push_back(candidateOf(m_study, m_metric, pocket, m_job));
            });
        return areDrawn;
    }

    double addView(const std::vector<Hierarchy>& axes)
    {
        if (mostCells(m_study.store, axes, m_job) <= mostScannedCells)
            return m_batch.emplace_back(m_study, axes, m_metric, GroupKey(), m_job).grid().size();
        QStringList levels;
        for (const Hierarchy& axis : axes)
            levels << axis.levels.back();
        m_skipped << levels.join(QStringLiteral(" × "));
        return 0;
    }

    void searchBatch()
    {
        std::vector<std::vector<Outlier>> outliers(m_batch.size());
        // The finest views come last, and should start first.
        parallelFor(m_batch.size(), [&](std::size_t task) {
            const std::size_t index = m_batch.size() - 1 - task;
            outliers[index] = findOutliers(m_batch[index], m_views);
        });
        for (std::size_t index = 0; index < m_batch.size(); ++index) {
            const Split& split = m_batch[index];
            for (std::size_t rank = 0; rank < outliers[index].size(); ++rank)
                candidates.push_back(candidateOf(split, outliers[index][rank], rank < recordChecksPerView));
            result.comparisons += split.grid().size();
            if (split.grid().layout.axisCount() == 1)
                notePartialPeriods(split, {0, split.grid().size()}, result.notes);
        }
    }

    const Study& m_study;
    const Metric& m_metric;
    const Job& m_job;
    std::size_t m_views = 0;
    std::deque<Split> m_batch;
    QStringList m_skipped;
};

/// Benjamini and Hochberg's procedure, with each view weighing the same.
void dropFalseAlarms(std::vector<ScanCandidate>& errors, double rate)
{
    std::ranges::stable_sort(errors, {}, &ScanCandidate::chanceFindings);
    while (!errors.empty() && errors.back().chanceFindings > rate * double(errors.size()))
        errors.pop_back();
}

} // namespace

ScanResult scan(const Study& study, const Metric& metric, const Job& job, std::size_t scans)
{
    requireUsableMetric(study, metric, job);
    Scanner scanner(study, metric, job);
    scanner.run();
    std::vector<ScanCandidate> errors = distinctErrors(std::move(scanner.candidates), job);
    dropFalseAlarms(errors, prior::falseDiscoveryRate / double(scans));
    rankErrors(study, errors, job);
    ScanResult result = std::move(scanner.result);
    for (ScanCandidate& error : errors)
        result.findings.push_back(std::move(error.finding));
    if (dynamic_cast<const DatabaseSource*>(&study.store.source()))
        result.notes.push_back(
            {QStringLiteral("rows-not-checked"),
             Tr::tr(
                 "A database is asked for aggregates only, so blocks of copied rows, identities between columns and related measures were not checked.")});
    result.summary = scanSummary(result);
    return result;
}

QString scanSummary(const ScanResult& result)
{
    const QString compared = formatNumber(double(result.comparisons));
    return result.findings.empty()
               ? Tr::tr("None of the %1 groups compared stands out by more than chance.").arg(compared)
               : Tr::tr("%n of the %1 groups compared stand(s) out by more than chance.", nullptr,
                        int(result.findings.size()))
                     .arg(compared);
}

} // namespace reptile
