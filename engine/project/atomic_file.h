#pragma once

#include "engine/project/write_guard.h"

#include <QSaveFile>

namespace reptile
{

/// A file that takes the place of the old one only once all of it is on disk, and only if the guard
/// agrees. Failures throw Error.
class AtomicFile
{
public:
    explicit AtomicFile(const QString& path, WriteGuard guard = {});

    void write(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile m_file;
    WriteGuard m_guard;
};

void writeFileAtomically(const QString& path, const QByteArray& content, const WriteGuard& guard);

/// Creates the folder and its parents, or throws Error.
void createFolder(const QString& folder);

} // namespace reptile
