#include "tests/support/test_support.h"
#include "widgets/charts/heatmap_chart.h"
#include "widgets/charts/level_chart.h"
#include "widgets/charts/scatter_chart.h"
#include "widgets/charts/timeline_chart.h"
#include "widgets/charts/why_chart.h"
#include "widgets/charts/why_figure.h"

#include <QApplication>
#include <QHelpEvent>
#include <QTextDocumentFragment>
#include <QToolTip>

#include <random>

using namespace reptile;

namespace
{

/// Child n lies around 100 + 10 n, and child 2 is far too low in period 3.
std::shared_ptr<Landscape> shopsByYear(int children, int periods)
{
    auto landscape = std::make_shared<Landscape>();
    landscape->metric = {Stat::Sum, "sales"};
    landscape->childLevel = "shop";
    landscape->periodLevel = "year";
    for (int period = 0; period < periods; ++period) {
        landscape->periods << QString::number(2000 + period);
        landscape->periodKeys.push_back({{"year", landscape->periods.back()}});
    }
    for (int child = 0; child < children; ++child) {
        landscape->children << (child == 2 ? "<b>&amp;</b>" : "Shop " + QString::number(child));
        landscape->childKeys.push_back({{"shop", landscape->children.back()}});
        for (int period = 0; period < periods; ++period) {
            const double expected = 100 + 10 * child + period;
            const double error = child == 2 && period == 3 ? -60 : 1;
            landscape->cells.push_back({expected + error, expected, expected - 4, expected + 4, error / 2});
        }
    }
    return landscape;
}

/// The chart of period 3, or of all periods, with child 2 as the suspect.
std::unique_ptr<GroupChart> chartOf(const QString& kind, const std::shared_ptr<Landscape>& landscape)
{
    const bool hasSuspect = landscape->children.size() > 2 && landscape->periods.size() > 3;
    std::unique_ptr<GroupChart> chart;
    if (kind == "heatmap" || kind == "timeline") {
        LandscapeChart* cells =
            kind == "heatmap" ? static_cast<LandscapeChart*>(new HeatmapChart) : new TimelineChart;
        chart.reset(cells);
        cells->setLandscape(landscape);
        if (hasSuspect)
            cells->setSuspects({cellKey(*landscape, 2, 3)});
    } else {
        GroupListChart* list =
            kind == "scatter" ? static_cast<GroupListChart*>(new ScatterChart) : new LevelChart;
        chart.reset(list);
        ChartData data = chartData(*landscape, hasSuspect ? 3 : 0);
        data.isTime = kind == "line";
        if (hasSuspect)
            data.groups[2].suspicious = true;
        list->setData(data);
    }
    chart->resize(700, 320);
    chart->show();
    return chart;
}

struct Heard {
    explicit Heard(const GroupChart& chart)
    {
        QObject::connect(&chart, &GroupChart::groupSelected,
                         [this](const GroupKey& group) { selected.push_back(group); });
        QObject::connect(&chart, &GroupChart::complaintRequested,
                         [this](const GroupKey& group, Direction likely) {
                             complaints.push_back({group, {}, likely});
                         });
    }

    std::vector<GroupKey> selected;
    std::vector<Complaint> complaints;
};

int pixelsOf(QWidget& widget, const QColor& colour, const QRect& area)
{
    const QImage image = widget.grab(area).toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            count += int(image.pixel(x, y) == colour.rgb());
    }
    return count;
}

void turnWheel(QWidget& widget, const QPoint& position, int steps)
{
    QWheelEvent event(position, widget.mapToGlobal(position), {}, {0, 120 * steps}, {}, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&widget, &event);
}

void addChartKinds()
{
    QTest::addColumn<QString>("kind");
    for (const char* kind : {"bars", "line", "scatter", "heatmap", "timeline"})
        QTest::newRow(kind) << kind;
}

} // namespace

