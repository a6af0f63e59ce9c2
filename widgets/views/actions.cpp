#include "widgets/views/actions.h"

#include "engine/base/tr.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

namespace reptile
{

Actions::Actions(QObject* owner) : workspace(new QActionGroup(owner))
{
    workspace->setExclusive(false);
    addFileActions();
    addComplaintActions();
    addChartActions();
    addOtherActions();
    for (QAction* action : {open, openSample, connectDatabase, quit, cancel, tutorial, windowHelp, about})
        workspace->removeAction(action);
}

QAction* Actions::add(const char* name, const QString& text, const QString& icon, const QKeySequence& keys,
                      const QString& meaning)
{
    auto* action = new QAction(text, workspace->parent());
    action->setObjectName(name);
    action->setShortcut(keys);
    if (!icon.isEmpty())
        action->setIcon(lineIcon(icon));
    const QString tip = meaning.isEmpty() ? action->iconText().remove(u'…') : meaning;
    action->setToolTip(
        plainToolTip(keys.isEmpty() ? tip : tip + " (" + keys.toString(QKeySequence::NativeText) + ')'));
    return workspace->addAction(action);
}

void Actions::addFileActions()
{
    open = add("open", Tr::tr("&Open…"), "open", QKeySequence::Open,
               Tr::tr("Open data files or a saved analysis"));
    openSample = add("openSample", Tr::tr("Open the sa&mple"), {}, {},
                     Tr::tr("A synthetic drought survey with one error to find"));
    connectDatabase = add("connectDatabase", Tr::tr("Connect to &database…"));
    importSettings =
        add("importSettings", Tr::tr("&Import settings and hierarchies…"), {}, Qt::CTRL | Qt::Key_I);
    reload = add("reload", Tr::tr("Re&load the data"), {}, Qt::Key_F5);
    save = add("save", Tr::tr("&Save"), "save", QKeySequence::Save, Tr::tr("Save the analysis"));
    saveAs = add("saveAs", Tr::tr("Save &as…"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    close = add("close", Tr::tr("&Close"), {}, Qt::CTRL | Qt::Key_W);
    quit = add("quit", Tr::tr("&Quit"), {}, Qt::CTRL | Qt::Key_Q);
    quit->setMenuRole(QAction::QuitRole);
    exportReport = add("exportReport", Tr::tr("&Export report…"), "report", Qt::CTRL | Qt::Key_E,
                       Tr::tr("Preview the report, and save it as PDF, HTML, CSV or JSON"));
    exportScan = add("exportScan", Tr::tr("Export the sca&n…"), "report");
    exportRecords = add("exportRecords", Tr::tr("Expor&t records…"), "save", {},
                        Tr::tr("Write the selected group's records as CSV, with their line numbers"));
    exportModels = add("exportModels", Tr::tr("Export the &fitted models…"));
}

void Actions::addComplaintActions()
{
    tooHigh = add("tooHigh", Tr::tr("Too &high"), "up", Qt::CTRL | Qt::Key_Up,
                  Tr::tr("Find out why this number is too high"));
    tooLow = add("tooLow", Tr::tr("Too &low"), "down", Qt::CTRL | Qt::Key_Down,
                 Tr::tr("Find out why this number is too low"));
    shouldBe = add("shouldBe", Tr::tr("Should &be…"), "target", Qt::CTRL | Qt::Key_B,
                   Tr::tr("Give the right value, and find out what makes the difference"));
    editComplaint = add("editComplaint", Tr::tr("&Edit the complaint…"), "edit", Qt::Key_F2);
    editComplaint->setIconText(Tr::tr("Edit"));
    clearComplaint = add("clearComplaint", Tr::tr("Cle&ar the complaint"), "close",
                         Qt::CTRL | Qt::SHIFT | Qt::Key_Backspace);
    clearComplaint->setIconText(Tr::tr("Clear"));
    returnToComplaint =
        add("returnToComplaint", Tr::tr("Bac&k to the complaint"), "back", Qt::ALT | Qt::Key_Home);
    drill = add("drill", Tr::tr("&Drill down"), "drill", Qt::CTRL | Qt::Key_D,
                Tr::tr("Go one level down, into the selected group"));
    follow = add("follow", Tr::tr("&Follow to the end"), "follow", Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                 Tr::tr("Keep drilling into the culprit for as long as the evidence holds"));
    back = add("back", Tr::tr("Go &up one step"), "back", Qt::ALT | Qt::Key_Left);
    scan = add("scan", Tr::tr("&Scan for errors"), "scan", Qt::CTRL | Qt::Key_R,
               Tr::tr("Look for suspicious groups everywhere, without a complaint"));
    scanAll = add("scanAll", Tr::tr("Scan a&ll measures"), "scan", Qt::CTRL | Qt::SHIFT | Qt::Key_R,
                  Tr::tr("Look for suspicious groups in every measure, and rank them in one list"));
    showWhy = add("showWhy", Tr::tr("Show why"));
    showRecords = add("showRecords", Tr::tr("Show the records"));
    confirm = add("confirm", Tr::tr("&Confirm"), "check", Qt::CTRL | Qt::Key_K,
                  Tr::tr("Mark the selected group as a real error"));
    dismiss = add("dismiss", Tr::tr("Dis&miss"), "close", Qt::CTRL | Qt::SHIFT | Qt::Key_K,
                  Tr::tr("Mark the selected group as correct"));
    annotate = add("annotate", Tr::tr("&Note…"), "edit", Qt::CTRL | Qt::Key_M,
                   Tr::tr("Write a note on the selected group, for the report"));
    repair = add(
        "repair", Tr::tr("What if &repaired?"), "repair", Qt::CTRL | Qt::Key_T,
        Tr::tr(
            "See the totals and the next suspect as if this group were as expected. Your file is not changed."));
    repairSet =
        add("repairSet", Tr::tr("Repair the &joint suspects"), "repair", {},
            Tr::tr("See the totals as if all joint suspects were as expected. Your file is not changed."));
    clearRepairs = add("clearRepairs", Tr::tr("End the &what-if"), "close");
    for (QAction* action : {confirm, dismiss, repair})
        action->setCheckable(true);
}

void Actions::addChartActions()
{
    addMap = add("addMap", Tr::tr("Add a &map…"), "map", {},
                 Tr::tr("Choose a GeoJSON file with shapes for the groups"));
    removeMap = add("removeMap", Tr::tr("Remove the map"), "close");
    addNeighbours = add("addNeighbours", Tr::tr("Use the neighbours' value"), "add", {},
                        Tr::tr("Add the mean of each group's neighbours as a clue to what to expect"));
    copyChart = add("copyChart", Tr::tr("Copy the c&hart"), "copy", Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    saveChart = add("saveChart", Tr::tr("Save the chart as a &picture…"), "picture");
}

void Actions::addOtherActions()
{
    copyRecords = add("copyRecords", Tr::tr("&Copy records"), "copy", QKeySequence::Copy,
                      Tr::tr("Copy the selected records, or all, with their line numbers"));
    copyRecords->setShortcutContext(Qt::WidgetShortcut);
    find = add("find", Tr::tr("&Search groups"), "search", QKeySequence::Find);
    filter = add("filter", Tr::tr("&Filter…"), "filter", Qt::CTRL | Qt::Key_L,
                 Tr::tr("Leave rows out of the whole analysis"));
    clearFilters = add("clearFilters", Tr::tr("Remo&ve filters"), "close");
    computedColumns = add("computedColumns", Tr::tr("Com&puted columns…"), "add", {},
                          Tr::tr("Add a column such as price times quantity"));
    mergeKeys = add("mergeKeys", Tr::tr("Treat them as one group"));
    separateKeys = add("separateKeys", Tr::tr("Separate merged groups"), "close");
    addAuxiliary = add("addAuxiliary", Tr::tr("Add a &table…"), "add", Qt::CTRL | Qt::SHIFT | Qt::Key_O,
                       Tr::tr("Add auxiliary data that could explain the numbers"));
    addFeature = add("addFeature", Tr::tr("&New feature…"), "add", Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                     Tr::tr("Add a clue of your own, from a template or a formula"));
    cancel = add("cancel", Tr::tr("Cancel"), {}, Qt::Key_Escape);
    resume = add("resume", Tr::tr("Resume"));
    sidePanel = add("sidePanel", Tr::tr("&Side panel"), "panel", Qt::Key_F9);
    sidePanel->setCheckable(true);
    enlargeTabs = add("enlargeTabs", Tr::tr("&Enlarge the tabs"), "enlarge", Qt::Key_F8,
                      Tr::tr("Give the tabs the room of the chart above"));
    enlargeTabs->setCheckable(true);
    nextPane = add("nextPane", Tr::tr("&Next pane"), {}, Qt::Key_F6);
    tutorial = add("tutorial", Tr::tr("&Tutorial"), {}, Qt::Key_F1);
    windowHelp = add("windowHelp", Tr::tr("The &window and its keys"));
    about = add("about", Tr::tr("&About Reptile"));
    about->setMenuRole(QAction::AboutRole);
}

} // namespace reptile
