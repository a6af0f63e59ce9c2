#include "app/files/import_controller.h"

#include "engine/project/analysis_edits.h"
#include "widgets/common/groups.h"
#include "widgets/import/import_page.h"

namespace reptile
{
namespace
{

/// Without the choices that name columns or levels which the data, as it is now read, no longer has.
Analysis fittedToData(Session& session, Analysis analysis, const Job& job)
{
    analysis = withDerivationsFor(analysis, session.source(analysis, job)->schema());
    const Overview overview = session.open(
        {.source = analysis.source, .hierarchies = analysis.hierarchies, .columns = analysis.columns}, job);
    const std::vector<ColumnInfo>& columns = overview.schema.columns;
    const QStringList levels = allLevels(overview.hierarchies);
    const auto isNumeric = [&](const QString& name) {
        return name.isEmpty() || std::ranges::count(columns, ColumnInfo{name, ColumnType::Number}) > 0;
    };
    const auto isLost = [&](const auto& choice) {
        return !isNumeric(choice.metric.measure) || !isNumeric(choice.metric.per) ||
               std::ranges::any_of(choice.where,
                                   [&](const Coordinate& part) { return !levels.contains(part.level); });
    };

    const Metric& metric = analysis.metric;
    if (metric.measure.isEmpty() || !isNumeric(metric.measure) || !isNumeric(metric.per))
        analysis.metric = suggestedMetric(overview.schema);
    analysis.trail.erase(std::ranges::find_if(analysis.trail, isLost), analysis.trail.end());
    for (Complaint& complaint : analysis.trail) {
        if (!findHierarchy(overview.hierarchies, complaint.drill))
            complaint.drill.clear();
    }
    std::erase_if(analysis.repairs, isLost);
    std::erase_if(analysis.filters, [&](const Filter& filter) {
        return !levels.contains(filter.level) &&
               std::ranges::count(columns, filter.level, &ColumnInfo::name) == 0;
    });
    return analysis;
}

} // namespace

ImportController::ImportController(const WindowParts& parts, OpenController& opening)
    : Controller(parts), m_opening(opening), m_importPage(new ImportPage)
{
    on(m_actions.importSettings, [this] { start(analysis(), std::nullopt); });
    connect(&opening, &OpenController::importSettingsWanted, this, &ImportController::start);
    connect(&opening, &OpenController::loadingChanged, this, [this] {
        if (!m_opening.loadingTitle().isEmpty())
            stop();
    });
    connect(&m_document, &Document::replaced, this, &ImportController::stop);
    connect(m_importPage, &ImportPage::optionsChanged, this, &ImportController::preview);
    connect(m_importPage, &ImportPage::accepted, this, &ImportController::accept);
    connect(m_importPage, &ImportPage::cancelled, this, &ImportController::stop);
}

QWidget* ImportController::page() const
{
    return m_importPage;
}

void ImportController::refresh()
{
    m_actions.importSettings->setEnabled(!analysis().source.files.isEmpty());
}

void ImportController::start(const Analysis& subject, const std::optional<OpenController::Request>& request)
{
    m_subject = subject;
    m_request = request;
    m_notices.withdraw("import");
    m_notices.withdraw("problem");
    // Hierarchies that were saved as detected go on following the detection while the settings change.
    const Overview* overview = request ? nullptr : m_workspace.overview();
    const bool areDetected = overview && subject.hierarchies == overview->schema.hierarchies;
    m_importPage->start(subject.source.files, subject.source.import,
                        areDetected ? std::vector<Hierarchy>() : subject.hierarchies);
    preview();
    emit activeChanged();
}

void ImportController::stop()
{
    m_worker.cancel(this);
    if (std::exchange(m_subject, std::nullopt))
        emit activeChanged();
}

void ImportController::preview()
{
    if (!m_subject)
        return;
    Worker::Task task{tr("Reading the data")};
    task.work = [files = m_subject->source.files, options = m_importPage->options()](
                    Session&, const Job& job) { return shareResult(previewImport(files, options, job)); };
    task.done = [this](const Worker::Result& result) {
        m_importPage->setPreview(*static_cast<const ImportPreview*>(result.get()));
    };
    task.failed = problemReporter();
    task.stopped = [this] { stop(); };
    m_worker.submit(this, std::move(task));
}

void ImportController::accept()
{
    if (!m_subject)
        return;
    Analysis chosen = *m_subject;
    chosen.source.import = m_importPage->options();
    chosen.hierarchies = m_importPage->hierarchies();
    apply(chosen);
}

void ImportController::readWith(const ImportOptions& options)
{
    Analysis chosen = analysis();
    chosen.source.import = options;
    chosen.hierarchies.clear();
    m_request.reset();
    apply(chosen);
}

void ImportController::apply(const Analysis& chosen)
{
    const auto work = [chosen](Session& session, const Job& job) {
        return fittedToData(session, chosen, job);
    };
    m_worker.run(
        this, tr("Reading the data"), work,
        [this](const Analysis& fitted) {
            if (m_request)
                return m_opening.load(withAnalysis(*m_request, fitted));
            m_document.edit(tr("Change the import settings"), [&](Analysis& edited) { edited = fitted; });
            stop();
        },
        problemReporter());
}

} // namespace reptile
