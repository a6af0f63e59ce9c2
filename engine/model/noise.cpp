#include "engine/model/noise.h"

#include "engine/base/for_each_index.h"
#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"

#include <algorithm>
#include <array>

namespace reptile
{
namespace
{

constexpr std::size_t noiseSampleSize = 8000;

/// The scales so far, and a sample of cells from which to learn each next factor.
struct ScaleDraft {
    ScaleDraft(std::span<const double> all) : residuals(all), scales(all.size(), 1)
    {
        for (const std::size_t cell : samplePositions(all.size(), noiseSampleSize))
            if (!std::isnan(all[cell]))
                sample.push_back(Index(cell));
    }

    double distance(Index cell) const { return std::abs(residuals[cell]) / scales[cell]; }

    double scaleOf(std::span<const Index> cells) const
    {
        std::vector<double> distances(cells.size());
        std::ranges::transform(cells, distances.begin(), [&](Index cell) { return distance(cell); });
        return robustScale(std::move(distances));
    }

    template <typename Factor>
    void multiply(const Factor& factorOf)
    {
        forEachIndex(scales.size(), [&](std::size_t cell) { scales[cell] *= factorOf(Index(cell)); });
    }

    std::span<const double> residuals;
    std::vector<double> scales;
    std::vector<Index> sample;
};

/// A mean of n rows has a variance that is partly its own and partly falls as 1/n. The data decides the
/// shares.
void followSizes(ScaleDraft& draft, std::span<const double> sizes)
{
    std::vector<double> sampled;
    for (const Index cell : draft.sample)
        sampled.push_back(sizes[cell]);
    const double typical = median(sampled);
    if (std::ranges::count(sampled, typical) == std::ssize(sampled))
        return;
    const auto factor = [&](double ownShare, Index cell) {
        return std::sqrt(ownShare + (1 - ownShare) * typical / sizes[cell]);
    };
    const std::vector<std::size_t> tried = samplePositions(draft.sample.size(), 2000);
    const double best = std::ranges::min(std::array{0.5, 0.02, 0.2, 0.8, 1.0}, {}, [&](double ownShare) {
        std::vector<double> distances;
        double logFactors = 0;
        for (const std::size_t index : tried) {
            distances.push_back(draft.distance(draft.sample[index]) / factor(ownShare, draft.sample[index]));
            logFactors += std::log(factor(ownShare, draft.sample[index]));
        }
        // A small penalty keeps the even split until the data speaks against it.
        return logFactors + double(tried.size()) * std::log(robustScale(std::move(distances)) + 1e-300) +
               2 * std::abs(ownShare - 0.5);
    });
    draft.multiply([&](Index cell) { return factor(best, cell); });
}

/// Multiplies by a curve through the scales of equally filled bins of `covariate`, flattened as far as the
/// differences between the bins may be chance.
void followCovariate(ScaleDraft& draft, std::span<const double> covariate, std::size_t mostBins)
{
    constexpr std::size_t fewestPerBin = 25;
    std::vector<std::pair<double, Index>> sorted;
    for (const Index cell : draft.sample)
        sorted.emplace_back(covariate[cell], cell);
    std::ranges::sort(sorted);
    std::vector<Index> cells(sorted.size());
    std::ranges::transform(sorted, cells.begin(), &std::pair<double, Index>::second);
    const double pooled = draft.scaleOf(cells);
    const std::size_t bins = std::min(mostBins, cells.size() / fewestPerBin);

    std::vector<double> knots;
    std::vector<double> factors;
    double squares = 0;
    for (std::size_t bin = 1, begin = 0; bin <= bins; ++bin) {
        std::size_t end = std::max(begin, cells.size() * bin / bins);
        while (end > 0 && end < cells.size() && sorted[end].first == sorted[end - 1].first)
            ++end;
        if (end - begin < fewestPerBin / 2)
            continue;
        knots.push_back(sorted[(begin + end) / 2].first);
        factors.push_back(std::log(std::max(draft.scaleOf({&cells[begin], end - begin}) / pooled, 0.02)));
        // The logarithm of a robust scale of n cells has a variance of about 0.65 / n.
        squares += factors.back() * factors.back() * double(end - begin) / 0.65;
        begin = end;
    }
    const double trust = knots.size() < 2 ? 0 : std::max(0.0, 1 - 1.5 * double(knots.size()) / squares);
    if (trust == 0)
        return draft.multiply([&](Index) { return pooled; });
    for (double& factor : factors)
        factor = pooled * std::exp(trust * factor);
    std::vector<double> slopes(knots.size() - 1);
    for (std::size_t knot = 0; knot < slopes.size(); ++knot)
        slopes[knot] = (factors[knot + 1] - factors[knot]) / (knots[knot + 1] - knots[knot]);
    draft.multiply([&](Index cell) {
        // In this order, NaN gives the first knot.
        const double place = std::min(std::max(knots.front(), covariate[cell]), knots.back());
        std::size_t lower = 0;
        for (std::size_t knot = 1; knot < slopes.size(); ++knot)
            lower += place > knots[knot] ? 1 : 0;
        return factors[lower] + slopes[lower] * (place - knots[lower]);
    });
}

/// The roots of the cells' distances, which are nearly symmetric and little moved by an error.
std::vector<double> rootDistances(const ScaleDraft& draft, double limit)
{
    std::vector<double> roots(draft.scales.size());
    forEachIndex(roots.size(), [&](std::size_t cell) {
        const double distance = draft.distance(Index(cell));
        roots[cell] = std::sqrt(distance > limit ? limit : distance);
    });
    return roots;
}

/// `others` is the mean of `roots` over `support` related cells. Its slope as a predictor of a cell's own
/// root tells how many imaginary average cells to mix in.
void followRelatives(ScaleDraft& draft, std::span<const double> roots, std::span<const double> others,
                     std::span<const double> support)
{
    double count = 0;
    double mean = 0;
    double meanSupport = 0;
    for (const Index cell : draft.sample) {
        if (support[cell] > 0) {
            ++count;
            mean += roots[cell];
            meanSupport += support[cell];
        }
    }
    mean /= count;
    meanSupport /= count;
    double products = 0;
    double squares = 0;
    double ownSquares = 0;
    for (const Index cell : draft.sample) {
        if (support[cell] > 0) {
            products += (others[cell] - mean) * (roots[cell] - mean);
            squares += (others[cell] - mean) * (others[cell] - mean);
            ownSquares += (roots[cell] - mean) * (roots[cell] - mean);
        }
    }
    const double cautiousSlope = (products - 2 * std::sqrt(squares * ownSquares / count)) / squares;
    if (!(cautiousSlope > 0))
        return;
    constexpr double fewestImagined = 2;
    constexpr double leastFactor = 0.1;
    const double imagined = std::max(fewestImagined, meanSupport * (1 / cautiousSlope - 1));
    draft.multiply([&](Index cell) {
        const double root =
            support[cell] > 0 ? (support[cell] * others[cell] / mean + imagined) / (support[cell] + imagined)
                              : 1;
        return std::max(root * root, leastFactor);
    });
}

void followClusters(ScaleDraft& draft, const Layout& layout)
{
    const std::vector<double> roots = rootDistances(draft, 3);
    std::vector<double> others(roots.size());
    std::vector<double> support(roots.size());
    for (Index cluster = 0; cluster < layout.clusterCount(); ++cluster) {
        const IndexRange cells = layout.cells(cluster);
        double total = 0;
        double count = 0;
        for (Index cell = cells.begin; cell < cells.end; ++cell) {
            total += std::isnan(roots[cell]) ? 0 : roots[cell];
            count += std::isnan(roots[cell]) ? 0 : 1;
        }
        for (Index cell = cells.begin; cell < cells.end; ++cell) {
            support[cell] = std::isnan(roots[cell]) ? count : count - 1;
            others[cell] = (std::isnan(roots[cell]) ? total : total - roots[cell]) / support[cell];
        }
    }
    followRelatives(draft, roots, others, support);
}

} // namespace

NoiseModel::NoiseModel(const Grid& grid, const Response& response, PowerScale scale,
                       std::optional<Series> series)
    : m_grid(grid), m_response(response), m_scale(scale), m_series(std::move(series))
{
}

NoiseModel::Scales NoiseModel::scales(std::span<const double> centres, std::span<const double> residuals,
                                      std::span<const double> support) const
{
    ScaleDraft draft(residuals);
    if (draft.scaleOf(draft.sample) == 0)
        return withFloor(std::vector<double>(residuals.size(), 0), centres, residuals);
    if (!m_response.sizes.empty())
        followSizes(draft, m_response.sizes);
    followCovariate(draft, centres, 12);
    if (!support.empty())
        followCovariate(draft, support, 8);
    if (m_series) {
        // The cap keeps an error from passing for the noise of its own series.
        constexpr double mostDistance = 8;
        constexpr double noiseDecay = 0.96;
        const std::vector<double> roots = rootDistances(draft, mostDistance);
        std::vector<double> seriesSupport;
        const std::vector<double> others = m_series->runningMean(roots, noiseDecay, &seriesSupport);
        followRelatives(draft, roots, others, seriesSupport);
    }

    followClusters(draft, m_grid.layout);
    const double rest = draft.scaleOf(draft.sample);
    draft.multiply([&](Index) { return rest; });
    return withFloor(std::move(draft.scales), centres, residuals);
}

NoiseModel::Scales NoiseModel::withFloor(std::vector<double> scales, std::span<const double> centres,
                                         std::span<const double> residuals) const
{
    const auto stepAt = [&](std::size_t cell) {
        return m_response.step(Index(cell)) * m_scale.slopeAt(centres[cell]);
    };
    double tried = 0;
    double offByAStep = 0;
    for (const std::size_t cell : samplePositions(residuals.size(), noiseSampleSize)) {
        tried += std::isnan(residuals[cell]) ? 0 : 1;
        offByAStep += std::abs(residuals[cell]) > stepAt(cell) / 2 ? 1 : 0;
    }
    // One step is no surprise where such steps are common, and a great one where all else is exact.
    const double stepShare = std::min(0.5, 0.02 + 2 * std::sqrt(offByAStep / std::max(tried, 1.0)));
    const double rounding = 1e-13 * std::max(std::abs(m_scale.forward(m_response.lowest)),
                                             std::abs(m_scale.forward(m_response.highest))) +
                            1e-100;
    Scales result{std::move(scales), std::vector<bool>(residuals.size())};
    for (std::size_t cell = 0; cell < residuals.size(); ++cell) {
        const double floor = std::max(rounding, stepShare * stepAt(cell));
        if (result.values[cell] < floor) {
            result.values[cell] = floor;
            result.isFloor[cell] = true;
        }
    }
    return result;
}

} // namespace reptile
