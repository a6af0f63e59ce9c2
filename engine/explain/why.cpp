#include "engine/explain/why.h"

#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"
#include "engine/explain/kinds/diagnosis.h"
#include "engine/explain/other_columns.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// The terms of a centre besides the usual level, on the prediction's scale.
std::vector<Part> centreTerms(const Split& split, const Prediction& prediction, Index cell)
{
    std::vector<Part> terms;
    if (!prediction.regression)
        return terms;
    const auto add = [&](const QString& name, const QString& label, double amount) {
        const auto known = std::ranges::find(terms, name, &Part::name);
        if (known == terms.end())
            terms.push_back({name, label, amount});
        else
            known->amount += amount;
    };
    const Regression& regression = *prediction.regression;
    for (const Feature::Role role : {Feature::Role::Period, Feature::Role::Peers, Feature::Role::Added}) {
        for (std::size_t index = 0; index < regression.features.size(); ++index) {
            const Feature& feature = regression.features[index];
            if (feature.role != role || regression.fit.isRedundant[index + 1])
                continue;
            const bool isPeriod = role == Feature::Role::Period && split.grid().timeAxis;
            add(isPeriod ? QStringLiteral("period") : feature.ownerName(),
                isPeriod ? Tr::tr("This period") : feature.label, regression.term(split.grid(), index, cell));
        }
    }
    if (prediction.summary.kind == ModelKind::Multilevel)
        add(QStringLiteral("cluster"), Tr::tr("Its siblings"), prediction.clusterEffects[cell]);
    return terms;
}

/// Whether what remains without those terms was learnt from the group's own parallel groups.
bool hasOwnLevel(const Prediction& prediction)
{
    return prediction.series ||
           (prediction.regression && prediction.grid->layout.axisCount() > 1 &&
            std::ranges::count(prediction.regression->features, Feature::Role::Usual, &Feature::role) > 0);
}

/// Each term is applied in turn on the prediction's scale, so that the parts add up in the statistic's own
/// units.
std::vector<Part> expectedParts(const Split& split, const Prediction& prediction, Index cell,
                                const Hypothesis& hypothesis)
{
    std::vector<Part> parts = centreTerms(split, prediction, cell);
    if (const double rest = hypothesis.centre - prediction.centres[cell]; rest != 0)
        parts.push_back(hypothesis.run ? Part{QStringLiteral("anchor"), Tr::tr("Its lasting error"), rest}
                        : std::isnan(hypothesis.spread)
                            ? Part{QStringLiteral("anchor"), Tr::tr("The shared error"), rest}
                            : Part{QStringLiteral("own_rows"), Tr::tr("Its own rows"), rest});
    double scaled = hypothesis.centre;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        const double before = scaled - part->amount;
        part->amount = prediction.unscaled(cell, scaled) - prediction.unscaled(cell, before);
        scaled = before;
    }
    const bool isGiven = split.study().hasGivenExpectations() && hypothesis.quantity == split.quantity();
    const bool isOwn = hasOwnLevel(prediction);
    const QString label = isGiven ? Tr::tr("The given value")
                          : isOwn ? Tr::tr("Its usual level")
                                  : Tr::tr("A typical group");
    parts.insert(parts.begin(), {QStringLiteral("usual"), label, prediction.unscaled(cell, scaled)});
    return parts;
}

QString partSentence(const Part& part)
{
    const QString size = formatNumber(std::abs(part.amount), 2);
    const bool adds = part.amount > 0;
    if (part.name == u"period")
        return (adds ? Tr::tr("This period adds %1.") : Tr::tr("This period takes off %1.")).arg(size);
    if (part.name == u"cluster")
        return (adds ? Tr::tr("Its siblings are high here, which adds %1.")
                     : Tr::tr("Its siblings are low here, which takes off %1."))
            .arg(size);
    if (part.name == u"anchor")
        return (adds ? Tr::tr("Undoing the error adds %1.") : Tr::tr("Undoing the error takes off %1."))
            .arg(size);
    return (adds ? Tr::tr("“%1” adds %2.") : Tr::tr("“%1” takes off %2.")).arg(part.label, size);
}

