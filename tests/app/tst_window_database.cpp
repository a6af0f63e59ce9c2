#include "engine/database/passwords.h"
#include "engine/project/analysis_file.h"
#include "tests/app/window_fixture.h"
#include "tests/servers/survey_data.h"
#include "widgets/common/settings.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

using namespace reptile;
using namespace reptile::testing;

class TestWindowDatabase : public WindowFixture
{
    Q_OBJECT

    void enter(const QString& field, const QString& text) { user->find<QLineEdit>(field).setText(text); }
    QString problem() { return user->find<QLabel>("databaseProblem").text(); }

    void fillIn(const DatabaseAddress& address, const QString& password)
    {
        user->trigger("connectDatabase");
        user->choose("databaseKind", address.kind == ServerKind::PostgreSql ? "PostgreSQL" : "ClickHouse");
        enter("databaseHost", address.host);
        enter("databasePort", QString::number(address.port));
        enter("databaseName", address.database);
        enter("databaseUser", address.user);
        enter("databasePassword", password);
    }

    void complain()
    {
        user->workspace().setTrail(
            "Complain", {{{{"date.year", "2021"}, {"date.month", "2021-03"}}, {Stat::Sum, "amount"}}});
        user->settle();
    }

    std::optional<PostgresServer> m_postgres;
    std::optional<ClickHouseCluster> m_clickHouse;

private slots:
    void initTestCase()
    {
        SERVERS_OR_SKIP();
        for (const char* variable : {"REPTILE_DATABASE_PASSWORD", "PGPASSWORD", "CLICKHOUSE_PASSWORD"})
            qunsetenv(variable);
        loadSurvey(m_postgres.emplace(), m_clickHouse.emplace());
    }

    void connectsExplainsSavesAndAsksAgain()
    {
        fillIn(m_postgres->address(), "mistyped");
        user->click("List tables");
        VERIFY_CONTAINS(problem(), "refused the user name or the password");
        enter("databasePassword", serverPassword);
        user->click("List tables");
        QCOMPARE(user->find<QComboBox>("databaseTable").currentText(), "survey");
        user->click("Connect");
        QCOMPARE(user->analysis().source.database, m_postgres->address().toUrl());
        complain();
        QCOMPARE(user->ranking().value(0), "West");

        user->trigger("saveAs");
        user->choosePath(file("survey.reptile"));
        awaitSettings();
        const QSettings settings;
        VERIFY_CONTAINS(readFile(settings.fileName()), "postgresql://");
        QVERIFY(!(readFile(settings.fileName()) + readFile(file("survey.reptile"))).contains("s3cret"));

        rememberPassword(m_postgres->address(), {});
        restart();
        user->window().openFiles({file("survey.reptile")});
        user->settle();
        user->click("Connect");
        VERIFY_CONTAINS(problem(), "needs a password");
        user->type(serverPassword.left(6));
        QCOMPARE(user->find<QLineEdit>("databasePassword").text(), serverPassword.left(6));
        enter("databasePassword", serverPassword);
        user->click("Connect");
        QCOMPARE(user->ranking().value(0), "West");
        QVERIFY(!user->window().document().isModified());
    }

    void keepsTheAnalysisWhileAShardIsDown()
    {
        fillIn(m_clickHouse->address(), serverPassword);
        user->find<QComboBox>("databaseTable").setEditText("surve");
        user->click("Connect");
        VERIFY_CONTAINS(problem(), "Choose one of “survey”");
        user->find<QComboBox>("databaseTable").setEditText("survey");
        user->click("Connect");

        m_clickHouse->killShard(1);
        complain();
        const QStringList ranking = user->ranking();
        const QString error = user->workspace().explanation().error();
        m_clickHouse->startShard(1);
        QVERIFY(ranking.isEmpty());
        VERIFY_CONTAINS(error, "A shard behind");

        user->trigger("connectDatabase");
        user->find<QSpinBox>("databaseTimeout").setValue(99);
        user->click("Connect");
        VERIFY_CONTAINS(user->analysis().source.database, "timeout=99");
        QCOMPARE(user->ranking().value(0), "West");
    }
};

QTEST_MAIN(TestWindowDatabase)
#include "tst_window_database.moc"
