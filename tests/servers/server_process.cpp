#include "tests/servers/server_process.h"

#include "engine/base/error.h"

#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QTcpServer>
#include <QThread>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/prctl.h>
#include <unistd.h>
#endif

#include <set>

namespace reptile::testing
{
namespace
{

[[maybe_unused]] constexpr int nobodyId = 65534;

} // namespace

QString serverProgram(const QString& name)
{
    QStringList folders{"/usr/sbin"};
    for (const QFileInfo& version :
         QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders.prepend(version.filePath() + "/bin");
    if (const QString other = qEnvironmentVariable("REPTILE_TEST_POSTGRES"); !other.isEmpty())
        folders.prepend(other);
    const QString found = QStandardPaths::findExecutable(name, folders);
    return found.isEmpty() ? QStandardPaths::findExecutable(name) : found;
}

QString missingServers()
{
    for (const QString name : {"postgres", "initdb", "psql", "clickhouse-server", "openssl"}) {
        if (serverProgram(name).isEmpty())
            return name + " is not installed; scripts/install-servers installs it";
    }
    return {};
}

int freePort()
{
    static std::set<int> given;
    for (;;) {
        QTcpServer socket;
        if (!socket.listen(QHostAddress::LocalHost))
            throw Error(socket.errorString());
        if (given.insert(socket.serverPort()).second)
            return socket.serverPort();
    }
}

bool waitUntil(const std::function<bool()>& isDone, int seconds)
{
    for (const QDeadlineTimer deadline(seconds * 1000); !deadline.hasExpired(); QThread::msleep(20)) {
        if (isDone())
            return true;
    }
    return false;
}

void writeTextFile(const QString& path, const QString& text)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
        throw Error(path + ": " + file.errorString());
}

QString makeCertificate(const QString& folder, const QString& name)
{
    ServerProcess(serverProgram("openssl"),
                  {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-days", "2", "-subj", "/CN=" + name,
                   "-addext", "subjectAltName=IP:127.0.0.1", "-keyout", name + ".key", "-out", name + ".crt"},
                  folder)
        .waitForExit();
    return folder + '/' + name + ".crt";
}

ServerProcess::ServerProcess(const QString& program, const QStringList& arguments, const QString& folder,
                             [[maybe_unused]] bool unprivileged)
    : m_log(folder + '/' + QFileInfo(program).fileName() + ".log")
{
    m_process.setWorkingDirectory(folder);
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.setStandardOutputFile(m_log);
#ifdef Q_OS_LINUX
    m_process.setChildProcessModifier([unprivileged] {
        if (unprivileged && geteuid() == 0 && (setgid(nobodyId) != 0 || setuid(nobodyId) != 0))
            _exit(1);
        prctl(PR_SET_PDEATHSIG, SIGKILL);
    });
#endif
    m_process.start(program, arguments);
    if (!m_process.waitForStarted())
        fail();
}

ServerProcess::~ServerProcess()
{
#ifdef Q_OS_LINUX
    // PostgreSQL's quickest way out that also ends its children and frees its shared memory.
    if (m_process.state() == QProcess::Running && m_process.program().endsWith("postgres")) {
        kill(pid_t(m_process.processId()), SIGQUIT);
        m_process.waitForFinished();
    }
#endif
    m_process.kill();
    m_process.waitForFinished();
}

void ServerProcess::waitForExit()
{
    if (!m_process.waitForFinished(120'000) || m_process.exitStatus() != QProcess::NormalExit ||
        m_process.exitCode() != 0)
        fail();
}

void ServerProcess::waitUntilReady(const std::function<bool()>& isReady)
{
    const bool hasStarted = waitUntil([&] {
        if (m_process.state() == QProcess::NotRunning || m_process.waitForFinished(1))
            fail();
        return isReady();
    });
    if (!hasStarted)
        fail();
}

void ServerProcess::fail() const
{
    QFile log(m_log);
    throw Error(m_process.program() +
                " failed: " + (log.open(QIODevice::ReadOnly) ? log.readAll() : QByteArray()));
}

void giveToUnprivileged([[maybe_unused]] const QString& path)
{
#ifdef Q_OS_LINUX
    if (geteuid() == 0 && chown(QFile::encodeName(path), nobodyId, nobodyId) != 0)
        throw Error("Cannot hand over " + path);
#endif
}

} // namespace reptile::testing
