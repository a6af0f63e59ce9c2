#pragma once

#include <QSaveFile>

namespace reptile
{

/// A file that takes the place of the old one only once all of it is on disk. Failures throw Error.
class AtomicFile
{
public:
    explicit AtomicFile(const QString& path);

    void write(const QByteArray& bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile m_file;
};

/// Creates the folder and its parents, or throws Error.
void createFolder(const QString& folder);

} // namespace reptile
