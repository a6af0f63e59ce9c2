#pragma once

#include <QProcess>
#include <QTemporaryDir>

#include <functional>

namespace reptile::testing
{

/// The password of every user of the private servers. It is awkward on purpose.
inline const QString serverPassword = QStringLiteral("s3cret 'p\\w\";:@/é");

/// Empty when the program is not installed. Debian keeps these outside the PATH. Programs in the folder
/// REPTILE_TEST_POSTGRES come first.
QString serverProgram(const QString& name);
/// Empty when all that the servers need is installed, and else a message that says what to do.
QString missingServers();

/// A loopback port that was free a moment ago.
int freePort();
bool waitUntil(const std::function<bool()>& isDone, int seconds = 60);
void writeTextFile(const QString& path, const QString& text);

/// Writes a self-signed NAME.crt for 127.0.0.1, and NAME.key, into the folder. Returns the first's path.
QString makeCertificate(const QString& folder, const QString& name);

/// A child process that does not outlive this one. Failures throw Error with its output.
class ServerProcess
{
public:
    /// With `unprivileged`, root runs it as the user nobody, since PostgreSQL refuses root.
    ServerProcess(const QString& program, const QStringList& arguments, const QString& folder,
                  bool unprivileged = false);
    ~ServerProcess();

    void waitForExit();
    void waitUntilReady(const std::function<bool()>& isReady);

private:
    [[noreturn]] void fail() const;

    QString m_log;
    QProcess m_process;
};

/// Lets an unprivileged ServerProcess use this file or folder.
void giveToUnprivileged(const QString& path);

} // namespace reptile::testing

/// Skips the test when the servers are absent, or fails it when REPTILE_REQUIRE_SERVERS is set.
#define SERVERS_OR_SKIP()                                                                                    \
    if (const QString missing = reptile::testing::missingServers(); !missing.isEmpty()) {                    \
        QVERIFY2(qEnvironmentVariableIsEmpty("REPTILE_REQUIRE_SERVERS"), qPrintable(missing));               \
        QSKIP(qPrintable(missing));                                                                          \
    }
