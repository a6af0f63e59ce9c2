#include "engine/model/robust_features.h"

#include "engine/base/order_statistics.h"
#include "engine/base/tr.h"

#include <algorithm>

namespace reptile
{
namespace
{

// Three averages with these decays let the regression shape its own window, from last period to long run.
constexpr double usualDecay = 0.7;
constexpr double nearDecay = 0.25;
constexpr double farDecay = 0.95;

std::vector<double> minus(std::vector<double> values, std::span<const double> subtracted)
{
    std::ranges::transform(values, subtracted, values.begin(), std::minus());
    return values;
}

Feature fixedFeature(const QString& name, const QString& label, FeatureColumn column, Feature::Role role)
{
    return {name, label, std::move(column), role, FeatureOrigin::Default, false};
}

Feature companion(const Feature& owner, const char* suffix, std::vector<double> values)
{
    Feature feature = fixedFeature(owner.name + QLatin1String(suffix), owner.label,
                                   cellColumn(std::move(values)), owner.role);
    feature.origin = owner.origin;
    feature.companionOf = owner.name;
    return feature;
}

/// A least-squares line through a sample of the cells in which both are defined.
struct Line {
    Line(std::span<const double> across, std::span<const double> up)
    {
        Statistics x;
        Statistics y;
        for (const std::size_t cell : samplePositions(across.size(), 8000)) {
            if (std::isfinite(across[cell] + up[cell])) {
                x.merge({.values = 1, .sum = across[cell]});
                y.merge({.values = 1, .sum = up[cell]});
            }
        }
        double products = 0;
        for (const std::size_t cell : samplePositions(across.size(), 8000))
            if (std::isfinite(across[cell] + up[cell]))
                products += (across[cell] - x.value(Stat::Mean)) * (up[cell] - y.value(Stat::Mean));
        if (x.squaredDeviations > 0 && y.squaredDeviations > 0) {
            slope = products / x.squaredDeviations;
            explained = slope * products / y.squaredDeviations;
        }
    }

    double slope = 0;
    double explained = 0;
};

/// An amount that grows with the response, such as a population, belongs on the response's scale.
void matchScale(Feature& feature, const Prediction& prediction, const Baseline& baseline)
{
    if (prediction.scale.power == 1)
        return;
    std::vector<double> positives = sampleDefined(feature.column.values, 4000);
    std::erase_if(positives, [](double value) { return value <= 0; });
    if (positives.empty())
        return;
    const PowerScale scale{prediction.scale.power,
                           feature.usesResponse ? prediction.scale.shift : 0.2 * quantile(positives, 0.05)};
    FeatureColumn scaled = feature.column;
    for (double& value : scaled.values)
        value = scale.forward(value);
    const Grid& grid = *prediction.grid;
    if (Line(scaled.perCell(grid), baseline.cleaned).explained >
        Line(feature.column.perCell(grid), baseline.cleaned).explained)
        feature.column = std::move(scaled);
}

class HistoryFeatures
{
public:
    HistoryFeatures(const Prediction& prediction, const Baseline& baseline, RobustFeatures& result)
        : m_grid(*prediction.grid), m_series(*prediction.series), m_baseline(baseline), m_usual(result.usual),
          m_features(result.features)
    {
        result.usual = m_series.runningMean(withoutClusterLevels(), usualDecay, &result.support);
        m_deviations = minus(baseline.cleaned, m_usual);
    }

