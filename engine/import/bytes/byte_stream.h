#pragma once

#include "engine/base/error.h"

#include <memory>
#include <string>

namespace reptile
{

/// Bytes in order. Every failure throws an Error that names the file.
class ByteStream
{
public:
    virtual ~ByteStream() = default;

    /// Returns fewer than `size` bytes only at the end.
    virtual std::size_t read(char* bytes, std::size_t size) = 0;
    /// The share of the underlying file that has been read.
    virtual double progress() const = 0;

    /// Reads up to `size` bytes onto the end of `text`, and returns whether the stream may have more.
    bool appendTo(std::string& text, std::size_t size);
};

using StreamPointer = std::unique_ptr<ByteStream>;

/// One state of a file.
struct FileStamp {
    std::int64_t size = 0;
    std::int64_t modified = 0;
};
FileStamp stampOf(const QString& path);

/// Opening, and reading to the end, fail if the file is no longer in that state.
StreamPointer fileStream(const QString& path, const FileStamp& stamp);
StreamPointer memoryStream(std::shared_ptr<const std::string> bytes);
/// Unpacks gzip data from the file at `path`.
StreamPointer gzipStream(StreamPointer packed, const QString& path);
/// Turns text in a known encoding into UTF-8.
StreamPointer decodingStream(StreamPointer encoded, const QString& encoding);
/// Turns a quotation mark after a backslash into a doubled one. The length stays the same.
StreamPointer unescapingStream(StreamPointer escaped);

/// The name of a file in messages.
QString shownName(const QString& path);
/// Throws once more has been unpacked from a file of `packedBytes` than any real table holds.
void checkUnpackedSize(std::int64_t unpackedBytes, std::int64_t packedBytes, const QString& path);
Error unpackedSizeError(const QString& path);

} // namespace reptile
