#include "tests/fuzz/fuzz_targets.h"
#include "tests/support/test_support.h"

using namespace reptile::testing;

/// Replays the fuzzers' seeds. Those whose names start with "bad" must be refused, and the others accepted.
class FuzzSeedsTest : public QObject
{
    Q_OBJECT

private slots:
    void seedsKeepTheParsersPromises()
    {
        for (const auto& [name, target] : fuzzTargets()) {
            const QFileInfoList seeds =
                QDir("tests/fuzz/seeds/" + QString::fromStdString(name)).entryInfoList(QDir::Files);
            QVERIFY2(!seeds.isEmpty(), name.c_str());
            for (const QFileInfo& seed : seeds) {
                const bool isAccepted = target(readFile(seed.filePath()).toStdString());
                QVERIFY2(isAccepted != seed.fileName().startsWith("bad"), qPrintable(seed.filePath()));
            }
        }
    }
};

QTEST_GUILESS_MAIN(FuzzSeedsTest)
#include "tst_fuzz_seeds.moc"
