#pragma once

#include "engine/base/error.h"
#include "engine/project/analysis.h"

#include <functional>

namespace reptile
{

/// Files are in the way that the user has not agreed to lose. Nothing was written.
class WouldOverwrite : public Error
{
public:
    explicit WouldOverwrite(const QStringList& paths);
};

/// Decides which existing files a write may replace. AtomicFile, through which all writes go, asks it before
/// it starts and again just before it replaces anything. docs/safety.md lists the places that write.
class WriteGuard
{
public:
    using FileTest = std::function<bool(const QString& path)>;

    /// Allows any ordinary file, which is right for a path that the user has named.
    WriteGuard() = default;
    /// The same, except for the files that the analysis reads.
    explicit WriteGuard(const Analysis& analysis);

    /// A stricter guard, which lets an existing file go only if it passes the test.
    [[nodiscard]] WriteGuard replacingOnly(FileTest test) const;
    /// Only a file that has one of these results of fileVersion().
    [[nodiscard]] WriteGuard replacingOnlyVersions(const QStringList& versions) const;
    [[nodiscard]] WriteGuard replacingNothing() const;

    /// Throws WouldOverwrite for files that the user could still agree to replace, and Error for others.
    void check(const QStringList& paths) const;

private:
    QStringList m_inputs;
    FileTest m_mayReplace;
};

/// What a guard does with a file that has a name which Reptile chose, but content which it did not write.
enum class Overwrite { Refuse, Allow };

/// Tells a file's content from any other, which its time stamp cannot. Empty when it cannot be read.
QString fileVersion(const QString& path);
/// The version of a file with this content.
QString versionOf(const QByteArray& content);

} // namespace reptile
