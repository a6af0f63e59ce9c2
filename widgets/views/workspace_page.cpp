#include "widgets/views/workspace_page.h"

#include "widgets/charts/level_chart.h"
#include "widgets/charts/path_chart.h"
#include "widgets/charts/scatter_chart.h"
#include "widgets/charts/timeline_chart.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/common/placeholder.h"
#include "widgets/common/settings.h"
#include "widgets/common/tight_layouts.h"
#include "widgets/panels/auxiliary_panel.h"
#include "widgets/panels/comparison_panel.h"
#include "widgets/panels/features_panel.h"
#include "widgets/panels/model_panel.h"
#include "widgets/panels/notes_panel.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/actions.h"
#include "widgets/views/breadcrumb.h"
#include "widgets/views/complaint_bar.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/heatmap_view.h"
#include "widgets/views/map_view.h"
#include "widgets/views/period_choice.h"
#include "widgets/views/records_view.h"
#include "widgets/views/reminder_strip.h"
#include "widgets/views/scan_view.h"
#include "widgets/views/split_bar.h"
#include "widgets/views/suggestion_strip.h"
#include "widgets/views/why_view.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QMenu>
#include <QScrollArea>
#include <QSplitter>
#include <QStackedWidget>
#include <QStandardItemModel>
#include <QTabBar>
#include <QTabWidget>

