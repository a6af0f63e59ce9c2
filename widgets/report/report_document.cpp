#include "widgets/report/report_document.h"

#include "engine/base/tr.h"
#include "engine/project/report_pictures.h"
#include "engine/project/result_text.h"
#include "engine/project/results.h"
#include "engine/table/keys.h"
#include "widgets/charts/picture.h"
#include "widgets/charts/why_figure.h"

#include <QGuiApplication>
#include <QPainter>

namespace reptile::report
{
namespace
{

using Style = Paragraph::Style;

constexpr std::size_t mostBars = 30;

void addSeries(Document& document, const SeriesFigure& figure, int height)
{
    const auto draw = [figure](QPainter& painter, const QRectF& bounds) {
        const ChartColours colours = ChartColours::forPaper();
        drawSeries(painter, figure, SeriesLayout(figure, bounds, painter.font(), colours), colours);
    };
    document.blocks.emplace_back(Figure{figure.title, height, draw, true});
}

void addOmitted(Document& document, std::size_t shown, std::size_t all)
{
    if (shown < all)
        document.add(Style::Remark, Tr::tr("The table shows the first %1 of %2.")
                                        .arg(formatNumber(double(shown)), formatNumber(double(all))));
}

void addStep(Document& document, const Explanation& step, const Drill& drill, int number, int top)
{
    document.add(Style::Subsection,
                 Tr::tr("Step %1: %2, by %3")
                     .arg(formatNumber(number), describe(step.complaint.where), drill.attribute));
    document.add(Style::Body, complaintWithValue(step) + ' ' + drill.summary);

    ChartData data = chartData(drill, step.complaint.metric);
    const bool isCut = !drill.isTime && data.groups.size() > mostBars;
    if (isCut)
        data.groups.resize(mostBars);
    SeriesFigure figure = seriesFigure(data);
    if (isCut)
        figure.remark =
            Tr::tr("First %1 of %2").arg(formatNumber(mostBars), formatNumber(double(drill.groups.size())));
    if (figure.count() > 0)
        addSeries(document, figure, figure.asLine || figure.count() <= 8 ? 220 : 260);

    Table table{QStringList{drill.attribute} + findingHeadings(), 1};
    for (const Finding& finding : firstOf(drill.groups, top))
        table.rows.push_back(
            {QStringList{displayKey(finding.key)} + findingCells(finding), finding.suspicious});
    document.blocks.emplace_back(table);
    addOmitted(document, table.rows.size(), drill.groups.size());
    for (const Drill& other : step.drills) {
        if (&other != &drill)
            document.add(Style::Remark, Tr::tr("Also tried, by %1: %2").arg(other.attribute, other.summary));
    }
}

/// The drill that the analyst took to reach the next step, who may have preferred it to the best one.
const Drill& drillTaken(const Explanation& step, const Explanation* next)
{
    const auto found = std::ranges::find_if(step.drills, [&](const Drill& drill) {
        return next && std::ranges::count(next->complaint.where, drill.attribute, &Coordinate::level) > 0;
    });
    return found == step.drills.end() ? step.drills.front() : *found;
}

void addTrailSection(Document& document, const ReportContent& content)
{
    document.add(Style::Section, Tr::tr("How it was found"));
    const std::vector<Explanation>& steps = content.steps;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Explanation* next = index + 1 < steps.size() ? &steps[index + 1] : nullptr;
        addStep(document, steps[index], drillTaken(steps[index], next), int(index) + 1, content.top);
    }
    document.add(
        Style::Remark,
        Tr::tr(
            "“After repair” is the value in the complaint if that one group were as expected. The higher its "
            "score, the likelier a group is the cause. Groups in bold are suspicious."));
}

void addWhy(Document& document, const Explanation& step, bool isBrief)
{
    const int mostGroups = isBrief ? 1 : 5;
    int shown = 0;
    for (const Finding& finding : step.drills.front().groups) {
        if (!finding.suspicious || !finding.why || shown == mostGroups)
            continue;
        if (shown++ == 0)
            document.add(Style::Section, Tr::tr("The evidence"));
        if (!isBrief)
            document.add(Style::Subsection, describe(finding.where));
        for (const QString& sentence : finding.why->sentences)
            document.add(Style::Bullet, sentence);
        Table columns{columnShiftHeadings(), 1};
        for (const ColumnShift& column : finding.why->columns)
            columns.rows.push_back({columnShiftCells(column)});
        if (!columns.rows.empty() && !isBrief)
            document.blocks.emplace_back(columns);
        if (const SeriesFigure history = historyFigure(finding); history.count() > 0)
            addSeries(document, history, isBrief ? 170 : 210);
        if (const auto rows = int(partsRows(*finding.why, 10).size()); rows > 0 && !isBrief) {
            const auto draw = [finding](QPainter& painter, const QRectF& bounds) {
                drawParts(painter, bounds, finding, ChartColours::forPaper());
            };
            document.blocks.emplace_back(Figure{Tr::tr("From usual to observed"),
                                                int(partsHeight(rows, reportFont(figureFontSize))), draw});
        }
    }
}

/// A page has room for a few columns: the measures first, then the levels from the finest, then others.
std::vector<qsizetype> recordColumns(const ReportContent& content)
{
    constexpr std::size_t mostColumns = 6;
    const Metric& metric = concludingStep(content.steps).complaint.metric;
    QStringList wanted{metric.measure, metric.per};
    for (qsizetype fromEnd = 1; fromEnd <= qsizetype(mostColumns); ++fromEnd) {
        for (const Hierarchy& hierarchy : content.overview.hierarchies)
            wanted << hierarchy.levels.value(hierarchy.levels.size() - fromEnd);
    }
    QStringList names;
    for (const ColumnInfo& column : content.records.columns)
        names << column.name;
    std::vector<qsizetype> columns;
    for (const QString& name : wanted + names) {
        const qsizetype column = names.indexOf(name);
        if (column >= 0 && columns.size() < mostColumns && std::ranges::count(columns, column) == 0)
            columns.push_back(column);
    }
    std::ranges::sort(columns);
    return columns;
}

void addRecords(Document& document, const ReportContent& content)
{
    const RecordPage& page = content.records;
    if (page.records.empty())
        return;
    const std::vector<qsizetype> columns = recordColumns(content);
    const bool hasLines = page.records.front().line > 0;
    const bool hasOneFile = content.analysis.source.files.size() == 1;
    Table table{hasLines ? QStringList{hasOneFile ? Tr::tr("Line") : Tr::tr("Source")} : QStringList()};
    for (const qsizetype column : columns)
        table.headings << page.columns[column].name;
    for (const Record& record : page.records) {
        QStringList cells = hasLines
                                ? QStringList{hasOneFile ? QString::number(record.line) : placeOf(record)}
                                : QStringList();
        for (const qsizetype column : columns)
            cells << shownField(record.fields.value(column), page.columns[column].type);
        table.rows.push_back({cells});
    }
    document.add(Style::Section, Tr::tr("The records of %1").arg(describe(content.recordsOf)));
    document.blocks.emplace_back(table);
    addOmitted(document, page.records.size(), std::size_t(page.total));
}

void addScan(Document& document, const ScanResult& scan, int top, bool isBrief)
{
    if (scan.findings.empty())
        return;
    document.add(Style::Section, Tr::tr("Suspicious groups"));
    Table table{QStringList{"#"} + scanHeadings(), 3};
    for (const ScanFinding& finding : firstOf(scan.findings, top))
        table.rows.push_back({QStringList{formatNumber(double(table.rows.size() + 1))} + scanCells(finding)});
    document.blocks.emplace_back(table);
    addOmitted(document, table.rows.size(), scan.findings.size());
    if (isBrief)
        return;
    document.add(Style::Subsection, Tr::tr("In words"));
    Table sentences;
    for (const ScanFinding& finding : firstOf(scan.findings, top))
        sentences.rows.push_back({{formatNumber(double(sentences.rows.size() + 1)), finding.sentence}});
    document.blocks.emplace_back(sentences);
}

QString statusInWords(ReviewStatus status)
{
    return status == ReviewStatus::Confirmed   ? Tr::tr("Confirmed")
           : status == ReviewStatus::Dismissed ? Tr::tr("Dismissed")
                                               : Tr::tr("Undecided");
}

void addNotes(Document& document, const Analysis& analysis)
{
    if (analysis.notes.trimmed().isEmpty() && analysis.reviews.empty() && analysis.repairs.empty())
        return;
    document.add(Style::Section, Tr::tr("Notes"));
    for (const QString& paragraph : analysis.notes.split('\n'))
        document.add(Style::Body, paragraph.trimmed());
    if (!analysis.reviews.empty()) {
        Table table{{Tr::tr("Group"), Tr::tr("Judgement"), Tr::tr("Note")}};
        for (const Review& review : analysis.reviews)
            table.rows.push_back({{describe(review.where), statusInWords(review.status), review.note}});
        document.blocks.emplace_back(table);
    }
    if (!analysis.repairs.empty()) {
        Table table{{Tr::tr("Repaired as a what-if"), Tr::tr("Statistic"), Tr::tr("Assumed value")}, 2};
        for (const Repair& repair : analysis.repairs)
            table.rows.push_back({{describe(repair.where), describe(repair.metric),
                                   formatNumber(repair.statistics.value(repair.metric.stat))}});
        document.blocks.emplace_back(table);
    }
}

/// The start of the free text, which alone has room on one page.
void addBriefNotes(Document& document, const Analysis& analysis)
{
    constexpr qsizetype mostCharacters = 500;
    const QString notes = analysis.notes.simplified();
    if (notes.isEmpty())
        return;
    document.add(Style::Section, Tr::tr("Notes"));
    document.add(Style::Body, notes.size() > mostCharacters ? notes.left(mostCharacters) + u'…' : notes);
}

} // namespace

