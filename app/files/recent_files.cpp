#include "app/files/recent_files.h"

#include <QSettings>

namespace reptile
{
namespace
{

constexpr auto recentFilesSetting = "recentFiles";
constexpr int mostRecentFiles = 8;

} // namespace

QStringList recentFiles()
{
    return QSettings().value(recentFilesSetting).toStringList();
}

void addRecentFile(const QString& path)
{
    QStringList paths = QStringList{path} + recentFiles();
    paths.removeDuplicates();
    QSettings().setValue(recentFilesSetting, paths.mid(0, mostRecentFiles));
}

void clearRecentFiles()
{
    QSettings().remove(recentFilesSetting);
}

} // namespace reptile
