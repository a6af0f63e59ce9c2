#include "engine/explain/diagnosis.h"

#include "engine/base/tr.h"
#include "engine/table/keys.h"

#include <QSet>

#include <algorithm>

namespace reptile
{
namespace
{

Diagnosis diagnosed(ErrorKind kind, const QString& sentence)
{
    return {kind, {}, {sentence}};
}

class Examiner
{
public:
    Examiner(const Split& split, Index cell, const Hypothesis& hypothesis)
        : m_split(split), m_cell(cell), m_hypothesis(hypothesis), m_statistics(split.grid().statistics[cell]),
          m_prediction(split.prediction(hypothesis.quantity)),
          m_estimate(m_prediction.estimate(cell, hypothesis.centre))
    {
    }

    Diagnosis examine(bool withRecords) const
    {
        if (m_statistics.rows <= 0)
            return diagnosed(
                ErrorKind::Absent,
                Tr::tr("It has no rows here, although it has some in comparable groups or periods."));
        if (m_hypothesis.kind == ErrorKind::Absent)
            return diagnosed(ErrorKind::Absent,
                             Tr::tr("It has rows here, but none of them has a value of %1.")
                                 .arg(m_split.metric().measure));
        if (m_hypothesis.quantity == Quantity::Count)
            return examineRows(withRecords);
        if (m_estimate.observed == 0 && m_estimate.expected > 0)
            return diagnosed(ErrorKind::Zero,
                             Tr::tr("It is exactly 0, which often means that nothing was reported."));
        if (withRecords && m_hypothesis.quantity == Quantity::Sum && m_statistics.rows > 1)
            if (Diagnosis rows = examineRows(true); rows.kind != ErrorKind::Unknown)
                return rows;
        for (const auto check :
             {&Examiner::stale, &Examiner::extremeRecord, &Examiner::backlog, &Examiner::slip})
            if (Diagnosis found = (this->*check)(); found.kind != ErrorKind::Unknown)
                return found;
        return {};
    }

private:
    /// Within the range, or far nearer to the expectation than the observed value is.
    bool wouldFit(double value) const
    {
        const double surprise =
            (m_prediction.scale.forward(value) - m_hypothesis.centre) / m_prediction.spreads[m_cell];
        return std::abs(surprise) <
               std::min(1.5 * m_prediction.tails.range, std::abs(m_estimate.surprise) / 2);
    }

    /// The cells before this one in time, the nearest first.
    std::vector<Index> earlierCells() const
    {
        if (!m_split.grid().timeAxis)
            return {};
        const std::span<const Index> series = m_split.history(m_cell);
        return {std::make_reverse_iterator(std::ranges::lower_bound(series, m_cell)), series.rend()};
    }

    Diagnosis examineRows(bool withRecords) const
    {
        const Estimate rows = m_split.prediction(Quantity::Count).estimate(m_cell);
        const double excess =
            rows.observed - (m_hypothesis.quantity == Quantity::Count ? m_estimate : rows).expected;
        // A change in the rows must account for most of a change in the sum.
        if (m_hypothesis.quantity == Quantity::Sum &&
            !(std::abs(rows.surprise) > 2.5 &&
              excess * m_statistics.value(Stat::Mean) / (m_estimate.observed - m_estimate.expected) > 0.6))
            return {};
        if (excess < 0)
            return diagnosed(
                ErrorKind::RowsMissing,
                Tr::tr("About %1 of its rows seem to be missing.").arg(formatNumber(std::round(-excess))));
        constexpr qint64 mostRecords = 20000;
        if (!withRecords || m_statistics.rows > mostRecords)
            return {};
        const CubeStore& store = m_split.study().store;
        const RecordPage page = store.source().records({store.filters(), m_split.grid().groupKey(m_cell)}, 0,
                                                       mostRecords, m_split.job());
        QSet<QStringList> distinct;
        for (const Record& record : page.records)
            distinct.insert(record.fields);
        // Coarse data repeats itself anyway; the copies must be about as many as the extra rows.
        const auto copies = double(std::ssize(page.records) - distinct.size());
        if (copies < 0.6 * excess || copies > 1.7 * excess)
            return {};
        return diagnosed(ErrorKind::RowsDuplicated,
                         Tr::tr("Exact copies of other rows make up %1 of its %2 rows.")
                             .arg(formatNumber(copies), formatNumber(m_statistics.rows)));
    }

    Diagnosis stale() const
    {
        const std::vector<Index> earlier = earlierCells();
        if (earlier.empty() || m_prediction.response.values[earlier.front()] != m_estimate.observed ||
            (m_hypothesis.run && m_hypothesis.kind != ErrorKind::Stale))
            return {};
        return diagnosed(ErrorKind::Stale,
                         Tr::tr("It exactly repeats its value from %1, as a stale report would.")
                             .arg(periodOf(m_split, earlier.front())));
    }

