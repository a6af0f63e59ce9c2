#include "tests/app/window_fixture.h"

#include "widgets/common/settings.h"
#include "widgets/panels/side_panel.h"
#include "widgets/views/findings_view.h"
#include "widgets/views/group_tree.h"
#include "widgets/views/records_view.h"
#include "widgets/views/scan_view.h"

#include <QAbstractItemModelTester>

namespace reptile::testing
{

void WindowFixture::init()
{
    folder = std::make_unique<QTemporaryDir>();
    isolateUserData(*folder);
    sample = writeSample(folder->path());
    restart();
}

void WindowFixture::cleanup()
{
    user.reset();
    awaitSettings();
}

void WindowFixture::restart()
{
    user.reset();
    user = std::make_unique<WindowDriver>();
    WorkspacePage& page = user->page();
    for (QAbstractItemModel* model : std::initializer_list<QAbstractItemModel*>{
             &page.tree->model(), &page.findings->model(), &page.scan->model(), &page.records->model()}) {
        auto* tester = new QAbstractItemModelTester(model, model);
        // Otherwise it would load the whole of each lazy model.
        tester->setUseFetchMore(false);
    }
}

void WindowFixture::openSurvey()
{
    user->drop(user->window(), sample.analysis.source.files);
    user->choose("stat", "Mean");
}

void WindowFixture::complainAboutOfla()
{
    openSurvey();
    user->clickTreeRow(1, {"1986"});
    user->clickTreeRow(0, {"Highlands", "Ofla"});
    user->click("Too low");
}

void WindowFixture::addRainfall()
{
    user->drop(*user->page().sidePanel, {sample.rainfall.file});
}

GroupKey oflaIn(const QString& year, const QString& village)
{
    GroupKey group{{"region", "Highlands"}, {"district", "Ofla"}};
    if (!village.isEmpty())
        group.push_back({"village", village});
    group.push_back({"year", year});
    return group;
}

} // namespace reptile::testing
