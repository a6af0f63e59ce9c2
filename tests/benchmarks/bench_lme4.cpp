// Refits exported models with lme4, for their likelihood and their speed.

#include "engine/base/parallel.h"
#include "engine/project/export.h"
#include "tests/benchmarks/table.h"
#include "tests/reference/panel.h"

#include <QCoreApplication>
#include <QProcess>

#include <random>
#include <span>

using namespace reptile;
using namespace reptile::benchmark;
using reptile::reference::Panel;

namespace
{

void compareWithLme4(const QString& name, const Analysis& analysis, const GroupKey& where)
{
    Explanation explanation;
    double seconds = HUGE_VAL;
    for (int run = 0; run < 5; ++run) {
        explanation = Session().explain(analysis, {where, analysis.metric}, {.keepTrainingData = true});
        seconds = std::min(seconds, explanation.drills.front().models.front().seconds);
    }
    explanation.drills.front().models.resize(1);
    const ModelSummary& model = explanation.drills.front().models.front();
    const QTemporaryDir folder;
    QStringList arguments{"tests/benchmarks/refit.R",
                          exportModels(explanation, folder.path()).filter(".csv").front()};
    for (const QString& feature : model.training->randomFeatures)
        arguments << "x_" + feature;

    QProcess script;
    script.start("Rscript", arguments);
    script.waitForFinished(-1);
    const QByteArrayList results = script.readAllStandardOutput().trimmed().split(' ');
    if (results.size() != 3)
        qFatal("lme4 failed: %s", script.readAllStandardError().constData());
    printRow({name, QString::number(model.groups),
              QString::number(model.logLikelihood - results[0].toDouble(), 'f', 4),
              QString::number(model.logLikelihood - results[2].toDouble(), 'f', 4), milliseconds(seconds),
              milliseconds(results[1].toDouble()), times(results[1].toDouble() / seconds)});
}

Analysis threeRandomSlopes(const Panel& folder)
{
    std::mt19937 random(1);
    std::normal_distribution<double> normal;
    QByteArray data = "cluster,group,y\n";
    QByteArray features = "group,a,b,c\n";
    for (int cluster = 0; cluster < 1000; ++cluster) {
        const std::array effects{normal(random), 1 + 0.5 * normal(random), -1 + 0.5 * normal(random),
                                 0.5 * normal(random)};
        for (int child = 0; child < 100; ++child) {
            const QByteArray group = 'g' + QByteArray::number(100 * cluster + child);
            double response = effects[0] + normal(random);
            features += group;
            for (const double slope : std::span(effects).subspan(1)) {
                const double value = normal(random);
                response += slope * value;
                features += ',' + QByteArray::number(value, 'f', 5);
            }
            features += '\n';
            data += 'c' + QByteArray::number(cluster) + ',' + group + ',' +
                    QByteArray::number(response, 'f', 5) + '\n';
        }
    }
    Analysis analysis{{{folder.write("data.csv", data)}}, {{"all", {"cluster", "group"}}}, {Stat::Mean, "y"}};
    analysis.auxiliaries = {{folder.write("features.csv", features)}};
    analysis.options = {.method = Method::Paper, .defaultFeatures = false};
    return analysis;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    setThreadCount(1); // As lme4 has.
    printHeader(
        "Exported models, refitted by maximum likelihood",
        {"Model", "Groups", "Log-likelihood less lme4's", "Less its best", "Reptile", "lme4", "Ratio"});
    Panel panel({.districts = 12, .rainEffect = 1}, 1);
    compareWithLme4("1,000 clusters, intercept and 3 slopes, all random", threeRandomSlopes(panel),
                    {{"cluster", "c0"}});
    Analysis analysis = panel.analysis();
    analysis.auxiliaries = {panel.rainfall()};
    compareWithLme4("A survey, robust method", analysis, Panel::where(0, 2005));
    analysis.options.method = Method::Paper;
    compareWithLme4("A survey, paper's method", analysis, Panel::where(0, 2005));
    return 0;
}
