#pragma once

#include "engine/project/report_content.h"

// Files that the engine writes. Each replaces its file atomically, or throws Error and leaves it as it was.
namespace reptile
{

void writeFileAtomically(const QString& path, const QByteArray& content);

/// Throws Error if writing to `path` would replace one of the analysis's data files or auxiliary files.
void refuseToOverwriteSource(const Analysis& analysis, const QString& path);

/// All records of a group as CSV, with their source line numbers. Returns how many there are.
qint64 exportRecords(Session& session, const Analysis& analysis, const GroupKey& where, const QString& path,
                     const Job& job = {});

/// The findings of a report as CSV or as JSON, by the suffix of the path.
void exportFindings(const ReportContent& content, const QString& path);

/// HIERARCHY-STAT.csv and .json for each model that was fitted with ExplainOptions::keepTrainingData.
/// Creates the folder if needed, and returns the paths of the files. It replaces the files of an earlier
/// export. If any other file has one of these names, it throws Error and writes nothing.
QStringList exportModels(const Explanation& explanation, const QString& folder);

} // namespace reptile
