#include "tests/app/cli/cli_runner.h"
#include "tests/support/map_files.h"

#include <QRegularExpression>

using namespace reptile::testing;

namespace
{

const QString sampleComplaint =
    "explain synthetic_survey.csv --measure severity --stat mean --where district=Ofla --where year=1986 --too low";
const QString withRainfall = sampleComplaint + " --aux synthetic_rainfall.csv";

} // namespace

class CliTest : public QObject, CliRunner
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QCOMPARE(run("sample .").status, 0);
        writeFile(
            m_folder, "small.csv",
            "region,shop,amount,visits\nNorth,Ash,1,2\nNorth,Ash,3,2\nNorth,Birch,5.5,1\nSouth,Cedar,7,3\n,Dell,9,4\n");
        writeFile(m_folder, "empty.csv", "");
        writeFile(m_folder, "binary.csv",
                  QByteArray("\x7f"
                             "ELF\0\0\1\2\0\3\xff\0",
                             12)
                      .repeated(50));
        writeFile(m_folder, "one.csv", "shop,amount\nAsh,1.5\nAsh,2\nAsh,4\n");
        writeFile(m_folder, "constant.csv",
                  "shop,amount\nAsh,2.5\nAsh,2.5\nBirch,2.5\nBirch,2.5\nCedar,2.5\nDell,2.5\n");
    }

    void inspects()
    {
        const Ran ran = run("inspect synthetic_survey.csv --json");
        QCOMPARE(ran["rows"].toInt(), written("synthetic_survey.csv").count('\n') - 1);
        QCOMPARE(ran["columns"][4], QJsonValue(QJsonObject{{"name", "severity"}, {"type", "number"}}));
        QCOMPARE(ran["hierarchies"][0]["levels"], QJsonValue(QJsonArray{"region", "district", "village"}));
        QCOMPARE(ran["measures"], QJsonValue(QJsonArray{"severity"}));
        QCOMPARE(run("inspect small.csv --json")["warnings"][0]["kind"], "blank-keys");
    }

    void views()
    {
        const QString view = "view small.csv --measure amount --by shop --where region=North";
        const Ran ran = run(view + " --per visits --json");
        QCOMPARE(ran["groups"].toArray().size(), 2);
        const QJsonValue ash = ran["groups"][0];
        QCOMPARE(ash["key"]["shop"], "Ash");
        for (const auto& [field, value] :
             {std::pair{"count", 2.0}, {"sum", 4}, {"mean", 2}, {"std", std::sqrt(2)}, {"ratio", 1}})
            QCOMPARE(ash[field].toDouble(), value);
        QVERIFY(ran["groups"][1]["std"].isNull());
        QCOMPARE(
            run(view).out,
            "shop   Rows  Sum  Mean  Std dev\nAsh       2    4     2    1.414\nBirch     1  5.5   5.5        –\n");
        QCOMPARE(run("view small.csv --measure amount --filter region!=North --json")["groups"][0]["sum"],
                 16);
    }

    void computesColumnsAndKeepsRanges()
    {
        const auto sum = [this](const QStringList& flags) {
            return run("view small.csv --column each=amount/visits --measure each --json",
                       flags)["groups"][0]["sum"];
        };
        QCOMPARE(sum({"--filter", "amount>3", "--filter", "visits<=1"}), 5.5);
        QCOMPARE(sum({"--filter", "amount >= 3", "--filter", "each<2"}), 1.5);
        QCOMPARE(sum({"--merge", "shop=Ash,Dell,Birch", "--where", "shop=Birch"}), 9.75);
        VERIFY_CONTAINS(run("view small.csv --column x=amount*vists").err, "at character 8");
        QCOMPARE(run("view small.csv --merge shop=Ash").status, 2);

        writeFile(m_folder, "signs.csv", "age>65,band,amount\nyes,<5,1.5\nno,<5,2\nyes,>=5,4\n");
        QCOMPARE(run("view signs.csv --filter age>65=yes --filter band=>=5 --json")["groups"][0]["sum"], 4);
    }

    void listsRecordsWithTheirLines()
    {
        const Ran ran = run("records small.csv --where shop=Birch --json --report birch.csv");
        QCOMPARE(ran["records"][0]["line"], 4);
        QVERIFY(written("birch.csv").endsWith("small.csv,4,North,Birch,5.5,1\n"));
    }

    void explains()
    {
        const Ran ran = run(withRainfall + " --json --top 3 --compare-models");
        QCOMPARE(ran.status, 0);
        QCOMPARE(ran["complaint"]["stat"], "mean");
        QCOMPARE(ran["drills"][0]["attribute"], "village");
        QCOMPARE(ran["drills"][0]["groups"].toArray().size(), 3);
        QCOMPARE(ran["drills"][0]["set"], QJsonValue(QJsonArray{"Zata"}));
        const QJsonValue zata = ran.firstGroup();
        QCOMPARE(zata["key"], "Zata");
        QVERIFY(zata["suspicious"].toBool() && zata["score"].toDouble() > 0 && zata["count"].toInt() >= 10);
        const std::vector rising{zata["observed"].toDouble(), zata["low"].toDouble(),
                                 zata["expected"].toDouble(), zata["high"].toDouble()};
        QVERIFY(rising.front() > 0 && std::ranges::is_sorted(rising));
        QVERIFY(zata["after_repair"].toDouble() > ran["complaint"]["value"].toDouble());
        QVERIFY(ran["model_comparison"]["candidates"][0]["with_added_data"].toBool());

        QCOMPARE(run(withRainfall + " --json --without-feature rainfall").firstGroup()["key"], "Darube");
        QCOMPARE(run(withRainfall + " --json --threads 1").firstGroup(),
                 run(withRainfall + " --json --threads 3").firstGroup());
        VERIFY_CONTAINS(run(withRainfall).out, "!  Zata");
    }

    void followsTheCulpritDown()
    {
        const Ran ran = run(
            "explain synthetic_survey.csv --aux synthetic_rainfall.csv --stat mean --where region=Highlands --where year=1986 --too low --follow --json");
        QCOMPARE(ran.firstGroup()["key"], "Ofla");
        QCOMPARE(ran["steps"].toArray().size(), 2);
        QCOMPARE(ran["culprit"]["where"]["village"], "Zata");
    }

    void aReportTakesATitleAndAMap()
    {
        const QString explain =
            "explain synthetic_survey.csv --stat mean --where district=Ofla --where year=1986 --too low --report ";
        writeFile(m_folder, "zata.geojson", featureCollection({squareFeature(0, 0, {{"name", "Zata"}})}));
        VERIFY_CONTAINS(
            run(explain + "mapped.html --map zata.geojson --title Forms --without-section steps").err,
            "name matches 1 of");
        const QString html = written("mapped.html");
        QVERIFY(html.contains("<h1>Forms</h1>") && html.contains("<h2>Map</h2>") &&
                !html.contains("How it was found"));
        QCOMPARE(run(explain + "brief.pdf --brief").status, 0);
        QCOMPARE(written("brief.pdf").count("/Type /Page\n"), 1);
        QCOMPARE(run(explain + "none.pdf --map synthetic_rainfall.csv").status, 1);
        QCOMPARE(run(explain + "none.pdf --without-section all").status, 2);
        QVERIFY(written("none.pdf").isEmpty());
    }

    void scanFailsOnlyOnFindings()
    {
        const QString scan = "scan synthetic_survey.csv --aux synthetic_rainfall.csv --stat mean --json";
        const Ran ran = run(scan);
        QCOMPARE(ran.status, 0);
        QCOMPARE(ran["findings"][0]["where"]["village"], "Zata");
        QCOMPARE(ran["findings"][0]["too"], "low");
        QCOMPARE(run(scan + " --fail-on-findings").status, 3);
        QCOMPARE(run(scan + " --fail-on-findings --filter village!=Zata").status, 0);
    }

    void exportsModels()
    {
        QCOMPARE(
            run(withRainfall +
                " --method paper --export-model models --hierarchy ../geo=region,district,village --hierarchy time=year")
                .status,
            0);
        const QList<QByteArray> lines = written("models/.._geo-mean.csv").split('\n');
        QCOMPARE(lines.size(), 1 + 72 * 10 + 1);
        QVERIFY(lines[0].startsWith("cluster,y,weight,fitted,x_") && lines[0].contains("x_rainfall"));
        const QJsonDocument fit = QJsonDocument::fromJson(written("models/.._geo-mean.json"));
        QVERIFY(fit["random"].toArray().contains("x_rainfall"));
        QVERIFY(fit["log_likelihood"].isDouble() && fit["aic"].isDouble() && fit["seconds"].isDouble() &&
                fit["converged"].toBool());
    }

    void repeatsASavedAnalysisWhereverItsDataIs()
    {
        writeFile(m_folder, "copy.csv", written("synthetic_survey.csv"));
        const Ran first =
            run(QString(withRainfall).replace("synthetic_survey", "copy") + " --json --save é.reptile");
        QCOMPARE(run("explain é.reptile --json").firstGroup(), first.firstGroup());

        QVERIFY(QDir(m_folder.path()).rename("copy.csv", "moved.csv"));
        VERIFY_CONTAINS(run("explain é.reptile").err, "--locate copy.csv=PATH");
        QCOMPARE(run("explain é.reptile --json --locate copy.csv=moved.csv").firstGroup(),
                 first.firstGroup());

        writeFile(m_folder, "copy.csv", written("moved.csv") + "Highlands,Ofla,Zata,1986,4.5\n");
        const Ran changed = run("explain é.reptile --json");
        QCOMPARE(changed["warnings"][0]["kind"], "source-changed");
        QCOMPARE(changed.firstGroup()["count"].toInt(), first.firstGroup()["count"].toInt() + 1);
    }

    void writesReportsWithoutADisplayAndKeepsTextAsText()
    {
        writeFile(m_folder, "odd.csv",
                  written("synthetic_survey.csv").replace("Darube", "=1+1<img>").replace("Zata", "\x1b[2J"));
        const Ran ran = run(QString(sampleComplaint).replace("synthetic_survey", "odd") +
                            " --report r.pdf --report r.html --report r.csv --report r.json");
        QCOMPARE(ran.status, 0);
        QVERIFY(ran.out.contains("=1+1<img>") && !ran.out.contains('\x1b'));
        QVERIFY(written("r.pdf").startsWith("%PDF"));
        QVERIFY(written("r.html").contains("=1+1&lt;img&gt;") && !written("r.html").contains("<img>"));
        QVERIFY(written("r.csv").contains(",'=1+1<img>,") && !written("r.csv").contains(",=1"));
        QCOMPARE(QJsonDocument::fromJson(written("r.json"))["culprit"]["key"], "=1+1<img>");
    }

    void theCommandInAReportRepeatsIt()
    {
        if (!QFile::exists("/bin/sh"))
            QSKIP("There is no POSIX shell");
        writeFile(m_folder, "it's $odd.csv",
                  written("synthetic_survey.csv").replace("district", "\"a=b, c\""));
        const Ran first =
            run("explain --stat std --should-be 1 --where year=1986 --keep-totals --json --report again.json",
                {"it's $odd.csv", "--where", "a\\=b\\, c=Ofla", "--feature", "before=lag(year, 1)",
                 "--filter", "region!=Lowlands"});
        QVERIFY2(first.status == 0, qPrintable(first.err));
        const QString command = QJsonDocument::fromJson(written("again.json"))["command"].toString();
        QCOMPARE(start("/bin/sh", {"-c", command + " --json"}).firstGroup(), first.firstGroup());
    }

    void aFullDiskOrAKillLosesNothing()
    {
        if (!QFile::exists("/bin/sh"))
            QSKIP("There is no POSIX shell");
        QCOMPARE(run(sampleComplaint + " --save kept.reptile").status, 0);
        const QByteArray before = written("kept.reptile");
        const QString save =
            "ulimit -c 0; ulimit -f 1; exec reptile-cli " + withRainfall + " --save kept.reptile";
        const Ran full = start("/bin/sh", {"-c", "trap '' XFSZ; " + save});
        QCOMPARE(full.status, 1);
        VERIFY_CONTAINS(full.err, "Nothing was changed");
        // Without the trap, the limit kills the program in the middle of writing.
        QCOMPARE(start("/bin/sh", {"-c", save}).status, -1);
        QCOMPARE(written("kept.reptile"), before);
    }

    void namesTheCauseOfBadInput_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const QString explain = "explain synthetic_survey.csv --too low ";
        const std::tuple<QString, int, const char*> cases[] = {
            {"inspect absent.csv", 1, "absent.csv"},
            {"inspect empty.csv", 1, "empty"},
            {"inspect binary.csv", 1, "binary"},
            {"inspect .", 1, "folder"},
            {"inspect absent.reptile", 1, "absent.reptile"},
            {"view small.csv --by town", 1, "town"},
            {explain + "--measure sevrity", 1, "severity"},
            {explain + "--measure village", 1, "village"},
            {explain + "--where district=Atlantis", 1, "Atlantis"},
            {explain + "--where village=Zata --where year=1986", 1, "drill"},
            {explain + "--drill colour", 1, "colour"},
            {explain + "--time colour", 1, "colour"},
            {explain + "--aux absent.csv", 1, "absent.csv"},
            {explain + "--feature x=lag(", 1, "formula"},
            {explain + "--report synthetic_survey.csv", 1, "never changes"},
            {explain + "--report no/folder.pdf", 1, "folder"},
            {"explain one.csv --hierarchy h=shop --measure amount --too high", 1, "one group"},
            {"explain constant.csv --hierarchy h=shop --measure amount --stat mean --too high", 1,
             "2.5 in every row"},
            {"", 2, "inspect, view"},
            {"inspect", 2, "source"},
            {"inspect small.csv --colour", 2, "colour"},
            {"inspect small.csv --decimal dot", 2, "point"},
            {"inspect small.csv --follow", 2, "explain"},
            {"explain small.csv", 2, "--too"},
            {"explain small.csv --too big", 2, "high | low"},
            {"explain small.csv --should-be many", 2, "number"},
            {explain + "--should-be 1", 2, "not both"},
            {explain + "--stat median", 2, "mean"},
            {explain + "--stat ratio", 2, "--per"},
            {explain + "--where district", 2, "COL=VALUE"},
            {explain + "--top -1", 2, "whole number"},
            {explain + "--report r.docx", 2, ".pdf"}};
        for (const auto& [words, status, cause] : cases)
            QTest::newRow(qPrintable(words)) << words << status << cause;
    }

    void namesTheCauseOfBadInput()
    {
        QFETCH(QString, words);
        QFETCH(int, status);
        QFETCH(QString, cause);
        const Ran ran = run(words, {"--quiet"});
        QCOMPARE(ran.status, status);
        VERIFY_CONTAINS(ran.err, cause);
        QCOMPARE(ran.out, "");
    }

    void documentsEveryFlag()
    {
        const QString help = run("--help").out;
        const QString manual = readFile("docs/command-line.md") + readFile("docs/importing.md");
        QVERIFY(help.count("\n  --") > 40);
        for (const auto& match : QRegularExpression("\n  (--[a-z-]+)").globalMatch(help))
            QVERIFY2(manual.contains('`' + match.captured(1)), qPrintable(match.captured(1)));
    }

    void putsTexasFirst()
    {
        SHARED_DATA_OR_SKIP(file, "covid/issues/3572.csv.gz");
        for (const char* method : {"robust", "paper"}) {
            const Ran ran =
                run("explain --measure new_confirmed --stat sum --where date=2021-01-15 --too low --json",
                    {file, "--method", method});
            QCOMPARE(ran.firstGroup()["key"], "Texas");
        }
    }

    void scanFindsRealErrors()
    {
        SHARED_DATA_OR_SKIP(shipping, "field/coastal_shipping.csv");
        SHARED_DATA_OR_SKIP(votes, "field/county_president.csv");
        const auto firstTen = [&](const QStringList& arguments) {
            QString groups;
            for (const auto& finding : run("scan --json", arguments)["findings"].toArray())
                groups +=
                    QJsonDocument(finding.toObject()["where"].toObject()).toJson(QJsonDocument::Compact);
            return groups;
        };
        VERIFY_CONTAINS(firstTen({shipping}), "China");
        VERIFY_CONTAINS(firstTen({votes, "--filter", "state=Arizona"}),
                        QRegularExpression("Gila|Graham|Greenlee"));
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "tst_cli.moc"
