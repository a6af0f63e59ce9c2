#pragma once

#include "engine/project/report_content.h"

namespace reptile
{

/// The sections that ReportOptions::omitted can name.
QStringList reportSectionNames();
/// Those that a report of one page can have.
QStringList briefSectionNames();

/// Whether the report of this name is a PDF or a web page. Throws Error for a name that is no report's.
bool hasPictures(const QString& path);

/// Adds what only a PDF or a web page shows: the path to the culprit or to the scan's first finding, the map,
/// and the effect of the repair.
void addPictures(ReportContent& content, Session& session, const Job& job);

} // namespace reptile
