#include "engine/import/bytes/zip_archive.h"

#include <zip.h>

#include <algorithm>

namespace reptile
{
namespace
{

/// Answers libzip's commands for an open QFile.
zip_int64_t serveFile(void* device, void* data, zip_uint64_t length, zip_source_cmd_t command)
{
    QFile& file = *static_cast<QFile*>(device);
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_OPEN:
        return file.seek(0) ? 0 : -1;
    case ZIP_SOURCE_READ:
        return file.read(static_cast<char*>(data), qint64(length));
    case ZIP_SOURCE_TELL:
        return file.pos();
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t target = zip_source_seek_compute_offset(
            zip_uint64_t(file.pos()), zip_uint64_t(file.size()), data, length, nullptr);
        return target >= 0 && file.seek(target) ? 0 : -1;
    }
    case ZIP_SOURCE_STAT: {
        auto* status = static_cast<zip_stat_t*>(data);
        status->size = zip_uint64_t(file.size());
        status->valid |= ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
    }
    case ZIP_SOURCE_ERROR: {
        zip_error_t error;
        zip_error_init_with_code(&error, ZIP_ER_READ);
        return zip_error_to_data(&error, data, length);
    }
    default:
        return 0;
    }
}

class PackedPart : public ZipPart
{
public:
    PackedPart(zip_t* archive, const zip_stat_t& entry)
        : m_part(zip_fopen_index(archive, entry.index, 0), zip_fclose),
          m_size(std::int64_t(std::min<zip_uint64_t>(entry.size, ZIP_INT64_MAX))), m_isDamaged(!m_part)
    {
        QIODevice::open(ReadOnly);
    }

    std::int64_t declaredSize() const override { return m_size; }
    bool isDamaged() const override { return m_isDamaged; }
    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override
    {
        return QIODevice::bytesAvailable() + (m_isDamaged ? 0 : m_size - m_unpacked);
    }

protected:
    qint64 readData(char* bytes, qint64 size) override
    {
        const qint64 wanted = std::min<qint64>(size, m_size - m_unpacked);
        if (m_isDamaged || wanted == 0)
            return m_isDamaged ? -1 : 0;
        m_isDamaged = zip_fread(m_part.get(), bytes, zip_uint64_t(wanted)) != wanted;
        m_unpacked += wanted;
        // The checksum is compared only by a read that meets the end.
        if (char beyond = 0; !m_isDamaged && m_unpacked == m_size)
            m_isDamaged = zip_fread(m_part.get(), &beyond, 1) != 0;
        return m_isDamaged ? -1 : wanted;
    }

    qint64 writeData(const char*, qint64) override { return -1; }

private:
    std::unique_ptr<zip_file_t, decltype(&zip_fclose)> m_part;
    std::int64_t m_size;
    std::int64_t m_unpacked = 0;
    bool m_isDamaged;
};

} // namespace

ZipArchive::ZipArchive(const QString& path) : m_file(path)
{
    if (!m_file.open(QIODevice::ReadOnly))
        return;
    zip_source_t* source = zip_source_function_create(serveFile, &m_file, nullptr);
    if (!source)
        throw std::bad_alloc();
    m_zip = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (!m_zip)
        zip_source_free(source);
}

ZipArchive::~ZipArchive()
{
    if (m_zip)
        zip_discard(m_zip);
}

std::unique_ptr<ZipPart> ZipArchive::open(const QString& name)
{
    zip_stat_t entry;
    if (name.isEmpty() || zip_stat(m_zip, name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0)
        return nullptr;
    return std::make_unique<PackedPart>(m_zip, entry);
}

} // namespace reptile
