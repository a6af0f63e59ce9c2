#pragma once

#include "engine/project/analysis.h"

#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

#include <optional>

namespace reptile
{

class Document;

/// Keeps a copy of unsaved work on disk, and finds the copies of windows that did not close properly.
/// A lock file tells these from the copies of windows that are still open.
class Recovery : public QObject
{
    Q_OBJECT

public:
    struct Copy {
        QString file;
        QString originalPath;    ///< Where the analysis was saved; empty if it never was.
        QString originalVersion; ///< The fileVersion() of that file when the work started; empty if unknown.
        QString title;
    };

    /// `stamp` adds the content hashes that are known. `fileVersion` gives that of the document's file.
    Recovery(const Document& document, std::function<Analysis(const Analysis&)> stamp,
             std::function<QString()> fileVersion, QObject* parent = nullptr);

    /// The newest copy whose window is gone.
    std::optional<Copy> findAbandoned() const;
    static void remove(const QString& copyFile);

    /// Deletes this window's copy, since the user has saved the work or given it up.
    void release();
    /// Writes this window's copy now, and then deletes the one from which its work was recovered.
    void takeOver(const QString& copyFile);

signals:
    void failed(const QString& message);

private:
    void write(const QString& replacedCopy);

    const Document& m_document;
    std::function<Analysis(const Analysis&)> m_stamp;
    std::function<QString()> m_fileVersion;
    QString m_file;
    QLockFile m_lock;
    QTimer m_delay;
    QThreadPool m_writer;
};

} // namespace reptile
