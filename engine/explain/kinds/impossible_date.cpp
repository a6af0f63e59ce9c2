#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/marks.h"

#include <algorithm>
#include <map>

namespace reptile
{
namespace
{

/// Stray dates are few, and lie further from the others than those span, and than a few years.
constexpr double mostStrayShare = 0.05;
constexpr int leastGapInYears = 5;
/// A history that reaches back thinly has many early periods; a default date is one or two.
constexpr std::size_t mostStrayYears = 2;

struct YearSpan {
    int first = 0;
    int last = 0;
};

int yearOf(const QString& period)
{
    return period.size() == 4 || period.mid(4, 1) == u"-" ? period.left(4).toInt() : 0;
}

/// The years of all rows but the stray ones.
std::optional<YearSpan> usualYears(const Split& split)
{
    const Grid& grid = split.grid();
    if (grid.timeAxis != grid.layout.drilledAxis() || grid.layout.drilled().depth() != 1)
        return std::nullopt;
    std::vector<double> rowsOfLeaf(grid.layout.drilled().leafCount());
    for (Index cell = 0; cell < grid.size(); ++cell)
        rowsOfLeaf[grid.leaves.back()[cell]] += grid.statistics[cell].rows;
    std::map<int, double> rowsOfYear;
    double rows = 0;
    for (Index leaf = 0; leaf < rowsOfLeaf.size(); ++leaf) {
        if (const int year = yearOf(grid.layout.drilled().leafKey(leaf)); year > 0 && rowsOfLeaf[leaf] > 0) {
            rowsOfYear[year] += rowsOfLeaf[leaf];
            rows += rowsOfLeaf[leaf];
        }
    }
    const std::vector<std::pair<int, double>> years(rowsOfYear.begin(), rowsOfYear.end());
    std::optional<YearSpan> usual;
    for (std::size_t early = 0; early <= mostStrayYears; ++early) {
        for (std::size_t late = early == 0 ? 1 : 0; late <= mostStrayYears && early + late < years.size();
             ++late) {
            const std::span kept = std::span(years).subspan(early, years.size() - early - late);
            const YearSpan span{kept.front().first, kept.back().first};
            const int gap = std::max(leastGapInYears, span.last - span.first);
            double strayRows = rows;
            for (const auto& [year, count] : kept)
                strayRows -= count;
            if (strayRows <= mostStrayShare * rows &&
                (early == 0 || span.first - years[early - 1].first > gap) &&
                (late == 0 || years[years.size() - late].first - span.last > gap))
                usual = span;
        }
    }
    return usual;
}

/// Rows dated far from all others, as with the 1899-12-30 that spreadsheets give to a blank.
class StrayDateDetector : public Detector
{
public:
    explicit StrayDateDetector(const Evidence& evidence) : Detector(evidence), m_usual(usualYears(split())) {}

    void propose(Index cell, std::vector<Hypothesis>& hypotheses) const override
    {
        constexpr double innocentDate = 1e-12;
        if (mayStandOut(cell))
            hypotheses.push_back(exactRepair(evidence(), cell, {}, innocentDate, ErrorKind::Impossible));
    }

private:
    bool mayStandOut(Index cell) const override
    {
        if (!m_usual || grid().isAbsent(cell))
            return false;
        const int year = yearOf(grid().key(cell, grid().layout.drilledAxis()));
        return year > 0 && (year < m_usual->first || year > m_usual->last);
    }

    std::optional<YearSpan> m_usual;
};

std::optional<Diagnosis> recogniseStrayDate(const Symptom& symptom)
{
    const std::optional<YearSpan> usual =
        symptom.hypothesis.kind == ErrorKind::Impossible && symptom.hypothesis.repaired.rows <= 0
            ? usualYears(symptom.split)
            : std::nullopt;
    if (!usual)
        return std::nullopt;
    const Split& split = symptom.split;
    const auto time = std::ranges::find(split.study().hierarchies, split.drilled().name, &Hierarchy::name);
    QString date = periodOf(split, symptom.cell);
    if (time != split.study().hierarchies.end()) {
        const auto days = split.study().store.cube({time->levels.back()}, {Stat::Count},
                                                   split.groupKey(symptom.cell), split.job());
        if (days->groups.size() == 1 && days->key(0, 0).startsWith(date))
            date = days->key(0, 0);
    }
    const QString years = usual->first == usual->last
                              ? QString::number(usual->first)
                              : QStringLiteral("%1–%2").arg(usual->first).arg(usual->last);
    return Diagnosis{
        ErrorKind::Impossible,
        {Tr::tr("%n row(s) is/are dated %1, far from the others (%2).", nullptr, int(symptom.statistics.rows))
             .arg(date, years)}};
}

} // namespace

extern const Kind impossibleDateKind{makeDetector<StrayDateDetector>, recogniseStrayDate};

} // namespace reptile
