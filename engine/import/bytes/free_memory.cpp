#include "engine/import/bytes/free_memory.h"

#include <QFile>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace reptile
{
namespace
{

/// The word after `label` in a small text file, or its first word when there is no label.
QByteArray wordAfter(const QString& path, const QByteArray& label = {})
{
    QFile file(path);
    const QByteArray text = file.open(QIODevice::ReadOnly) ? '\n' + file.readAll() : QByteArray();
    const qsizetype start = text.indexOf('\n' + label);
    return start < 0 ? QByteArray() : text.mid(start + 1 + label.size()).simplified().split(' ').first();
}

} // namespace

std::optional<std::int64_t> freeMemory(const QString& root)
{
#ifdef Q_OS_WIN
    if (root.isEmpty()) {
        MEMORYSTATUSEX status{};
        status.dwLength = sizeof(status);
        // What may still be committed, in memory and in the page file.
        return GlobalMemoryStatusEx(&status) ? std::optional(std::int64_t(status.ullAvailPageFile))
                                             : std::nullopt;
    }
#endif
    const QString machine = root + "/proc/meminfo";
    bool isKnown = false;
    const std::int64_t available = wordAfter(machine, "MemAvailable:").toLongLong(&isKnown) * 1024;
    if (!isKnown)
        return std::nullopt;
    std::int64_t least = available;
    // Any control group above the process may set the limit. Its cached files make way when needed.
    const QString top = root + "/sys/fs/cgroup";
    QString group = top + QFile::decodeName(wordAfter(root + "/proc/self/cgroup", "0::"));
    for (; group.size() >= top.size(); group.truncate(group.lastIndexOf(u'/'))) {
        bool isLimited = false;
        const std::int64_t limit = wordAfter(group + "/memory.max").toLongLong(&isLimited);
        if (isLimited) {
            least = std::min<std::int64_t>(
                least, limit - wordAfter(group + "/memory.current").toLongLong() +
                           wordAfter(group + "/memory.stat", "inactive_file").toLongLong() +
                           wordAfter(group + "/memory.stat", "active_file").toLongLong());
        }
    }
    return least + wordAfter(machine, "SwapFree:").toLongLong() * 1024;
}

} // namespace reptile
