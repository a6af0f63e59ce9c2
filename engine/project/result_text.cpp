#include "engine/project/result_text.h"

#include "engine/base/tr.h"

#include <QFileInfo>

#include <cmath>

namespace reptile
{
namespace
{

QStringList estimateHeadings()
{
    return {Tr::tr("Observed"), Tr::tr("Expected"), Tr::tr("95% range")};
}

QStringList estimateCells(const Estimate& estimate)
{
    return {formatNumber(estimate.observed), formatNumber(estimate.expected), rangeOf(estimate)};
}

} // namespace

QString complaintWithValue(const Explanation& explanation)
{
    return describe(explanation.complaint) + ' ' + Tr::tr("It is %1.").arg(formatNumber(explanation.value));
}

QString rangeOf(const Estimate& estimate)
{
    if (std::isnan(estimate.low) || std::isnan(estimate.high))
        return formatNumber(undefined);
    return Tr::tr("%1 to %2", "a range").arg(formatNumber(estimate.low), formatNumber(estimate.high));
}

QString placeOf(const Record& record)
{
    return record.line > 0 ? QFileInfo(record.file).fileName() + ':' + QString::number(record.line)
                           : QString();
}

QString describe(const AuxiliaryMatch& match)
{
    if (!match.problem.isEmpty())
        return match.problem;
    const QString name = QFileInfo(match.file).fileName();
    if (match.listsNeighbours)
        return Tr::tr("%1 lists neighbours.").arg(name);
    QStringList levels;
    for (const AuxiliaryKey& key : match.keys)
        levels << key.level;
    return Tr::tr("%1 adds %2. Joined on %3, it matches %4 of %5 groups.")
        .arg(name, match.measures.join(", "), levels.join(", "), formatNumber(double(match.matchedGroups)),
             formatNumber(double(match.groups)));
}

QString capitalised(const QString& phrase)
{
    return phrase.left(1).toUpper() + phrase.mid(1);
}

QStringList findingHeadings()
{
    return QStringList{Tr::tr("Rows")} + estimateHeadings() +
           QStringList{Tr::tr("After repair"), Tr::tr("Score")};
}

QStringList findingCells(const Finding& finding)
{
    return QStringList{formatNumber(finding.statistics.rows)} + estimateCells(finding.estimate) +
           QStringList{formatNumber(finding.afterRepair),
                       formatNumber(std::round(finding.score * 1000) / 1000)};
}

QStringList scanHeadings()
{
    return QStringList{Tr::tr("Group"), Tr::tr("Statistic")} + estimateHeadings() +
           QStringList{Tr::tr("Score")};
}

QStringList scanCells(const ScanFinding& finding)
{
    return QStringList{describe(finding.complaint.where), describe(finding.complaint.metric)} +
           estimateCells(finding.estimate) + QStringList{formatNumber(finding.score)};
}

} // namespace reptile
