#include "engine/project/repeat_command.h"

#include "engine/import/import_arguments.h"
#include "engine/project/analysis_file.h"
#include "engine/project/names.h"

#include <QDir>
#include <QLocale>
#include <QRegularExpression>

namespace reptile
{
namespace
{

QString quotedForShell(QString word)
{
    static const QRegularExpression plain(R"(\A[A-Za-z0-9_./:,=@+-]+\z)");
    return plain.match(word).hasMatch() ? word : '\'' + word.replace('\'', "'\\''") + '\'';
}

/// A name inside a flag's value, where these characters would otherwise separate its parts.
QString escapedName(QString name)
{
    static const QRegularExpression special(R"(([\\,=!]))");
    return name.replace(special, R"(\\1)");
}

class CommandWords
{
public:
    explicit CommandWords(const QString& firstFile) : m_folder(QFileInfo(firstFile).absoluteDir()) {}

    /// Leaves out a flag whose value is empty.
    void add(const char* flag, const QString& value)
    {
        if (!value.isEmpty())
            words << flag << value;
    }

    void addEach(const char* flag, const QStringList& values)
    {
        for (const QString& value : values)
            add(flag, value);
    }

    QString path(const QString& file) const
    {
        const QString relative = m_folder.relativeFilePath(QFileInfo(file).absoluteFilePath());
        return relative.startsWith('-') ? "./" + relative : relative;
    }

    QStringList words;

private:
    QDir m_folder;
};

void addDataFlags(CommandWords& command, const Analysis& analysis, const Overview& overview)
{
    for (const QString& file : analysis.source.files)
        command.words << command.path(file);
    command.add("--database", withoutPassword(analysis.source.database));
    command.add("--table", analysis.source.table);
    command.words << importArguments(analysis.source.import);
    for (const Hierarchy& hierarchy : overview.hierarchies) {
        QStringList levels;
        for (const QString& level : hierarchy.levels)
            levels << escapedName(level);
        command.add("--hierarchy", escapedName(hierarchy.name) + '=' + levels.join(','));
        command.add("--time", hierarchy.isTime ? hierarchy.name : QString());
    }
    for (const Filter& filter : analysis.filters)
        command.add("--filter", escapedName(filter.level) + (filter.exclude ? "!=" : "=") + filter.key);
    for (const ComputedColumn& column : analysis.columns)
        command.add("--column", escapedName(column.name) + '=' + column.formula);
    for (const RangeFilter& range : analysis.ranges)
        command.add("--filter", escapedName(range.column) + nameOf(range.comparison) + range.bound);
    for (const KeyMerge& merge : analysis.merges)
        command.add("--merge",
                    escapedName(merge.column) + '=' + escapedName(merge.key) + ',' + escapedName(merge.into));
    command.add("--map", analysis.map.file.isEmpty() ? QString() : command.path(analysis.map.file));
    command.add("--map-property", analysis.map.property);
    for (const AuxiliarySpec& auxiliary : analysis.auxiliaries) {
        command.add("--aux", command.path(auxiliary.file));
        for (const AuxiliaryKey& key : auxiliary.keys)
            command.add("--aux-key", escapedName(key.level) + '=' + key.column);
        command.addEach("--aux-measure", auxiliary.measures);
        if (auxiliary.repeatedKeys != RepeatedKeys::Mean)
            command.add("--aux-repeats", nameOf(auxiliary.repeatedKeys));
    }
}

void addModelFlags(CommandWords& command, const Analysis& analysis)
{
    const ModelOptions& options = analysis.options;
    for (const CustomFeature& feature : analysis.features)
        command.add("--feature", escapedName(feature.name) + '=' + feature.formula);
    if (options.method != Method::Robust)
        command.add("--method", nameOf(options.method));
    if (options.model != ModelKind::Multilevel)
        command.add("--model", nameOf(options.model));
    if (!options.defaultFeatures)
        command.words << "--no-default-features";
    command.addEach("--without-feature", options.disabledFeatures);
    command.addEach("--fixed-only", options.fixedOnly);
    command.add("--expected-from", options.expectedFrom);
}

void addComplaintFlags(CommandWords& command, const Complaint& complaint)
{
    for (const Coordinate& coordinate : complaint.where)
        command.add("--where", escapedName(coordinate.level) + '=' + coordinate.key);
    if (complaint.direction == Direction::ShouldBe)
        command.add("--should-be", QString::number(complaint.target, 'g', QLocale::FloatingPointShortest));
    else
        command.add("--too", nameOf(complaint.direction));
    command.add("--drill", complaint.drill);
}

} // namespace

QString repeatCommand(const Analysis& analysis, const Overview& overview,
                      const std::optional<Complaint>& complaint)
{
    const auto hasImportChoices = [&](const AuxiliarySpec& spec) {
        return spec.import != ImportOptions{.skippedGuesses = analysis.source.import.skippedGuesses};
    };
    if (!analysis.repairs.empty() || std::ranges::any_of(analysis.auxiliaries, hasImportChoices))
        return {};

    CommandWords command(analysis.source.files.value(0));
    command.words << "reptile-cli" << (complaint ? "explain" : "scan");
    addDataFlags(command, analysis, overview);
    addModelFlags(command, analysis);
    const Metric& metric = complaint ? complaint->metric : overview.metric;
    command.add("--measure", metric.measure);
    command.add("--stat", nameOf(metric.stat));
    command.add("--per", metric.stat == Stat::Ratio ? metric.per : QString());
    if (complaint)
        addComplaintFlags(command, *complaint);

    std::ranges::transform(command.words, command.words.begin(), quotedForShell);
    return command.words.join(' ');
}

} // namespace reptile
