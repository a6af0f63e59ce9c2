#pragma once

#include "engine/explain/explanation.h"
#include "engine/project/analysis.h"

namespace reptile
{

class RepairModel;
struct GroupMap;

/// The data of an analysis, with every default settled.
struct Overview {
    Schema schema;
    std::vector<Hierarchy> hierarchies; ///< As given or else as detected, with `isTime` settled.
    Metric metric;    ///< The analysis's; without a measure, the likeliest measure or else the count.
    Statistics total; ///< Of the rows that pass the filters.
    std::optional<SettledImport> settled = {}; ///< How its files were read.
};

/// What to start with: the likeliest measure, or the given one, with the statistic that suits it.
Metric suggestedMetric(const Schema& schema, const QString& measure = {});

/// The analysis with the hierarchies, the measure and the import guesses of its overview written into it, so
/// that it means the same when it is saved and run on another file.
Analysis resolved(Analysis analysis, const Overview& overview);

/// The analysis with two keys of a column as one group, which its complaints and filters then name.
Analysis withMerge(Analysis analysis, const KeyMerge& merge);

/// The engine's front door. Each call takes the whole Analysis and loads what it names; the session only
/// remembers sources, cubes and aggregates to make the next call fast. A call that throws Error or Cancelled
/// leaves it usable, with the data that it had. Use it from one thread at a time.
///
/// A key may be given as the file spells it. A column, key or measure that exists only when no Guess is made,
/// as in release 04eff6f, is answered from that reading.
class Session
{
public:
    static constexpr std::size_t defaultCacheBytes = std::size_t(512) << 20;

    explicit Session(std::size_t cacheBytes = defaultCacheBytes);
    ~Session();

    Overview open(const Analysis& analysis, const Job& job = {});
    /// The analysis, with every guess skipped if only that gives it its columns, this group and these levels.
    /// `isOneGroup` asks for a group that can be explained, not just for rows.
    Analysis withReadingFor(Analysis analysis, const GroupKey& where, const QStringList& levels,
                            bool isOneGroup, const Job& job = {});
    /// The loaded rows, without filters, repairs, computed columns or merges.
    std::shared_ptr<const Source> source(const Analysis& analysis, const Job& job = {});
    /// Makes the next call read all files again.
    void reload();

    /// The statistics of the analysis's metric for the rows of `where`, grouped by `levels`.
    std::shared_ptr<const Cube> view(const Analysis& analysis, const GroupKey& where,
                                     const QStringList& levels, const Job& job = {});
    RecordPage records(const Analysis& analysis, const GroupKey& where, qint64 offset, qint64 limit,
                       const Job& job = {});

    Explanation explain(const Analysis& analysis, const Complaint& complaint,
                        const ExplainOptions& options = {}, const Job& job = {});
    /// Explains the complaint, then that of its culprit, and so on down to the deepest group that the
    /// evidence supports. Only the first explanation can be without a culprit.
    std::vector<Explanation> follow(const Analysis& analysis, const Complaint& complaint,
                                    const ExplainOptions& options = {}, const Job& job = {});
    ScanResult scan(const Analysis& analysis, const Job& job = {});
    /// One ranked list over all measures, each with its suggested statistic.
    ScanResult scanAllMeasures(const Analysis& analysis, const Job& job = {});

    /// The children of `where` in `hierarchy`, for the analysis's metric. The periods are those of the time
    /// hierarchy (or of another one, when there is none or it is `hierarchy`), at the level of `where` or
    /// else at the finest level that fits a chart. At the hierarchy's last level the children are the
    /// siblings.
    Landscape landscape(const Analysis& analysis, const GroupKey& where, const QString& hierarchy,
                        const Job& job = {});
    /// The same with the periods at this level of their hierarchy, such as months.
    Landscape landscapeBy(const Analysis& analysis, const GroupKey& where, const QString& hierarchy,
                          const QString& periodLevel, const Job& job = {});
    /// For Reptile's own charts: the groups on the analysis's map, or at the positions that the data gives.
    GroupMap map(const Analysis& analysis, const GroupKey& where, const Job& job = {});

    /// One for each auxiliary table. A table that cannot be used has a `problem`; nothing is thrown for it.
    std::vector<AuxiliaryMatch> matchAuxiliaries(const Analysis& analysis, const Job& job = {});
    /// Checks a formula and computes it for a few groups of the analysis's metric, near `where` if possible.
    FeaturePreview previewFeature(const Analysis& analysis, const QString& formula, const GroupKey& where,
                                  const Job& job = {});
    /// Linear and multi-level models, with and without the added data, for one drill of the complaint.
    ModelComparison compareModels(const Analysis& analysis, const Complaint& complaint,
                                  const QString& hierarchy, const Job& job = {});

    /// Takes expected values from this model instead of the built-in ones; null restores those.
    void setRepairModel(std::shared_ptr<const RepairModel> model);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace reptile
