#pragma once

#include "app/files/open_controller.h"

namespace reptile
{

class DatabaseDialog;

/// File > Connect to database. When a table cannot be opened, also for a saved analysis, it shows why in the
/// same dialog, where the password can be typed or the address mended.
class DatabaseController : public Controller
{
    Q_OBJECT

public:
    DatabaseController(const WindowParts& parts, SaveController& saving, OpenController& opening);

private:
    using SourceHandler = std::function<void(const DataSource&)>;

    DatabaseDialog* ask(const DataSource& suggestion, const SourceHandler& chosen);
    void listTablesIn(DatabaseDialog* dialog);
    void connectTo(const DataSource& source);
    void retry(const Analysis& refused, const OpenController::Request& request, const QString& problem);

    SaveController& m_saving;
    OpenController& m_opening;
};

} // namespace reptile
