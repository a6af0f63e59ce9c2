#include "app/cli/flags.h"

#include "engine/base/tr.h"
#include "engine/project/report_pictures.h"

namespace reptile::cli
{

std::vector<Flag> flags()
{
    const QStringList explain{"explain"};
    return {
        {"help", {}, Tr::tr("Show this help.")},
        {"version", {}, Tr::tr("Show the version.")},
        {"json", {}, Tr::tr("Print JSON instead of tables.")},
        {"quiet", {}, Tr::tr("Print no warnings and no progress.")},
        {"language", "CODE", Tr::tr("The language of sentences: en, es or fr.")},
        {"threads", "N", Tr::tr("Use this many threads instead of all cores.")},
        {"database", "URL", Tr::tr("Read from a PostgreSQL or ClickHouse server.")},
        {"table", "NAME", Tr::tr("The table in that database.")},
        {"trust", "HOST", Tr::tr("Connect to this host of a saved analysis without asking.")},
        {"hierarchy", "NAME=COL,...", Tr::tr("A hierarchy, coarse to fine. Detected if none is given.")},
        {"time", "HIERARCHY", Tr::tr("Treat the groups of this hierarchy as periods.")},
        {"measure", "COL", Tr::tr("The numeric column.")},
        {"stat", "STAT", Tr::tr("count, sum, mean, std or ratio. The default is sum.")},
        {"per", "COL", Tr::tr("The denominator of a ratio.")},
        {"filter", "COL=VALUE",
         Tr::tr("Keep only these rows; with != leave them out. <, <=, >= and > keep a range.")},
        {"column", "NAME=FORMULA", Tr::tr("Add a column that is computed from others in the same row.")},
        {"merge", "COL=OLD,NEW", Tr::tr("Treat these keys as one group, named like the last.")},
        {"by", "COL,...", Tr::tr("The levels to group by."), {"view"}},
        {"where",
         "COL=VALUE",
         Tr::tr("The group to complain about or to show."),
         {"view", "explain", "records"}},
        {"too", "high|low", Tr::tr("Complain that the value is too high or too low."), explain},
        {"should-be", "NUMBER", Tr::tr("Complain that the value should be this one."), explain},
        {"drill", "HIERARCHY", Tr::tr("Try only this hierarchy."), explain},
        {"follow", {}, Tr::tr("Keep drilling into the culprit while the evidence holds."), explain},
        {"detail", "KEY", Tr::tr("Show this group and its evidence, whatever its rank."), explain},
        {"method", "robust|paper", Tr::tr("The method. The default is robust.")},
        {"model", "multilevel|linear", Tr::tr("The model. The default is multilevel.")},
        {"aux", "FILE", Tr::tr("Join an auxiliary table on columns of the same name.")},
        {"aux-key", "COL=AUXCOL", Tr::tr("Join the preceding --aux on these columns.")},
        {"aux-measure", "COL", Tr::tr("Use this column of the preceding --aux.")},
        {"aux-repeats", "mean|sum", Tr::tr("How repeated keys of the preceding --aux are combined.")},
        {"feature", "NAME=FORMULA", Tr::tr("Add a custom feature.")},
        {"no-default-features", {}, Tr::tr("Use only auxiliary and custom features.")},
        {"without-feature", "NAME", Tr::tr("Switch off a feature.")},
        {"fixed-only", "NAME", Tr::tr("Give a feature the same effect in all clusters.")},
        {"expected-from", "NAME", Tr::tr("Take expected values from this auxiliary column or feature.")},
        {"compare-models", {}, Tr::tr("Compare models with and without the added data."), explain},
        {"export-model", "DIR", Tr::tr("Write each model's data and fit into this folder."), explain},
        {"top", "K", Tr::tr("Show this many groups, findings or records; 0 for all.")},
        {"offset", "N", Tr::tr("Skip this many records."), {"records"}},
        {"all-measures", {}, Tr::tr("Scan every measure, into one ranked list."), {"scan"}},
        {"fail-on-findings", {}, Tr::tr("Exit with status 3 if anything is found."), {"scan"}},
        {"report",
         "FILE",
         Tr::tr("Write a .pdf, .html, .csv or .json report."),
         {"explain", "scan", "records"}},
        {"title", "TEXT", Tr::tr("The title of the report.")},
        {"author", "TEXT", Tr::tr("The author of the report.")},
        {"brief", {}, Tr::tr("Make the report one page long.")},
        {"without-section", "NAME",
         Tr::tr("Leave out of the report: %1.").arg(reportSectionNames().join(", "))},
        {"map", "FILE.geojson", Tr::tr("Shapes for the groups, for the report and for neighbours().")},
        {"map-property", "NAME", Tr::tr("Join the map on this property instead of the best one.")},
        {"note", "TEXT", Tr::tr("A note for the report and the saved analysis.")},
        {"save", "FILE.reptile", Tr::tr("Save the analysis.")},
        {"overwrite", {}, Tr::tr("Let sample, --export-model and --save replace files that were changed.")},
        {"locate", "NAME=PATH", Tr::tr("Where a file of a saved analysis has moved to.")}};
}

QString commandSummary()
{
    const std::pair<const char*, QString> commands[] = {
        {"inspect SOURCE", Tr::tr("Show what was read and detected.")},
        {"view    SOURCE --by COL,...", Tr::tr("Show aggregates.")},
        {"explain SOURCE --too high|low", Tr::tr("Rank the groups behind a complaint.")},
        {"scan    SOURCE", Tr::tr("Find suspicious groups without a complaint.")},
        {"records SOURCE", Tr::tr("Show the rows of a group.")},
        {"sample  DIR", Tr::tr("Write a synthetic sample to try.")}};
    QStringList lines{Tr::tr("Finds the group behind an aggregate that looks wrong."), {}};
    for (const auto& [usage, description] : commands)
        lines << "  " + QString(usage).leftJustified(32) + description;
    lines << QString()
          << Tr::tr("SOURCE is data files, a saved .reptile analysis, or --database and --table.");
    return lines.join('\n');
}

} // namespace reptile::cli
