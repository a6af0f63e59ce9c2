#include "app/cli/password_prompt.h"

#include "app/cli/console.h"
#include "engine/base/platform.h"
#include "engine/base/tr.h"
#include "engine/database/database_errors.h"
#include "engine/database/passwords.h"

namespace reptile::cli
{

void openWithPassword(const QString& databaseUrl, const Job& job, const std::function<void()>& open)
{
    constexpr int mostPrompts = 3;
    for (int prompts = 0;; ++prompts) {
        try {
            return open();
        } catch (const PasswordRefused&) {
            const DatabaseAddress address = DatabaseAddress::fromUrl(databaseUrl);
            const QString prompt =
                prompts == 0 ? Tr::tr("Password for %1:") : Tr::tr("That was refused. Password for %1:");
            const QString password =
                prompts < mostPrompts ? readHiddenLine(printable(prompt.arg(address.account())) + u' ', job)
                                      : QString();
            if (password.isEmpty())
                throw;
            rememberPassword(address, password);
        }
    }
}

} // namespace reptile::cli
