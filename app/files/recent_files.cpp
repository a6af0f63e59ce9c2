#include "app/files/recent_files.h"

#include "widgets/common/settings.h"

namespace reptile
{
namespace
{

constexpr auto recentFilesSetting = "recentFiles";
constexpr int mostRecentFiles = 8;

} // namespace

QStringList recentFiles()
{
    return setting(recentFilesSetting).toStringList();
}

void addRecentFile(const QString& path)
{
    QStringList paths = QStringList{path} + recentFiles();
    paths.removeDuplicates();
    setSetting(recentFilesSetting, paths.mid(0, mostRecentFiles));
}

void clearRecentFiles()
{
    setSetting(recentFilesSetting, {});
}

} // namespace reptile