class ChartsTest : public QObject
{
    Q_OBJECT

private slots:
    void clickComplainsOnTheLikelySide_data() { addChartKinds(); }
    void clickComplainsOnTheLikelySide()
    {
        QFETCH(QString, kind);
        const auto landscape = shopsByYear(6, 8);
        const auto chart = chartOf(kind, landscape);
        const Heard heard(*chart);
        const GroupKey low = cellKey(*landscape, 2, 3);
        const GroupKey high = cellKey(*landscape, 1, 3);
        for (const GroupKey& group : {low, high})
            QTest::mouseClick(chart.get(), Qt::LeftButton, {}, chart->positionOf(group).value());
        QTest::mouseClick(chart.get(), Qt::LeftButton, {}, {2, 2});
        QVERIFY((heard.complaints ==
                 std::vector<Complaint>{{low, {}, Direction::TooLow}, {high, {}, Direction::TooHigh}}));

        chart->setComplainOnClick(false);
        chart->setSelectedGroup({}); // The time line crops the other lines to the selected one.
        QTest::mouseClick(chart.get(), Qt::LeftButton, {}, chart->positionOf(low).value());
        QCOMPARE(heard.complaints.size(), 2U);
        QVERIFY(heard.selected.back() == low);
        QTest::mouseDClick(chart.get(), Qt::LeftButton, {}, chart->positionOf(low).value());
        QCOMPARE(heard.complaints.size(), 3U);
    }

    void worksByKeyboardAndSaysWhatIsSelected_data() { addChartKinds(); }
    void worksByKeyboardAndSaysWhatIsSelected()
    {
        QFETCH(QString, kind);
        const auto landscape = shopsByYear(6, 8);
        const auto chart = chartOf(kind, landscape);
        const Heard heard(*chart);
        chart->setSelectedGroup(cellKey(*landscape, 1, 3));
        QVERIFY(heard.selected.empty());
        QTest::keyClick(chart.get(), Qt::Key_Down);
        QTest::keyClick(chart.get(), Qt::Key_Return);
        QVERIFY(
            (heard.complaints == std::vector<Complaint>{{cellKey(*landscape, 2, 3), {}, Direction::TooLow}}));
        QVERIFY(!chart->accessibleName().isEmpty());
        VERIFY_CONTAINS(chart->accessibleDescription(), "Observed 63. Expected 123");
        QTest::keyClick(chart.get(), Qt::Key_End);
        QCOMPARE(heard.selected.back().front().key, "Shop 5");
    }

    void marksTheSuspectInLightAndDark_data() { addChartKinds(); }
    void marksTheSuspectInLightAndDark()
    {
        QFETCH(QString, kind);
        const auto landscape = shopsByYear(6, 8);
        const auto chart = chartOf(kind, landscape);
        for (const QColor& base : {QColor(Qt::white), QColor(0x1c1f22)}) {
            QPalette palette;
            palette.setColor(QPalette::Base, base);
            chart->setPalette(palette);
            const auto marksAround = [&](int child) {
                const QPoint centre = chart->positionOf(cellKey(*landscape, child, 3)).value();
                const bool isColumn = kind == "bars" || kind == "line";
                return pixelsOf(
                    *chart, ChartColours(palette).suspicious,
                    QRect(centre, centre).adjusted(-10, isColumn ? -90 : -25, 10, isColumn ? 125 : 25));
            };
            QVERIFY(marksAround(2) > 10);
            QCOMPARE(marksAround(5), 0);
            QCOMPARE(chart->grab().toImage().pixelColor(4, 316), base);
        }
    }

    void toolTipShowsKeysAsText_data() { addChartKinds(); }
    void toolTipShowsKeysAsText()
    {
        QFETCH(QString, kind);
        const auto landscape = shopsByYear(6, 8);
        const auto chart = chartOf(kind, landscape);
        const QPoint position = chart->positionOf(cellKey(*landscape, 2, 3)).value();
        QHelpEvent help(QEvent::ToolTip, position, chart->mapToGlobal(position));
        QApplication::sendEvent(chart.get(), &help);
        const QString shown = QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
        VERIFY_CONTAINS(shown, "<b>&amp;</b>");
        VERIFY_CONTAINS(shown, "119 to 127");
    }

