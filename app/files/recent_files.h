#pragma once

#include <QStringList>

// The files that were opened or saved last, which all windows share through the settings.
namespace reptile
{

/// The newest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void clearRecentFiles();

} // namespace reptile
