#include "engine/import/import_options_json.h"
#include "engine/import/other_reading.h"
#include "engine/import/settled_import.h"
#include "tests/engine/import/import_support.h"

#include <QJsonDocument>

using namespace reptile;
using namespace reptile::testing;

/// Files as their owners mean them. The folder `kinds` has a text for each kind of file, in which an example
/// is a line "# title", lines "> what: value" (see observed()), and then the file, with \t for a tab.
class KindsTest : public QObject
{
    Q_OBJECT

    using Facts = QMap<QString, QString>;

    static void addExamples()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<Facts>("facts");
        for (const QFileInfo& file : QDir("tests/engine/import/kinds").entryInfoList(QDir::Files)) {
            const QString text = '\n' + QString::fromUtf8(readFile(file.filePath())).remove('\r');
            for (const QString& example : text.split("\n# ", Qt::SkipEmptyParts)) {
                QStringList lines = example.split('\n');
                const QString title = file.baseName() + ": " + lines.takeFirst();
                Facts facts;
                for (; lines.first().startsWith("> "); lines.removeFirst())
                    facts[lines.first().mid(2).section(':', 0, 0)] = lines.first().section(':', 1).trimmed();
                QTest::newRow(title.toUtf8()) << lines.join('\n').replace("\\t", "\t").toUtf8() << facts;
            }
        }
    }

    static ImportOptions takeOptions(Facts& facts)
    {
        return importOptionsFromJson(QJsonDocument::fromJson(facts.take("options").toUtf8()).object());
    }

    static QString observed(const Imported& imported, const QString& what)
    {
        const Schema& schema = imported.table->schema;
        const QString measure = schema.measures.value(0);
        QStringList times;
        for (const Hierarchy& hierarchy : schema.hierarchies) {
            if (hierarchy.isTime)
                times << hierarchy.levels.join(" > ");
        }
        const Facts facts{{"columns", imported.text().section('\n', 0, 0)},
                          {"rows", QString::number(schema.rows)},
                          {"measure", measure},
                          {"measures", schema.measures.join('|')},
                          {"stat", measure.isEmpty()                   ? "count"
                                   : schema.averaged.contains(measure) ? "mean"
                                                                       : "sum"},
                          {"sum", QString::number(imported.sum(measure), 'g', 12)},
                          {"levels", imported.hierarchies()},
                          {"time", times.join("; ")},
                          {"notes", imported.noteKinds()}};
        return what.startsWith("cells of ") ? imported.cells(what.mid(9)) : facts.value(what, "no such fact");
    }

    static QString wholeReading(const Imported& imported)
    {
        return imported.text() + imported.hierarchies() + observed(imported, "time");
    }

private slots:
    void readsAsMeant_data() { addExamples(); }
    void readsAsMeant()
    {
        QFETCH(QByteArray, content);
        QFETCH(Facts, facts);
        const ImportOptions options = takeOptions(facts);
        facts.remove("needless");
        QVERIFY(!facts.isEmpty());
        if (facts.contains("asks")) {
            VERIFY_CONTAINS(refusalOf(content, options), facts["asks"]);
            return;
        }
        const Imported imported = importBytes(content, options);
        QStringList faults;
        for (const auto& [what, wanted] : facts.asKeyValueRange()) {
            if (const QString found = observed(imported, what); found != wanted)
                faults << what + ": " + found + " instead of " + wanted;
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(" // ")));
    }

    void readsAlikeWhenSavedAndOtherwiseOnRequest_data() { addExamples(); }
    void readsAlikeWhenSavedAndOtherwiseOnRequest()
    {
        QFETCH(QByteArray, content);
        QFETCH(Facts, facts);
        const ImportOptions options = takeOptions(facts);
        if (facts.contains("asks"))
            return;
        const Imported imported = importBytes(content, options);
        ImportOptions saved = options;
        saved.settled = settledImport(*imported.table, imported.guesses);
        saved = importOptionsFromJson(toJson(saved));
        QCOMPARE(wholeReading(importBytes(content, saved)), wholeReading(imported));

        for (const Note& note : imported.table->schema.notes) {
            const std::optional<OtherReading> other = otherReading(note, saved);
            // Without a guess, a file may lead to a question, or be understood by other means.
            if (other && note.kind != facts["needless"] && refusalOf(content, other->options).isEmpty())
                QVERIFY2(wholeReading(importBytes(content, other->options)) != wholeReading(imported),
                         qPrintable(note.kind));
        }
    }
};

QTEST_GUILESS_MAIN(KindsTest)
#include "tst_kinds.moc"