    void reachesAnyOfThreeThousandGroups_data() { addChartKinds(); }
    void reachesAnyOfThreeThousandGroups()
    {
        QFETCH(QString, kind);
        const auto landscape = shopsByYear(3000, 8);
        const auto chart = chartOf(kind, landscape);
        const Heard heard(*chart);
        const GroupKey far = cellKey(*landscape, 2345, 3);
        chart->setSelectedGroup(far);
        for (int step = 0; step < 30; ++step)
            QTest::keyClick(chart.get(), Qt::Key_Plus);
        const GroupKey next = cellKey(*landscape, 2346, 3);
        QTest::mouseClick(chart.get(), Qt::LeftButton, {}, chart->positionOf(next).value());
        QVERIFY(heard.selected.at(0) == next);
    }

    void zoomsPansAndResets()
    {
        const auto landscape = shopsByYear(300, 8);
        HeatmapChart left;
        HeatmapChart right;
        left.linkZoom(&right);
        for (HeatmapChart* chart : {&left, &right}) {
            chart->setLandscape(landscape);
            chart->show();
        }
        const Heard heard(left);
        const GroupKey middle = cellKey(*landscape, 150, 4);
        const GroupKey first = cellKey(*landscape, 0, 4);
        const QPoint anchor = left.positionOf(middle).value();
        turnWheel(left, anchor, 6);
        QVERIFY((left.positionOf(middle).value() - anchor).manhattanLength() <= 6);
        QVERIFY(!left.positionOf(first) && !right.positionOf(first));

        const QPoint before = left.positionOf(middle).value();
        QTest::mousePress(&left, Qt::LeftButton, {}, anchor);
        QTest::mouseMove(&left, anchor + QPoint(0, 30));
        QTest::mouseRelease(&left, Qt::LeftButton, {}, anchor + QPoint(0, 30));
        QCOMPARE(right.positionOf(middle).value(), before + QPoint(0, 30));
        QVERIFY(heard.complaints.empty());

        QTest::keyClick(&right, Qt::Key_0);
        QCOMPARE(left.positionOf(middle).value(), anchor);
    }

    void labelsAreReadableAtAnyNumberOfGroups()
    {
        for (const int count : {3, 40, 3000}) {
            const SeriesFigure figure = seriesFigure(chartData(*shopsByYear(count, 1), 0));
            const SeriesLayout layout(figure, {0, 0, 700, 300}, {}, ChartColours::forPaper());
            QCOMPARE(layout.slantsLabels, count > 3);
            QVERIFY(layout.labelWidth >=
                    QFontMetricsF(labelFont({})).horizontalAdvance(figure.labels.back()));
            QVERIFY(layout.drawn.size() <= 700 / 3);
        }
    }

