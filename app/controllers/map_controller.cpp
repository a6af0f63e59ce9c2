#include "app/controllers/map_controller.h"

#include "app/controllers/auxiliary_controller.h"
#include "widgets/charts/map_chart.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/common/placeholder.h"
#include "widgets/panels/feature_templates.h"
#include "widgets/views/map_view.h"

#include <QFileInfo>

namespace reptile
{
namespace
{

GroupMap computeMap(Session& session, const Question& question, const Job& job)
{
    return session.map(question.analysis, question.where, job);
}

} // namespace

MapController::MapController(const WindowParts& parts)
    : Controller(parts),
      m_map(m_worker, tr("Drawing the map"), computeMap, refresher(), Worker::Priority::Background)
{
    on(m_actions.addMap, [this] {
        chooseFiles(&m_window, tr("Add a map"), {tr("GeoJSON maps (%1)").arg("*.geojson *.json")},
                    [this](const QStringList& files) { add(files.first()); });
    });
    on(m_actions.removeMap, &MapController::remove);
    on(m_actions.addNeighbours, &MapController::addNeighbours);
    connect(m_page.map, &MapView::propertyChosen, this, [this](const QString& property) {
        adopt({analysis().map.file, property});
    });
    connect(&m_document, &Document::replaced, this, [this] {
        m_worker.cancel(this);
        m_page.map->setMap(m_shown = nullptr);
        m_framed.reset();
    });
}

void MapController::add(const QString& file)
{
    if (!m_document.isOpen())
        return problemReporter()(tr("A map needs data. Open the data first, and then drop the map."));
    adopt({QFileInfo(file).absoluteFilePath()});
}

void MapController::adopt(const MapSpec& map)
{
    Question question = m_workspace.dataQuestion();
    question.analysis.map = map;
    m_worker.run(
        this, tr("Reading the map"),
        [question](Session& session, const Job& job) { return computeMap(session, question, job); },
        [this, map](const GroupMap&) {
            m_notices.withdraw("problem");
            m_document.edit(tr("Add a map"), [&](Analysis& edited) { edited.map = map; });
            m_page.showTab(Tab::Map);
        },
        problemReporter());
}

void MapController::remove()
{
    const QString formula = neighboursFormula();
    m_document.edit(tr("Remove the map"), [&](Analysis& edited) {
        edited.map = {};
        for (const CustomFeature& feature : edited.features) {
            if (feature.formula == formula)
                renameInOptions(edited.options, feature.name, {});
        }
        std::erase_if(edited.features,
                      [&](const CustomFeature& feature) { return feature.formula == formula; });
    });
}

QString MapController::neighboursFormula() const
{
    return m_shown ? QString("neighbours(%1)").arg(nameInFormula(m_shown->join->level)) : QString();
}

void MapController::addNeighbours()
{
    m_document.edit(tr("Add a feature"), [this](Analysis& edited) {
        QString name = "neighbour_mean";
        while (std::ranges::count(edited.features, name, &CustomFeature::name) > 0)
            name += u'_';
        edited.features.push_back({name, neighboursFormula()});
    });
    emit remarked(tr("The neighbours' value is now among the features."));
}

void MapController::refresh()
{
    const bool isInView = m_page.currentTab() == Tab::Map;
    Question question = m_workspace.modelQuestion(m_workspace.selection());
    question.analysis.map = analysis().map;
    // Choosing another place must not redraw the map under the pointer.
    if (const Overview* overview = m_workspace.overview()) {
        if (const Hierarchy* mapped = findHierarchy(overview->hierarchies, hierarchy()))
            question.where = withPath(question.where, *mapped, {});
        question.where = inReadingOrder(question.where, overview->hierarchies);
    }
    askIf(isInView, m_map, question);

    Placeholder& placeholder = m_page.placeholder(Tab::Map);
    if (isInView && present(placeholder, m_map)) {
        m_shown = m_map.value()->join->shapes ? m_map.value() : nullptr;
        if (!m_shown)
            placeholder.showMessage(
                tr("Drop a GeoJSON file here, with a shape for each country, county or other group. Data with columns of latitude and longitude needs none."),
                m_actions.addMap);
        m_page.map->setMap(m_shown);
        m_page.map->chart->setSuspects(m_workspace.suspects());
        if (m_shown && m_workspace.isExplaining() &&
            std::exchange(m_framed, m_workspace.scope()) != m_workspace.scope())
            m_page.map->chart->showRegion(*m_framed);
    }
    m_actions.addMap->setEnabled(m_workspace.isReady());
    m_actions.removeMap->setVisible(!analysis().map.file.isEmpty());
    m_actions.addNeighbours->setEnabled(
        isInView && m_shown &&
        std::ranges::count(analysis().features, neighboursFormula(), &CustomFeature::formula) == 0);
}

} // namespace reptile