    /// The usual level already holds the feature's usual effect, so only the feature's change can add to it.
    void addAdded(Feature feature)
    {
        const std::vector<double> values = feature.column.perCell(m_grid);
        std::vector<double> seen = values;
        for (std::size_t cell = 0; cell < seen.size(); ++cell)
            seen[cell] = std::isnan(m_baseline.cleaned[cell]) ? undefined : seen[cell];
        const std::vector<double> usual = m_series.runningMean(seen, usualDecay);
        std::vector<double> change = minus(values, usual);
        const bool changes = std::ranges::any_of(samplePositions(change.size(), 8000), [&](std::size_t cell) {
            return std::abs(change[cell]) > 1e-9 * std::abs(values[cell]);
        });
        // The next period's lag is this period's response, so such a feature may not be averaged over time.
        if (feature.usesResponse || !changes) {
            const double slope = Line(m_usual, values).slope;
            std::ranges::transform(values, m_usual, change.begin(),
                                   [&](double value, double level) { return value - slope * level; });
        } else if (m_series.isTimed()) {
            m_companions.push_back(
                companion(feature, "_recent", minus(m_series.runningMean(seen, nearDecay), usual)));
            m_companions.push_back(
                companion(feature, "_long_run", minus(m_series.runningMean(seen, farDecay), usual)));
        }
        feature.column = cellColumn(std::move(change));
        m_features.push_back(std::move(feature));
    }

    void addTimeFeatures()
    {
        m_features.push_back({QStringLiteral("usual"), Tr::tr("Its usual level"), cellColumn(m_usual)});
        if (!m_series.isTimed())
            return;
        std::vector<double> recent = minus(m_series.runningMean(m_baseline.cleaned, nearDecay), m_usual);
        if (m_baseline.phases) {
            const QString label = Tr::tr("Cycle of %n period(s)", nullptr, m_baseline.season);
            m_features.push_back(fixedFeature(
                QStringLiteral("season"), label,
                cellColumn(m_baseline.phases->runningMean(m_deviations, usualDecay)), Feature::Role::Period));

            m_companions.push_back(
                companion(m_features.back(), "_recent", m_baseline.phases->runningMean(recent, usualDecay)));
        }
        m_features.push_back(fixedFeature(QStringLiteral("recent"), Tr::tr("Its nearest periods"),
                                          cellColumn(std::move(recent)), Feature::Role::Usual));

        m_features.push_back(fixedFeature(QStringLiteral("trend"), Tr::tr("Its trend"),
                                          cellColumn(m_series.runningTrend(m_baseline.cleaned, usualDecay)),
                                          Feature::Role::Usual));
        m_features.push_back(
            fixedFeature(QStringLiteral("long_run"), Tr::tr("Its long-run level"),
                         cellColumn(minus(m_series.runningMean(m_baseline.cleaned, farDecay), m_usual)),
                         Feature::Role::Usual));
    }

    void addPeerFeatures()
    {
        const Layout& layout = m_grid.layout;
        const bool timeIsDrilled = m_grid.timeAxis == layout.drilledAxis();
        const std::vector<double> shifts = clusterMedians(m_grid, m_deviations);
        if (layout.drilled().depth() > 1 && !timeIsDrilled) {
            Depths depths = allLevels(m_grid);
            depths.back() = 0;
            FeatureColumn others{
                FeatureColumn::Grain::Cluster, {}, medianOfOthers(partitionClusters(m_grid, depths), shifts)};
            const QString& parent = layout.drilled().levelName(layout.drilled().depth() - 2);
            m_features.push_back(fixedFeature(QStringLiteral("period"), Tr::tr("Others by %1").arg(parent),
                                              std::move(others), Feature::Role::Period));
        }

        std::vector<double> own = m_deviations;
        for (Index cell = 0; cell < m_grid.size(); ++cell)
            own[cell] -= shifts[m_grid.clusterOf[cell]];
        for (std::size_t axis = 0; axis < layout.drilledAxis(); ++axis) {
            const LevelTree& tree = layout.axis(axis);
            if (axis == m_grid.timeAxis)
                continue;
            // Without time, a child's line along the only other axis is its series, which is used already.
            if (m_series.isTimed() || layout.axisCount() > 2)
                addPeers(axis, 0, own, timeIsDrilled);
            if (tree.depth() > 1)
                addPeers(axis, tree.depth() - 1, own, timeIsDrilled);
        }
        std::ranges::move(m_companions, std::back_inserter(m_features));
    }

private:
    /// Children are missing from different clusters, so without time the clusters' own levels must go first.
    std::vector<double> withoutClusterLevels() const
    {
        std::vector<double> values = m_baseline.cleaned;
        for (int pass = 0; pass < 2 && !m_series.isTimed(); ++pass) {
            const std::vector<double> shifts =
                clusterMedians(m_grid, minus(m_baseline.cleaned, m_series.runningMean(values, 1)), 3);
            for (Index cell = 0; cell < m_grid.size(); ++cell)
                values[cell] =
                    m_baseline.cleaned[cell] -
                    (std::isnan(shifts[m_grid.clusterOf[cell]]) ? 0 : shifts[m_grid.clusterOf[cell]]);
        }
        return values;
    }

