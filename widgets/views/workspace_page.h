#pragma once

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QComboBox;
class QScrollArea;
class QSplitter;
class QStackedWidget;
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
class MapView;
class ModelPanel;
class NotesPanel;
class PathChart;
class PeriodChoice;
class Placeholder;
class RecordsView;
class ReminderStrip;
class ScanView;
class ScatterChart;
class SidePanel;
class SplitBar;
class SuggestionStrip;
class TimelineChart;
class WhyView;
struct Actions;

/// The path and the map take the room of the chart and of all other tabs.
enum class Tab { Findings, Why, Timeline, Heatmap, Scatter, Records, Scan, Path, Map };

/// The arrangement of all views of an open analysis. What they show is up to the controllers.
/// A low window has the card beside one view at a time, which is chosen from a list.
class WorkspacePage : public QWidget
{
    Q_OBJECT

public:
    explicit WorkspacePage(const Actions& actions, QWidget* parent = nullptr);

    Tab currentTab() const;
    void showTab(Tab tab);
    bool showsDetails() const { return currentTab() < Tab::Path; }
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
    ReminderStrip* const mergeReminder;
    ReminderStrip* const mergeOffer;
    ComplaintBar* const complaintBar;
    SuggestionStrip* const suggestions;
    SplitBar* const splitBar;
    LevelChart* const chart;
    Placeholder* const chartPlaceholder;
    FindingsView* const findings;
    WhyView* const why;
    TimelineChart* const timeline;
    PeriodChoice* const timelinePeriods;
    HeatmapView* const heatmaps;
    ScatterChart* const scatter;
    RecordsView* const records;
    ScanView* const scan;
    PathChart* const path;
    MapView* const map;
    SidePanel* const sidePanel;
    AuxiliaryPanel* const auxiliaries;
    FeaturesPanel* const features;
    ComparisonPanel* const comparison;
    ModelPanel* const model;
    NotesPanel* const notes;

signals:
    void tabChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// What a low window shows in the place of the current tab.
    enum class Cover { None, Tree, Chart };

    void arrangeForHeight();
    void showCardColumn();
    void foldTree(bool isFolded);
    void cover(Cover with);
    void showPanes();
    QComboBox* viewList();
    QString titleOf(Tab tab) const;
    QWidget* timelinePane();
    QWidget* pathPane();
    QLayout* viewButtons(const Actions& actions);
    void addTab(QWidget* content, const QString& title, const QString& meaning);
    QWidget* middleColumn(const Actions& actions);

    QTabWidget* m_tabs;
    QWidget* m_chartPane;
    QSplitter* m_columns;
    QSplitter* m_rows;
    QStackedWidget* m_views;
    QButtonGroup* m_viewButtons;
    QComboBox* m_viewList = nullptr;
    QBoxLayout* m_middle = nullptr;
    QScrollArea* m_cardColumn = nullptr;
    QAction* m_showSidePanel;
    QAction* m_enlargeTabs;
    bool m_isNarrow = false;
    bool m_isLow = false;
    bool m_isTreeFolded = false; ///< It is one of the views, and no column.
    bool m_hasChart = true;
    Cover m_cover = Cover::None;
    bool m_foldedForRoom = false; ///< The side panel is hidden because the window is narrow.
};

} // namespace reptile
