#include "app/files/database_controller.h"

#include "app/files/save_controller.h"
#include "engine/base/error.h"
#include "engine/database/database_source.h"
#include "engine/database/passwords.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/settings.h"
#include "widgets/database/database_dialog.h"

namespace reptile
{
namespace
{

/// Nothing for a URL that cannot be read.
std::optional<DatabaseAddress> addressIn(const DataSource& source)
{
    try {
        return DatabaseAddress::fromUrl(source.database);
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool isSameTable(const DataSource& first, const DataSource& second)
{
    const std::optional<DatabaseAddress> one = addressIn(first);
    const std::optional<DatabaseAddress> other = addressIn(second);
    return one && other && first.table == second.table && one->kind == other->kind &&
           one->host == other->host && one->port == other->port && one->database == other->database;
}

void rememberTypedPassword(const DatabaseDialog& dialog)
{
    // Through the URL, so that the host is spelt as it will be when the password is looked up.
    const std::optional<DatabaseAddress> address =
        addressIn({.files = {}, .database = dialog.address().toUrl()});
    if (address && !dialog.password().isEmpty())
        rememberPassword(*address, dialog.password());
}

} // namespace

DatabaseController::DatabaseController(const WindowParts& parts, SaveController& saving,
                                       OpenController& opening)
    : Controller(parts), m_saving(saving), m_opening(opening)
{
    on(m_actions.connectDatabase, [this] {
        const DataSource last{.files = {},
                              .database = setting("database/address").toString(),
                              .table = setting("database/table").toString()};
        ask(analysis().source.database.isEmpty() ? last : analysis().source,
            [this](const DataSource& source) { connectTo(source); });
    });
    connect(&m_opening, &OpenController::databaseRefused, this, &DatabaseController::retry);
}

DatabaseDialog* DatabaseController::ask(const DataSource& suggestion, const SourceHandler& chosen)
{
    auto* dialog =
        new DatabaseDialog(addressIn(suggestion).value_or(DatabaseAddress()), suggestion.table, &m_window);
    connect(dialog, &DatabaseDialog::tablesWanted, this, [this, dialog] { listTablesIn(dialog); });
    connect(dialog, &QDialog::finished, this, [this] { m_worker.cancel(this); });
    connect(dialog, &QDialog::accepted, this, [dialog, chosen, source = suggestion]() mutable {
        rememberTypedPassword(*dialog);
        source.database = dialog->address().toUrl();
        source.table = dialog->table();
        chosen(source);
    });
    openDialog(dialog);
    return dialog;
}

void DatabaseController::listTablesIn(DatabaseDialog* dialog)
{
    rememberTypedPassword(*dialog);
    dialog->showRemark(tr("Connecting…"));
    m_worker.run(
        this, tr("Listing the tables"),
        [url = dialog->address().toUrl()](Session&, const Job& job) {
            return listTables(DatabaseAddress::fromUrl(url), job);
        },
        [dialog](const QStringList& names) { dialog->setTables(names); },
        [dialog](const QString& message) { dialog->showProblem(message); });
}

void DatabaseController::connectTo(const DataSource& source)
{
    // A new password or limit for the open table keeps its analysis.
    if (isSameTable(source, analysis().source)) {
        m_document.edit(tr("Change the connection"), [&](Analysis& changed) { changed.source = source; });
        return m_workspace.reload();
    }
    OpenController::Request request{source.table, [source] { return Analysis{source}; }};
    request.then = [this] {
        setSetting("database/address", analysis().source.database);
        setSetting("database/table", analysis().source.table);
    };
    m_saving.confirmDiscard([this, request] { m_opening.load(request); });
}

void DatabaseController::retry(const Analysis& refused, const OpenController::Request& request,
                               const QString& problem)
{
    const auto load = [this, refused, request](const DataSource& source) {
        Analysis mended = refused;
        mended.source = source;
        OpenController::Request again = withAnalysis(request, mended);
        again.isModified = request.isModified || (!request.path.isEmpty() && mended != refused);
        m_opening.load(again);
    };
    ask(refused.source, load)->showProblem(problem);
}

} // namespace reptile