void Figure::record()
{
    QPainter painter(&picture);
    painter.setFont(reportFont(figureFontSize));
    // A chart's own margins lie outside the figure, so that it lines up with the text.
    draw(painter, QRectF(0, 0, contentWidth, height).adjusted(1 - chartMargin, 0, chartMargin - 1, 0));
}

void Figure::play(QPainter& painter) const
{
    playPicture(painter, picture);
}

void Document::add(Paragraph::Style style, const QString& text)
{
    if (!text.isEmpty())
        blocks.emplace_back(Paragraph{style, text});
}

QFont reportFont(int pixelSize)
{
    QFont font(QGuiApplication::font().family());
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixelSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

Document composeDocument(const ReportContent& content)
{
    constexpr int findingsInBrief = 5;
    const ReportOptions& options = content.analysis.report;
    const auto wants = [&](const char* section) {
        return !options.omitted.contains(section) &&
               (!options.isBrief || briefSectionNames().contains(section));
    };
    Document document;
    document.isOnePage = options.isBrief;
    addOpening(document, content);
    if (wants("path"))
        addPathPicture(document, content);
    if (content.scan)
        addScan(document, *content.scan, options.isBrief ? findingsInBrief : content.top, options.isBrief);
    if (!content.steps.empty() && wants("evidence"))
        addWhy(document, concludingStep(content.steps), options.isBrief);
    if (wants("map"))
        addMapPicture(document, content);
    if (!content.steps.empty() && wants("steps"))
        addTrailSection(document, content);
    if (wants("records"))
        addRecords(document, content);
    if (wants("notes"))
        (options.isBrief ? addBriefNotes : addNotes)(document, content.analysis);
    if (wants("method"))
        addDataAndMethod(document, content);
    return document;
}

} // namespace reptile::report
