#include "engine/project/result_text.h"

#include "engine/base/tr.h"

#include <QFileInfo>
#include <QLocale>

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

QString shownField(const QString& field, ColumnType type)
{
    if (type != ColumnType::Number)
        return field;
    // A spreadsheet stores 10420.62 as 10420.619999999999, and shows 15 digits.
    constexpr qsizetype shortestNoise = 4;
    bool isNumber = false;
    const QString rounded =
        QString::number(field.toDouble(&isNumber), 'g', std::numeric_limits<double>::digits10);
    if (isNumber && field.contains(u'.') && field.size() > std::numeric_limits<double>::digits10 &&
        !rounded.contains(u'e') && rounded.size() + shortestNoise <= field.size())
        return QString(rounded).replace(u'.', QLocale().decimalPoint());
    constexpr qsizetype longestInFull = 24;
    const QString inFull =
        field.contains(u'e') ? QString::number(field.toDouble(), 'f', QLocale::FloatingPointShortest) : field;
    if (field.contains(u'e') && inFull.size() > longestInFull)
        return formatNumber(field.toDouble(), std::numeric_limits<double>::digits10);
    return QString(inFull).replace(u'.', QLocale().decimalPoint());
}

std::pair<QString, QString> formatApart(double first, double second)
{
    int digits = 3;
    while (digits < 7 && first != second && formatNumber(first, digits) == formatNumber(second, digits))
        ++digits;
    return {formatNumber(first, digits), formatNumber(second, digits)};
}

QString errorKindTitle(ErrorKind kind)
{
    const std::map<QString, QString> titles{{"absent", Tr::tr("No rows")},
                                            {"rows-missing", Tr::tr("Rows missing")},
                                            {"rows-duplicated", Tr::tr("Rows duplicated")},
                                            {"unit-slip", Tr::tr("Wrong unit")},
                                            {"digit-slip", Tr::tr("Mistyped digit")},
                                            {"stale", Tr::tr("Not updated")},
                                            {"zero", Tr::tr("Zero")},
                                            {"backlog", Tr::tr("Backlog")},
                                            {"extreme-record", Tr::tr("One extreme record")},
                                            {"lasting", Tr::tr("Lasting change")},
                                            {"renamed", Tr::tr("Renamed")},
                                            {"swapped", Tr::tr("Swapped")},
                                            {"impossible", Tr::tr("Impossible value")},
                                            {"inconsistent", Tr::tr("Columns disagree")}};
    const auto found = titles.find(errorKindName(kind));
    return found == titles.end() ? Tr::tr("Unusual value") : found->second;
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

QStringList columnShiftHeadings()
{
    return {Tr::tr("Other column"), Tr::tr("Mean per row"), Tr::tr("Usually")};
}

QStringList columnShiftCells(const ColumnShift& column)
{
    const auto [observed, expected] = formatApart(column.observed, column.expected);
    return {column.name, observed, expected};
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
