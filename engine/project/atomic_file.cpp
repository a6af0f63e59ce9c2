#include "engine/project/atomic_file.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

#include <QDir>

namespace reptile
{

AtomicFile::AtomicFile(const QString& path, WriteGuard guard) : m_file(path), m_guard(std::move(guard))
{
    m_guard.check({path});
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
