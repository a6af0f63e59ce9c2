#include "engine/import/bytes/byte_stream.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/text_decoder.h"
#include "engine/import/import_limits.h"

#include <QDateTime>
#include <QFileInfo>
#include <QStringEncoder>

#include <zlib.h>

#include <algorithm>

namespace reptile
{
namespace
{

constexpr std::size_t streamBlock = 1 << 16;

// Files are read and never mapped: a mapped file that shrinks would end the process.
class FileStream : public ByteStream
{
public:
    FileStream(const QString& path, const FileStamp& stamp) : m_file(path), m_stamp(stamp)
    {
        const QFileInfo info(path);
        if (!info.exists())
            throw Error(Tr::tr("The file “%1” does not exist. Check its name and folder.").arg(path));
        if (info.isDir())
            throw Error(Tr::tr("“%1” is a folder. Choose the data files in it.").arg(path));
        if (!info.isFile())
            throw Error(Tr::tr("“%1” is a pipe or a device. Save the data as a file first.").arg(path));
        if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
            fail();
        if (hasChanged())
            failAsChanged();
    }

    std::size_t read(char* bytes, std::size_t size) override
    {
        const qint64 wanted = std::min(qint64(size), m_stamp.size - m_position);
        const qint64 count = m_file.read(bytes, wanted);
        if (count < 0)
            fail();
        m_position += count;
        if (count < wanted || (m_position == m_stamp.size && hasChanged()))
            failAsChanged();
        return std::size_t(count);
    }

    double progress() const override
    {
        return m_stamp.size > 0 ? double(m_position) / double(m_stamp.size) : 1;
    }

private:
    bool hasChanged() const
    {
        return m_file.size() != m_stamp.size ||
               m_file.fileTime(QFile::FileModificationTime).toMSecsSinceEpoch() != m_stamp.modified;
    }

    [[noreturn]] void failAsChanged() const
    {
        throw Error(Tr::tr("“%1” changed while it was read. Wait until it is complete, and open it again.")
                        .arg(shownName(m_file.fileName())));
    }

    [[noreturn]] void fail() const
    {
        throw Error(
            Tr::tr("“%1” cannot be read: %2. Check its permissions, and that no other program locks it.")
                .arg(m_file.fileName(), m_file.errorString()));
    }

    QFile m_file;
    FileStamp m_stamp;
    qint64 m_position = 0;
};

class MemoryStream : public ByteStream
{
public:
    explicit MemoryStream(std::shared_ptr<const std::string> bytes) : m_bytes(std::move(bytes)) {}

    std::size_t read(char* bytes, std::size_t size) override
    {
        const std::size_t count = m_bytes->copy(bytes, size, m_position);
        m_position += count;
        return count;
    }

    double progress() const override { return double(m_position + 1) / double(m_bytes->size() + 1); }

private:
    std::shared_ptr<const std::string> m_bytes;
    std::size_t m_position = 0;
};

class GzipStream : public ByteStream
{
public:
    GzipStream(StreamPointer packed, const QString& path) : m_packed(std::move(packed)), m_path(path)
    {
        if (inflateInit2(&m_zlib, 16 + MAX_WBITS) != Z_OK)
            throw std::bad_alloc();
    }
    ~GzipStream() override { inflateEnd(&m_zlib); }
    Q_DISABLE_COPY_MOVE(GzipStream)

    std::size_t read(char* bytes, std::size_t size) override
    {
        m_zlib.next_out = reinterpret_cast<Bytef*>(bytes);
        m_zlib.avail_out = uInt(size);
        while (m_zlib.avail_out > 0) {
            const bool hasInput = refill();
            if (m_isBetweenMembers && !hasInput)
                break;
            if (m_isBetweenMembers && isPadding(*m_zlib.next_in)) {
                ++m_zlib.next_in;
                --m_zlib.avail_in;
                continue;
            }
            const int status = inflate(&m_zlib, Z_NO_FLUSH);
            m_isBetweenMembers = status == Z_STREAM_END;
            if (m_isBetweenMembers) {
                inflateReset(&m_zlib);
            } else if (status == Z_MEM_ERROR) {
                throw std::bad_alloc();
            } else if (status != Z_OK) {
                throw Error(Tr::tr("The packed file “%1” is damaged or cut short. Download or pack it again.")
                                .arg(shownName(m_path)));
            }
        }
        m_unpackedSize += std::int64_t(size - m_zlib.avail_out);
        checkUnpackedSize(m_unpackedSize, m_packedSize, m_path);
        return size - m_zlib.avail_out;
    }

    double progress() const override { return m_packed->progress(); }

private:
    /// Tapes pad with zeros, and editors add a line end.
    static bool isPadding(Bytef byte) { return byte == 0 || byte == '\n' || byte == '\r' || byte == ' '; }

