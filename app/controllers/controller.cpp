#include "app/controllers/controller.h"

#include "widgets/common/placeholder.h"

namespace reptile
{

Controller::Controller(const WindowParts& parts)
    : m_window(parts.window), m_page(parts.page), m_notices(parts.notices), m_actions(parts.actions),
      m_document(parts.document), m_worker(parts.worker), m_workspace(parts.workspace)
{
    connect(&m_workspace, &Workspace::changed, this, &Controller::refresh);
    connect(&m_page, &WorkspacePage::tabChanged, this, &Controller::refresh);
}

Controller::~Controller()
{
    m_worker.cancel(this);
}

void Controller::on(QAction* action, const std::function<void()>& handler)
{
    connect(action, &QAction::triggered, this, handler);
}

std::function<void()> Controller::refresher()
{
    return [this] { refresh(); };
}

void Controller::askIf(bool wanted, PendingAnswer& answer, const Question& question) const
{
    if (wanted && m_workspace.isReady())
        answer.ask(question);
    else
        answer.clear();
}

bool Controller::present(Placeholder& placeholder, const PendingAnswer& answer) const
{
    const PendingAnswer& awaited = m_workspace.isReady() ? answer : m_workspace.overviewAnswer();
    switch (awaited.state()) {
    case PendingAnswer::State::Ready:
        placeholder.showContent();
        return true;
    case PendingAnswer::State::Failed:
        placeholder.showMessage(awaited.error());
        break;
    case PendingAnswer::State::Stopped:
        placeholder.showMessage(tr("You cancelled this."), m_actions.resume);
        break;
    case PendingAnswer::State::Unasked:
    case PendingAnswer::State::Running:
        placeholder.showBusy();
    }
    return false;
}

std::function<void(const QString&)> Controller::problemReporter()
{
    return [this](const QString& message) { m_notices.post("problem", Tone::Problem, message); };
}

} // namespace reptile
