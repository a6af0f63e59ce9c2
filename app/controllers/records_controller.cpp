#include "app/controllers/records_controller.h"

#include "engine/base/error.h"
#include "engine/project/result_csv.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/views/records_view.h"

#include <QClipboard>
#include <QGuiApplication>

namespace reptile
{
namespace
{

constexpr qint64 recordsPerPage = 300;
constexpr qint64 mostCopiedRecords = 50'000;

RecordPage computeFirstPage(Session& session, const Question& question, const Job& job)
{
    return session.records(question.analysis, question.where, 0, recordsPerPage, job);
}

} // namespace

RecordsController::RecordsController(const WindowParts& parts)
    : Controller(parts), m_firstPage(m_worker, tr("Fetching the records"), computeFirstPage, refresher())
{
    on(m_actions.showRecords, [this] { m_page.showTab(Tab::Records); });
    on(m_actions.copyRecords, &RecordsController::copy);
    connect(&m_page.records->model(), &RecordsModel::pageRequested, this, &RecordsController::loadPage);
}

RecordsController::~RecordsController()
{
    m_worker.cancel(&m_shown);
}

void RecordsController::refresh()
{
    const bool isInView = m_page.currentTab() == Tab::Records;
    const GroupKey group = m_workspace.selection();
    m_actions.copyRecords->setEnabled(m_workspace.isReady());
    askIf(isInView, m_firstPage, m_workspace.dataQuestion(group));
    const auto page = m_firstPage.value();
    if (page != m_shown)
        m_worker.cancel(&m_shown);
    Placeholder& placeholder = m_page.placeholder(Tab::Records);
    if (!isInView || !present(placeholder, m_firstPage))
        return;

    const GroupKey ordered = inReadingOrder(group, m_workspace.overview()->hierarchies);
    if (page->total == 0)
        placeholder.showMessage(
            tr("%1 has no records. If it should have some, they are missing from the data.")
                .arg(describe(ordered)));
    if (std::exchange(m_shown, page) != page)
        m_page.records->setFirstPage(*page, ordered, analysis().metric.measure);
}

void RecordsController::loadPage(qint64 offset)
{
    RecordsModel& model = m_page.records->model();
    if (!m_shown || m_shown != m_firstPage.value())
        return model.abandonRequest();
    Worker::Task task{tr("Fetching the records")};
    task.work = [question = m_workspace.dataQuestion(m_workspace.selection()), offset](Session& session,
                                                                                       const Job& job) {
        return shareResult(session.records(question.analysis, question.where, offset, recordsPerPage, job));
    };
    task.done = [&model](const Worker::Result& page) {
        model.appendPage(*static_cast<const RecordPage*>(page.get()));
    };
    task.failed = problemReporter();
    task.stopped = [&model] { model.abandonRequest(); };
    m_worker.submit(&m_shown, std::move(task));
}

void RecordsController::copy()
{
    const bool isShown = m_shown && m_shown == m_firstPage.value();
    const RecordPage chosen =
        m_page.records->model().pageOf(isShown ? m_page.records->selectedRows() : std::vector<int>());
    const auto work = [chosen, analysis = analysis(), group = m_workspace.selection()](Session& session,
                                                                                       const Job& job) {
        const RecordPage page =
            chosen.records.empty() ? session.records(analysis, group, 0, mostCopiedRecords, job) : chosen;
        if (page.total > qint64(page.records.size()))
            throw Error(tr("%1 records are too many for the clipboard. Export them instead.")
                            .arg(formatNumber(double(page.total))));
        return std::pair(QString::fromUtf8(recordsCsv(page, '\t')), int(page.total));
    };
    m_worker.run(
        this, tr("Fetching the records"), work,
        [this](const std::pair<QString, int>& copied) {
            QGuiApplication::clipboard()->setText(copied.first);
            emit remarked(tr("Copied %Ln record(s).", nullptr, copied.second));
        },
        problemReporter());
}

} // namespace reptile
