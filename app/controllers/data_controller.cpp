#include "app/controllers/data_controller.h"

#include "engine/table/keys.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/views/filter_dialog.h"
#include "widgets/views/metric_bar.h"
#include "widgets/views/reminder_strip.h"

namespace reptile
{
namespace
{

constexpr int mostListedKeys = 1000;

/// The question's one coordinate holds the level, and the text to search for in its keys.
DataController::Keys computeKeys(Session& session, const Question& question, const Job& job)
{
    const auto& [level, search] = question.where.front();
    const auto cube = session.view(question.analysis, {}, {level}, job);
    DataController::Keys keys;
    for (const QString& key : cube->levels.front().keys) {
        if (!displayKey(key).contains(search, Qt::CaseInsensitive))
            continue;
        if (keys.listed.size() < mostListedKeys)
            keys.listed << key;
        else
            ++keys.omitted;
    }
    return keys;
}

/// Ages and the like are never the first choice, but their mean can still be asked for.
QStringList offeredMeasures(const Overview& overview)
{
    QStringList names = overview.schema.measures;
    const QStringList levels = allLevels(overview.hierarchies);
    for (const ColumnInfo& column : overview.schema.columns) {
        if (column.type == ColumnType::Number && !overview.schema.measures.contains(column.name) &&
            !levels.contains(column.name))
            names << column.name;
    }
    return names;
}

} // namespace

DataController::DataController(const WindowParts& parts, MetricBar& metricBar)
    : Controller(parts), m_metricBar(metricBar),
      m_keys(m_worker, tr("Listing the values"), computeKeys, [this] { showKeys(); })
{
    connect(&metricBar, &MetricBar::chosen, this, [this](const Metric& metric) {
        m_document.edit(tr("Change the statistic"), [&](Analysis& edited) { edited.metric = metric; });
    });
    on(m_actions.filter, &DataController::editFilters);
    on(m_actions.clearFilters, [this] {
        m_document.edit(tr("Remove filters"), [](Analysis& edited) {
            edited.filters.clear();
            edited.ranges.clear();
        });
    });
    on(m_actions.resume, [this] { m_workspace.recompute(); });
}

void DataController::refresh()
{
    const Overview* overview = m_workspace.overview();
    const QString filters = describeFilters(analysis().filters, analysis().ranges);
    m_metricBar.setMetric(analysis().metric, overview ? offeredMeasures(*overview) : QStringList());
    m_actions.filter->setEnabled(overview);
    m_actions.clearFilters->setEnabled(!filters.isEmpty());
    m_page.filterReminder->setText(filters.isEmpty() ? QString() : tr("Only rows with %1").arg(filters));
    showProblem();
}

void DataController::showProblem()
{
    const PendingAnswer& overview = m_workspace.overviewAnswer();
    if (overview.state() != PendingAnswer::State::Failed)
        return m_notices.withdraw("data");
    std::vector<NoticeArea::Choice> choices{{tr("Try again"), [this] { m_actions.reload->trigger(); }}};
    if (m_document.history().canUndo())
        choices.push_back({tr("Undo"), [this] { m_document.history().undo(); }});
    m_notices.post("data", Tone::Problem, overview.error(), choices);
}

void DataController::editFilters()
{
    const Overview& overview = *m_workspace.overview();
    QStringList levels = allLevels(overview.hierarchies);
    for (const ColumnInfo& column : overview.schema.columns) {
        if (!overview.schema.measures.contains(column.name))
            levels << column.name;
    }
    levels << overview.schema.measures;
    for (const Filter& filter : analysis().filters)
        levels << filter.level;
    for (const RangeFilter& range : analysis().ranges)
        levels << range.column;
    levels.removeDuplicates();

    auto* dialog =
        new FilterDialog(analysis().filters, analysis().ranges, levels, overview.schema, &m_window);
    m_dialog = dialog;
    const auto listKeys = [this, dialog] {
        Question question = m_workspace.dataQuestion({{dialog->level(), dialog->search()}});
        question.analysis.filters.clear();
        question.analysis.ranges.clear();
        question.analysis.repairs.clear();
        m_keys.clear();
        if (dialog->listsKeys())
            m_keys.ask(question);
    };
    connect(dialog, &FilterDialog::keysWanted, this, listKeys);
    connect(dialog, &QDialog::finished, this, [this] { m_keys.clear(); });
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        m_document.edit(tr("Filter"), [dialog](Analysis& edited) {
            edited.filters = dialog->filters();
            edited.ranges = dialog->ranges();
        });
    });
    listKeys();
    openDialog(dialog);
}

void DataController::showKeys()
{
    if (!m_dialog)
        return;
    if (const auto keys = m_keys.value())
        m_dialog->setKeys(keys->listed, keys->omitted);
    else
        m_dialog->showProblem(m_keys.error());
}

} // namespace reptile
