#include "widgets/views/workspace_page.h"

#include "widgets/charts/level_chart.h"
#include "widgets/charts/scatter_chart.h"
#include "widgets/charts/timeline_chart.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/common/placeholder.h"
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
#include "widgets/views/records_view.h"
#include "widgets/views/reminder_strip.h"
#include "widgets/views/split_bar.h"
#include "widgets/views/why_view.h"

#include <QBoxLayout>
#include <QSettings>
#include <QSplitter>
#include <QTabWidget>

namespace reptile
{

WorkspacePage::WorkspacePage(const Actions& actions, QWidget* parent)
    : QWidget(parent), tree(new GroupTree), breadcrumb(new Breadcrumb),
      filterReminder(new ReminderStrip({actions.filter, actions.clearFilters})),
      repairReminder(new ReminderStrip({actions.clearRepairs})), complaintBar(new ComplaintBar),
      splitBar(new SplitBar), chart(new LevelChart), chartPlaceholder(new Placeholder(chart)),
      findings(new FindingsView(tr("Findings"), {actions.confirm, actions.dismiss, actions.annotate,
                                                 actions.repair, actions.repairSet})),
      why(new WhyView), timeline(new TimelineChart), heatmaps(new HeatmapView), scatter(new ScatterChart),
      records(new RecordsView({actions.copyRecords, actions.exportRecords})),
      scan(new FindingsView(tr("Results of the scan"),
                            {actions.confirm, actions.dismiss, actions.annotate, actions.exportScan})),
      sidePanel(new SidePanel), auxiliaries(new AuxiliaryPanel(actions.addAuxiliary)),
      features(new FeaturesPanel(actions.addFeature)), comparison(new ComparisonPanel), model(new ModelPanel),
      notes(new NotesPanel), m_tabs(new QTabWidget), m_chartPane(new QWidget), m_columns(new QSplitter),
      m_rows(new QSplitter(Qt::Vertical))
{
    m_tabs->setAccessibleName(tr("Details"));
    addTab(findings, tr("Findings"), tr("The likeliest causes of the complaint"));
    addTab(why, tr("Why"), tr("The evidence about the selected group"));
    addTab(timeline, tr("Time line"), tr("Each group from period to period"));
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
    m_columns->restoreState(QSettings().value("layout/columns").toByteArray());
    m_rows->restoreState(QSettings().value("layout/rows").toByteArray());
    for (QSplitter* splitter : {m_columns, m_rows}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(6);
    }

    actions.sidePanel->setChecked(QSettings().value("layout/sidePanel", true).toBool());
    sidePanel->setHidden(!actions.sidePanel->isChecked());
    connect(actions.sidePanel, &QAction::toggled, sidePanel, &QWidget::setVisible);
    connect(actions.nextPane, &QAction::triggered, this, &WorkspacePage::focusNextPane);
    connect(actions.find, &QAction::triggered, tree, &GroupTree::focusSearch);

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(8, 6, 4, 0);
    page->addWidget(m_columns);
    setFocusProxy(tree);
}

Tab WorkspacePage::currentTab() const
{
    return Tab(m_tabs->currentIndex());
}

void WorkspacePage::showTab(Tab tab)
{
    m_tabs->setCurrentIndex(int(tab));
}

Placeholder& WorkspacePage::placeholder(Tab tab) const
{
    return *static_cast<Placeholder*>(m_tabs->widget(int(tab)));
}

void WorkspacePage::setChartVisible(bool visible)
{
    m_chartPane->setVisible(visible);
}

QList<QAction*> WorkspacePage::tabActions()
{
    QList<QAction*> shows;
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        auto* show = new QAction(m_tabs->tabText(tab), this);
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
    const QList<QWidget*> panes{tree, complaintBar, m_chartPane, m_tabs, sidePanel};
    const auto current = std::ranges::find_if(
        panes, [this](const QWidget* pane) { return pane->isAncestorOf(window()->focusWidget()); });
    const qsizetype first = current == panes.end() ? 0 : current - panes.begin() + 1;
    for (qsizetype step = 0; step < panes.size(); ++step) {
        QWidget* pane = panes[(first + step) % panes.size()];
        for (QWidget* widget : QList<QWidget*>{pane->focusProxy()} + pane->findChildren<QWidget*>()) {
            if (widget && widget->isVisible() && widget->isEnabled() &&
                (widget->focusPolicy() & Qt::TabFocus))
                return widget->setFocus(Qt::TabFocusReason);
        }
    }
}

void WorkspacePage::saveLayout() const
{
    QSettings settings;
    settings.setValue("layout/sidePanel", !sidePanel->isHidden());
    settings.setValue("layout/columns", m_columns->saveState());
    settings.setValue("layout/rows", m_rows->saveState());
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
        pane->setMinimumSize(420, 130);
    }

    QToolButton* back = flatButton(actions.back);
    back->setToolButtonStyle(Qt::ToolButtonIconOnly);
    auto* path = new QHBoxLayout;
    path->setSpacing(0);
    path->addWidget(back);
    path->addWidget(breadcrumb, 1);

    auto* middle = new QWidget;
    auto* column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(path);
    column->addWidget(filterReminder);
    column->addWidget(repairReminder);
    column->addWidget(complaintBar);
    column->addWidget(m_rows, 1);
    return middle;
}

} // namespace reptile