    void survivesOddValuesAndSizes_data() { addChartKinds(); }
    void survivesOddValuesAndSizes()
    {
        QFETCH(QString, kind);
        const double odd[] = {undefined, 0, 1e-300, -1e308, 1e308, HUGE_VAL, 1e9 + 1, 1e9 + 2, -3, 7};
        std::mt19937 random(1);
        for (int round = 0; round < 60; ++round) {
            const auto landscape = shopsByYear(1 + int(random() % 12), 1 + int(random() % 6));
            const std::array pair{odd[random() % std::size(odd)], odd[random() % std::size(odd)]};
            for (Estimate& cell : landscape->cells)
                cell = {pair[random() % 2], pair[random() % 2], pair[random() % 2], pair[random() % 2],
                        pair[0]};
            const auto chart = chartOf(kind, landscape);
            chart->resize(1 + int(random() % 600), 1 + int(random() % 300));
            for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Plus, Qt::Key_End, Qt::Key_Return})
                QTest::keyClick(chart.get(), key);
            QTest::mouseClick(chart.get(), Qt::LeftButton, {}, chart->rect().center());
            QCOMPARE(chart->grab().size(), chart->size());
        }
    }

    void ticksAreRoundAndDistinct()
    {
        const auto labels = [](const std::vector<Tick>& ticks) {
            QStringList texts;
            for (const Tick& tick : ticks)
                texts << tick.label;
            return texts.join(" | ");
        };
        QLocale::setDefault(QLocale::English);
        QCOMPARE(labels(linearTicks({0, 1.1}, 5)), "0 | 0.25 | 0.5 | 0.75 | 1");
        QCOMPARE(labels(linearTicks({-1e6, 2.2e6}, 4)), "-1 M | 0 | 1 M | 2 M");
        QCOMPARE(labels(linearTicks({1e9 + 0.5, 1e9 + 2.5}, 2)), "1,000,000,001 | 1,000,000,002");
        QLocale::setDefault(QLocale::German);
        QCOMPARE(labels(linearTicks({0, 0.5}, 2)), "0 | 0,25 | 0,5");
        QLocale::setDefault(QLocale::c());
    }

    void partsAddUpAsTheyAreShown()
    {
        std::mt19937 random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const double size = std::pow(10, trial % 12 - 2);
            const auto any = [&] { return size * std::uniform_real_distribution(-1.0, 3.0)(random); };
            Why why;
            // As from a model whose parts do not account for all.
            why.estimate = {any(), any()};
            why.expectedParts = {{{}, "usual", any()}, {{}, "a", any()}, {{}, "b", undefined}};
            why.deviationParts = {{{}, "rows", any()}, {{}, "value", any()}};
            const std::vector<PartsRow> rows = partsRows(why, 10);
            const QStringList amounts = partsAmounts(rows);
            double sum = 0;
            for (qsizetype row = 0; row < amounts.size(); ++row) {
                const double amount = QLocale().toDouble(amounts[row]);
                if (rows[row].kind == PartsRow::Kind::Expected || rows[row].kind == PartsRow::Kind::Observed)
                    QVERIFY2(std::abs(sum - amount) < 1e-11 * size, qPrintable(amounts.join(' ')));
                else
                    sum += amount;
            }
        }
    }

    void thePartsOfASumStayOutOfTheEvidenceOnItsRows()
    {
        Why why;
        why.estimate = {30, 22};
        why.deviationParts = {{{}, "rows", 8000}, {{}, "value", 0}};
        why.metric.stat = Stat::Count;
        QCOMPARE(partsAmounts(partsRows(why, 10)), (QStringList{"22", "+8", "30"}));
    }

    void aLegendWrapsRatherThanLoseEntries()
    {
        const ChartHeader header{
            "Title", std::vector<LegendEntry>(8, {LegendEntry::Shape::Line, {}, "A rather long name"})};
        QVERIFY(header.height(QFont(), 400) > header.height(QFont(), 1200));
    }

    void partsLeadFromUsualToObserved()
    {
        auto why = std::make_shared<Why>();
        why->estimate = {2, 8};
        why->expectedParts = {
            {{}, "usual", 5}, {{}, "period", 2}, {{}, "a", 0.25}, {{}, "b", 1}, {{}, "c", -0.25}};
        QStringList shown;
        for (const PartsRow& row : partsRows(*why, 6))
            shown << QString("%1 %2").arg(row.label).arg(row.to);
        QCOMPARE(shown.join(", "), "Usual 5, Period 7, Other parts 8, Expected 8, Unexplained 2, Observed 2");

        WhyChart chart;
        const QColor suspicious = ChartColours(chart.palette()).suspicious;
        Finding finding;
        finding.suspicious = true;
        finding.why = why;
        chart.setFinding(finding);
        QVERIFY(pixelsOf(chart, suspicious, chart.rect()) > 100);
        chart.setFinding({});
        QCOMPARE(pixelsOf(chart, suspicious, chart.rect()), 0);
    }
};

QTEST_MAIN(ChartsTest)
#include "tst_charts.moc"
