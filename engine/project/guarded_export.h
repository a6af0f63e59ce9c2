#pragma once

#include "engine/project/export.h"
#include "engine/project/sample.h"
#include "engine/project/write_guard.h"

// The writers of the installed interface, for callers that know more about what the user has agreed to lose.
namespace reptile
{

qint64 exportRecords(Session& session, const Analysis& analysis, const GroupKey& where, const QString& path,
                     const WriteGuard& guard, const Job& job);
void exportFindings(const ReportContent& content, const QString& path, const WriteGuard& guard);

/// These two check all their files before they write the first.
QStringList exportModels(const Explanation& explanation, const QString& folder, const WriteGuard& guard,
                         Overwrite overwrite);
Sample writeSample(const QString& folder, Overwrite overwrite);

} // namespace reptile