namespace reptile
{
namespace
{

/// The rows of a low window's list of views.
constexpr int treeChoice = 0;
constexpr int chartChoice = 1;
constexpr int firstTabChoice = 2;

} // namespace

WorkspacePage::WorkspacePage(const Actions& actions, QWidget* parent)
    : QWidget(parent), tree(new GroupTree), breadcrumb(new Breadcrumb),
      filterReminder(new ReminderStrip({actions.filter, actions.clearFilters})),
      repairReminder(new ReminderStrip({actions.clearRepairs})),
      mergeReminder(new ReminderStrip({actions.separateKeys})),
      mergeOffer(new ReminderStrip({actions.mergeKeys})), complaintBar(new ComplaintBar),
      suggestions(new SuggestionStrip), splitBar(new SplitBar), chart(new LevelChart),
      chartPlaceholder(new Placeholder(chart)),
      findings(new FindingsView(tr("Findings"), {actions.confirm, actions.dismiss, actions.annotate,
                                                 actions.repair, actions.repairSet})),
      why(new WhyView), timeline(new TimelineChart), timelinePeriods(new PeriodChoice("timelinePeriods")),
      heatmaps(new HeatmapView), scatter(new ScatterChart),
      records(new RecordsView({actions.copyRecords, actions.exportRecords})),
      scan(new ScanView(
          {actions.confirm, actions.dismiss, actions.annotate, actions.scanAll, actions.exportScan})),
      path(new PathChart), map(new MapView({actions.addNeighbours, actions.addMap, actions.removeMap})),
      sidePanel(new SidePanel), auxiliaries(new AuxiliaryPanel(actions.addAuxiliary)),
      features(new FeaturesPanel(actions.addFeature)), comparison(new ComparisonPanel), model(new ModelPanel),
      notes(new NotesPanel), m_tabs(new QTabWidget), m_chartPane(new QWidget), m_columns(new QSplitter),
      m_rows(new QSplitter(Qt::Vertical)), m_views(new QStackedWidget), m_viewButtons(new QButtonGroup(this)),
      m_showSidePanel(actions.sidePanel), m_enlargeTabs(actions.enlargeTabs)
{
    m_tabs->setAccessibleName(tr("Details"));
    addTab(findings, tr("Findings"), tr("The likeliest causes of the complaint"));
    addTab(why, tr("Why"), tr("The evidence about the selected group"));
    addTab(timelinePane(), tr("Time line"), tr("Each group from period to period"));
    addTab(heatmaps, tr("Heatmap"), tr("All groups in all periods"));
    addTab(scatter, tr("Scatter"), tr("Observed against expected values"));
    addTab(records, tr("Records"), tr("The rows of the selected group"));
    addTab(scan, tr("Scan"), tr("Suspicious groups anywhere in the data"));
    connect(m_tabs, &QTabWidget::currentChanged, this, &WorkspacePage::tabChanged);
    QToolButton* enlarge = flatButton(actions.enlargeTabs);
    enlarge->setToolButtonStyle(Qt::ToolButtonIconOnly);
    m_tabs->setCornerWidget(enlarge);

    sidePanel->addSection(tr("Auxiliary data"), auxiliaries, true);
    sidePanel->addSection(tr("Features"), features, true);
    sidePanel->addSection(tr("Did the added data help?"), comparison, true);
    sidePanel->addSection(tr("Notes"), notes, true);
    sidePanel->addSection(tr("Model"), model, false);

    m_columns->addWidget(tree);
    m_columns->addWidget(middleColumn(actions));
    m_columns->addWidget(sidePanel);
    m_columns->setStretchFactor(1, 1);
    m_columns->setSizes({304, 776, 266});
    m_rows->setSizes({2400, 2600});
    m_columns->restoreState(setting("layout/columns").toByteArray());
    m_rows->restoreState(setting("layout/rows").toByteArray());
    for (QSplitter* splitter : {m_columns, m_rows}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(6);
    }

    actions.sidePanel->setChecked(setting("layout/sidePanel", true).toBool());
    sidePanel->setHidden(!actions.sidePanel->isChecked());
    connect(actions.sidePanel, &QAction::toggled, this, &WorkspacePage::showCardColumn);
    connect(actions.sidePanel, &QAction::toggled, sidePanel, &QWidget::setVisible);
    connect(actions.nextPane, &QAction::triggered, this, &WorkspacePage::focusNextPane);
    connect(actions.find, &QAction::triggered, this, [this] {
        if (m_isTreeFolded)
            cover(Cover::Tree);
        tree->focusSearch();
    });
    connect(this, &WorkspacePage::tabChanged, this, &WorkspacePage::showPanes);

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(8, 6, 4, 0);
    page->addWidget(m_columns);
    setFocusProxy(tree);
    showPanes();
}

Tab WorkspacePage::currentTab() const
{
    return Tab(m_views->currentIndex() == 0 ? m_tabs->currentIndex()
                                            : int(Tab::Scan) + m_views->currentIndex());
}

void WorkspacePage::showTab(Tab tab)
{
    cover(Cover::None);
    if (tab == currentTab())
        return;
    {
        const QSignalBlocker quiet(this);
        if (tab < Tab::Path)
            m_tabs->setCurrentIndex(int(tab));
    }
    m_views->setCurrentIndex(std::max(0, int(tab) - int(Tab::Scan)));
    m_viewButtons->button(m_views->currentIndex())->setChecked(true);
    emit tabChanged();
}

Placeholder& WorkspacePage::placeholder(Tab tab) const
{
    return *static_cast<Placeholder*>(tab < Tab::Path ? m_tabs->widget(int(tab))
                                                      : m_views->widget(int(tab) - int(Tab::Scan)));
}

void WorkspacePage::setChartVisible(bool visible)
{
    if (std::exchange(m_hasChart, visible) != visible)
        showPanes();
}

void WorkspacePage::cover(Cover with)
{
    if (std::exchange(m_cover, with) != with)
        showPanes();
}

void WorkspacePage::showPanes()
{
    if ((m_cover == Cover::Tree && !m_isTreeFolded) || (m_cover == Cover::Chart && !(m_isLow && m_hasChart)))
        m_cover = Cover::None;
    m_views->setVisible(m_cover != Cover::Tree);
    tree->setVisible(!m_isTreeFolded || m_cover == Cover::Tree);
    m_chartPane->setVisible(m_isLow ? m_cover == Cover::Chart : m_hasChart);
    m_tabs->setVisible(m_cover != Cover::Chart);

    auto* choices = static_cast<QStandardItemModel*>(m_viewList->model());
    choices->item(treeChoice)->setEnabled(m_isTreeFolded);
    choices->item(chartChoice)->setEnabled(m_hasChart);
    m_viewList->setCurrentIndex(m_cover == Cover::Tree    ? treeChoice
                                : m_cover == Cover::Chart ? chartChoice
                                                          : firstTabChoice + int(currentTab()));
}

QList<QAction*> WorkspacePage::tabActions()
{
    QList<QAction*> shows;
    for (int tab = 0; tab <= int(Tab::Map); ++tab) {
        auto* show = new QAction(titleOf(Tab(tab)), this);
        show->setShortcut(Qt::CTRL | Qt::Key(Qt::Key_1 + tab));
        connect(show, &QAction::triggered, this, [this, tab] {
            showTab(Tab(tab));
            placeholder(Tab(tab)).widget(0)->setFocus();
        });
        shows << show;
    }
    return shows;
}

void WorkspacePage::focusNextPane()
{
    const QList<QWidget*> panes{
        tree, complaintBar, m_viewList, suggestions, m_chartPane, m_tabs, &placeholder(Tab::Path),
        map,  sidePanel};
    const auto current = std::ranges::find_if(
        panes, [this](const QWidget* pane) { return pane->isAncestorOf(window()->focusWidget()); });
    const qsizetype first = current == panes.end() ? 0 : current - panes.begin() + 1;
    for (qsizetype step = 0; step < panes.size(); ++step) {
        QWidget* pane = panes[(first + step) % panes.size()];
        for (QWidget* widget : QList<QWidget*>{pane->focusProxy(), pane} + pane->findChildren<QWidget*>()) {
            if (widget && widget->isVisible() && widget->isEnabled() &&
                (widget->focusPolicy() & Qt::TabFocus))
                return widget->setFocus(Qt::TabFocusReason);
        }
    }
}

void WorkspacePage::saveLayout() const
{
    setSetting("layout/sidePanel", !sidePanel->isHidden() || m_foldedForRoom);
    if (m_isLow)
        return;
    setSetting("layout/columns", m_columns->saveState());
    setSetting("layout/rows", m_rows->saveState());
}

void WorkspacePage::resizeEvent(QResizeEvent*)
{
    // Below these, three columns leave the charts too little room. A low window's card is one more.
    const int line = fontMetrics().height();
    const bool wasLow = std::exchange(m_isLow, isLow(*this));
    const bool isNarrow = width() < (m_isLow ? 94 : 76) * line;
    const bool foldsTree = m_isLow && width() < 62 * line;
    if (wasLow != m_isLow)
        arrangeForHeight();
    showCardColumn();
    if (std::exchange(m_isNarrow, isNarrow) == isNarrow && foldsTree == m_isTreeFolded && wasLow == m_isLow)
        return;
    foldTree(foldsTree);
    for (QAbstractButton* button : m_viewButtons->buttons())
        static_cast<QToolButton*>(button)->setToolButtonStyle(isNarrow ? Qt::ToolButtonIconOnly
                                                                       : Qt::ToolButtonTextBesideIcon);
    if (isNarrow ? m_showSidePanel->isChecked() : m_foldedForRoom) {
        m_showSidePanel->setChecked(!isNarrow);
        m_foldedForRoom = isNarrow;
    }
    const int side = std::min((m_isLow ? 16 : 19) * line, 3 * width() / 10);
    const int rest = width() - (isNarrow ? side : 2 * side);
    m_columns->setSizes(foldsTree ? QList{rest, side} : QList{side, rest, side});
    emit tabChanged();
}

void WorkspacePage::arrangeForHeight()
{
    if (m_isLow)
        m_cardColumn->setWidget(complaintBar);
    else
        m_middle->insertWidget(m_middle->indexOf(suggestions), m_cardColumn->takeWidget());
    complaintBar->show();
    m_cardColumn->setFixedWidth(17 * fontMetrics().height());
    m_viewList->setVisible(m_isLow);
    for (QWidget* button : m_viewButtons->buttons())
        button->setHidden(m_isLow);
    m_tabs->tabBar()->setHidden(m_isLow);
    m_tabs->cornerWidget()->setHidden(m_isLow);
    if (m_isLow && m_enlargeTabs->isChecked())
        m_enlargeTabs->trigger();
    m_enlargeTabs->setVisible(!m_isLow);
}

void WorkspacePage::showCardColumn()
{
    // Where both would push the window over the edge, the side panel takes its place.
    const bool hasRoomForBoth = width() >= 76 * fontMetrics().height();
    m_cardColumn->setVisible(m_isLow && (hasRoomForBoth || !m_showSidePanel->isChecked()));
}

void WorkspacePage::foldTree(bool isFolded)
{
    if (std::exchange(m_isTreeFolded, isFolded) == isFolded)
        return;
    if (isFolded)
        m_middle->addWidget(tree, 1);
    else
        m_columns->insertWidget(0, tree);
    setFocusProxy(isFolded ? static_cast<QWidget*>(m_viewList) : tree);
}

QWidget* WorkspacePage::timelinePane()
{
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(timelinePeriods);
    column->addWidget(timeline, 1);
    pane->setFocusProxy(timeline);
    return pane;
}

QWidget* WorkspacePage::pathPane()
{
    QScrollArea* pane = scrolling(path);
    pane->setFocusProxy(path);
    const auto reveal = [pane](const QRect& part) {
        pane->ensureVisible(part.center().x(), part.center().y(), part.width() / 2 + 10,
                            part.height() / 2 + 10);
    };
    // Queued, so that the chart has its new size.
    connect(path, &PathChart::attentionMoved, pane, reveal, Qt::QueuedConnection);
    return pane;
}

QLayout* WorkspacePage::viewButtons(const Actions& actions)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    const std::tuple<const char*, QString, QString> views[] = {
        {"details", tr("Details"), tr("One step, with its findings, evidence and records")},
        {"path", tr("Path"), tr("Every step from the total to the selected group")},
        {"map", tr("Map"), tr("The groups on a map")}};
    for (const auto& [icon, title, meaning] : views) {
        QToolButton* button = iconButton(icon, meaning);
        button->setText(title);
        button->setAccessibleName(title);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setCheckable(true);
        button->setChecked(row->count() == 0);
        m_viewButtons->addButton(button, row->count());
        row->addWidget(button);
    }
    connect(m_viewButtons, &QButtonGroup::idClicked, this,
            [this](int view) { showTab(Tab(view == 0 ? m_tabs->currentIndex() : int(Tab::Scan) + view)); });
    QToolButton* picture = iconButton("picture", tr("Copy or save the chart"));
    auto* menu = new QMenu(picture);
    menu->addActions({actions.copyChart, actions.saveChart});
    // Not setMenu(), which runs an event loop of its own.
    connect(picture, &QToolButton::clicked, menu,
            [menu, picture] { menu->popup(picture->mapToGlobal(picture->rect().bottomLeft())); });
    // So that the chart keeps the focus, which says which one is meant.
    picture->setFocusPolicy(Qt::NoFocus);
    row->addWidget(m_viewList = viewList());
    row->addSpacing(6);
    row->addWidget(picture);
    return row;
}

