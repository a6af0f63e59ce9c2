#pragma once

#include "app/controllers/controller.h"

class QLabel;
class QStatusBar;
class QToolButton;

namespace reptile
{

/// Says how much was read, and makes sure that the user sees what import guessed or found odd.
class StatusController : public Controller
{
    Q_OBJECT

public:
    StatusController(const WindowParts& parts, QStatusBar& statusBar);

signals:
    void readingRequested(const reptile::ImportOptions& options);

private:
    void refresh() override;
    void announce(const std::vector<Note>& notes);

    QLabel* m_rows;
    QToolButton* m_notes;
    QStringList m_announced;
};

} // namespace reptile
