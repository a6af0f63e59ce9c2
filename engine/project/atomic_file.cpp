#include "engine/project/atomic_file.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace reptile
{
namespace
{

/// Windows cannot rename over a file that is open elsewhere. The other systems can.
bool isHeldOpen([[maybe_unused]] const QString& path)
{
#ifdef Q_OS_WIN
    // Only paths of this form may have any length.
    const QString whole = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    const QString name = whole.startsWith(R"(\\)") ? R"(\\?\UNC)" + whole.mid(1) : R"(\\?\)" + whole;
    const HANDLE file = CreateFileW(name.toStdWString().c_str(), DELETE,
                                    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                    OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
#endif
    return false;
}

void awaitRelease(const QString& path)
{
    // Virus scanners and indexers open each new file for a moment. A spreadsheet program holds on.
    constexpr int patienceMs = 1000;
    for (const QDeadlineTimer deadline(patienceMs); isHeldOpen(path); QThread::msleep(patienceMs / 20)) {
        if (deadline.hasExpired())
            throw Error(
                Tr::tr(
                    "Cannot write “%1”, because another program, such as Excel, has it open. Nothing was changed. Close it there, or choose another name.")
                    .arg(QDir::toNativeSeparators(path)));
    }
}

} // namespace

AtomicFile::AtomicFile(const QString& path, WriteGuard guard) : m_file(path), m_guard(std::move(guard))
{
    m_guard.check({path});
    awaitRelease(path);
    if (!m_file.open(QIODevice::WriteOnly))
        fail();
}

void AtomicFile::write(const QByteArray& bytes)
{
    if (m_file.write(bytes) != bytes.size())
        fail();
}

void AtomicFile::commit()
{
    awaitRelease(m_file.fileName());
    // Writing can take minutes, in which another program may have put something there.
    m_guard.check({m_file.fileName()});
    // Qt 6.4's commit() overlooks a failure to write its last buffer, and would install a short file.
    if (!m_file.flush() || !m_file.commit())
        fail();
}

void AtomicFile::fail() const
{
    throw Error(
        Tr::tr("Cannot write “%1”: %2. Nothing was changed. Choose a folder that exists, that you may "
               "write to and that has free space.")
            .arg(QDir::toNativeSeparators(m_file.fileName()), m_file.errorString()));
}

void writeFileAtomically(const QString& path, const QByteArray& content, const WriteGuard& guard)
{
    AtomicFile file(path, guard);
    file.write(content);
    file.commit();
}

void createFolder(const QString& folder)
{
    if (folder.isEmpty() || !QDir().mkpath(folder))
        throw Error(Tr::tr("Cannot create the folder “%1”. Choose a place that you may write to.")
                        .arg(QDir::toNativeSeparators(folder)));
}

} // namespace reptile
