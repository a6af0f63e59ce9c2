#include "engine/database/passwords.h"

#include <map>
#include <mutex>

namespace reptile
{
namespace
{

std::mutex passwordMutex;
std::map<std::pair<ServerKind, QString>, QString> rememberedPasswords;

} // namespace

void rememberPassword(const DatabaseAddress& address, const QString& password)
{
    const std::scoped_lock lock(passwordMutex);
    rememberedPasswords[{address.kind, address.account()}] = password;
}

QString passwordFor(const DatabaseAddress& address)
{
    const std::scoped_lock lock(passwordMutex);
    QString password = rememberedPasswords[{address.kind, address.account()}];
    if (password.isEmpty())
        password = qEnvironmentVariable("REPTILE_DATABASE_PASSWORD");
    if (password.isEmpty())
        password = qEnvironmentVariable(address.kind == ServerKind::ClickHouse ? "CLICKHOUSE_PASSWORD"
                                                                               : "PGPASSWORD");
    return password;
}

} // namespace reptile
