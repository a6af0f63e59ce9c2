// The paper's accuracy experiments on generated groups, and the calibration on clean data.
// Unlike in the paper's own script, every model sees only the damaged rows.

#include "engine/project/export.h"
#include "tests/benchmarks/table.h"
#include "tests/reference/calibration.h"

#include <QCoreApplication>

#include <numeric>
#include <random>

using namespace reptile;
using namespace reptile::benchmark;
using namespace reptile::reference;

namespace
{

using Groups = std::vector<std::vector<double>>;

struct Damage {
    double rows = 1;
    double shift = 0;
};

struct Condition {
    const char* name;
    Stat stat;
    Direction direction;
    Damage damage;
    /// With a decoy, two groups get the damage and a third gets this, which the complaint is not about.
    std::optional<Damage> decoy = {};
};

Statistics statisticsOf(const std::vector<double>& values)
{
    Statistics statistics;
    for (const double value : values)
        statistics.merge({.rows = 1, .values = 1, .sum = value});
    return statistics;
}

void inflict(std::vector<double>& values, Damage damage)
{
    const std::vector<double> sound = values;
    values.resize(std::size_t(std::lround(damage.rows * double(sound.size()))));
    for (std::size_t row = 0; row < values.size(); ++row)
        values[row] = sound[row % sound.size()] + damage.shift;
}

/// One hint of each group's size and one of its mean, both with correlation `rho` to the truth.
QByteArray hintsFor(const Groups& groups, double rho, std::mt19937& random)
{
    std::normal_distribution<double> noise(0, std::sqrt(1 - rho * rho));
    QByteArray csv = "group,size_hint,level_hint\n";
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const Statistics truth = statisticsOf(groups[group]);
        csv += 'g' + QByteArray::number(qulonglong(group)) + ',' +
               QByteArray::number(rho * truth.rows + 20 * noise(random), 'f', 2);
        csv += ',' + QByteArray::number(rho * truth.value(Stat::Mean) + 2 * noise(random), 'f', 2) + '\n';
    }
    return csv;
}

/// The group whose replacement by `repaired` best resolves the complaint.
std::size_t bestRepair(const Groups& groups, const Condition& condition,
                       const std::function<std::vector<double>(std::vector<double>)>& repaired)
{
    Statistics total;
    for (const std::vector<double>& values : groups)
        total.merge(statisticsOf(values));
    std::vector<double> results;
    for (const std::vector<double>& values : groups) {
        Statistics after = total;
        after.remove(statisticsOf(values));
        after.merge(statisticsOf(repaired(values)));
        results.push_back(after.value(condition.stat) * (condition.direction == Direction::TooHigh ? 1 : -1));
    }
    return std::size_t(std::ranges::min_element(results) - results.begin());
}

std::vector<double> winsorised(std::vector<double> values)
{
    const Statistics own = statisticsOf(values);
    for (double& value : values)
        value = std::clamp(value, own.value(Stat::Mean) - own.value(Stat::Std),
                           own.value(Stat::Mean) + own.value(Stat::Std));
    return values;
}

/// The group that each of Robust, Paper, Outlier, Raw, Sensitivity and Support puts first.
std::array<std::size_t, 6> choicesOn(const Groups& groups, const QByteArray& hints,
                                     const Condition& condition)
{
    QByteArray csv = "group,value\n";
    for (std::size_t group = 0; group < groups.size(); ++group)
        for (const double value : groups[group])
            csv +=
                'g' + QByteArray::number(qulonglong(group)) + ',' + QByteArray::number(value, 'f', 2) + '\n';
    const QTemporaryDir folder;
    writeFileAtomically(folder.filePath("data.csv"), csv);
    writeFileAtomically(folder.filePath("hints.csv"), hints);
    Analysis analysis{{{folder.filePath("data.csv")}},
                      {{"all", {"group"}}},
                      {condition.stat, "value"},
                      {},
                      {{folder.filePath("hints.csv")}}};
    Session session;
    const auto ranking = [&](Method method) {
        analysis.options.method = method;
        return session.explain(analysis, {{}, analysis.metric, condition.direction}, {0})
            .drills.front()
            .groups;
    };
    const auto numberOf = [](const Finding& finding) { return std::size_t(finding.key.mid(1).toUInt()); };
    const std::vector<Finding> paper = ranking(Method::Paper);
    const auto deviation = [](const Finding& finding) {
        return std::abs(finding.estimate.observed - finding.estimate.expected);
    };
    return {numberOf(ranking(Method::Robust).front()),
            numberOf(paper.front()),
            numberOf(*std::ranges::max_element(paper, {}, deviation)),
            bestRepair(groups, condition, winsorised),
            bestRepair(groups, condition, [](const auto&) { return std::vector<double>(); }),
            std::size_t(std::ranges::max_element(groups, {}, &std::vector<double>::size) - groups.begin())};
}