    bool refill()
    {
        if (m_zlib.avail_in == 0) {
            m_input.clear();
            m_packed->appendTo(m_input, streamBlock);
            m_zlib.next_in = reinterpret_cast<Bytef*>(m_input.data());
            m_zlib.avail_in = uInt(m_input.size());
            m_packedSize += m_zlib.avail_in;
        }
        return m_zlib.avail_in > 0;
    }

    StreamPointer m_packed;
    QString m_path;
    std::int64_t m_packedSize = 0; ///< So far, so that an endless file is refused early.
    std::int64_t m_unpackedSize = 0;
    z_stream m_zlib{};
    std::string m_input;
    bool m_isBetweenMembers = false;
};

class DecodingStream : public ByteStream
{
public:
    DecodingStream(StreamPointer encoded, const QString& encoding)
        : m_encoded(std::move(encoded)), m_decoder(encoding)
    {
    }

    std::size_t read(char* bytes, std::size_t size) override
    {
        while (m_hasMore && m_decoded.size() < qsizetype(size)) {
            std::string block;
            m_hasMore = m_encoded->appendTo(block, streamBlock);
            const QString text = m_hasMore ? m_decoder.decode(block) : m_decoder.decodeLast(block);
            m_decoded += QByteArray(m_encoder.encode(text));
        }
        const std::size_t count = std::min(size, std::size_t(m_decoded.size()));
        std::copy_n(m_decoded.constData(), count, bytes);
        m_decoded.remove(0, qsizetype(count));
        return count;
    }

    double progress() const override { return m_encoded->progress(); }

private:
    StreamPointer m_encoded;
    TextDecoder m_decoder;
    QStringEncoder m_encoder{QStringEncoder::Utf8}; // It keeps half a surrogate pair for the next block.
    QByteArray m_decoded;
    bool m_hasMore = true;
};

class UnescapingStream : public ByteStream
{
public:
    explicit UnescapingStream(StreamPointer escaped) : m_escaped(std::move(escaped)) {}

    std::size_t read(char* bytes, std::size_t size) override
    {
        // One byte more than is wanted, because a backslash needs the next one.
        if (m_hasMore && m_text.size() <= size)
            m_hasMore = m_escaped->appendTo(m_text, size + 1 - m_text.size());
        const std::size_t count = std::min(size, m_text.size());
        for (; m_next < count; ++m_next) {
            if (m_text[m_next] == '\\' && ++m_next < m_text.size() && m_text[m_next] == '"')
                m_text[m_next - 1] = '"';
        }
        m_text.copy(bytes, count);
        m_text.erase(0, count);
        m_next -= count;
        return count;
    }

    double progress() const override { return m_escaped->progress(); }

private:
    StreamPointer m_escaped;
    std::string m_text;
    std::size_t m_next = 0; ///< The first byte of `m_text` that has not been looked at.
    bool m_hasMore = true;
};

} // namespace

bool ByteStream::appendTo(std::string& text, std::size_t size)
{
    const std::size_t before = text.size();
    text.resize(before + size);
    text.resize(before + read(text.data() + before, size));
    return text.size() == before + size;
}

FileStamp stampOf(const QString& path)
{
    const QFileInfo info(path);
    return {info.size(), info.lastModified().toMSecsSinceEpoch()};
}

StreamPointer fileStream(const QString& path, const FileStamp& stamp)
{
    return std::make_unique<FileStream>(path, stamp);
}

StreamPointer memoryStream(std::shared_ptr<const std::string> bytes)
{
    return std::make_unique<MemoryStream>(std::move(bytes));
}

StreamPointer gzipStream(StreamPointer packed, const QString& path)
{
    return std::make_unique<GzipStream>(std::move(packed), path);
}

StreamPointer decodingStream(StreamPointer encoded, const QString& encoding)
{
    return std::make_unique<DecodingStream>(std::move(encoded), encoding);
}

StreamPointer unescapingStream(StreamPointer escaped)
{
    return std::make_unique<UnescapingStream>(std::move(escaped));
}

QString shownName(const QString& path)
{
    return QFileInfo(path).fileName();
}

void checkUnpackedSize(std::int64_t unpackedBytes, std::int64_t packedBytes, const QString& path)
{
    if (unpackedBytes > std::max(limits::unpackedBytes, limits::packingRatio * packedBytes))
        throw unpackedSizeError(path);
}

Error unpackedSizeError(const QString& path)
{
    return Error(
        Tr::tr(
            "“%1” unpacks to more than %2 times its size, which is past the limit. If it is a real table, open it as a plain CSV file.")
            .arg(shownName(path), QString::number(limits::packingRatio)));
}

} // namespace reptile
