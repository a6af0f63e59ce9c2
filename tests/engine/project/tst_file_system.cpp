#include "engine/project/analysis_file.h"
#include "engine/project/atomic_file.h"
#include "engine/project/session.h"
#include "tests/engine/import/import_support.h"

#include <QDir>
#include <QThread>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

#include <thread>

using namespace reptile;
using namespace reptile::testing;

namespace
{

/// Holds a file as Excel does: for writing, and letting others only read.
std::shared_ptr<void> heldLikeExcel(const QString& path)
{
#ifdef Q_OS_WIN
    return {CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_READ | GENERIC_WRITE,
                        FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr),
            CloseHandle};
#else
    auto file = std::make_shared<QFile>(path);
    file->open(QIODevice::ReadWrite);
    return file;
#endif
}

} // namespace

/// What differs between the file systems of Windows and of the others.
class FileSystemTest : public QObject
{
    Q_OBJECT

    const QByteArray m_csv = "town,amount\nAsh,1\nElm,20\n";
    const QByteArray m_workbook =
        zipped(workbookParts({{"Sales", sheetRows({{"town", "amount"}, {"Ash", "1"}, {"Elm", "20"}})}}));

private slots:
    void readsWhatASpreadsheetProgramHoldsOpen()
    {
        const QTemporaryDir folder;
        for (const QString& path :
             {writeFile(folder, "a.csv", m_csv), writeFile(folder, "a.xlsx", m_workbook)}) {
            const auto held = heldLikeExcel(path);
            QCOMPARE(importPaths({path}).sum("amount"), 21);
        }
    }

    void leavesLoadedFilesFreeToBeReplaced()
    {
        const QTemporaryDir folder;
        for (const QString& path :
             {writeFile(folder, "a.csv", m_csv), writeFile(folder, "a.xlsx", m_workbook)}) {
            Analysis analysis;
            analysis.source.files = {path};
            Session session;
            QCOMPARE(session.open(analysis).schema.columns.size(), 2U);
            QVERIFY(QFile::rename(path, path + ".old"));
        }
    }

    void replacesAHeldFileOrSaysWhyNot()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "findings.csv", "old");
        const auto held = heldLikeExcel(path);
        const QString failure = errorOf([&] { writeFileAtomically(path, "new", {}); });
#ifdef Q_OS_WIN
        VERIFY_CONTAINS(failure, "has it open");
        QCOMPARE(readFile(path), "old");
#else
        QCOMPARE(readFile(path), "new");
#endif
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"findings.csv"});
    }

    void waitsForAProgramThatLetsGo()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "findings.csv", "old");
        std::thread scanner([held = heldLikeExcel(path)]() mutable {
            QThread::msleep(100);
            held.reset();
        });
        errorOf([&] { writeFileAtomically(path, "new", {}); });
        scanner.join();
        QCOMPARE(readFile(path), "new");
    }

    void worksUnderALongPathInManyScripts()
    {
        const QTemporaryDir top;
        const QString folder = top.path() + QString("/Données 東京 Москва of the third quarter").repeated(8);
        QVERIFY(folder.size() > 260);
        createFolder(folder);
        for (const auto& [name, content] : {std::pair{"/ventes é.csv", m_csv}, {"/売上.xlsx", m_workbook}}) {
            Analysis analysis;
            analysis.source.files = {folder + name};
            writeFileAtomically(folder + name, content, {});
            saveAnalysis(analysis, folder + "/анализ.reptile");
            QCOMPARE(importPaths(loadAnalysis(folder + "/анализ.reptile").source.files).sum("amount"), 21);
        }
    }
};

QTEST_GUILESS_MAIN(FileSystemTest)
#include "tst_file_system.moc"
