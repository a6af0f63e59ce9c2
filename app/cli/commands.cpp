#include "app/cli/commands.h"

#include "app/cli/consent.h"
#include "app/cli/password_prompt.h"
#include "app/cli/sample_command.h"
#include "app/cli/text_output.h"
#include "engine/base/tr.h"
#include "engine/explain/group_map.h"
#include "engine/project/analysis_file.h"
#include "engine/project/atomic_file.h"
#include "engine/project/guarded_export.h"
#include "engine/project/report_pictures.h"
#include "engine/project/result_json.h"
#include "engine/project/results.h"

#include <QDir>

namespace reptile::cli
{
namespace
{

constexpr int defaultTop = 10;

/// Moves the named groups up to just after the first `top`.
Explanation withDetailedGroups(Explanation explanation, int top, const QStringList& keys)
{
    for (Drill& drill : explanation.drills) {
        const auto rest = drill.groups.begin() + std::ssize(firstOf(drill.groups, top));
        std::stable_partition(rest, drill.groups.end(),
                              [&](const Finding& group) { return keys.contains(group.key); });
    }
    return explanation;
}

/// The version of the saved analysis, if --save is to replace that very file.
std::optional<QString> versionToSaveOver(const Request& request)
{
    const QString opened = request.operands().value(0);
    if (!request.has("save") || request.has("overwrite") || !isAnalysisFile(opened) ||
        QFileInfo(opened) != QFileInfo(request.value("save")))
        return std::nullopt;
    return fileVersion(opened);
}

/// A command that works on an analysis.
class DataCommand
{
public:
    DataCommand(const Request& request, const Console& console)
        : m_request(request), m_console(console), m_job(console.job()),
          m_openedVersion(versionToSaveOver(request)), m_analysis(request.analysis())
    {
    }

    Outcome run()
    {
        if (m_request.command() == Command::Explain)
            m_request.complaint(m_analysis, {}); // Wrong usage should show before a large file is read.
        m_remoteWarnings = confirmRemotes(m_request, m_analysis, m_console);
        // Throws now, before the work, if a report cannot be written.
        for (const QString& path : m_request.values("report"))
            const AtomicFile neverCommitted(path, WriteGuard(m_analysis));
        open();
        Outcome outcome = dispatch();
        if (m_request.has("save"))
            save(m_request.value("save"));
        return outcome;
    }

private:
    Outcome dispatch()
    {
        switch (m_request.command()) {
        case Command::View:
            return view();
        case Command::Explain:
            return explain();
        case Command::Scan:
            return scan();
        case Command::Records:
            return records();
        default:
            return inspect();
        }
    }

    void open()
    {
        for (const SourceChange& change : checkSources(m_analysis, m_job)) {
            if (change.kind == SourceChange::Kind::Changed)
                m_warnings.push_back({"source-changed", change.message});
            else if (isAnalysisFile(m_request.operands().value(0)))
                throw Error(change.message + ' ' +
                            Tr::tr("Say where it is now with --locate %1=PATH.")
                                .arg(QFileInfo(change.file).fileName()));
        }
        if (!m_analysis.source.files.isEmpty())
            chooseReading();
        openWithPassword(m_analysis.source.database, m_job,
                         [&] { m_overview = m_session.open(m_analysis, m_job); });
        if (m_request.has("time"))
            markTimeHierarchies();
        if (m_request.has("stat") && m_overview.metric.stat != m_analysis.metric.stat)
            throw Error(
                Tr::tr("No column looks like a measure. Name one with --measure, or use --stat count."));
        m_warnings.insert(m_warnings.end(), m_overview.schema.notes.begin(), m_overview.schema.notes.end());
        m_console.warn(m_warnings);
        // Now, so that a map which cannot be used is refused before the work.
        if (m_request.has("map") || m_request.has("map-property"))
            m_console.inform(m_session.map(m_analysis, {}, m_job).join->summary);
    }

