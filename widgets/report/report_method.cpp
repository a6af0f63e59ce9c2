#include "engine/base/tr.h"
#include "engine/derive/derivation.h"
#include "engine/project/analysis_file.h"
#include "engine/project/result_text.h"
#include "engine/project/results.h"
#include "engine/table/keys.h"
#include "widgets/report/report_document.h"

#include <QFileInfo>

namespace reptile::report
{
namespace
{

void addFact(Table& facts, const QString& caption, QStringList lines)
{
    lines.removeAll(QString());
    if (!lines.isEmpty())
        facts.rows.push_back({{caption, lines.join('\n')}});
}

void addDataFacts(Table& facts, const ReportContent& content)
{
    const Analysis& analysis = content.analysis;
    const DataSource& source = analysis.source;
    for (qsizetype index = 0; index < source.files.size(); ++index)
        addFact(facts, Tr::tr("Data file"),
                {QFileInfo(source.files[index]).fileName(), source.contentHashes.value(index)});
    addFact(facts, Tr::tr("Database"), {withoutPassword(source.database), source.table});

    QStringList hierarchies;
    for (const Hierarchy& hierarchy : content.overview.hierarchies)
        hierarchies << hierarchy.levels.join(" › ");
    addFact(facts, Tr::tr("Hierarchies"), hierarchies);
    QStringList filters;
    for (const Filter& filter : analysis.filters)
        filters << filter.level + (filter.exclude ? " ≠ " : " = ") + displayKey(filter.key);
    std::ranges::transform(analysis.ranges, std::back_inserter(filters), describeRange);
    addFact(facts, Tr::tr("Filters"), filters);
    QStringList columns;
    for (const ComputedColumn& column : analysis.columns)
        columns << column.name + " = " + column.formula;
    addFact(facts, Tr::tr("Computed columns"), columns);
    QStringList merges;
    std::ranges::transform(analysis.merges, std::back_inserter(merges), describeMerge);
    addFact(facts, Tr::tr("Merged keys"), merges);
    for (std::size_t index = 0; index < std::min(content.auxiliaries.size(), analysis.auxiliaries.size());
         ++index)
        addFact(facts, Tr::tr("Auxiliary data"),
                {describe(content.auxiliaries[index]), analysis.auxiliaries[index].contentHash});
    if (!analysis.map.file.isEmpty())
        addFact(facts, Tr::tr("Map"), {QFileInfo(analysis.map.file).fileName(), analysis.map.contentHash});
    QStringList features;
    for (const CustomFeature& feature : analysis.features)
        features << feature.name + " = " + feature.formula;
    addFact(facts, Tr::tr("Custom features"), features);
    QStringList warnings;
    for (const Note& note : content.overview.schema.notes)
        warnings << note.message;
    addFact(facts, Tr::tr("Notes on the data"), warnings);
}

QString methodInWords(const ModelOptions& options)
{
    if (!options.expectedFrom.isEmpty())
        return Tr::tr("Expected values are taken from %1 instead of a model.").arg(options.expectedFrom);
    if (options.method == Method::Paper)
        return Tr::tr(
            "As published: a model of comparable groups gives each group's expected value, and groups "
            "are ranked by how far their repair resolves the complaint.");
    return Tr::tr(
        "Robust: a model of comparable groups, which outliers cannot pull, gives each group's expected "
        "value. Groups are ranked by how far they lie from it, and by the effect of their repair.");
}

QStringList modelInWords(const ModelSummary& model)
{
    QStringList features;
    for (const FeatureUse& feature : model.features) {
        if (feature.used)
            features << feature.label;
    }
    QString fit =
        model.kind == ModelKind::Linear
            ? Tr::tr("Learnt from %1 groups, with one pattern for all (a linear model).")
                  .arg(formatNumber(double(model.groups)))
            : Tr::tr(
                  "Learnt from %1 groups, with a pattern for each of their %2 parents (a multi-level model).")
                  .arg(formatNumber(double(model.groups)), formatNumber(double(model.clusters)));
    if (std::isfinite(model.aic))
        fit += u' ' + Tr::tr("Its score (AIC) is %1.").arg(formatNumber(model.aic));
    return {fit, features.isEmpty() ? QString() : Tr::tr("Features: %1.").arg(features.join("; ")),
            model.converged ? QString() : Tr::tr("The fit did not converge, so take its values with care.")};
}

} // namespace

void addDataAndMethod(Document& document, const ReportContent& content)
{
    document.add(Paragraph::Style::Section, Tr::tr("Data and method"));
    Table facts;
    addDataFacts(facts, content);
    addFact(facts, Tr::tr("Method"), {methodInWords(content.analysis.options)});
    if (!content.steps.empty()) {
        const Explanation& step = concludingStep(content.steps);
        for (const ModelSummary& model : step.drills.front().models) {
            const Metric modelled{model.stat, step.complaint.metric.measure, step.complaint.metric.per};
            addFact(facts, Tr::tr("Model"),
                    QStringList{capitalised(describe(modelled))} + modelInWords(model));
        }
    }
    addFact(facts, Tr::tr("Program"), {"Reptile " REPTILE_VERSION});
    document.blocks.emplace_back(facts);

    if (content.command.isEmpty()) {
        document.add(Paragraph::Style::Remark,
                     Tr::tr("To repeat this analysis, save it as a .reptile file and open that."));
        return;
    }
    document.add(Paragraph::Style::Subsection, Tr::tr("To repeat it, run this in the folder of the data"));
    document.add(Paragraph::Style::Code, content.command);
}

} // namespace reptile::report
