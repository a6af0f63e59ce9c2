#pragma once

#include <QFile>

#include <memory>

struct zip;

namespace reptile
{

/// One packed file, to be read from its start. No more is ever unpacked than the archive declares.
class ZipPart : public QIODevice
{
public:
    virtual std::int64_t declaredSize() const = 0;
    /// Whether what has been read was cut short, too long, encrypted or of the wrong checksum.
    virtual bool isDamaged() const = 0;
};

/// Reads a zip archive through Qt, which opens long paths and files that another program holds open.
class ZipArchive
{
public:
    explicit ZipArchive(const QString& path);
    ~ZipArchive();
    Q_DISABLE_COPY_MOVE(ZipArchive)

    bool isValid() const { return m_zip; }
    /// Null when there is no such part, in any letter case. It must not outlive the archive.
    std::unique_ptr<ZipPart> open(const QString& name);

private:
    QFile m_file;
    zip* m_zip = nullptr;
};

} // namespace reptile