    /// The mean deviation of the cells that differ only below `depth` on one axis, shrunk where they are
    /// noisy.
    void addPeers(std::size_t axis, std::size_t depth, std::span<const double> deviations, bool timeIsDrilled)
    {
        Depths depths = allLevels(m_grid);
        depths[axis] = depth;
        std::vector<double> peers(deviations.size());
        const auto precision = [&](Index cell) {
            return 1 / (m_baseline.noise[cell] * m_baseline.noise[cell]);
        };
        partitionCells(m_grid, depths).forEachPart([&](std::span<const Index> cells) {
            double total = 0;
            double weight = 0;
            for (const Index cell : cells) {
                total += std::isnan(deviations[cell]) ? 0 : precision(cell) * deviations[cell];
                weight += std::isnan(deviations[cell]) ? 0 : precision(cell);
            }
            for (const Index cell : cells)
                peers[cell] = std::isnan(deviations[cell])
                                  ? total / (weight + precision(cell))
                                  : (total - precision(cell) * deviations[cell]) / weight;
        });
        const LevelTree& tree = m_grid.layout.axis(axis);
        const QString& level = tree.levelName(tree.depth() - 1);
        const QString name =
            depth == 0 ? QStringLiteral("other_") + level : QStringLiteral("sibling_") + level;
        const QString label = (depth == 0 ? Tr::tr("Others by %1") : Tr::tr("Siblings by %1")).arg(level);
        m_features.push_back(fixedFeature(name, label, cellColumn(std::move(peers)),
                                          timeIsDrilled ? Feature::Role::Period : Feature::Role::Peers));
    }

    const Grid& m_grid;
    const Series& m_series;
    const Baseline& m_baseline;
    const std::vector<double>& m_usual;
    std::vector<Feature>& m_features;
    std::vector<Feature> m_companions; ///< They come last, so that small data spends its cells on the others.
    std::vector<double> m_deviations;
};

/// The margins already hold the feature's effect on them, so only the rest of it can add to them.
void removeMargins(Feature& feature, const Grid& grid, const Margins& margins)
{
    const std::vector<double> values = feature.column.perCell(grid);
    std::vector<double> rest = minus(values, margins.expectedOf(values));
    if (feature.usesResponse) {
        const double slope = Line(margins.expected(), values).slope;
        std::ranges::transform(values, margins.expected(), rest.begin(),
                               [&](double value, double level) { return value - slope * level; });
    }
    feature.column = cellColumn(std::move(rest));
}

} // namespace

RobustFeatures::RobustFeatures(const Prediction& prediction, const Baseline& baseline,
                               std::vector<Feature> added, const Job& job)
{
    std::optional<HistoryFeatures> history;
    if (prediction.series && !baseline.margins)
        history.emplace(prediction, baseline, *this);
    for (Feature& feature : added) {
        job.checkpoint();
        if (feature.problem.isEmpty())
            matchScale(feature, prediction, baseline);
        if (baseline.margins && feature.problem.isEmpty())
            removeMargins(feature, *prediction.grid, *baseline.margins);
        if (history && feature.problem.isEmpty())
            history->addAdded(std::move(feature));
        else
            features.push_back(std::move(feature));
    }
    if (baseline.margins) {
        usual = baseline.margins->expected();
        features.push_back(fixedFeature(QStringLiteral("usual"), Tr::tr("Its usual level"), cellColumn(usual),
                                        Feature::Role::Usual));
    }
    if (history) {
        history->addTimeFeatures();
        job.checkpoint();
        history->addPeerFeatures();
    }
}

} // namespace reptile
