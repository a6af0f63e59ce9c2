#pragma once

#include "app/controllers/workspace.h"
#include "widgets/common/notice_area.h"
#include "widgets/views/actions.h"
#include "widgets/views/workspace_page.h"

namespace reptile
{

/// What all controllers of one window share.
struct WindowParts {
    QWidget& window;
    WorkspacePage& page;
    NoticeArea& notices;
    const Actions& actions;
    Document& document;
    Worker& worker;
    Workspace& workspace;
};

/// Keeps some views in step with the workspace, and turns what the user does there into changes of it.
class Controller : public QObject
{
    Q_OBJECT

public:
    /// Cancels the job that it submitted with itself as the lane.
    ~Controller() override;

signals:
    /// A passing remark, for the status bar.
    void remarked(const QString& text);

protected:
    explicit Controller(const WindowParts& parts);

    /// Called whenever the workspace or the tab changes, so it must be cheap when nothing did.
    virtual void refresh() {}
    /// For an Answer's `onSettled`.
    std::function<void()> refresher();

    const Analysis& analysis() const { return m_document.analysis(); }
    /// Asks while the answer is wanted and the data is there, and otherwise forgets it.
    void askIf(bool wanted, PendingAnswer& answer, const Question& question) const;
    /// Shows the content if the answer is there, and returns true; otherwise shows why it is not.
    bool present(Placeholder& placeholder, const PendingAnswer& answer) const;
    /// Posts the message of a job that failed.
    std::function<void(const QString&)> problemReporter();

    void on(QAction* action, const std::function<void()>& handler);
    template <typename Derived>
    void on(QAction* action, void (Derived::*method)())
    {
        connect(action, &QAction::triggered, static_cast<Derived*>(this), method);
    }

    QWidget& m_window;
    WorkspacePage& m_page;
    NoticeArea& m_notices;
    const Actions& m_actions;
    Document& m_document;
    Worker& m_worker;
    Workspace& m_workspace;
};

} // namespace reptile
