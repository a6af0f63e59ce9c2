#include "engine/base/tr.h"
#include "engine/project/analysis_file.h"
#include "engine/project/remotes.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>

#include <map>
#include <mutex>

namespace reptile
{
namespace
{

/// Empty when the file cannot be read.
QString readHash(const QString& path, const Job& job)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return {};
    // BLAKE2b is several times faster than Qt's SHA-256, and `b2sum -l 256` checks it.
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    const QString stage = Tr::tr("Checking %1").arg(QFileInfo(path).fileName());
    for (QByteArray block; !(block = file.read(4 << 20)).isEmpty();) {
        hash.addData(block);
        job.report(stage, double(file.pos()) / double(std::max(file.size(), file.pos())));
    }
    return file.error() == QFile::NoError ? "blake2b-256:" + hash.result().toHex() : QString();
}

QString contentHashOf(const QString& path, const Job& job)
{
    const QFileInfo file(path);
    if (!file.isFile())
        return {};
    // A small file can be rewritten within one tick of its time stamp, and is cheap to read again.
    if (file.size() < (16 << 20))
        return readHash(path, job);

    using Version = std::tuple<QString, qint64, qint64, qint64>;
    static std::mutex mutex;
    static std::map<Version, QString> known;
    const Version version{file.canonicalFilePath(), file.size(), file.lastModified().toMSecsSinceEpoch(),
                          file.metadataChangeTime().toMSecsSinceEpoch()};
    std::unique_lock lock(mutex);
    if (!known[version].isEmpty())
        return known[version];
    lock.unlock();
    const QString hash = readHash(path, job);
    lock.lock();
    return known[version] = hash;
}

/// Calls visit(path, hash) for each data file, auxiliary file and map.
template <typename Visit>
void forEachSourceFile(Analysis& analysis, const Visit& visit)
{
    DataSource& source = analysis.source;
    QStringList hashes = source.contentHashes;
    hashes.resize(source.files.size());
    for (qsizetype index = 0; index < source.files.size(); ++index)
        visit(source.files[index], hashes[index]);
    source.contentHashes = hashes.join(QString()).isEmpty() ? QStringList() : hashes;
    for (AuxiliarySpec& auxiliary : analysis.auxiliaries)
        visit(auxiliary.file, auxiliary.contentHash);
    if (!analysis.map.file.isEmpty())
        visit(analysis.map.file, analysis.map.contentHash);
}

} // namespace

Analysis withContentHashes(Analysis analysis, const Job& job)
{
    forEachSourceFile(analysis, [&](const QString& path, QString& hash) {
        // A file that has vanished keeps its hash, so that it can still be recognised.
        if (const QString current = contentHashOf(path, job); !current.isEmpty())
            hash = current;
    });
    return analysis;
}

std::vector<SourceChange> checkSources(const Analysis& analysis, const Job& job)
{
    std::vector<SourceChange> changes;
    Analysis copy = analysis;
    forEachSourceFile(copy, [&](const QString& path, const QString& hash) {
        const QString shownPath = QDir::toNativeSeparators(path);
        if (!QFileInfo::exists(path)) {
            changes.push_back({SourceChange::Kind::Missing, path,
                               Tr::tr("The file “%1” is no longer where it was when the analysis was saved.")
                                   .arg(shownPath)});
            return;
        }
        const QString current = hash.isEmpty() ? QString() : contentHashOf(path, job);
        if (!current.isEmpty() && current != hash)
            changes.push_back(
                {SourceChange::Kind::Changed, path,
                 Tr::tr("The file “%1” has changed since the analysis was saved, so the results may differ.")
                     .arg(shownPath)});
    });
    return changes;
}

Analysis relocateSource(Analysis analysis, const QString& oldPath, const QString& newPath)
{
    const QDir oldFolder = QFileInfo(oldPath).absoluteDir();
    const QFileInfo found(newPath);
    forEachSourceFile(analysis, [&](QString& path, const QString&) {
        const QString movedAlong =
            QDir::cleanPath(found.absoluteDir().filePath(oldFolder.relativeFilePath(path)));
        if (path == oldPath)
            path = found.absoluteFilePath();
        else if (networkHostOf(path).isEmpty() &&
                 networkHostOf(movedAlong).isEmpty() && // Looking would connect.
                 !QFileInfo::exists(path) && QFileInfo::exists(movedAlong))
            path = movedAlong;
    });
    return analysis;
}

} // namespace reptile
