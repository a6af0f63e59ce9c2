#include "app/state/recovery.h"

#include "app/state/document.h"
#include "engine/base/error.h"
#include "engine/project/analysis_file.h"
#include "engine/project/export.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace reptile
{
namespace
{

constexpr int autosaveDelayMs = 500;

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QString lockOf(const QString& copyFile)
{
    return copyFile + ".lock";
}

QString originOf(const QString& copyFile)
{
    return copyFile + ".origin";
}

QString originVersionOf(const QString& copyFile)
{
    return copyFile + ".version";
}

QString textIn(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

Recovery::Recovery(const Document& document, std::function<Analysis(const Analysis&)> stamp,
                   std::function<QString()> fileVersion, QObject* parent)
    : QObject(parent), m_document(document), m_stamp(std::move(stamp)), m_fileVersion(std::move(fileVersion)),
      m_file(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".reptile")),
      m_lock(lockOf(m_file))
{
    recoveryFolder().mkpath(".");
    m_lock.tryLock();
    // One thread keeps writes and deletions in order.
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(autosaveDelayMs);
    connect(&m_delay, &QTimer::timeout, this, [this] { m_document.isModified() ? write({}) : release(); });

    const auto schedule = [this] {
        if (!m_delay.isActive())
            m_delay.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileStateChanged, this, schedule);
}

std::optional<Recovery::Copy> Recovery::findAbandoned() const
{
    for (const QFileInfo& entry : recoveryFolder().entryInfoList({"*.reptile"}, QDir::Files, QDir::Time)) {
        const QString file = entry.filePath();
        QLockFile lock(lockOf(file));
        lock.setStaleLockTime(0);
        if (file == m_file || !lock.tryLock())
            continue;
        const QString path = textIn(originOf(file));
        try {
            const QString data = sourceTitle(loadAnalysis(file).source);
            return Copy{file, path, textIn(originVersionOf(file)),
                        path.isEmpty() ? data : QFileInfo(path).fileName()};
        } catch (const Error&) {
            // It may be from a newer version, which can still recover it.
        }
    }
    return std::nullopt;
}

void Recovery::remove(const QString& copyFile)
{
    QFile::remove(copyFile);
    QFile::remove(originOf(copyFile));
    QFile::remove(originVersionOf(copyFile));
}

void Recovery::release()
{
    m_delay.stop();
    m_writer.start([file = m_file] { remove(file); });
}

void Recovery::takeOver(const QString& copyFile)
{
    write(copyFile);
}

void Recovery::write(const QString& replacedCopy)
{
    m_writer.start([this, analysis = m_stamp(m_document.analysis()), origin = m_document.path(),
                    version = m_fileVersion(), replacedCopy] {
        try {
            writeFileAtomically(originOf(m_file), origin.toUtf8());
            saveAnalysis(analysis, m_file);
            // Last, so that a crash in between leaves an older version, which only costs a question.
            writeFileAtomically(originVersionOf(m_file), version.toUtf8());
            if (!replacedCopy.isEmpty())
                remove(replacedCopy);
        } catch (const Error& error) {
            emit failed(error.message());
        }
    });
}

} // namespace reptile
