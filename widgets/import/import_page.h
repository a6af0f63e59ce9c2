#pragma once

#include "engine/import/import_preview.h"

#include <QWidget>

namespace reptile
{

/// Shows how files were read, and lets the user change every guess and rearrange the hierarchies. It reads
/// nothing itself: after start() and after each optionsChanged(), its owner runs previewImport() with
/// options() off the GUI thread and hands the result to setPreview().
class ImportPage : public QWidget
{
    Q_OBJECT

public:
    explicit ImportPage(QWidget* parent = nullptr);

    /// Empty hierarchies stand for the detected ones. It emits nothing.
    void start(const QStringList& files, const ImportOptions& options,
               const std::vector<Hierarchy>& hierarchies);
    void setPreview(const ImportPreview& preview);

    ImportOptions options() const;
    /// Empty as long as the user leaves them as detected.
    std::vector<Hierarchy> hierarchies() const;

signals:
    void optionsChanged();
    /// Only when the latest preview had no problem.
    void accepted();
    void cancelled();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Parts;
    void changeOptions(const ImportOptions& options);
    void showWaiting();

    std::shared_ptr<Parts> m_parts;
};

} // namespace reptile
