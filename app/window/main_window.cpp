#include "app/window/main_window.h"

#include "app/controllers/auxiliary_controller.h"
#include "app/controllers/chart_controller.h"
#include "app/controllers/complaint_controller.h"
#include "app/controllers/data_controller.h"
#include "app/controllers/derivation_controller.h"
#include "app/controllers/feature_controller.h"
#include "app/controllers/findings_controller.h"
#include "app/controllers/headline_controller.h"
#include "app/controllers/map_controller.h"
#include "app/controllers/path_controller.h"
#include "app/controllers/records_controller.h"
#include "app/controllers/review_controller.h"
#include "app/controllers/scan_controller.h"
#include "app/controllers/status_controller.h"
#include "app/controllers/tree_controller.h"
#include "app/files/database_controller.h"
#include "app/files/export_controller.h"
#include "app/files/import_controller.h"
#include "app/files/open_controller.h"
#include "app/files/picture_controller.h"
#include "app/files/recent_files.h"
#include "app/files/sample_guide.h"
#include "app/files/save_controller.h"
#include "app/window/menus.h"
#include "widgets/common/file_drop.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/settings.h"
#include "widgets/views/loading_page.h"
#include "widgets/views/metric_bar.h"
#include "widgets/views/progress_strip.h"
#include "widgets/views/welcome_page.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace reptile
{

/// In the order of their dependencies. The window owns the widgets, which therefore outlive the controllers.
struct MainWindow::Members {
    MainWindow& window;
    Actions actions{&window};
    Worker worker{};
    Document document{};
    Workspace workspace{document, worker};

    NoticeArea* notices = new NoticeArea;
    QStackedWidget* pages = new QStackedWidget;
    WelcomePage* welcome = new WelcomePage(actions.open, actions.openSample, actions.tutorial);
    LoadingPage* loading = new LoadingPage(actions.cancel);
    WorkspacePage* page = new WorkspacePage(actions);
    MetricBar* metricBar = new MetricBar;
    ProgressStrip* progress = new ProgressStrip(actions.cancel);

    WindowParts parts{window, *page, *notices, actions, document, worker, workspace};
    DataController data{parts, *metricBar};
    StatusController status{parts, *window.statusBar()};
    TreeController tree{parts};
    MapController maps{parts};
    ChartController charts{parts, maps};
    PathController path{parts};
    ComplaintController complaints{parts};
    HeadlineController headline{parts};
    FindingsController findings{parts};
    ReviewController reviews{parts};
    ScanController scan{parts};
    DerivationController derivations{parts, scan};
    RecordsController records{parts};
    AuxiliaryController auxiliaries{parts};
    FeatureController features{parts, auxiliaries};
    SaveController saving{parts};
    RemoteConsent consent{window};
    OpenController opening{parts, saving, consent};
    ImportController importing{parts, opening};
    DatabaseController databases{parts, saving, opening};
    ExportController exporting{parts, saving, scan};
    PictureController pictures{parts, saving};
    SampleGuide sample{parts, saving, opening, auxiliaries};
    Menus menus{parts, window, metricBar, consent};
};

MainWindow::MainWindow(QWidget* parent) : QMainWindow(parent), m_members(new Members{*this})
{
    setWindowIcon(applicationIcon());
    setUpPages();
    setUpStatusBar();
    connectFiles();
    connect(&m_members->charts, &ChartController::complaintRequested, &m_members->complaints,
            &ComplaintController::showMenu);

    if (!restoreGeometry(setting("layout/window").toByteArray())) {
        const QSize room = screen()->availableSize();
        resize(QSize(1366, 860).boundedTo(room));
        if (room.width() <= 1440)
            setWindowState(Qt::WindowMaximized);
    }
    m_members->document.close();
    m_members->opening.offerRecovery();
}

MainWindow::~MainWindow() = default;

void MainWindow::openFiles(const QStringList& paths)
{
    m_members->opening.openFiles(paths);
}

Document& MainWindow::document()
{
    return m_members->document;
}

Workspace& MainWindow::workspace()
{
    return m_members->workspace;
}

bool MainWindow::isBusy() const
{
    return m_members->worker.isBusy() || m_members->saving.isBusy() || m_members->exporting.isWriting() ||
           m_members->exporting.isPreviewing();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!std::exchange(m_mayClose, false) &&
        (m_members->document.isModified() || m_members->saving.isSaving())) {
        event->ignore();
        m_members->saving.confirmDiscard([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_members->worker.stopAll();
    m_members->saving.recovery().release();
    m_members->page->saveLayout();
    setSetting("layout/window", saveGeometry());
}

void MainWindow::resizeEvent(QResizeEvent*)
{
    // Without their text, the buttons still fit where the last ones would drop off the tool bar.
    const bool hasRoom = width() >= 68 * fontMetrics().height();
    const Actions& actions = m_members->actions;
    for (QAction* action : {actions.filter, actions.scan, actions.exportReport})
        static_cast<QToolButton*>(findChild<QToolBar*>("toolBar")->widgetForAction(action))
            ->setToolButtonStyle(hasRoom ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

void MainWindow::setUpPages()
{
    Members& members = *m_members;
    for (QWidget* page : std::initializer_list<QWidget*>{scrolling(members.welcome), members.loading,
                                                         scrolling(members.importing.page()), members.page})
        members.pages->addWidget(page);
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(members.notices);
    column->addWidget(members.pages, 1);
    setCentralWidget(centre);

    connect(&members.document, &Document::replaced, this, [&members] {
        for (const char* topic : {"problem", "changed", "exported", "save"})
            members.notices->withdraw(topic);
    });
    connect(&members.document, &Document::replaced, this, &MainWindow::showPage);
    connect(&members.opening, &OpenController::loadingChanged, this, &MainWindow::showPage);
    connect(&members.importing, &ImportController::activeChanged, this, &MainWindow::showPage);
    connect(&members.document, &Document::fileStateChanged, this, &MainWindow::showTitle);
}

void MainWindow::setUpStatusBar()
{
    Members& members = *m_members;
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(members.progress);
    for (Controller* controller :
         std::initializer_list<Controller*>{&members.complaints, &members.records, &members.auxiliaries,
                                            &members.saving, &members.tree, &members.maps, &members.pictures})
        connect(controller, &Controller::remarked, this,
                [this](const QString& text) { statusBar()->showMessage(text, 5000); });

    connect(members.actions.cancel, &QAction::triggered, &members.worker, &Worker::stopAll);
    connect(&members.worker, &Worker::leftRunning, this,
            [&members](const QString& message) { members.notices->post("server", Tone::Problem, message); });
    connect(&members.worker, &Worker::busyChanged, this, &MainWindow::showProgress);
    connect(&members.exporting, &ExportController::writingChanged, this, &MainWindow::showProgress);
    connect(&members.worker, &Worker::progressed, members.progress, &ProgressStrip::setProgress);
    connect(&members.worker, &Worker::progressed, members.loading, &LoadingPage::setProgress);
}

void MainWindow::connectFiles()
{
    Members& members = *m_members;
    const auto* drop = new FileDrop(this);
    // Queued, so that the file manager is not kept waiting by a question.
    connect(drop, &FileDrop::dropped, &members.opening, &OpenController::openFiles, Qt::QueuedConnection);
    connect(drop, &FileDrop::hoverChanged, members.welcome, &WelcomePage::setFilesHovering);

    const auto openOne = [this](const QString& path) { openFiles({path}); };
    connect(members.welcome, &WelcomePage::recentFileChosen, this, openOne);
    connect(&members.menus, &Menus::recentFileChosen, this, openOne);
    connect(&members.menus, &Menus::recentFilesCleared, this, &MainWindow::showPage);
    connect(&members.status, &StatusController::readingRequested, &members.importing,
            &ImportController::readWith);
    connect(&members.opening, &OpenController::mapDropped, &members.maps, &MapController::add);
    connect(&members.auxiliaries, &AuxiliaryController::mapDropped, &members.maps, &MapController::add);
    connect(&members.opening, &OpenController::opened, this, addRecentFile);
    connect(&members.saving, &SaveController::saved, this, addRecentFile);
}

void MainWindow::showPage()
{
    Members& members = *m_members;
    QWidget* front = members.welcome;
    if (!members.opening.loadingTitle().isEmpty())
        front = members.loading;
    else if (members.importing.isActive())
        front = members.importing.page();
    else if (members.document.isOpen())
        front = members.page;

    members.loading->setTitle(members.opening.loadingTitle());
    members.welcome->setRecentFiles(recentFiles());
    members.actions.workspace->setEnabled(front == members.page);
    findChild<QToolBar*>("toolBar")->setVisible(front == members.page);
    for (int index = 0; index < members.pages->count(); ++index) {
        if (index != members.pages->currentIndex() && members.pages->widget(index)->isAncestorOf(front)) {
            members.pages->setCurrentIndex(index);
            front->setFocus();
        }
    }
    showProgress();
}

void MainWindow::showTitle()
{
    const Document& open = m_members->document;
    // Qt takes [*] for the place of its mark of unsaved changes, unless it is doubled.
    setWindowTitle(open.isOpen() ? open.title().replace("[*]", "[*][*]") + "[*]" : QString());
    setWindowModified(open.isModified());
}

void MainWindow::showProgress()
{
    Members& members = *m_members;
    const bool isWorking = members.worker.isBusy() || members.exporting.isWriting();
    if (members.exporting.isWriting())
        members.progress->setProgress(tr("Writing the report"), -1);
    members.actions.cancel->setEnabled(isWorking);
    members.progress->setBusy(isWorking && members.pages->currentWidget() != members.loading);
}

} // namespace reptile
