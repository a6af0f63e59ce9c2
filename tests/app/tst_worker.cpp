#include "app/state/answer.h"
#include "app/state/document.h"
#include "engine/project/sample.h"
#include "engine/project/session.h"
#include "tests/support/test_support.h"

#include <QSignalSpy>
#include <QThread>

#include <random>

using namespace reptile;

namespace
{

using Flag = std::shared_ptr<std::atomic<int>>;

Flag newFlag()
{
    return std::make_shared<std::atomic<int>>(0);
}

/// Counts its starts, and runs until it is released or cancelled.
auto heldJob(const Flag& starts, const Flag& released)
{
    return [starts, released](Session&, const Job& job) {
        ++*starts;
        while (*released == 0)
            job.report("holding", 0.5);
        return starts->load();
    };
}

qint64 countRows(Session& session, const Question& question, const Job& job)
{
    return session.records(question.analysis, question.where, 0, 1, job).total;
}

} // namespace

class TestWorker : public QObject
{
    Q_OBJECT

private slots:
    void worksOffTheCallersThreadAndAnswersOnIt()
    {
        Worker worker;
        const QThread* workedOn = nullptr;
        const QThread* answeredOn = nullptr;
        worker.run(
            this, {}, [](Session&, const Job&) { return QThread::currentThread(); },
            [&](const QThread* working) {
                workedOn = working;
                answeredOn = QThread::currentThread();
            },
            {});
        QTRY_VERIFY(!worker.isBusy());
        QVERIFY(workedOn && workedOn != thread());
        QCOMPARE(answeredOn, thread());
    }

    void dropsAStaleResultThatHasAlreadyFinished()
    {
        Worker worker;
        QList<int> heard;
        const Flag finished = newFlag();
        worker.run(
            this, {}, [](Session&, const Job&) { return 1; }, [&](int value) { heard << value; }, {});
        worker.run(
            &heard, {}, [finished](Session&, const Job&) { return ++*finished; }, [](int) {}, {});
        // No events are processed here, so the first result is waiting when its successor is submitted.
        while (*finished == 0)
            QThread::yieldCurrentThread();
        worker.run(
            this, {}, [](Session&, const Job&) { return 2; }, [&](int value) { heard << value; }, {});
        QTRY_VERIFY(!worker.isBusy());
        QCOMPARE(heard, QList<int>{2});
    }

    void reportsProgressAndStops()
    {
        Worker worker;
        const QSignalSpy progress(&worker, &Worker::progressed);
        bool stopped = false;
        Worker::Task task{"label"};
        task.work = [held = heldJob(newFlag(), newFlag())](Session& session, const Job& job) {
            return shareResult(held(session, job));
        };
        task.done = [](const Worker::Result&) { QFAIL("a stopped job answered"); };
        task.stopped = [&] { stopped = true; };
        worker.submit(this, task);
        QTRY_VERIFY(!progress.isEmpty() && progress.last().first() == "holding");
        worker.stopAll();
        QVERIFY(stopped);
        QTRY_VERIFY(!worker.isBusy());
    }

    void backgroundWorkGivesWayAndStartsAgain()
    {
        Worker worker;
        QStringList order;
        const Flag starts = newFlag();
        const Flag released = newFlag();
        Worker::Task task{{}, Worker::Priority::Background};
        task.work = [held = heldJob(starts, released)](Session& session, const Job& job) {
            return shareResult(held(session, job));
        };
        task.done = [&](const Worker::Result&) { order << "background"; };
        worker.submit(this, task);
        QTRY_COMPARE(starts->load(), 1);
        worker.run(
            &order, {}, [released](Session&, const Job&) { return ++*released; },
            [&](int) { order << "foreground"; }, {});
        QTRY_VERIFY(!worker.isBusy());
        QCOMPARE(order, (QStringList{"foreground", "background"}));
        QCOMPARE(starts->load(), 2);
    }

    void turnsExceptionsIntoMessages()
    {
        Worker worker;
        QStringList messages;
        const auto note = [&](const QString& message) { messages << message; };
        worker.run(
            this, {}, [](Session&, const Job&) -> int { throw Error("no such column"); }, [](int) {}, note);
        worker.run(
            &messages, {}, [](Session&, const Job&) -> int { throw std::bad_alloc(); }, [](int) {}, note);
        QTRY_COMPARE(messages.size(), 2);
        QCOMPARE(messages[0], "no such column");
        VERIFY_CONTAINS(messages[1], "memory");
    }

    void canBeDestroyedDuringAJob()
    {
        const Flag starts = newFlag();
        bool answered = false;
        {
            Worker worker;
            worker.run(this, {}, heldJob(starts, newFlag()), [&](int) { answered = true; }, {});
            QTRY_COMPARE(starts->load(), 1);
        }
        QCoreApplication::processEvents();
        QVERIFY(!answered);
    }

    void answersOnlyTheLatestOfManyQuestions()
    {
        const QTemporaryDir folder;
        const Sample sample = writeSample(folder.path());
        Session reference;
        Worker worker;
        Answer<qint64> rows(worker, {}, countRows, [] {});
        Answer<Explanation> explanation(
            worker, {},
            [](Session& session, const Question& question, const Job& job) {
                return session.explain(question.analysis, question.complaint, {}, job);
            },
            [] {}, Worker::Priority::Background);

        std::mt19937 random(7);
        Question question{sample.analysis, {}, {}, sample.complaint};
        for (int step = 0; step < 200; ++step) {
            question.where = {{"year", QString::number(1980 + random() % 10)}};
            question.attempt = step;
            rows.ask(question);
            explanation.ask(question);
            if (random() % 8 == 0)
                worker.forgetData();
            QTest::qWait(int(random() % 8));
            if (const auto counted = rows.value())
                QCOMPARE(*counted, countRows(reference, question, {}));
            if (step < 199 && random() % 5 == 0)
                worker.stopAll();
        }
        QTRY_VERIFY_WITH_TIMEOUT(!worker.isBusy(), 120'000);
        QCOMPARE(*rows.value(), countRows(reference, question, {}));
        QCOMPARE(explanation.value()->drills.front().attribute, "village");
    }

    void aDocumentEditedDuringSavingStaysModified()
    {
        Document document;
        document.open({{{"data.csv"}}}, {});
        document.edit("first", [](Analysis& analysis) { analysis.notes = "a"; });
        const Analysis saved = document.analysis();
        document.edit("second", [](Analysis& analysis) { analysis.notes = "b"; });
        document.markSaved(saved, "work.reptile");
        QVERIFY(document.isModified());
        document.markSaved(document.analysis(), "work.reptile");
        QVERIFY(!document.isModified());
        document.history().undo();
        QVERIFY(document.isModified());
    }
};

QTEST_GUILESS_MAIN(TestWorker)
#include "tst_worker.moc"
