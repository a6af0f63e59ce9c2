#include "tests/support/test_support.h"

#include <QFile>
#include <QFileInfo>

namespace reptile::testing
{

QString sharedData(const QString& relativePath)
{
    const QFileInfo file("../shared/data/" + relativePath);
    return file.exists() ? file.absoluteFilePath() : QString();
}

QString writeFile(const QTemporaryDir& folder, const QString& name, const QByteArray& content)
{
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    return file.fileName();
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace reptile::testing
