#include "app/window/preferences.h"
#include "tests/app/window_fixture.h"
#include "widgets/charts/heatmap_chart.h"
#include "widgets/common/groups.h"
#include "widgets/panels/auxiliary_panel.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/help_browser.h"
#include "widgets/views/records_view.h"
#include "widgets/views/reminder_strip.h"

#include <QtWidgets>

using namespace reptile;
using namespace reptile::testing;

/// The side panel, working through errors, and the habits of a desktop program.
class TestWorkspace : public WindowFixture
{
    Q_OBJECT

    static QString textIn(const QWidget& widget)
    {
        QStringList texts;
        for (const QLabel* label : widget.findChildren<QLabel*>()) {
            if (label->isVisible())
                texts << label->text();
        }
        return texts.join('\n');
    }

    void tickFeature(const QString& name, int column, bool ticked)
    {
        const auto items = user->find<QTreeWidget>("featureList").findItems(name, Qt::MatchExactly);
        QCOMPARE(items.size(), 1);
        items.first()->setCheckState(column, ticked ? Qt::Checked : Qt::Unchecked);
        user->settle();
    }

    void useColumn(const QString& column, const QString& use)
    {
        for (QComboBox* choice : user->dialog()->findChildren<QComboBox*>()) {
            if (choice->accessibleName() == column)
                choice->setCurrentText(use);
        }
        user->settle();
    }

private slots:
    void auxiliaryDataIsMatchedComparedAndSwitched()
    {
        complainAboutOfla();
        addRainfall();
        VERIFY_CONTAINS(textIn(*user->page().auxiliaries), "720 of 720");
        user->click("Show the scores");
        VERIFY_CONTAINS(textIn(user->find<QWidget>("comparisonPanel")), "AIC");
        user->showTab(Tab::Heatmap);
        QVERIFY(user->find<HeatmapChart>("auxiliaryHeatmap").isVisible());

        tickFeature("rainfall", 1, false);
        QCOMPARE(user->analysis().options.fixedOnly, QStringList{"rainfall"});
        QCOMPARE(user->suspects(), QStringList{"Zata"});
        tickFeature("rainfall", 0, false);
        QVERIFY(user->suspects().contains("Darube"));
        user->find<QToolButton>("removeAuxiliary").click();
        QCOMPARE(user->analysis().options, ModelOptions());
    }

    void keysThatDoNotMatchAreAskedFor()
    {
        complainAboutOfla();
        user->drop(*user->page().sidePanel,
                   {writeFile(*folder, "height.csv", "name,metres\nZata,900.5\nZata,910.5\nDarube,700.5\n")});
        QVERIFY(user->dialog());
        useColumn("name", "Match with village");
        useColumn("metres", "Use its numbers");
        user->choose("repeatedKeys", "Add them up, as for amounts");
        VERIFY_CONTAINS(user->find<QLabel>("matchRate").text(), "2 of 72");
        VERIFY_CONTAINS(user->find<QLabel>("matchDetails").text(), "Adiko");
        user->click("OK");
        QCOMPARE(user->analysis().auxiliaries.at(0).keys, (std::vector<AuxiliaryKey>{{"village", "name"}}));
        VERIFY_CONTAINS(textIn(*user->page().auxiliaries), "added up");
    }

    void formulasAreCheckedAsTheyAreTyped()
    {
        complainAboutOfla();
        addRainfall();
        user->trigger("addFeature");
        auto& templates = user->find<QComboBox>("featureTemplate");
        QVERIFY(templates.count() > 4);
        for (int index = 0; index < templates.count(); ++index) {
            user->choose("featureTemplate", templates.itemText(index));
            QCOMPARE(user->find<QLabel>("formulaVerdict").text(), "The formula works.");
        }
        user->find<QLineEdit>("formula").setText("log(rainfal)");
        user->settle();
        VERIFY_CONTAINS(user->find<QLabel>("formulaVerdict").text(), "rainfal");
        QVERIFY(!user->dialog()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled());
        user->find<QLineEdit>("formula").setText("log(rainfall)");
        user->find<QLineEdit>("featureName").setText("wet");
        user->settle();
        QVERIFY(user->dialog()->findChild<QTreeWidget*>()->topLevelItemCount() > 0);
        user->click("OK");
        tickFeature("rainfall", 0, false);
        const std::vector<FeatureUse>& features = user->workspace().drill()->models.back().features;
        QVERIFY(std::ranges::any_of(features,
                                    [](const FeatureUse& use) { return use.name == "wet" && use.used; }));
    }

