#pragma once

#include "app/files/open_controller.h"

namespace reptile
{

class ImportPage;
struct ImportPreview;

/// Runs the import page, for the open analysis or for files that could not be opened as they are.
class ImportController : public Controller
{
    Q_OBJECT

public:
    ImportController(const WindowParts& parts, OpenController& opening);

    QWidget* page() const;
    bool isActive() const { return m_subject.has_value(); }
    /// Reads the open data with other options, without showing the page.
    void readWith(const ImportOptions& options);

signals:
    void activeChanged();

private:
    void refresh() override;
    void start(const Analysis& subject, const std::optional<OpenController::Request>& request);
    void stop();
    void preview();
    void accept();
    void apply(const Analysis& chosen);

    OpenController& m_opening;
    ImportPage* m_importPage;
    std::optional<Analysis> m_subject;
    std::optional<OpenController::Request> m_request; ///< None when the subject is the open analysis.
};

} // namespace reptile
