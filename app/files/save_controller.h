#pragma once

#include "app/controllers/controller.h"
#include "app/state/recovery.h"

namespace reptile
{

/// Saves the analysis, keeps a copy of unsaved work, and asks before any is lost.
class SaveController : public Controller
{
    Q_OBJECT

public:
    explicit SaveController(const WindowParts& parts);

    /// Calls `proceed` once the work is saved or the user has given it up; never if they cancel.
    void confirmDiscard(const std::function<void()>& proceed);
    bool isSaving() const { return m_isSaving; }
    bool isBusy() const { return m_disk.isBusy(); }
    Recovery& recovery() { return m_recovery; }
    /// The fileVersion() of the file that is being opened. Saving over any other version asks first.
    void setOpenedVersion(const QString& version);

    /// With what was resolved and the hashes that the files had when they were read, as far as known yet.
    Analysis stamped(Analysis analysis) const;
    /// A file name beside the data, without a suffix.
    QString suggestedPath() const;

signals:
    void saved(const QString& path);

private:
    enum class Replacing { Nothing, KnownVersion, Anything };

    void refresh() override;
    void save(bool askForPath, const std::function<void()>& then = {});
    void write(const QString& path, Replacing replacing, const std::function<void()>& then);
    void askAboutChangedFile(const QString& path, const std::function<void()>& then);

    /// Saving neither waits for the engine nor is stopped by Cancel.
    Worker m_disk;
    Answer<Analysis> m_hashes;
    QString m_version;
    /// The same for the disk's thread alone, which also knows of a save that a newer one has overtaken.
    std::shared_ptr<QString> m_lastWritten = std::make_shared<QString>();
    Recovery m_recovery;
    bool m_isSaving = false;
};

} // namespace reptile