    void theModelCanBeChosenAndExported()
    {
        complainAboutOfla();
        user->choose("method", "As in the paper");
        user->choose("modelKind", "One pattern for all");
        QCOMPARE(user->workspace().explanation().value()->method, Method::Paper);
        QCOMPARE(user->workspace().drill()->models.front().kind, ModelKind::Linear);
        QDir(folder->path()).mkdir("models");
        user->trigger("exportModels");
        user->choosePath(file("models"));
        QVERIFY(!QDir(file("models")).entryList({"*.json"}).isEmpty());
    }

    void reviewsWhatIfsAndFiltersCanBeUndone()
    {
        const QByteArray source = readFile(sample.analysis.source.files.first());
        complainAboutOfla();
        const Analysis before = user->analysis();
        const int stepsBefore = user->window().document().history().index();
        const double total = user->workspace().explanation().value()->value;

        user->click("Dismiss");
        user->click("Note…");
        user->type("It rained there.");
        user->click("OK");
        QCOMPARE(user->analysis().reviews,
                 (std::vector<Review>{{oflaIn("1986", "Darube"), before.metric, ReviewStatus::Dismissed,
                                       "It rained there."}}));
        VERIFY_CONTAINS(user->headline(), "The next suspect is Zata");

        user->clickTreeRow(0, {"Highlands", "Ofla", "Zata"});
        user->click("Confirm");
        const double promised = user->workspace().selectedFinding()->afterRepair;
        user->click("What if repaired?");
        COMPARE_NEAR(user->workspace().explanation().value()->value, promised, 1e-9);
        VERIFY_CONTAINS(user->page().repairReminder->text(),
                        formatNumber(total) + " → " + formatNumber(promised));
        QVERIFY(!user->workspace().drill()->groups[user->ranking().indexOf("Zata")].suspicious);

        user->trigger("filter");
        user->choose("filterLevel", "village");
        user->choose("filterRule", "Leave out the ticked values");
        user->dialog()
            ->findChild<QListWidget*>()
            ->findItems("Hinta", Qt::MatchExactly)
            .first()
            ->setCheckState(Qt::Checked);
        user->click("OK");
        QCOMPARE(user->ranking().size(), 7);
        VERIFY_CONTAINS(user->page().filterReminder->text(), "village ≠ Hinta");

        const Analysis after = user->analysis();
        while (user->window().document().history().index() > stepsBefore)
            user->trigger("undo");
        QCOMPARE(user->analysis(), before);
        QCOMPARE(user->workspace().explanation().value()->value, total);
        while (user->find<QAction>("redo").isEnabled())
            user->trigger("redo");
        QCOMPARE(user->analysis(), after);
        QCOMPARE(readFile(sample.analysis.source.files.first()), source);
    }

    void recordsArePagedCopiedAndExported()
    {
        openSurvey();
        user->showTab(Tab::Records);
        const RecordsModel& model = user->page().records->model();
        const int firstPage = model.rowCount();
        QVERIFY(firstPage < model.total());
        auto& table = user->find<QTableView>("records");
        table.scrollToBottom();
        user->settle();
        QVERIFY(model.rowCount() > firstPage);

        user->clickItem(table, model.index(firstPage, 0));
        user->press(Qt::CTRL | Qt::Key_C);
        const QStringList copied = QApplication::clipboard()->text().trimmed().split('\n');
        QCOMPARE(copied.size(), 2);
        QVERIFY(copied.last().split('\t').contains(QString::number(firstPage + 2)));

        user->trigger("exportRecords");
        user->choosePath(file("records.csv"));
        QCOMPARE(readFile(file("records.csv")).count('\n'), model.total() + 1);
        user->trigger("exportRecords");
        user->choosePath(sample.analysis.source.files.first());
        user->click("Replace");
        QVERIFY(!user->notice("problem").isEmpty());
    }

