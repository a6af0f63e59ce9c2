#include "engine/model/margins.h"

#include "engine/base/order_statistics.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace reptile
{
namespace
{

/// A term whose parts are nearly all single cells says nothing about any other cell.
constexpr double mostPartsPerCell = 0.9;
constexpr double leastRidge = 1e-6;
constexpr double mostRidge = 1e6;
constexpr double lossFreedom = 4;
/// Loadings are learnt with the cell itself, which is harmless only among this many.
constexpr Index fewestPerContext = 30;
constexpr Index fewestPerChild = 4;

std::set<Depths> combinationsOf(const Depths& all, Margins::Terms terms)
{
    std::set<Depths> result;
    for (std::size_t axis = 0; axis < all.size(); ++axis) {
        for (std::size_t depth = 1; depth <= all[axis]; ++depth) {
            Depths main(all.size(), 0);
            main[axis] = depth;
            result.insert(main);
        }
        for (std::size_t other = 0; other < all.size() && terms == Margins::Terms::Interactions; ++other) {
            Depths coarser = all;
            --coarser[other];
            result.insert(coarser);
            coarser[axis] = 0;
            result.insert(coarser);
        }
    }
    result.erase(all);
    return result;
}

bool dividesAlike(const std::vector<Index>& partOf, const Partition& other)
{
    for (std::size_t cell = 0; cell < partOf.size(); ++cell)
        if (partOf[cell] != partOf[other.partWith(Index(cell)).front()])
            return false;
    return true;
}

} // namespace

struct Margins::Effects {
    double mean = 0;
    std::vector<double> residuals; ///< 0 where there is no value.
    std::vector<std::vector<double>> ofTerms;
    std::vector<std::vector<double>> weightsOfTerms;
};

Margins::Margins(const Grid& grid, std::span<const double> values, std::vector<double> precisions,
                 Terms terms, const Job& job)
    : m_precisions(std::move(precisions)), m_weights(values.size())
{
    m_precisions.resize(values.size(), 1);
    for (std::size_t cell = 0; cell < values.size(); ++cell)
        m_weights[cell] = std::isnan(values[cell]) ? 0 : m_precisions[cell];
    chooseTerms(grid, terms);
    Effects effects = startFrom(values);
    // Large parts settle at once; small ones need their ridges first.
    const int rounds = terms == Terms::MainEffects ? (grid.size() > 100000 ? 2 : 3) : 4;
    for (int round = 0; round < rounds; ++round) {
        if (round == 1 && terms == Terms::Interactions)
            addFactor(grid, effects);
        for (int sweep = 0; sweep < (terms == Terms::MainEffects ? 1 : 2); ++sweep) {
            job.checkpoint();
            refitLoadings(effects);
            for (std::size_t term = 0; term < m_terms.size(); ++term)
                refit(term, effects);
            learnRidges(effects);
        }
        predict(values, effects);
    }
}

void Margins::chooseTerms(const Grid& grid, Terms terms)
{
    Depths ofCluster = allLevels(grid);
    --ofCluster.back();
    for (const Depths& depths : combinationsOf(allLevels(grid), terms)) {
        Partition partition = partitionCells(grid, depths);
        if (partition.size() < 2 || partition.size() > mostPartsPerCell * grid.size())
            continue;
        auto same = std::ranges::find_if(m_terms, [&](const Term& term) {
            return term.parts == partition.size() && dividesAlike(term.partOf, partition);
        });
        if (same == m_terms.end())
            same = m_terms.insert(same, {std::move(partition.partOf), partition.size()});
        // That one context is larger than another is no deviation, but that one period is may be.
        const bool isMainEffect = std::ranges::count(depths, 0) + 1 == std::ssize(depths);
        same->isCluster |= depths == ofCluster && (!isMainEffect || grid.timeAxis);
    }
    std::ranges::stable_sort(m_terms, {}, &Term::parts);
}

/// Contexts may pull the children in opposite ways, as two parties do a town. One factor takes that up.
void Margins::addFactor(const Grid& grid, Effects& effects)
{
    Partition contexts = partitionWithout(grid, grid.layout.drilledAxis());
    const Index children = grid.layout.drilled().leafCount();
    if (grid.size() < fewestPerContext * contexts.size() || grid.size() < fewestPerChild * children)
        return;
    m_contextOf = std::move(contexts.partOf);
    for (Index context = 0; context < contexts.size(); ++context)
        m_loadings.push_back(std::cos(double(context * context)));
    m_terms.push_back({grid.leaves.back(), children, false, true});
    effects.ofTerms.emplace_back(children);
    effects.weightsOfTerms.emplace_back(children);
    constexpr int powerSteps = 6;
    for (int step = 0; step < powerSteps; ++step) {
        if (step > 0)
            refitLoadings(effects);
        refit(m_terms.size() - 1, effects);
    }
}

Margins::Effects Margins::startFrom(std::span<const double> values) const
{
    Effects effects;
    std::vector<double> sample = sampleDefined(values, 4000);
    effects.mean = sample.empty() ? 0 : median(sample);
    for (const double value : values)
        effects.residuals.push_back(std::isfinite(value) ? value - effects.mean : 0);
    for (const Term& term : m_terms) {
        effects.ofTerms.emplace_back(term.parts);
        effects.weightsOfTerms.emplace_back(term.parts);
    }
    return effects;
}

void Margins::refit(std::size_t index, Effects& effects) const
{
    const Term& term = m_terms[index];
    std::vector<double>& own = effects.ofTerms[index];
    std::vector<double>& weights = effects.weightsOfTerms[index];
    std::vector<double> changes(term.parts);
    std::ranges::fill(weights, 0);
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell) {
        const double x = loading(term, cell);
        changes[term.partOf[cell]] += m_weights[cell] * x * effects.residuals[cell];
        weights[term.partOf[cell]] += m_weights[cell] * x * x;
    }
    for (Index part = 0; part < term.parts; ++part) {
        changes[part] = (changes[part] - term.ridge * own[part]) / (weights[part] + term.ridge);
        own[part] += changes[part];
    }
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell)
        effects.residuals[cell] -= loading(term, cell) * changes[term.partOf[cell]];
}

