#pragma once

#include "engine/explain/explanation.h"
#include "engine/features/feature_specs.h"

// Wording that the terminal, the charts and the reports share.
namespace reptile
{

QString complaintWithValue(const Explanation& explanation);
/// "6.9 to 8.6", or a dash.
QString rangeOf(const Estimate& estimate);
/// "survey.csv:17".
QString placeOf(const Record& record);
QString describe(const AuxiliaryMatch& match);
QString capitalised(const QString& phrase);
/// A field of a record. A number keeps every digit and has none grouped, since it may be a year or a code.
QString shownField(const QString& field, ColumnType type);
/// Two numbers with enough digits to tell them apart.
std::pair<QString, QString> formatApart(double first, double second);
/// "Rows missing".
QString errorKindTitle(ErrorKind kind);

/// The numeric columns of a table of findings.
QStringList findingHeadings();
QStringList findingCells(const Finding& finding);
/// Of a table of Why::columns.
QStringList columnShiftHeadings();
QStringList columnShiftCells(const ColumnShift& column);
/// The group and its statistic, and then numeric columns.
QStringList scanHeadings();
QStringList scanCells(const ScanFinding& finding);

} // namespace reptile
