#pragma once

#include <QAction>
#include <QActionGroup>

namespace reptile
{

/// Every command of the window, once, so that its menu entry, buttons and shortcut agree.
struct Actions {
    explicit Actions(QObject* owner);

    /// The commands that need an open analysis in view.
    QActionGroup* workspace;

    QAction *open, *openSample, *connectDatabase, *importSettings, *reload, *save, *saveAs, *close, *quit;
    QAction *exportReport, *exportScan, *exportRecords, *exportModels;
    QAction *copyRecords, *find, *filter, *clearFilters, *addAuxiliary, *addFeature;
    QAction *addMap, *removeMap, *addNeighbours, *copyChart, *saveChart;
    QAction *computedColumns, *mergeKeys, *separateKeys;
    QAction *tooHigh, *tooLow, *shouldBe, *editComplaint, *clearComplaint, *returnToComplaint;
    QAction *drill, *follow, *back, *scan, *scanAll, *showWhy, *showRecords;
    QAction *confirm, *dismiss, *annotate, *repair, *repairSet, *clearRepairs;
    QAction *cancel, *resume, *sidePanel, *enlargeTabs, *nextPane;
    QAction *tutorial, *windowHelp, *about;

private:
    QAction* add(const char* name, const QString& text, const QString& icon = {},
                 const QKeySequence& keys = {}, const QString& meaning = {});
    void addFileActions();
    void addComplaintActions();
    void addChartActions();
    void addOtherActions();
};

} // namespace reptile
