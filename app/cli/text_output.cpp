#include "app/cli/text_output.h"

#include "app/cli/console.h"
#include "engine/base/tr.h"
#include "engine/project/result_text.h"
#include "engine/project/results.h"
#include "engine/table/keys.h"

namespace reptile::cli
{
namespace
{

/// Sentences wrapped for a terminal.
QString paragraph(const QString& text, const QString& indent = {})
{
    constexpr qsizetype lineLength = 100;
    QString wrapped;
    QString line;
    for (const QString& word : printable(text).split(' ', Qt::SkipEmptyParts)) {
        if (!line.isEmpty() && indent.size() + line.size() + word.size() >= lineLength)
            wrapped += indent + std::exchange(line, {}) + '\n';
        line += line.isEmpty() ? word : ' ' + word;
    }
    return line.isEmpty() ? wrapped : wrapped + indent + line + '\n';
}

QString omittedLine(std::size_t shown, std::size_t all, const QString& indent = {})
{
    return shown < all
               ? paragraph(Tr::tr("%n more not shown; --top 0 shows all.", nullptr, int(all - shown)), indent)
               : QString();
}

QString typeInWords(ColumnType type)
{
    return type == ColumnType::Number ? Tr::tr("number")
           : type == ColumnType::Date ? Tr::tr("date")
                                      : Tr::tr("text");
}

QString drillText(const Drill& drill, int top, const QStringList& detailed, bool isBest)
{
    TextTable table(QStringList{{}, drill.attribute} + findingHeadings(), 2);
    QString evidence;
    const auto shown = firstOf(drill.groups, top);
    for (const Finding& finding : shown) {
        table.addRow(QStringList{finding.suspicious ? "!" : "", displayKey(finding.key)} +
                     findingCells(finding));
        if ((isBest && finding.suspicious) || detailed.contains(finding.key)) {
            evidence += '\n' + paragraph(finding.sentence, "  ");
            evidence += finding.why ? paragraph(finding.why->sentences.join(' '), "    ") : QString();
        }
    }
    return '\n' + table.toString("  ") + omittedLine(shown.size(), drill.groups.size(), "     ") + evidence;
}

} // namespace

QString toText(const Overview& overview, const std::vector<AuxiliaryMatch>& auxiliaries)
{
    const Schema& schema = overview.schema;
    TextTable columns({Tr::tr("Column"), Tr::tr("Type"), {}});
    for (const ColumnInfo& column : schema.columns)
        columns.addRow({column.name, typeInWords(column.type),
                        schema.measures.contains(column.name) ? Tr::tr("measure") : QString()});
    TextTable hierarchies({Tr::tr("Hierarchy"), Tr::tr("Levels"), {}});
    for (const Hierarchy& hierarchy : overview.hierarchies)
        hierarchies.addRow(
            {hierarchy.name, hierarchy.levels.join(" › "), hierarchy.isTime ? Tr::tr("periods") : QString()});

    QString text = paragraph(Tr::tr("Rows: %1").arg(formatNumber(double(schema.rows)))) + '\n' +
                   columns.toString() + '\n' + hierarchies.toString();
    text += '\n' + paragraph(Tr::tr("Suggested: %1").arg(describe(suggestedMetric(schema))));
    for (const AuxiliaryMatch& match : auxiliaries)
        text += '\n' + paragraph(describe(match));
    return text;
}

QString toText(const Cube& cube, const Metric& metric, int top)
{
    QStringList header;
    for (const CubeLevel& level : cube.levels)
        header << level.name;
    std::vector<std::pair<Stat, QString>> columns{{Stat::Count, Tr::tr("Rows")}};
    if (!metric.measure.isEmpty())
        columns.insert(
            columns.end(),
            {{Stat::Sum, Tr::tr("Sum")}, {Stat::Mean, Tr::tr("Mean")}, {Stat::Std, Tr::tr("Std dev")}});
    if (!metric.per.isEmpty())
        columns.emplace_back(Stat::Ratio, Tr::tr("Ratio"));
    for (const auto& column : columns)
        header << column.second;

    TextTable table(header, qsizetype(cube.levels.size()));
    const std::size_t shown = firstOf(cube.groups, top).size();
    for (std::size_t group = 0; group < shown; ++group) {
        QStringList cells;
        for (std::size_t level = 0; level < cube.levels.size(); ++level)
            cells << displayKey(cube.key(level, group));
        for (const auto& column : columns)
            cells << formatNumber(cube.groups[group].value(column.first), 4);
        table.addRow(cells);
    }
    return table.toString() + omittedLine(shown, cube.groups.size());
}

QString toText(const RecordPage& page)
{
    QStringList header{Tr::tr("Source")};
    for (const ColumnInfo& column : page.columns)
        header << column.name;
    TextTable table(header);
    for (const Record& record : page.records)
        table.addRow(QStringList{placeOf(record)} + record.fields);
    return table.toString() +
           omittedLine(std::size_t(page.offset) + page.records.size(), std::size_t(page.total));
}

QString toText(const Explanation& explanation, int top, const QStringList& detailed)
{
    QString text = paragraph(complaintWithValue(explanation)) + paragraph(explanation.conclusion);
    for (const Drill& drill : explanation.drills)
        text += (drill.summary == explanation.conclusion ? QString() : '\n' + paragraph(drill.summary)) +
                drillText(drill, top, detailed, &drill == &explanation.drills.front());
    return text;
}

QString toText(const ScanResult& scan, int top)
{
    QString text = paragraph(scan.summary);
    const auto shown = firstOf(scan.findings, top);
    if (shown.empty())
        return text;
    TextTable table(QStringList{"#"} + scanHeadings(), 3);
    QString sentences;
    int rank = 0;
    for (const ScanFinding& finding : shown) {
        const QString number = QString::number(++rank);
        table.addRow(QStringList{number} + scanCells(finding));
        sentences += (number + '.').leftJustified(5) + paragraph(finding.sentence, "     ").trimmed() + '\n';
    }
    return text + '\n' + table.toString() + omittedLine(shown.size(), scan.findings.size()) + '\n' +
           sentences;
}

QString toText(const ModelComparison& comparison)
{
    TextTable table({Tr::tr("Model"), Tr::tr("Log-likelihood"), Tr::tr("AIC"), {}}, 1);
    for (const ModelComparison::Candidate& candidate : comparison.candidates)
        table.addRow({candidate.label, formatNumber(candidate.logLikelihood, 5),
                      formatNumber(candidate.aic, 5),
                      candidate.converged ? QString() : Tr::tr("did not converge")});
    return paragraph(comparison.sentence) + '\n' + table.toString("  ");
}

} // namespace reptile::cli
