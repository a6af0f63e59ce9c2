#include "engine/explain/search/scan_ranking.h"

#include "engine/base/tr.h"
#include "engine/explain/other_columns.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace reptile
{
namespace
{

/// The powers of ten by which chance must be ruled out for evidence to count half.
constexpr double halfDigits = 4;
constexpr double halfDigitsOfMarks = 2;
/// On a scale up to 1 for a factor of ten. A marked error is one however little it changes.
constexpr double leastSeverity = 0.02;
constexpr double leastSeverityOfMarks = 0.7;
/// A group with a thousand times the error scores 1.4 times as much.
constexpr double sizePower = 0.05;
/// How a finding's score falls with the size of its pattern, and with its place in that.
constexpr double patternPower = 0.1;
constexpr double placePower = 0.4;

void sortByScore(std::vector<ScanCandidate>& errors)
{
    std::ranges::stable_sort(errors, std::greater(),
                             [](const ScanCandidate& error) { return error.finding.score; });
}

/// Real data is full of events that no chance explains, so evidence soon levels off.
double evidenceOf(const ScanCandidate& error)
{
    const double digitsForHalf = error.restsOnMarks ? halfDigitsOfMarks : halfDigits;
    const double digits = 1 + std::clamp(-std::log10(error.chanceFindings), 0.0, 30.0);
    return digits / (digits + digitsForHalf);
}

/// An error differs from a real event by how far off it is, up to a factor of ten, or else by its marks.
double severityOf(const ScanCandidate& error)
{
    const double least = error.restsOnMarks ? leastSeverityOfMarks : leastSeverity;
    return std::sqrt(std::clamp(error.logFactor / std::numbers::ln10, least, 1.0));
}

/// How likely such a finding is an error, against one with marks or a lost digit.
double plausibilityOf(const ScanCandidate& error)
{
    // Groups really do grow, shrink, open and close, and a table's owner mostly knows where it is thin.
    constexpr double ofLasting = 0.7;
    constexpr double ofMissingRows = 0.6;
    constexpr double ofOthers = 0.8;
    const ErrorKind kind = error.finding.kind;
    if (error.restsOnMarks)
        return 1;
    if (error.isLasting())
        return ofLasting;
    if (kind == ErrorKind::DigitSlip || kind == ErrorKind::UnitSlip)
        return 1;
    return kind == ErrorKind::RowsMissing ? ofMissingRows : ofOthers;
}

/// What the findings of one pattern share: all but their keys in one hierarchy.
std::vector<QByteArray> patternsOf(const std::vector<Hierarchy>& hierarchies, const ScanFinding& finding)
{
    std::vector<QByteArray> patterns;
    for (const Hierarchy& hierarchy : hierarchies) {
        GroupKey shared = finding.complaint.where;
        for (Coordinate& part : shared)
            if (hierarchy.levels.contains(part.level))
                part.key.clear();
        if (shared != finding.complaint.where)
            patterns.push_back(
                cacheKey(int(finding.kind), int(finding.complaint.direction), groupCacheKey(shared)));
    }
    return patterns;
}

/// Thirty counties without a candidate are one fact, and more likely a real one than a lone county would be.
void discountPatterns(const Study& study, std::vector<ScanCandidate>& errors)
{
    std::map<QByteArray, double> sizes;
    for (const ScanCandidate& error : errors)
        for (const QByteArray& pattern : patternsOf(study.hierarchies, error.finding))
            ++sizes[pattern];
    std::map<QByteArray, double> listed;
    for (ScanCandidate& error : errors) {
        double size = 1;
        double place = 1;
        for (const QByteArray& pattern : patternsOf(study.hierarchies, error.finding)) {
            size = std::max(size, sizes[pattern]);
            place = std::max(place, ++listed[pattern]);
        }
        error.finding.score *=
            std::pow(size, error.restsOnMarks ? 0 : -patternPower) * std::pow(place, -placePower);
    }
    sortByScore(errors);
}

/// Only for the findings that will be read, since each costs passes over its rows.
void consultOtherColumns(const Study& study, std::vector<ScanCandidate>& errors, const Job& job)
{
    constexpr std::size_t mostConsulted = 20;
    constexpr double corroboratedShare = 0.5;
    for (ScanCandidate& error : std::span(errors).first(std::min(mostConsulted, errors.size()))) {
        ScanFinding& finding = error.finding;
        if (!isAboutValues(finding.kind) || finding.complaint.metric.stat == Stat::Count || error.isLasting())
            continue;
        const ColumnEvidence columns =
            askOtherColumns(study, finding.complaint.metric.measure, finding.complaint.where,
                            finding.complaint.direction == Direction::TooHigh ? 1 : -1, job);
        finding.sentence = (QStringList(finding.sentence) + columns.sentences).join(u' ');
        finding.score *= columns.isCorroborated ? corroboratedShare : 1;
    }
    sortByScore(errors);
}

} // namespace

void rankErrors(const Study& study, std::vector<ScanCandidate>& errors, const Job& job)
{
    double largest = 1e-300;
    for (const ScanCandidate& error : errors)
        largest = std::max(largest, std::abs(error.mass));
    for (ScanCandidate& error : errors) {
        error.finding.score = 100 * evidenceOf(error) * severityOf(error) * plausibilityOf(error) *
                              std::pow(std::abs(error.mass) / largest, sizePower);
    }
    sortByScore(errors);
    discountPatterns(study, errors);
    consultOtherColumns(study, errors, job);
}

} // namespace reptile