QString partsSentence(const Why& why, bool startsFromOwnLevel)
{
    QStringList sentences{
        (startsFromOwnLevel ? Tr::tr("Its usual level is %1.") : Tr::tr("A typical group has %1."))
            .arg(formatNumber(why.expectedParts.front().amount,
                              digitsToTellApart(why.estimate.low, why.estimate.high)))};
    for (const Part& part : std::span(why.expectedParts).subspan(1))
        if (std::abs(part.amount) > 0.1 * (why.estimate.high - why.estimate.low))
            sentences << partSentence(part);
    return sentences.join(u' ');
}

/// Compares the step into this period with that of its siblings.
QStringList historySentences(const Why& why)
{
    if (why.currentPoint < 1)
        return {};
    const HistoryPoint& now = why.history[std::size_t(why.currentPoint)];
    const HistoryPoint& before = why.history[std::size_t(why.currentPoint) - 1];
    if (std::isnan(before.estimate.observed + now.peers + before.peers))
        return {};
    return {Tr::tr("In %1 it was %2. Since then the median of its siblings has gone from %3 to %4.")
                .arg(before.period, formatNumber(before.estimate.observed), formatNumber(before.peers),
                     formatNumber(now.peers))};
}

void splitDeviation(const Split& split, const Suspect& suspect, Why& why)
{
    const Statistics& seen = split.grid().statistics[suspect.cell];
    if (split.quantity() != Quantity::Sum || std::isnan(suspect.estimate.expected))
        return;
    const double expectedRows = split.prediction(Quantity::Count).expected(suspect.cell);
    if (!(expectedRows > 0) || (seen.rows == 1 && std::abs(expectedRows - 1) < 0.01))
        return;
    const double byRows = (seen.rows / expectedRows - 1) * suspect.estimate.expected;
    const double rest = seen.sum - suspect.estimate.expected - byRows;
    const double byValue = std::abs(rest) < 1e-12 * std::abs(byRows) ? 0 : rest; // Else rounding error shows.
    why.deviationParts = {{QStringLiteral("rows"), Tr::tr("Number of rows"), byRows},
                          {QStringLiteral("value"), Tr::tr("Value per row"), byValue}};
    if (seen.rows > 0 && std::abs(seen.rows - expectedRows) >= 0.5)
        why.sentences
            << Tr::tr(
                   "The number of rows (%1, expected %2) changes the sum by %3. The value per row changes it by %4.")
                   .arg(formatNumber(seen.rows), formatNumber(expectedRows), formatNumber(byRows),
                        formatNumber(byValue));
}

double peersOf(const Prediction& prediction, Index cell)
{
    const Grid& grid = *prediction.grid;
    const IndexRange siblings = grid.layout.cells(grid.clusterOf[cell]);
    std::vector<double> values;
    for (const std::size_t sibling : samplePositions(siblings.size(), 200))
        if (const double value = prediction.response.values[siblings.begin + sibling];
            siblings.begin + sibling != cell && !std::isnan(value))
            values.push_back(value);
    return median(values);
}

void addHistory(const Split& split, const Prediction& prediction, Index cell, const Hypothesis& hypothesis,
                Why& why)
{
    const std::optional<std::size_t> axis = split.historyAxis();
    const std::span<const Index> series = split.history(cell);
    if (!axis || series.size() < 2)
        return;
    constexpr std::size_t mostPoints = 120;
    const std::size_t place = placeIn(series, cell);
    const std::size_t end = std::min(series.size(), std::max(mostPoints, place + mostPoints / 3));
    const std::size_t begin = end - std::min(end, mostPoints);
    why.historyLevel = split.grid().layout.axis(*axis).levelNames().back();
    why.currentPoint = int(place - begin);
    const double offset = prediction.scale.forward(prediction.response.values[cell]) - hypothesis.centre;
    for (std::size_t index = begin; index < end; ++index) {
        const Index other = series[index];
        const bool isInRun = hypothesis.run && index >= hypothesis.run->begin && index < hypothesis.run->end;
        const double centre = other == cell ? hypothesis.centre
                              : isInRun ? prediction.scale.forward(prediction.response.values[other]) - offset
                                        : prediction.centres[other];
        const bool hasPeers = *axis != split.grid().layout.drilledAxis();
        why.history.push_back({periodOf(split, other),
                               other == cell ? why.estimate : prediction.estimate(other, centre),
                               hasPeers ? peersOf(prediction, other) : undefined});
    }
}

