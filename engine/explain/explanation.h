#pragma once

#include "engine/explain/complaint.h"
#include "engine/model/estimate.h"
#include "engine/model/model_summary.h"

#include <memory>

// The results of the engine. All text is plain, translated, and may contain users' text.
// A number that is undefined is NaN.
namespace reptile
{

enum class ErrorKind {
    Unknown,
    Absent,
    RowsMissing,
    RowsDuplicated,
    UnitSlip,
    DigitSlip,
    Stale,
    Zero,
    Backlog,
    ExtremeRecord,
    Lasting,
    Renamed,
    Swapped,
    Impossible,
    Inconsistent
};

/// The name in JSON, such as "rows-missing".
QString errorKindName(ErrorKind kind);

/// One term of a sum, in the units of that sum.
struct Part {
    QString name;  ///< For scripts: "usual", "period", "cluster", "rows", "value" or a feature's name.
    QString label; ///< For people.
    double amount = 0;
};

struct HistoryPoint {
    QString period;
    Estimate estimate;
    double peers = undefined; ///< The median of the group's siblings in that period.
};

/// Another column's mean over a group's rows, beside what it usually is.
struct ColumnShift {
    QString name;
    double observed = undefined;
    double expected = undefined;
};

/// The evidence about one group.
struct Why {
    /// The statistic that is furthest off: a spread is often too high because one child's mean is wrong.
    Metric metric;
    Estimate estimate;
    std::vector<Part> expectedParts;  ///< Add up to estimate.expected. The first is the starting level.
    std::vector<Part> deviationParts; ///< For a sum: how much of its deviation is rows, and how much value.
    ErrorKind kind = ErrorKind::Unknown;
    QString since;                     ///< The period in which a lasting error began.
    QString historyLevel;              ///< The time level, or another level of the view when there is none.
    std::vector<HistoryPoint> history; ///< Of `metric`. Empty when the view has no other level.
    int currentPoint = -1;             ///< The complained period in `history`.
    QStringList sentences;
    std::vector<ColumnShift> columns = {}; ///< Those of the measure's factors or parts that account for it.
    GroupKey other = {};                   ///< The second group of a swap or a renaming.
};

/// One child of the complained group.
struct Finding {
    QString key;
    GroupKey where;
    Statistics statistics; ///< As observed. An absent child has no rows.
    Statistics repaired;
    Estimate estimate;              ///< Of the complained statistic.
    double afterRepair = undefined; ///< The complained value with this child repaired.
    double score = 0;               ///< Higher is likelier; comparable between the drills of one explanation.
    bool suspicious = false;
    QString sentence;
    Complaint next;                 ///< The complaint as it carries on into this child.
    std::shared_ptr<const Why> why; ///< Null beyond the first ExplainOptions::detailedGroups.
    /// The group inside it, or itself, to whose rows the error has been narrowed down. Empty if it has not.
    GroupKey core = {};
};

enum class Verdict {
    Culprit,      ///< One or more children stand out.
    Widespread,   ///< The children are off together.
    NothingFound, ///< The children are about as expected.
    TooLittleData
};

/// The name in JSON, such as "nothing-found".
QString verdictName(Verdict verdict);

/// The complained group split by the next level of one hierarchy.
struct Drill {
    QString hierarchy;
    QString attribute;
    bool isTime = false;
    std::vector<Finding> groups; ///< All children, best first.
    Verdict verdict = Verdict::NothingFound;
    QString summary;
    QStringList set;                   ///< The keys of the children to repair together; may be empty.
    double afterSetRepair = undefined; ///< The complained value with the set repaired.
    double gapClosed = undefined;      ///< The share of a "should be" gap that the set closes.
    std::vector<ModelSummary> models;
};

struct Explanation {
    Complaint complaint; ///< With the group's whole path, in the data's own spelling.
    double value = undefined;
    Method method = Method::Robust;
    std::vector<Drill> drills; ///< Best first; never empty.
    QString conclusion;
    std::vector<Note> notes;
};

struct ExplainOptions {
    int detailedGroups = 10;     ///< How many of each drill's groups get their Why; negative for all.
    QStringList alsoDetail = {}; ///< The keys of further groups that get it.
    bool keepTrainingData = false;
    /// Passes through levels that divide nothing, and also drills to the levels below one with few groups.
    /// A hierarchy may then have several drills, and their groups need not be children.
    bool looksFurther = false;
};

struct ScanFinding {
    Complaint complaint; ///< About the suspicious group itself: too high or too low.
    /// About its parent, and drilling the hierarchy that leads to it: explain() this to see the evidence.
    Complaint parentComplaint;
    Estimate estimate;
    double score = 0;
    ErrorKind kind = ErrorKind::Unknown;
    QString since;
    QString sentence;
    GroupKey other = {};            ///< The second group of a swap or a renaming.
    QStringList otherMeasures = {}; ///< In a scan of all measures, the others in which the error shows.
};

struct ScanResult {
    std::vector<ScanFinding> findings; ///< Most suspicious first.
    qint64 comparisons = 0;
    QString summary;
    std::vector<Note> notes;
};

/// A group's children over time, or over another level: what heatmaps and time lines show.
struct Landscape {
    Metric metric;
    GroupKey where; ///< What all cells have in common.
    QString childLevel;
    QStringList children;
    std::vector<GroupKey> childKeys; ///< The whole path of each child in its hierarchy.
    QString periodLevel;             ///< Empty, with one nameless period, when the data has one hierarchy.
    QStringList periods;
    std::vector<GroupKey> periodKeys;
    bool periodsAreTime = false;
    std::vector<Estimate> cells; ///< At child * periods.size() + period.
    QStringList auxiliaryNames;
    std::vector<std::vector<double>> auxiliaryCells; ///< For each name, laid out like `cells`.
};

struct ModelComparison {
    struct Candidate {
        ModelKind kind = ModelKind::Multilevel;
        bool withAddedData = false; ///< Auxiliary measures and custom features.
        QString label;
        double logLikelihood = undefined;
        double aic = undefined;
        bool converged = true;
    };
    QString attribute;
    Stat stat = Stat::Mean;
    std::vector<Candidate> candidates; ///< Lowest AIC first.
    QString sentence;
};

struct FeaturePreview {
    QString problem;          ///< Empty when the formula can be used.
    int problemPosition = -1; ///< The index into the formula, or -1 when the problem has no place.
    struct Row {
        QString group;
        double observed = undefined;
        double feature = undefined;
    };
    std::vector<Row> rows;
};

} // namespace reptile