void measureCondition(const Condition& condition, double rho)
{
    constexpr unsigned trials = 100;
    std::array<double, 6> hits{};
    for (unsigned trial = 0; trial < trials; ++trial) {
        std::mt19937 random(trial);
        std::normal_distribution<double> normal(100, 20);
        Groups groups(100);
        for (std::vector<double>& values : groups) {
            values.resize(std::size_t(std::max(10.0, normal(random))));
            std::ranges::generate(values, [&] { return normal(random); });
        }
        const QByteArray hints = hintsFor(groups, rho, random);
        // The victims are drawn, so that a method's way of breaking ties cannot favour them.
        const std::size_t victim = random() % (groups.size() - 2);
        const std::size_t victims = condition.decoy ? 2 : 1;
        for (std::size_t group = victim; group < victim + victims; ++group)
            inflict(groups[group], condition.damage);
        inflict(groups[victim + 2], condition.decoy.value_or(Damage()));
        const std::array choices = choicesOn(groups, hints, condition);
        for (std::size_t method = 0; method < hits.size(); ++method)
            hits[method] += choices[method] - victim < victims ? 1 : 0;
    }
    QStringList row{condition.name, QString::number(rho)};
    for (const double count : hits)
        row << percent(count / trials);
    printRow(row);
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    using enum Direction;
    const std::vector<Condition> conditions{
        {"Missing", Stat::Count, TooLow, {0.5}},
        {"Duplicated", Stat::Count, TooHigh, {1.5}},
        {"Drift up", Stat::Mean, TooHigh, {1, 5}},
        {"Drift down", Stat::Mean, TooLow, {1, -5}},
        {"Missing and down", Stat::Sum, TooLow, {0.5, -5}},
        {"Duplicated and up", Stat::Sum, TooHigh, {1.5, 5}},
        {"Two missing, one duplicated", Stat::Count, TooLow, {0.5}, Damage{1.5}},
        {"Two down, one up", Stat::Mean, TooLow, {1, -5}, Damage{1, 5}},
        {"Two of both, one opposite", Stat::Sum, TooLow, {0.5, -5}, Damage{1.5, 5}}};
    printHeader("A damaged group comes first, in 100 trials of 100 groups",
                {"Error", "Correlation", "Robust", "Paper", "Outlier", "Raw", "Sensitivity", "Support"});
    for (const Condition& condition : conditions)
        for (const double rho : {0.6, 0.9})
            measureCondition(condition, rho);

    printHeader("Clean data, 20 panels each",
                {"Data", "Statistic", "Within the 95 % range", "Complaints with an alarm"});
    const std::vector<std::pair<QString, PanelShape>> shapes{
        {"12 years, 12 rows a group", {}},
        {"4 years, with auxiliary data", {.years = 4, .rainEffect = 1}},
        {"1 year", {.years = 1}},
        {"30 years, skewed, 1 row a group", {.years = 30, .rows = 1, .isSkewed = true}}};
    for (const auto& [name, shape] : shapes) {
        for (const Stat stat : {Stat::Count, Stat::Sum, Stat::Mean, Stat::Std, Stat::Ratio}) {
            if (shape.rows == 1 && stat != Stat::Sum && stat != Stat::Ratio)
                continue;
            const Calibration result = calibrationOn(shape, stat, 20);
            printRow({name, statName(stat), percent(result.coverage, 1), percent(result.falseAlarms, 1)});
        }
    }
    return 0;
}
