#include "widgets/panels/feature_templates.h"

#include "engine/base/tr.h"

#include <QRegularExpression>

namespace reptile
{

QString nameInFormula(const QString& name)
{
    static const QRegularExpression plainWord(R"(\A[A-Za-z_][A-Za-z0-9_]*\z)");
    return plainWord.match(name).hasMatch() ? name : '"' + QString(name).replace('"', "\"\"") + '"';
}

std::vector<FeatureTemplate> featureTemplates(const std::vector<Hierarchy>& hierarchies,
                                              const QStringList& auxiliaryMeasures, bool neighbourTables)
{
    std::vector<FeatureTemplate> templates;
    const auto add = [&templates](const QString& description, const QString& name, const QString& formula) {
        templates.push_back({description, {name, formula}});
    };

    const auto time = std::ranges::find_if(hierarchies, &Hierarchy::isTime);
    const QString period = time == hierarchies.end() ? QString() : time->levels.last();
    if (!period.isEmpty()) {
        const QString level = nameInFormula(period);
        add(Tr::tr("The group's value one period earlier"), "previous", QString("lag(%1, 1)").arg(level));
        add(Tr::tr("The group's value seven periods earlier"), "seven_earlier",
            QString("lag(%1, 7)").arg(level));
        add(Tr::tr("The group's mean over the three periods before"), "recent_mean",
            QString("window(%1, 3)").arg(level));
    }
    for (const Hierarchy& hierarchy : hierarchies) {
        if (hierarchy.isTime)
            continue;
        const QString parent = hierarchy.levels.value(hierarchy.levels.size() - 2, hierarchy.levels.first());
        const bool hasParent = hierarchy.levels.size() > 1;
        const QString shared = nameInFormula(parent) +
                               (hasParent && !period.isEmpty() ? ", " + nameInFormula(period) : QString());
        add(Tr::tr("The mean of the other groups in the same %1").arg(parent), "peer_mean",
            QString("mean_by(%1)").arg(shared));
        add(Tr::tr("The median of the other groups in the same %1").arg(parent), "peer_median",
            QString("median_by(%1)").arg(shared));
        if (neighbourTables) {
            add(Tr::tr("The mean of the neighbours of each %1").arg(hierarchy.levels.last()),
                "neighbour_mean", QString("neighbours(%1)").arg(nameInFormula(hierarchy.levels.last())));
        }
    }
    for (const QString& measure : auxiliaryMeasures) {
        add(Tr::tr("The logarithm of %1").arg(measure), "log_" + measure,
            QString("log(1 + %1)").arg(nameInFormula(measure)));
        if (!period.isEmpty()) {
            add(Tr::tr("The value of %1 one period earlier").arg(measure), "previous_" + measure,
                QString("lag(%1, 1, %2)").arg(nameInFormula(period), nameInFormula(measure)));
        }
    }
    return templates;
}

} // namespace reptile
