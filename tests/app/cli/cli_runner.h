#pragma once

#include "tests/support/test_support.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace reptile::testing
{

struct Ran {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonValue operator[](const char* field) const { return QJsonDocument::fromJson(out)[field]; }
    QJsonValue firstGroup() const { return (*this)["drills"][0]["groups"][0]; }
};

/// Runs programs in a folder of their own, without a display and with reptile-cli on the path.
class CliRunner
{
protected:
    /// Events go on meanwhile, so that a server of the test can answer.
    Ran start(const QString& program, const QStringList& arguments, const QString& inputFile = {}) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE"})
            environment.remove(name);
        environment.insert("PATH", programFolder() + QDir::listSeparator() + environment.value("PATH"));
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.setStandardInputFile(inputFile);
        process.start(program, arguments);
        const bool ended = QTest::qWaitFor([&] { return process.state() == QProcess::NotRunning; }, 120000) &&
                           process.error() == QProcess::UnknownError;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    Ran run(const QString& words, const QStringList& more = {}, const QString& inputFile = {}) const
    {
        return start(programFolder() + "/reptile-cli", QProcess::splitCommand(words) + more, inputFile);
    }

    QByteArray written(const QString& name) const { return readFile(m_folder.filePath(name)); }

    QTemporaryDir m_folder;

private:
    static QString programFolder() { return QCoreApplication::applicationDirPath() + "/../bin"; }
};

} // namespace reptile::testing
