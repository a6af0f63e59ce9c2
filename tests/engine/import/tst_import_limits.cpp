#include "engine/import/bytes/free_memory.h"
#include "engine/import/import_limits.h"
#include "tests/engine/import/import_support.h"

#include <QFile>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace reptile;
using namespace reptile::testing;

/// Files that are too large, and files that do not hold still.
class ImportLimitsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QByteArray m_large = generated("id,amount", 300'000, [](int row) -> QByteArray {
        return "a rather long identifier " + QByteArray::number(row) + ",1";
    });

    /// Imports a large file, and calls `disturb` once the reading of its rows has begun.
    QString errorWhenDisturbed(const std::function<void(const QString& path)>& disturb)
    {
        const QString path = writeFile(m_folder, "moving.csv", m_large);
        bool isDisturbed = false;
        const Job job([&](const QString&, double fraction) {
            if (fraction > 0.3 && !std::exchange(isDisturbed, true))
                disturb(path);
        });
        const QString error = errorOf([&] { QCOMPARE(importFiles({path}, {}, job)->schema.rows, 300'000); });
        return isDisturbed ? error : "never disturbed";
    }

private slots:
    void takesALongFieldButNoEndlessOne()
    {
        const QByteArray start = "note,amount\nshort,1\n";
        QCOMPARE(importBytes(start + QByteArray(3 << 20, 'x') + ",2\n").sum("amount"), 3);
        const QByteArray endless(qsizetype(limits::rowBytes) + 10, 'x');
        VERIFY_CONTAINS(refusalOf(start + endless + ",2\n"), "line 3 is longer than the limit");
        VERIFY_CONTAINS(refusalOf(start + '"' + QByteArray("a,1\n").repeated(5 << 20)), "quotation marks");
        VERIFY_CONTAINS(refusalOf(endless + endless + endless), "line 1 is longer than the limit");
    }

    void takesManyColumnsUpToTheLimit()
    {
        const auto wide = [](std::size_t columns) -> QByteArray {
            QByteArrayList names;
            for (std::size_t column = 0; column < columns; ++column)
                names << "c" + QByteArray::number(qulonglong(column));
            return names.join(',') + '\n' + QByteArrayList(names.size(), "1").join(',');
        };
        QCOMPARE(importBytes(wide(limits::columns)).table->columns.size(), limits::columns);
        VERIFY_CONTAINS(refusalOf(wide(limits::columns + 1)), "columns, which is past the limit");
    }

    void refusesAFileThatUnpacksWithoutEnd()
    {
        const QByteArray megabyte = gzipped((QByteArray(1021, 'x') + ",1\n").repeated(1024));
        VERIFY_CONTAINS(refusalOf(gzipped("a,b\n") + megabyte.repeated(5000)), "unpacks to more than");
    }

    void refusesASheetThatStandsForTooMuchText()
    {
        const QByteArray rows = QByteArray("<row><c t='s'><v>0</v></c></row>").repeated(400);
        const QByteArray book =
            zipped(workbookParts({{"Data", rows}}, "<si><t>" + QByteArray(1 << 20, 'x') + "</t></si>"));
        VERIFY_CONTAINS(refusalOf(book), "past the limit");
    }

    void noticesAFileThatChanges()
    {
        VERIFY_CONTAINS(errorWhenDisturbed([](const QString& path) { QFile::resize(path, 1000); }),
                        "changed while");
        VERIFY_CONTAINS(errorWhenDisturbed([](const QString& path) { QFile::resize(path, 20 << 20); }),
                        "changed while");
    }

    void survivesAFileThatVanishes()
    {
        // What is already open can be read to its end.
        QCOMPARE(errorWhenDisturbed([](const QString& path) { QFile::remove(path); }), "");
    }

    void noticesAFileThatIsReplacedBetweenItsHeaderAndItsRows()
    {
        const QString path = writeFile(m_folder, "swapped.csv", m_large);
        bool isSwapped = false;
        const Job job([&](const QString&, double) {
            if (!std::exchange(isSwapped, true))
                writeFile(m_folder, "swapped.csv", "amount,id\n1,a\n2,b\n");
        });
        VERIFY_CONTAINS(errorOf([&] { importFiles({path}, {}, job); }), "changed while");
    }

    void stopsWhenCancelled()
    {
        const QString path = writeFile(m_folder, "large.csv", m_large);
        Job job;
        job = Job([&job](const QString&, double fraction) {
            if (fraction > 0.3)
                job.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, importFiles({path}, {}, job));
    }

    void knowsTheMemoryOfTheMachineAndItsContainer()
    {
        const QTemporaryDir root;
        QVERIFY(!freeMemory(root.path()));
#ifndef Q_OS_MACOS
        QVERIFY(freeMemory().value_or(0) > 1 << 20);
#endif
        QVERIFY(QDir(root.path()).mkpath("proc/self") && QDir(root.path()).mkpath("sys/fs/cgroup/user/app"));
        writeFile(root, "proc/meminfo", "MemFree: 1 kB\nMemAvailable:    900 kB\nSwapFree: 0 kB\n");
        QCOMPARE(freeMemory(root.path()), 900 * 1024);
        writeFile(root, "proc/self/cgroup", "0::/user/app\n");
        writeFile(root, "sys/fs/cgroup/user/app/memory.max", "max\n");
        writeFile(root, "sys/fs/cgroup/user/memory.max", "5000\n");
        writeFile(root, "sys/fs/cgroup/user/memory.current", "4000\n");
        writeFile(root, "sys/fs/cgroup/user/memory.stat", "anon 3700\ninactive_file 200\nactive_file 100\n");
        QCOMPARE(freeMemory(root.path()), 1300);
    }

    void refusesClearlyUnderAMemoryCap()
    {
#if !defined(Q_OS_LINUX) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("It needs Linux, and an allocator that can fail");
#else
        // The keys of these files cannot fit under any of the caps, but each runs out in another place.
        const QString path =
            writeFile(m_folder, "keys.csv", generated("id,amount", 200'000, [](int row) -> QByteArray {
                          return QByteArray::number(row).leftJustified(1000, 'x') + ",1";
                      }));
        rlimit unlimited{};
        getrlimit(RLIMIT_AS, &unlimited);
        for (const rlim_t megabytes : {4U, 16U, 48U}) {
            const rlim_t used =
                readFile("/proc/self/statm").split(' ').first().toULong() * rlim_t(getpagesize());
            const rlimit capped{used + (megabytes << 20), unlimited.rlim_max};
            QCOMPARE(setrlimit(RLIMIT_AS, &capped), 0);
            const QString message = errorOf([&] { importFiles({path}); });
            setrlimit(RLIMIT_AS, &unlimited);
            VERIFY_CONTAINS(message, "not enough memory to open “keys.csv”");
        }
#endif
    }
};

QTEST_GUILESS_MAIN(ImportLimitsTest)
#include "tst_import_limits.moc"
