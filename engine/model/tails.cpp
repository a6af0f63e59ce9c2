#include "engine/model/tails.h"

#include "engine/base/order_statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <numbers>
#include <vector>

namespace reptile
{
namespace
{

/// Errors follow a Cauchy law of this many noise scales, so that no size of error is ruled out.
constexpr double errorWidth = 5;

double logErrorDensity(double surprise)
{
    return -std::log(std::numbers::pi * errorWidth * (1 + surprise * surprise / (errorWidth * errorWidth)));
}

class StudentDensity
{
public:
    explicit StudentDensity(double freedom)
        : m_freedom(freedom), m_logPeak(std::log(boost::math::pdf(boost::math::students_t(freedom), 0.0)))
    {
    }

    double logAt(double surprise) const
    {
        return m_logPeak - (m_freedom + 1) / 2 * std::log1p(surprise * surprise / m_freedom);
    }

private:
    double m_freedom;
    double m_logPeak;
};

struct Mixture {
    double freedom;
    double stretch = 1;
    double logLikelihood = 0;
};

/// EM for the scale of the sound groups and the share of errors.
Mixture fitMixture(const std::vector<double>& distances, const std::vector<double>& errorDensities,
                   double freedom)
{
    const StudentDensity sound(freedom);
    Mixture mixture{freedom, freedom / (freedom + 0.8)};
    double errorShare = 0.01;
    constexpr int steps = 6;
    for (int step = 0; step < steps; ++step) {
        double soundCells = 0;
        double weights = 0;
        double squares = 0;
        mixture.logLikelihood = 0;
        for (std::size_t index = 0; index < distances.size(); ++index) {
            const double surprise = distances[index] / mixture.stretch;
            const double density = (1 - errorShare) * std::exp(sound.logAt(surprise)) / mixture.stretch;
            const double total = density + errorShare * errorDensities[index];
            const double weight = density / total * (freedom + 1) / (freedom + surprise * surprise);
            soundCells += density / total;
            weights += weight;
            squares += weight * distances[index] * distances[index];
            mixture.logLikelihood += std::log(total);
        }
        errorShare = std::clamp(1 - soundCells / double(distances.size()), 1e-3, 0.2);
        mixture.stretch = std::clamp(std::sqrt(squares / std::max(weights, 1e-9)), 0.5, 2.0);
    }
    return mixture;
}

} // namespace

double Tails::logErrorRatio(double surprise) const
{
    const double bounded = std::clamp(surprise, -1e9, 1e9);
    return logErrorDensity(bounded) - StudentDensity(degreesOfFreedom).logAt(bounded);
}

double Tails::chance(double surprise) const
{
    return 2 *
           boost::math::cdf(boost::math::students_t(degreesOfFreedom), -std::min(std::abs(surprise), 1e9));
}

double Tails::surpriseWith(double chance) const
{
    return -boost::math::quantile(boost::math::students_t(degreesOfFreedom), chance / 2);
}

double Tails::errorChance(double surprise)
{
    return 2 / std::numbers::pi * std::atan2(errorWidth, std::abs(surprise));
}

FittedTails fitTails(std::span<const double> surprises, double freeCells)
{
    std::vector<double> distances = sampleDefined(surprises, 2500);
    std::vector<double> errorDensities;
    for (double& distance : distances) {
        distance = std::min(std::abs(distance), 1e9);
        errorDensities.push_back(std::exp(logErrorDensity(distance)));
    }

    Mixture chosen{6};
    constexpr std::size_t fewestForShape = 30;
    if (distances.size() >= fewestForShape) {
        // Tails heavier than these belong to the errors. Lighter ones must earn their place.
        constexpr double leastFreedom = 4;
        chosen = fitMixture(distances, errorDensities, leastFreedom);
        for (const double freedom : {6.0, 10.0, 20.0, 60.0}) {
            const Mixture lighter = fitMixture(distances, errorDensities, freedom);
            if (lighter.logLikelihood < chosen.logLikelihood + 0.3)
                break;
            chosen = lighter;
        }
    }

    FittedTails fitted{{std::min(chosen.freedom, std::max(1.5, freeCells / 2))}, chosen.stretch};
    constexpr std::size_t fewestForRange = 200;
    fitted.tails.range =
        distances.size() >= fewestForRange
            ? std::max(1.5, quantile(distances, 0.95) / chosen.stretch)
            : boost::math::quantile(boost::math::students_t(fitted.tails.degreesOfFreedom), 0.975);
    return fitted;
}

} // namespace reptile