    void chooseReading()
    {
        const ImportOptions asked = m_analysis.source.import;
        m_analysis = m_session.withReadingFor(m_analysis, m_request.where(), m_request.names("by"),
                                              m_request.command() == Command::Explain, m_job);
        if (m_analysis.source.import != asked)
            m_warnings.push_back(
                {"earlier-reading",
                 Tr::tr(
                     "The data was read without guesses (--no-guess all), because only then does it have the columns and groups that were named.")});
    }

    void save(const QString& path) const
    {
        const Analysis hashed = withContentHashes(resolved(m_analysis, m_overview), m_job);
        if (m_openedVersion)
            WriteGuard(hashed).replacingOnlyVersions({*m_openedVersion}).check({path});
        saveAnalysis(hashed, path);
        m_console.inform(wroteMessage(path));
    }

    void markTimeHierarchies()
    {
        m_analysis.hierarchies = m_overview.hierarchies;
        QStringList known;
        for (const Hierarchy& hierarchy : m_analysis.hierarchies)
            known << hierarchy.name;
        for (const QString& name : m_request.values("time")) {
            if (!known.contains(name))
                throw Error(
                    Tr::tr("There is no hierarchy “%1”. Choose one of: %2.").arg(name, known.join(", ")));
            m_analysis.hierarchies[std::size_t(known.indexOf(name))].isTime = true;
        }
        m_overview = m_session.open(m_analysis, m_job);
    }

    template <typename MakeJson, typename MakeText>
    void show(const MakeJson& makeJson, const MakeText& makeText) const
    {
        if (!m_request.has("json")) {
            print(makeText());
            return;
        }
        QJsonObject json = makeJson();
        std::vector<Note> warnings = m_warnings;
        warnings.insert(warnings.end(), m_remoteWarnings.begin(), m_remoteWarnings.end());
        json.insert("warnings", toJson(warnings));
        print(json);
    }

    Outcome inspect()
    {
        const std::vector<AuxiliaryMatch> matches = m_session.matchAuxiliaries(m_analysis, m_job);
        const auto json = [&] {
            QJsonObject overview = toJson(m_overview);
            overview.insert("auxiliaries", toJson(matches));
            return overview;
        };
        show(json, [&] { return toText(m_overview, matches); });
        return {};
    }

    Outcome view()
    {
        const auto cube = m_session.view(m_analysis, m_request.where(), m_request.names("by"), m_job);
        const int top = m_request.count("top", 0);
        show([&] { return toJson(*cube, m_overview.metric, top); },
             [&] { return toText(*cube, m_overview.metric, top); });
        return {};
    }

    Outcome records()
    {
        const int top = m_request.count("top", 100);
        const RecordPage page = m_session.records(m_analysis, m_request.where(), m_request.count("offset", 0),
                                                  top > 0 ? top : m_overview.schema.rows, m_job);
        show([&] { return toJson(page); }, [&] { return toText(page); });
        for (const QString& path : m_request.values("report")) {
            exportRecords(m_session, m_analysis, m_request.where(), path, m_job);
            m_console.inform(wroteMessage(path));
        }
        return {};
    }

    Outcome scan()
    {
        ScanResult result = m_request.has("all-measures") ? m_session.scanAllMeasures(m_analysis, m_job)
                                                          : m_session.scan(m_analysis, m_job);
        m_console.warn(result.notes);
        const int top = m_request.count("top", defaultTop);
        show([&] { return toJson(result, top); }, [&] { return toText(result, top); });
        const bool fails = m_request.has("fail-on-findings") && !result.findings.empty();
        return {fails ? ExitStatus::Findings : ExitStatus::Done, reportOn({}, std::move(result))};
    }

    /// The complaint to explain. Leaves in the trail the complaints that led to it.
    Complaint takeComplaint()
    {
        std::vector<Complaint>& trail = m_analysis.trail;
        // A saved trail can end at a group that has only records below it.
        if (trail.size() > 1 && !m_request.has("where") && !canDrill(m_overview, trail.back()))
            trail.pop_back();
        Complaint complaint = m_request.complaint(m_analysis, m_overview.metric);
        if (!trail.empty() && trail.back().where == complaint.where)
            trail.pop_back();
        else
            trail.clear();
        return complaint;
    }

