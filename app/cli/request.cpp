#include "app/cli/request.h"

#include "app/cli/flags.h"
#include "app/cli/import_flags.h"
#include "engine/base/tr.h"
#include "engine/database/address.h"
#include "engine/project/analysis_file.h"
#include "engine/project/names.h"
#include "engine/project/remotes.h"
#include "engine/project/report_content.h"
#include "engine/project/report_pictures.h"
#include "engine/project/session.h"

#include <cmath>

namespace reptile::cli
{
namespace
{

const QStringList commandNames{"inspect", "view", "explain", "scan", "records", "sample"};

[[noreturn]] void rejectValue(const QString& flag, const QString& value, const QString& wanted)
{
    throw UsageError(Tr::tr("--%1 cannot be “%2”. It takes %3.").arg(flag, value, wanted));
}

/// Removes a name from the front of `text`, up to a separator. A backslash makes a separator part of the
/// name.
QString takeName(QStringView& text, std::initializer_list<QStringView> separators)
{
    QString name;
    const auto atSeparator = [&](QStringView separator) { return text.startsWith(separator); };
    for (; !text.isEmpty() && std::ranges::none_of(separators, atSeparator); text = text.mid(1)) {
        if (text.size() > 1 && text.front() == u'\\' && QStringView(u"\\,=!").contains(text[1]))
            text = text.mid(1);
        name += text.front();
    }
    return name;
}

std::pair<QString, QString> splitAssignment(const QString& flag, const QString& assignment, const char* form)
{
    QStringView rest(assignment);
    const QString name = takeName(rest, {u"="});
    if (name.isEmpty() || rest.isEmpty())
        rejectValue(flag, assignment, form);
    return {name, rest.mid(1).toString()};
}

QStringList splitNames(const QString& flag, const QString& list)
{
    QStringList names;
    QStringView rest(list);
    for (bool more = true; more; rest = rest.mid(1)) {
        names << takeName(rest, {u","});
        if (names.back().isEmpty())
            rejectValue(flag, list, "COL[,COL...]");
        more = !rest.isEmpty();
    }
    return names;
}

/// Names and keys may hold < and >, so the first = decides, and without one the last sign does.
void addFilter(Analysis& analysis, const QString& text)
{
    QStringView rest(text);
    const QString name = takeName(rest, {u"=", u"!="});
    const qsizetype sign = std::max(name.lastIndexOf(u'<'), name.lastIndexOf(u'>'));
    const bool isStrict = rest.isEmpty();
    if (sign > 0 && (isStrict || (rest.front() == u'=' && sign + 1 == name.size()))) {
        const auto comparison = valueNamed<Comparison>(name.mid(sign, 1) + (isStrict ? "" : "="));
        analysis.ranges.push_back(
            {name.left(sign), *comparison, isStrict ? name.mid(sign + 1) : rest.mid(1).toString()});
        return;
    }
    if (name.isEmpty() || rest.isEmpty())
        rejectValue("filter", text, "COL=VALUE | COL!=VALUE | COL<N | COL<=N | COL>=N | COL>N");
    const bool exclude = rest.front() == u'!';
    analysis.filters.push_back({name, rest.mid(exclude ? 2 : 1).toString(), exclude});
}

/// A column of the saved analysis gets the new formula.
void addColumn(std::vector<ComputedColumn>& columns, const QString& assignment)
{
    const auto [name, formula] = splitAssignment("column", assignment, "NAME=FORMULA");
    const auto saved = std::ranges::find(columns, name, &ComputedColumn::name);
    (saved == columns.end() ? columns.emplace_back() : *saved) = {name, formula};
}

void addMerges(Analysis& analysis, const QString& assignment)
{
    const auto [column, list] = splitAssignment("merge", assignment, "COL=OLD,NEW");
    const QStringList keys = list.contains(u',') ? splitNames("merge", list) : QStringList();
    if (keys.size() < 2)
        rejectValue("merge", assignment, "COL=OLD,NEW");
    for (const QString& key : keys.first(keys.size() - 1))
        analysis = withMerge(analysis, {column, key, keys.last()});
}

Analysis located(const Analysis& analysis, const QString& assignment)
{
    const auto [name, path] = splitAssignment("locate", assignment, "NAME=PATH");
    const QStringList files = filesReadBy(analysis);
    for (const QString& file : files) {
        if (file == name || file.endsWith('/' + name))
            return relocateSource(analysis, file, path);
    }
    throw Error(
        Tr::tr("The analysis has no file called “%1”. Its files are: %2.").arg(name, files.join(", ")));
}

template <typename Action>
void asUsage(const Action& action)
{
    try {
        action();
    } catch (const Error& error) {
        throw UsageError(error.message());
    } catch (const std::invalid_argument& error) {
        throw UsageError(QString::fromUtf8(error.what()));
    }
}

#ifdef Q_OS_WIN
/// The shells of Windows leave this to the program. A pattern that matches nothing stays, to be reported.
QStringList withWildcardsExpanded(const QStringList& names)
{
    QStringList files;
    for (const QString& name : names) {
        const QFileInfo pattern(name);
        const bool hasWildcard = pattern.fileName().contains(u'*') || pattern.fileName().contains(u'?');
        const QStringList matches =
            hasWildcard ? pattern.dir().entryList({pattern.fileName()}, QDir::Files, QDir::Name)
                        : QStringList();
        for (const QString& match : matches)
            files << QDir::cleanPath(pattern.dir().filePath(match));
        if (matches.isEmpty())
            files << name;
    }
    return files;
}
#endif

} // namespace

Request::Request(const QStringList& arguments)
{
    m_parser.setApplicationDescription(commandSummary());
    for (const Flag& flag : flags()) {
        const QStringList names = flag.name == "help" ? QStringList{"h", flag.name} : QStringList{flag.name};
        m_parser.addOption({names, flag.description, flag.valueName});
    }
    addImportFlags(m_parser);
    if (!m_parser.parse(arguments))
        throw UsageError(m_parser.errorText());
    if (has("help") || has("version"))
        return;

    m_operands = m_parser.positionalArguments();
    const qsizetype index = commandNames.indexOf(m_operands.value(0));
    if (index < 0)
        throw UsageError(Tr::tr("Begin with one of these commands: %1.").arg(commandNames.join(", ")));
    m_command = Command(index);
    m_operands.removeFirst();
#ifdef Q_OS_WIN
    m_operands = withWildcardsExpanded(m_operands);
#endif
    checkCombination();
}

void Request::checkCombination() const
{
    const QString& commandName = commandNames[int(m_command)];
    for (const Flag& flag : flags()) {
        if (has(flag.name) && !flag.commands.isEmpty() && !flag.commands.contains(commandName))
            throw UsageError(Tr::tr("--%1 does not apply to “%2”, only to: %3.")
                                 .arg(flag.name, commandName, flag.commands.join(", ")));
    }
    if (m_command == Command::Sample && m_operands.size() != 1)
        throw UsageError(Tr::tr("Name one folder to write the sample into."));
    if (has("database") != has("table"))
        throw UsageError(Tr::tr("--database and --table are needed together."));
    if (m_operands.isEmpty() != has("database"))
        throw UsageError(Tr::tr("Name one source: data files, a saved analysis, or --database and --table."));
    if (has("too") && has("should-be"))
        throw UsageError(Tr::tr("Give either --too or --should-be, not both."));
    if (has("save") && !isAnalysisFile(value("save")))
        rejectValue("save", value("save"), "FILE.reptile");
    for (const QString& path : values("report")) {
        asUsage([&] { reportFormatOf(path); });
        if (m_command == Command::Records && reportFormatOf(path) != ReportFormat::Csv)
            rejectValue("report", path, "FILE.csv");
    }
    // Mistakes in these should show before a large file is read.
    count("top", 0);
    count("offset", 0);
    names("by");
    where();
}

QString Request::information() const
{
    if (has("help")) {
        const QString help = m_parser.helpText();
        return "reptile-cli COMMAND SOURCE [FLAGS]" + help.mid(help.indexOf('\n'));
    }
    return has("version") ? "reptile-cli " + QCoreApplication::applicationVersion() + '\n' : QString();
}

int Request::count(const QString& flag, int fallback, int least) const
{
    if (!has(flag))
        return fallback;
    bool isNumber = false;
    const int number = value(flag).toInt(&isNumber);
    if (!isNumber || number < least)
        throw UsageError(Tr::tr("--%1 cannot be “%2”. It takes a whole number from %3 up.")
                             .arg(flag, value(flag), QString::number(least)));
    return number;
}

QStringList Request::names(const QString& flag) const
{
    QStringList all;
    for (const QString& list : values(flag))
        all << splitNames(flag, list);
    return all;
}

template <typename Enum>
Enum Request::choice(const QString& flag, const QString& name) const
{
    const std::optional<Enum> chosen = valueNamed<Enum>(name);
    if (!chosen)
        rejectValue(flag, name, namesOf<Enum>().join(" | "));
    return *chosen;
}

GroupKey Request::where() const
{
    GroupKey group;
    for (const QString& assignment : values("where")) {
        const auto [level, key] = splitAssignment("where", assignment, "COL=VALUE");
        if (std::ranges::count(group, level, &Coordinate::level) > 0)
            throw UsageError(
                Tr::tr("--where names “%1” twice. To keep several of its values, use --filter.").arg(level));
        group.push_back({level, key});
    }
    return group;
}

Analysis Request::savedOrNewAnalysis() const
{
    Analysis analysis;
    QStringList files = m_operands;
    if (isAnalysisFile(files.value(0)))
        analysis = loadAnalysis(files.takeFirst());
    if (std::ranges::any_of(files, isAnalysisFile))
        throw UsageError(Tr::tr("Name at most one saved analysis, before any data file."));
    if (!files.isEmpty())
        analysis.source = {.files = files, .import = analysis.source.import};
    if (has("database")) {
        DatabaseAddress address;
        asUsage([&] { address = DatabaseAddress::fromUrl(value("database")); });
        if (!address.certificateFile.isEmpty()) // A saved analysis may be opened from another folder.
            address.certificateFile = QFileInfo(address.certificateFile).absoluteFilePath();
        analysis.source.database = address.toUrl();
        analysis.source.table = value("table");
    }
    for (const QString& assignment : values("locate"))
        analysis = located(analysis, assignment);
    return analysis;
}

Analysis Request::analysis() const
{
    Analysis analysis = savedOrNewAnalysis();
    asUsage([&] { applyImportFlags(m_parser, analysis.source.import); });
    if (has("hierarchy"))
        analysis.hierarchies.clear();
    for (const QString& assignment : values("hierarchy")) {
        const auto [name, levels] = splitAssignment("hierarchy", assignment, "NAME=COL[,COL...]");
        analysis.hierarchies.push_back({name, splitNames("hierarchy", levels)});
    }
    if (m_command == Command::Explain && !analysis.trail.empty())
        analysis.metric = analysis.trail.back().metric;
    applyMetric(analysis.metric);
    for (const QString& text : values("filter"))
        addFilter(analysis, text);
    for (const QString& assignment : values("column"))
        addColumn(analysis.columns, assignment);
    for (const QString& assignment : values("merge"))
        addMerges(analysis, assignment);
    const std::size_t savedTables = analysis.auxiliaries.size();
    applyAuxiliaries(analysis.auxiliaries);
    // Keys join only if both tables spell them alike.
    for (std::size_t index = 0; index < analysis.auxiliaries.size(); ++index) {
        if (index >= savedTables || has("guess") || has("no-guess"))
            analysis.auxiliaries[index].import.skippedGuesses = analysis.source.import.skippedGuesses;
    }
    applyModel(analysis);
    applyPresentation(analysis);
    if (has("note"))
        analysis.notes = values("note").join('\n');
    return analysis;
}

void Request::applyPresentation(Analysis& analysis) const
{
    if (has("map"))
        analysis.map = {value("map")};
    if (has("map-property") && analysis.map.file.isEmpty())
        throw UsageError(Tr::tr("--map-property needs a map. Name one with --map."));
    if (has("map-property"))
        analysis.map.property = value("map-property");
    ReportOptions& report = analysis.report;
    if (has("title"))
        report.title = value("title");
    if (has("author"))
        report.author = value("author");
    report.isBrief |= has("brief");
    for (const QString& section : names("without-section")) {
        if (!reportSectionNames().contains(section))
            rejectValue("without-section", section, reportSectionNames().join(" | "));
        report.omitted << section;
    }
}

void Request::applyMetric(Metric& metric) const
{
    if (has("measure"))
        metric.measure = value("measure");
    if (has("per"))
        metric = {Stat::Ratio, metric.measure, value("per")};
    if (has("stat"))
        metric.stat = choice<Stat>("stat", value("stat"));
    if (metric.stat == Stat::Ratio ? metric.per.isEmpty() : has("per"))
        throw UsageError(Tr::tr("--stat ratio and --per are needed together."));
    if (metric.stat != Stat::Ratio)
        metric.per.clear();
}

void Request::applyAuxiliaries(std::vector<AuxiliarySpec>& auxiliaries) const
{
    const std::size_t firstGiven = has("aux") ? auxiliaries.size() : 0;
    for (const QString& file : values("aux"))
        auxiliaries.push_back({file});
    QHash<QString, qsizetype> seen;
    for (const QString& flag : m_parser.optionNames()) {
        if (!flag.startsWith("aux"))
            continue;
        const QString given = values(flag).value(seen[flag]++);
        if (flag == "aux")
            continue;
        if (auxiliaries.empty())
            throw UsageError(Tr::tr("--%1 needs an auxiliary table. Name one with --aux.").arg(flag));
        AuxiliarySpec& spec = auxiliaries[firstGiven + std::size_t(std::max<qsizetype>(seen["aux"] - 1, 0))];
        if (flag == "aux-key") {
            const auto [level, column] = splitAssignment(flag, given, "COL=AUXCOL");
            spec.keys.push_back({level, column});
        } else if (flag == "aux-measure") {
            spec.measures << given;
        } else {
            spec.repeatedKeys = choice<RepeatedKeys>(flag, given);
        }
    }
}

void Request::applyModel(Analysis& analysis) const
{
    for (const QString& assignment : values("feature")) {
        const auto [name, formula] = splitAssignment("feature", assignment, "NAME=FORMULA");
        analysis.features.push_back({name, formula});
    }
    ModelOptions& options = analysis.options;
    if (has("method"))
        options.method = choice<Method>("method", value("method"));
    if (has("model"))
        options.model = choice<ModelKind>("model", value("model"));
    if (has("no-default-features"))
        options.defaultFeatures = false;
    options.disabledFeatures << values("without-feature");
    options.fixedOnly << values("fixed-only");
    if (has("expected-from"))
        options.expectedFrom = value("expected-from");
}

Complaint Request::complaint(const Analysis& analysis, const Metric& metric) const
{
    if (analysis.trail.empty() && !has("too") && !has("should-be"))
        throw UsageError(Tr::tr("Say what is wrong, with --too high, --too low or --should-be."));
    Complaint complaint = analysis.trail.empty() ? Complaint() : analysis.trail.back();
    complaint.metric = metric;
    if (has("where")) {
        complaint.where = where();
        complaint.drill.clear();
    }
    if (has("drill"))
        complaint.drill = value("drill");
    if (has("too")) {
        if (value("too") != "high" && value("too") != "low")
            rejectValue("too", value("too"), "high | low");
        complaint.direction = choice<Direction>("too", value("too"));
    }
    if (has("should-be")) {
        bool isNumber = false;
        complaint.direction = Direction::ShouldBe;
        complaint.target = value("should-be").toDouble(&isNumber);
        if (!isNumber || !std::isfinite(complaint.target))
            throw UsageError(Tr::tr("--should-be cannot be “%1”. It takes a number such as 1234.5.")
                                 .arg(value("should-be")));
    }
    return complaint;
}

} // namespace reptile::cli
