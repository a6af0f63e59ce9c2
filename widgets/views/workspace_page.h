#pragma once

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace reptile
{

class AuxiliaryPanel;
class Breadcrumb;
class ComparisonPanel;
class ComplaintBar;
class FeaturesPanel;
class FindingsView;
class GroupTree;
class HeatmapView;
class LevelChart;
class ModelPanel;
class NotesPanel;
class Placeholder;
class RecordsView;
class ReminderStrip;
class ScatterChart;
class SidePanel;
class SplitBar;
class TimelineChart;
class WhyView;
struct Actions;

enum class Tab { Findings, Why, Timeline, Heatmap, Scatter, Records, Scan };

/// The arrangement of all views of an open analysis. What they show is up to the controllers.
class WorkspacePage : public QWidget
{
    Q_OBJECT

public:
    explicit WorkspacePage(const Actions& actions, QWidget* parent = nullptr);

    Tab currentTab() const;
    void showTab(Tab tab);
    Placeholder& placeholder(Tab tab) const;
    /// The split bar and the chart. Without them the tabs take their room.
    void setChartVisible(bool visible);
    /// For the View menu; each shows a tab and moves the focus there.
    QList<QAction*> tabActions();
    void focusNextPane();

    void saveLayout() const;

    GroupTree* const tree;
    Breadcrumb* const breadcrumb;
    ReminderStrip* const filterReminder;
    ReminderStrip* const repairReminder;
    ComplaintBar* const complaintBar;
    SplitBar* const splitBar;
    LevelChart* const chart;
    Placeholder* const chartPlaceholder;
    FindingsView* const findings;
    WhyView* const why;
    TimelineChart* const timeline;
    HeatmapView* const heatmaps;
    ScatterChart* const scatter;
    RecordsView* const records;
    FindingsView* const scan;
    SidePanel* const sidePanel;
    AuxiliaryPanel* const auxiliaries;
    FeaturesPanel* const features;
    ComparisonPanel* const comparison;
    ModelPanel* const model;
    NotesPanel* const notes;

signals:
    void tabChanged();

private:
    void addTab(QWidget* content, const QString& title, const QString& meaning);
    QWidget* middleColumn(const Actions& actions);

    QTabWidget* m_tabs;
    QWidget* m_chartPane;
    QSplitter* m_columns;
    QSplitter* m_rows;
};

} // namespace reptile
