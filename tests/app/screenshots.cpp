// Walks through the tutorial in a real window, and saves its pictures into the folder given.
#include "app/window/preferences.h"
#include "tests/app/window_driver.h"

#include <QApplication>
#include <QDialog>
#include <QDir>

using namespace reptile;
using namespace reptile::testing;

int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    const QDir pictures(QApplication::arguments().value(1, "."));
    const QTemporaryDir folder;
    isolateUserData(folder);
    setPreferredTheme(Theme::Light);
    WindowDriver user;
    bool isSaved = true;
    const auto shoot = [&](const QString& name) {
        user.settle();
        isSaved = user.window().grab().save(pictures.filePath(name + ".png")) && isSaved;
    };

    user.click("Open the sample");
    user.clickTreeRow(1, {"1986"});
    user.clickTreeRow(0, {"Highlands", "Ofla"});
    shoot("select");
    user.click("Too low");
    shoot("findings");
    user.click("Add the rainfall");
    user.showTab(Tab::Heatmap);
    shoot("heatmap");
    user.click("Show why");
    shoot("window");
    user.click("Path");
    shoot("path");
    user.trigger("exportReport");
    isSaved = user.dialog()->grab().save(pictures.filePath("report.png")) && isSaved;
    user.click("Cancel");
    user.trigger("clearComplaint");
    user.trigger("scan");
    shoot("scan");
    return isSaved ? 0 : 1;
}