    Diagnosis extremeRecord() const
    {
        if (m_statistics.values < 4 || m_hypothesis.quantity == Quantity::Per)
            return {};
        const double mean = m_statistics.value(Stat::Mean);
        const double extreme =
            m_statistics.max - mean > mean - m_statistics.min ? m_statistics.max : m_statistics.min;
        Statistics others = m_statistics;
        others.remove({.rows = 1, .values = 1, .sum = extreme});
        const double otherMean = others.value(Stat::Mean);
        if (!(std::abs(extreme - otherMean) > 4 * others.value(Stat::Std)))
            return {};
        others.merge({.rows = 1, .values = 1, .sum = otherMean});
        if (!wouldFit(valueOf(others, m_hypothesis.quantity)))
            return {};
        return diagnosed(ErrorKind::ExtremeRecord,
                         Tr::tr("One record, with the value %1, accounts for it; the others average %2.")
                             .arg(formatNumber(extreme, 6), formatNumber(otherMean)));
    }

    Diagnosis backlog() const
    {
        const double excess = m_estimate.observed - m_estimate.expected;
        if (m_hypothesis.quantity != Quantity::Sum || !(excess > 0))
            return {};
        double withheld = 0;
        std::optional<Index> start;
        for (const Index cell : earlierCells()) {
            const double sum = m_split.grid().statistics[cell].sum;
            const double usual = m_prediction.expected(cell);
            if (sum != 0 && !(sum < usual / 3))
                break;
            withheld += std::max(usual, m_estimate.expected) - sum;
            start = cell;
        }
        if (!start || withheld < excess / 3)
            return {};
        return diagnosed(ErrorKind::Backlog,
                         Tr::tr("It reported little or nothing from %1 on, so this looks like a backlog.")
                             .arg(periodOf(m_split, *start)));
    }

    Diagnosis slip() const
    {
        const double digits = std::log10(m_estimate.observed / m_estimate.expected);
        const double whole = std::round(digits);
        const double factor = std::pow(10, whole);
        // A wide range would hold some power of ten by chance.
        const bool isSharp =
            std::abs(digits - whole) < 0.1 && (m_hypothesis.run || wouldFit(m_estimate.observed / factor));
        if (!std::isfinite(digits) || whole == 0 || !isSharp)
            return {};
        if (std::abs(whole) == 1)
            return diagnosed(ErrorKind::DigitSlip,
                             whole > 0
                                 ? Tr::tr("It is about 10 times too large, as with one digit too many.")
                                 : Tr::tr("It is about 10 times too small, as with one digit too few."));
        return diagnosed(ErrorKind::UnitSlip,
                         (whole > 0
                              ? Tr::tr("It is about %1 times too large, as if it were in another unit.")
                              : Tr::tr("It is about %1 times too small, as if it were in another unit."))
                             .arg(formatNumber(std::pow(10, std::abs(whole)))));
    }

    const Split& m_split;
    Index m_cell;
    const Hypothesis& m_hypothesis;
    const Statistics& m_statistics;
    const Prediction& m_prediction;
    Estimate m_estimate;
};

} // namespace

Diagnosis diagnose(const Split& split, Index cell, const Hypothesis& hypothesis, bool withRecords)
{
    Diagnosis diagnosis = Examiner(split, cell, hypothesis).examine(withRecords);
    if (!hypothesis.run)
        return diagnosis;
    if (diagnosis.kind == ErrorKind::Unknown)
        diagnosis.kind = ErrorKind::Lasting;
    const std::span<const Index> series = split.history(cell);
    diagnosis.since = periodOf(split, series[hypothesis.run->begin]);
    diagnosis.sentences << (hypothesis.run->end == series.size()
                                ? Tr::tr("It has been off since %1.").arg(diagnosis.since)
                                : Tr::tr("It is off from %1 to %2.")
                                      .arg(diagnosis.since,
                                           periodOf(split, series[hypothesis.run->end - 1])));
    return diagnosis;
}

QString periodOf(const Split& split, Index cell)
{
    const std::size_t axis = split.historyAxis().value_or(0);
    const LevelTree& tree = split.grid().layout.axis(axis);
    const Index leaf = split.grid().leaves[axis][cell];
    const bool keysAreUnique = tree.keys(tree.depth() - 1).size() == qsizetype(tree.leafCount());
    return keysAreUnique ? displayKey(tree.leafKey(leaf)) : describe(tree.path(leaf));
}

} // namespace reptile