QComboBox* WorkspacePage::viewList()
{
    auto* list = new QComboBox;
    list->setObjectName("viewList");
    list->setAccessibleName(tr("View"));
    list->addItems({tr("Groups"), tr("Chart")});
    for (int tab = 0; tab <= int(Tab::Map); ++tab)
        list->addItem(titleOf(Tab(tab)));
    list->setMaxVisibleItems(list->count());
    list->hide();
    connect(list, &QComboBox::activated, this, [this](int choice) {
        if (choice >= firstTabChoice)
            return showTab(Tab(choice - firstTabChoice));
        if (choice == chartChoice && !showsDetails())
            showTab(Tab(m_tabs->currentIndex()));
        cover(choice == treeChoice ? Cover::Tree : Cover::Chart);
    });
    return list;
}

QString WorkspacePage::titleOf(Tab tab) const
{
    return tab < Tab::Path ? m_tabs->tabText(int(tab))
                           : m_viewButtons->button(int(tab) - int(Tab::Scan))->text();
}

void WorkspacePage::addTab(QWidget* content, const QString& title, const QString& meaning)
{
    if (content->accessibleName().isEmpty())
        content->setAccessibleName(title);
    m_tabs->setTabToolTip(m_tabs->addTab(new Placeholder(content), title), meaning);
}

