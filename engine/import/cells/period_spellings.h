#pragma once

#include "engine/import/cells/respelling.h"

namespace reptile
{

/// Q1 2024, FY24 and the names of months, as keys that sort by time.
std::optional<Respelling> respellPeriods(const WrittenColumn& written);
/// 202410 for the tenth week.
std::optional<Respelling> respellYearWeeks(const WrittenColumn& written);

/// The period that heads a wide file's column, as a cell would hold it, or else an empty string. Beyond
/// periodNamed() it knows Q1 2024, FY24 and Jan.
QString anyPeriodNamed(const QString& name);

/// "Year" or "Annual", which may follow Q1 to Q4 or the twelve months.
bool namesWholeYear(const QString& key);

} // namespace reptile