    void usersTextStaysText()
    {
        const QString markup = "<b>R&D</b>";
        QByteArray rows = "<i>team</i>,year,<u>cost</u>\n";
        for (const QString& team : QStringList{markup, "=1+1", "c", "d", "e"}) {
            for (int year = 2010; year < 2020; ++year)
                rows += QString("%1,%2,%3.5\n")
                            .arg(team)
                            .arg(year)
                            .arg(team == markup && year == 2015 ? 900 : 100 + (year * team.size()) % 7)
                            .toUtf8();
        }
        user->drop(user->window(), {writeFile(*folder, "teams.csv", rows)});
        user->clickTreeRow(1, {"2015"});
        user->click("Too high");
        QCOMPARE(user->find<QPushButton>("drillButton").text(), "Drill into <b>R&&D</b>");
        VERIFY_CONTAINS(user->treeRow(0, {markup}).data(Qt::ToolTipRole).toString(), markup.toHtmlEscaped());
        user->showTab(Tab::Why);
        VERIFY_CONTAINS(user->find<QTextBrowser>("whySentences").toPlainText(), markup);
        user->trigger("drill");
        for (const QWidget* widget : user->window().findChildren<QWidget*>()) {
            QVERIFY2(!widget->toolTip().contains(markup), qPrintable(widget->toolTip()));
            if (const auto* label = qobject_cast<const QLabel*>(widget); label && label->text().contains('<'))
                QCOMPARE(label->textFormat(), Qt::PlainText);
        }
        user->clickTreeRow(0, {"=1+1"});
        user->trigger("copyRecords");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "'=1+1");
    }

    void numbersFollowTheLocale()
    {
        QLocale::setDefault(QLocale("de_DE"));
        user->drop(user->window(),
                   {writeFile(*folder, "sales.csv", "shop,sales\na,1000.25\nb,2000.5\na,1.5\nb,4\n")});
        VERIFY_CONTAINS(user->headline(), "3.006");
        user->trigger("shouldBe");
        user->type("2.500,5");
        user->click("OK");
        QCOMPARE(user->analysis().trail.at(0).target, 2500.5);
    }

    void everyControlHasAName()
    {
        complainAboutOfla();
        addRainfall();
        for (QWidget* widget :
             user->page().findChildren<QWidget*>() + user->find<QToolBar>().findChildren<QWidget*>()) {
            const bool isPart = qobject_cast<QTabBar*>(widget->parent()) ||
                                widget->window() != &user->window() || widget->objectName().startsWith("qt_");
            if (!(widget->focusPolicy() & Qt::TabFocus) || widget->focusProxy() || isPart)
                continue;
            const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            QVERIFY2(!name.isEmpty(),
                     qPrintable(widget->metaObject()->className() + (' ' + widget->objectName())));
        }
    }

    void fitsASmallScreenInEveryLanguage_data()
    {
        QTest::addColumn<QString>("language");
        for (const char* language : {"en", "es", "fr"})
            QTest::newRow(language) << language;
    }

    void fitsASmallScreenInEveryLanguage()
    {
        QFETCH(QString, language);
        setPreferredLanguage(language);
        applyPreferences();
        restart();
        user->trigger("openSample");
        user->workspace().setTrail({}, {sample.complaint});
        user->settle();
        user->trigger("repair");
        const QSize needed = user->window().minimumSizeHint();
        QVERIFY2(needed.width() <= 1366 && needed.height() <= 700,
                 qPrintable(QString("%1 x %2").arg(needed.width()).arg(needed.height())));
    }

    void layoutThemeAndRecentFilesAreRemembered()
    {
        user->drop(user->window(), sample.analysis.source.files);
        user->trigger("sidePanel");
        setPreferredTheme(Theme::Dark);
        QVERIFY(user->window().close());
        applyTheme(Theme::Light);
        applyPreferences();
        restart();
        QVERIFY(user->window().palette().window().color().lightness() < 100);
        user->click("synthetic_survey.csv");
        QVERIFY(user->page().isVisible());
        QVERIFY(user->page().sidePanel->isHidden());
    }

    void helpOpensTheTutorialWithItsPictures()
    {
        user->press(Qt::Key_F1);
        const auto* browser = user->find<HelpBrowser>().findChild<QTextBrowser*>();
        VERIFY_CONTAINS(browser->toPlainText(), "Zata");
        auto pictures = QRegularExpression("<img src=.([\\w/.]+)").globalMatch(browser->toHtml());
        QVERIFY(pictures.hasNext());
        while (pictures.hasNext())
            QVERIFY(!QImage(":/docs/" + pictures.next().captured(1)).isNull());
    }
};

QTEST_MAIN(TestWorkspace)
#include "tst_workspace.moc"