QWidget* WorkspacePage::middleColumn(const Actions& actions)
{
    auto* chartColumn = new QVBoxLayout(m_chartPane);
    chartColumn->setContentsMargins({});
    chartColumn->setSpacing(0);
    chartColumn->addWidget(splitBar);
    chartColumn->addWidget(chartPlaceholder, 1);
    chartPlaceholder->setFrameShape(QFrame::StyledPanel);
    m_chartPane->setFocusProxy(chart);
    m_rows->addWidget(m_chartPane);
    m_rows->addWidget(m_tabs);
    for (QWidget* pane : std::initializer_list<QWidget*>{m_chartPane, m_tabs}) {
        pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        pane->setMinimumSize(360, 90);
    }

    QToolButton* back = flatButton(actions.back);
    back->setToolButtonStyle(Qt::ToolButtonIconOnly);
    auto* top = new QHBoxLayout;
    top->setSpacing(0);
    top->addWidget(back);
    top->addWidget(breadcrumb, 1);
    top->addLayout(viewButtons(actions));

    m_views->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_views->setMinimumHeight(8 * fontMetrics().height());
    m_views->addWidget(m_rows);
    for (QWidget* content : std::initializer_list<QWidget*>{pathPane(), map}) {
        auto* view = new Placeholder(content);
        view->setFrameShape(QFrame::StyledPanel);
        m_views->addWidget(view);
    }

    auto* middle = new QWidget;
    auto* column = new TightColumn(middle);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(filterReminder);
    column->addWidget(repairReminder);
    column->addWidget(mergeReminder);
    column->addWidget(mergeOffer);
    column->addWidget(complaintBar);
    column->addWidget(suggestions);
    column->addWidget(m_views, 1);
    // On a very small screen it scrolls rather than push the window over the edge.
    QScrollArea* area = scrolling(middle);
    area->setMinimumWidth(300);

    m_middle = column;
    m_cardColumn = scrolling(nullptr);
    m_cardColumn->hide();
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(m_cardColumn);
    row->addWidget(area, 1);
    return both;
}

} // namespace reptile