void Margins::refitLoadings(Effects& effects)
{
    if (m_loadings.empty())
        return;
    const Term& factor = m_terms.back();
    std::vector<double>& scores = effects.ofTerms.back();
    std::vector<double> products(m_loadings.size());
    std::vector<double> squares(m_loadings.size(), 1e-300);
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell) {
        const Index child = factor.partOf[cell];
        const double doubt = m_noise * m_noise / (effects.weightsOfTerms.back()[child] + factor.ridge);
        effects.residuals[cell] += loading(factor, cell) * scores[child];
        products[m_contextOf[cell]] += m_weights[cell] * scores[child] * effects.residuals[cell];
        squares[m_contextOf[cell]] += m_weights[cell] * (scores[child] * scores[child] + doubt);
    }
    std::ranges::transform(products, squares, m_loadings.begin(), std::divides());
    double size = 1e-300;
    for (const Index context : m_contextOf)
        size += m_loadings[context] * m_loadings[context] / double(m_contextOf.size());
    for (double& value : m_loadings)
        value /= std::sqrt(size);
    for (double& score : scores)
        score *= std::sqrt(size);
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell)
        effects.residuals[cell] -= loading(factor, cell) * scores[factor.partOf[cell]];
}

/// MacKay's update: each variance is a sum of squares over the degrees of freedom that went into it.
void Margins::learnRidges(const Effects& effects)
{
    double squares = 0;
    double cells = 0;
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell) {
        squares += m_weights[cell] * effects.residuals[cell] * effects.residuals[cell];
        cells += m_weights[cell] > 0 ? 1 : 0;
    }
    std::vector<double> variances;
    double freedom = cells;
    for (std::size_t index = 0; index < m_terms.size(); ++index) {
        double ownSquares = 0;
        double ownFreedom = 1e-9;
        for (Index part = 0; part < m_terms[index].parts; ++part) {
            const double weight = effects.weightsOfTerms[index][part];
            ownSquares += effects.ofTerms[index][part] * effects.ofTerms[index][part];
            ownFreedom += weight / (weight + m_terms[index].ridge);
        }
        variances.push_back(ownSquares / ownFreedom + 1e-300);
        freedom -= ownFreedom;
    }
    // Nested terms count the same freedom twice.
    const double noise = squares / std::max({freedom, cells / 4, 1.0});
    for (std::size_t index = 0; index < m_terms.size(); ++index)
        m_terms[index].ridge = std::clamp(noise / variances[index], leastRidge, mostRidge);
}

template <typename Visit>
void Margins::withoutSelf(std::size_t index, const Effects& effects, const Visit& visit) const
{
    const Term& term = m_terms[index];
    const std::vector<double>& own = effects.ofTerms[index];
    std::vector<double> totals(term.parts);
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell)
        totals[term.partOf[cell]] += m_weights[cell] * loading(term, cell) * effects.residuals[cell];
    for (std::size_t cell = 0; cell < m_weights.size(); ++cell) {
        const Index part = term.partOf[cell];
        const double x = loading(term, cell);
        const double others = std::max(0.0, effects.weightsOfTerms[index][part] - m_weights[cell] * x * x);
        const double total =
            totals[part] - m_weights[cell] * x * effects.residuals[cell] + others * own[part];
        const double share = x / (others + term.ridge);
        visit(cell, total * share, x * share);
    }
}

void Margins::predict(std::span<const double> values, const Effects& effects)
{
    m_expected.assign(values.size(), effects.mean);
    m_inflation.assign(values.size(), 0);
    m_clusterEffects.assign(values.size(), 0);
    for (std::size_t term = 0; term < m_terms.size(); ++term) {
        withoutSelf(
            term, effects,
            [&, isCluster = m_terms[term].isCluster](std::size_t cell, double effect, double variance) {
                m_expected[cell] += effect;
                m_inflation[cell] += variance;
                m_clusterEffects[cell] += isCluster ? effect : 0;
            });
    }
    std::vector<double> distances(values.size());
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        m_inflation[cell] = std::sqrt(1 + m_inflation[cell] * m_precisions[cell]);
        distances[cell] =
            std::abs(values[cell] - m_expected[cell]) * std::sqrt(m_precisions[cell]) / m_inflation[cell];
    }
    m_noise = robustScale(sampleDefined(distances, 4000));
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        const double surprise = distances[cell] / (m_noise + 1e-100);
        if (m_weights[cell] > 0)
            m_weights[cell] =
                m_precisions[cell] * std::max(1e-6, (lossFreedom + 1) / (lossFreedom + surprise * surprise));
    }
}

std::vector<double> Margins::expectedOf(std::span<const double> values) const
{
    Effects effects = startFrom(values);
    constexpr int sweeps = 4;
    for (int sweep = 0; sweep < sweeps; ++sweep)
        for (std::size_t term = 0; term < m_terms.size(); ++term)
            refit(term, effects);
    std::vector<double> result(values.size(), effects.mean);
    for (std::size_t term = 0; term < m_terms.size(); ++term)
        withoutSelf(term, effects, [&](std::size_t cell, double effect, double) { result[cell] += effect; });
    return result;
}

} // namespace reptile
