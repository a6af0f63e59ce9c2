#include "engine/project/write_guard.h"

#include "engine/base/tr.h"
#include "engine/project/remotes.h"

#include <QCryptographicHash>
#include <QDir>

namespace reptile
{
namespace
{

constexpr auto versionAlgorithm = QCryptographicHash::Blake2b_256;

QString versionText(const QByteArray& digest)
{
    return "blake2b-256:" + digest.toHex();
}

QString overwriteMessage(const QStringList& paths)
{
    return Tr::
        tr("Nothing was written, because it would replace what Reptile did not write or what has changed since: %1.")
            .arg(QDir::toNativeSeparators(paths.join(", ")));
}

} // namespace

WouldOverwrite::WouldOverwrite(const QStringList& paths) : Error(overwriteMessage(paths)) {}

WriteGuard::WriteGuard(const Analysis& analysis) : m_inputs(filesReadBy(analysis)) {}

WriteGuard WriteGuard::replacingOnly(FileTest test) const
{
    WriteGuard stricter = *this;
    stricter.m_mayReplace = [before = m_mayReplace, test = std::move(test)](const QString& path) {
        return (!before || before(path)) && test(path);
    };
    return stricter;
}

WriteGuard WriteGuard::replacingOnlyVersions(const QStringList& versions) const
{
    return replacingOnly([versions](const QString& path) {
        const QString version = fileVersion(path);
        return !version.isEmpty() && versions.contains(version);
    });
}

WriteGuard WriteGuard::replacingNothing() const
{
    return replacingOnly([](const QString&) { return false; });
}

void WriteGuard::check(const QStringList& paths) const
{
    QStringList inTheWay;
    for (const QString& path : paths) {
        const QFileInfo target(path);
        if (!target.exists())
            continue;
        // Renaming over a device or a pipe would destroy it.
        if (!target.isFile())
            throw Error(Tr::tr("Cannot write “%1”, because it is not an ordinary file. Choose another name.")
                            .arg(QDir::toNativeSeparators(path)));
        if (std::ranges::any_of(m_inputs, [&](const QString& input) { return QFileInfo(input) == target; }))
            throw Error(
                Tr::tr(
                    "“%1” holds the data of this analysis, which Reptile never changes. Choose another name.")
                    .arg(QDir::toNativeSeparators(path)));
        if (m_mayReplace && !m_mayReplace(path))
            inTheWay << path;
    }
    if (!inTheWay.isEmpty())
        throw WouldOverwrite(inTheWay);
}

QString fileVersion(const QString& path)
{
    QFile file(path);
    QCryptographicHash hash(versionAlgorithm);
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return isRead ? versionText(hash.result()) : QString();
}

QString versionOf(const QByteArray& content)
{
    return versionText(QCryptographicHash::hash(content, versionAlgorithm));
}

} // namespace reptile