QString standingSentence(const Why& why, bool suspicious)
{
    const Estimate& estimate = why.estimate;
    const QString metric = describe(why.metric);
    if (std::isnan(estimate.expected))
        return Tr::tr("There is no expected %1 for this group.").arg(metric);
    const QString numbers = Tr::tr("Its %1 is %2.").arg(metric, describe(estimate));
    if (suspicious || std::isnan(estimate.surprise))
        return numbers;
    const bool isInside = estimate.observed >= estimate.low && estimate.observed <= estimate.high;
    return numbers + u' ' +
           (isInside ? Tr::tr("That is within the expected range.")
                     : Tr::tr("That is outside the range, but not enough to blame it for this complaint."));
}

} // namespace

Why explainWhy(const Split& split, const Evidence& evidence, const Suspect& suspect, bool withRecords)
{
    const Index cell = suspect.cell;
    Hypothesis hypothesis = suspect.likeliest;
    if (!suspect.suspicious && !split.grid().isAbsent(cell))
        hypothesis = {evidence.levelQuantity(), evidence.centre(evidence.levelQuantity(), cell)};
    const Prediction& prediction = split.prediction(hypothesis.quantity);

    Why why;
    why.metric = metricOf(hypothesis.quantity, split.metric());
    why.estimate = estimateOf(prediction, cell, hypothesis);
    why.sentences << standingSentence(why, suspect.suspicious);
    if (suspect.suspicious || split.grid().isAbsent(cell)) {
        const Diagnosis diagnosis = diagnose(split, cell, hypothesis, withRecords);
        why.kind = diagnosis.kind;
        why.since = diagnosis.since;
        why.other = diagnosis.other;
        why.sentences << diagnosis.sentences;
        if (withRecords && hypothesis.quantity != Quantity::Count && isAboutValues(why.kind)) {
            ColumnEvidence columns =
                askOtherColumns(split.study(), split.metric().measure,
                                hypothesis.core.empty() ? split.groupKey(cell) : hypothesis.core,
                                why.estimate.observed > why.estimate.expected ? 1 : -1, split.job());
            why.columns = std::move(columns.columns);
            why.sentences << columns.sentences;
        }
    }
    splitDeviation(split, suspect, why);
    if (!std::isnan(why.estimate.expected)) {
        why.expectedParts = expectedParts(split, prediction, cell, hypothesis);
        if (prediction.regression)
            why.sentences << partsSentence(why, hasOwnLevel(prediction));
    }
    addHistory(split, prediction, cell, hypothesis, why);
    if (split.grid().timeAxis)
        why.sentences << historySentences(why);
    return why;
}

QString describe(const Estimate& estimate)
{
    const int digits = digitsToTellApart(estimate.low, estimate.high);
    const auto shown = [&](double value) { return formatNumber(value, digits); };
    const QString observed = std::isnan(estimate.observed) ? Tr::tr("missing") : shown(estimate.observed);
    if (shown(estimate.low) == shown(estimate.high))
        return Tr::tr("%1, expected %2").arg(observed, shown(estimate.expected));
    return Tr::tr("%1, expected %2 (%3 to %4)")
        .arg(observed, shown(estimate.expected), shown(estimate.low), shown(estimate.high));
}

int digitsToTellApart(double first, double second)
{
    const double needed =
        std::log10(std::max(std::abs(first), std::abs(second)) / std::abs(first - second)) + 2;
    return needed > 3 && needed < 11 ? int(needed) : 3;
}

} // namespace reptile