    Outcome explain()
    {
        const Complaint complaint = takeComplaint();
        const int top = m_request.count("top", defaultTop);
        const ExplainOptions options{top > 0 ? top : -1, m_request.values("detail"),
                                     m_request.has("export-model"), true};
        const std::vector<Explanation> steps =
            m_request.has("follow") ? m_session.follow(m_analysis, complaint, options, m_job)
                                    : std::vector{m_session.explain(m_analysis, complaint, options, m_job)};
        std::optional<ModelComparison> comparison;
        if (m_request.has("compare-models"))
            comparison = m_session.compareModels(m_analysis, steps.front().complaint,
                                                 steps.front().drills.front().hierarchy, m_job);
        if (m_request.has("export-model"))
            writeModels(steps.front());
        showExplanation(steps, comparison, top);

        std::vector<Explanation> wholeTrail;
        if (m_request.has("report"))
            wholeTrail = explainTrail(m_session, m_analysis, m_analysis.trail, m_job);
        for (const Explanation& step : steps) {
            m_analysis.trail.push_back(step.complaint);
            wholeTrail.push_back(step);
        }
        return {ExitStatus::Done, reportOn(std::move(wholeTrail), {})};
    }

    void writeModels(const Explanation& explanation) const
    {
        const Overwrite overwrite = m_request.has("overwrite") ? Overwrite::Allow : Overwrite::Refuse;
        if (exportModels(explanation, m_request.value("export-model"), WriteGuard(m_analysis), overwrite)
                .isEmpty())
            m_console.warn({{"no-model", Tr::tr("No model was fitted, so none was exported.")}});
    }

    void showExplanation(const std::vector<Explanation>& results,
                         const std::optional<ModelComparison>& comparison, int top) const
    {
        const QStringList detailed = m_request.values("detail");
        std::vector<Explanation> steps;
        for (const Explanation& result : results) {
            m_console.warn(result.notes);
            steps.push_back(withDetailedGroups(result, top, detailed));
        }
        const int shown = top > 0 ? top + int(detailed.size()) : 0;
        const auto json = [&] {
            QJsonObject first = toJson(steps.front(), shown);
            if (m_request.has("follow"))
                addTrail(first, steps, shown);
            if (comparison)
                first.insert("model_comparison", toJson(*comparison));
            return first;
        };
        show(json, [&] {
            QStringList parts;
            for (const Explanation& step : steps)
                parts << toText(step, shown, detailed);
            if (comparison)
                parts << toText(*comparison);
            return parts.join('\n' + QString(100, u'─') + "\n\n");
        });
    }

    std::optional<ReportContent> reportOn(std::vector<Explanation> steps, std::optional<ScanResult> scan)
    {
        if (!m_request.has("report"))
            return std::nullopt;
        ReportContent content = gatherReport(m_session, m_analysis, std::move(steps), std::move(scan), m_job);
        if (std::ranges::any_of(m_request.values("report"), hasPictures))
            addPictures(content, m_session, m_job);
        content.overview.schema.notes = m_warnings;
        content.top = m_request.count("top", defaultTop);
        return content;
    }

    const Request& m_request;
    const Console& m_console;
    const Job& m_job;
    std::optional<QString>
        m_openedVersion; ///< Taken before the analysis is read, so that no change is missed.
    Analysis m_analysis;
    Session m_session;
    Overview m_overview;
    std::vector<Note> m_warnings;
    std::vector<Note> m_remoteWarnings; ///< About this run and not about the data, so no report has them.
};

} // namespace

QString wroteMessage(const QString& path)
{
    return Tr::tr("Wrote %1").arg(QDir::toNativeSeparators(path));
}

Outcome run(const Request& request, const Console& console)
{
    if (request.command() != Command::Sample)
        return DataCommand(request, console).run();
    writeSampleFiles(request, console);
    return {};
}

} // namespace reptile::cli
