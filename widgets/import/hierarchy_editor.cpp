#include "widgets/import/hierarchy_editor.h"

#include "engine/table/levels.h"
#include "widgets/common/groups.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QAction>
#include <QMimeData>

namespace reptile
{
namespace
{

constexpr const char* placeMimeType = "application/x-reptile-level";

/// Keys and dates first, since measures are rarely wanted as levels.
QStringList unusedLevels(const Schema& schema, const std::vector<Hierarchy>& hierarchies)
{
    constexpr qsizetype mostMeasures = 200;
    const QSet<QString> measures(schema.measures.begin(), schema.measures.end());
    QStringList levels;
    for (const ColumnInfo& column : schema.columns) {
        for (const DatePart part : {DatePart::Year, DatePart::Quarter, DatePart::Month, DatePart::Week}) {
            if (column.type == ColumnType::Date)
                levels << levelName(column.name, part);
        }
        if (!measures.contains(column.name))
            levels << column.name;
    }
    levels << schema.measures.mid(0, mostMeasures);
    levels.removeDuplicates();
    const QStringList used = allLevels(hierarchies);
    levels.removeIf([&](const QString& level) { return used.contains(level); });
    return levels;
}

void addLevelItems(QTreeWidgetItem* group, const QStringList& levels)
{
    for (const QString& level : levels) {
        auto* item = new QTreeWidgetItem(group, {level});
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled);
        item->setToolTip(0, plainToolTip(level));
    }
    group->setExpanded(true);
}

} // namespace

HierarchyEditor::HierarchyEditor(QWidget* parent) : QTreeWidget(parent)
{
    setObjectName("hierarchyEditor");
    setAccessibleName(tr("Hierarchies"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setDragDropMode(DragDrop);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    const auto add = [this](const char* name, const QString& icon, const QString& text,
                            const QKeySequence& key, const std::function<void()>& act) {
        QAction* action = addAction(text, key);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
        if (!icon.isEmpty())
            action->setIcon(lineIcon(icon));
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    m_actions.up = add("levelUp", "up", tr("Move up"), Qt::CTRL | Qt::Key_Up, [this] { step(-1); });
    m_actions.down = add("levelDown", "down", tr("Move down"), Qt::CTRL | Qt::Key_Down, [this] { step(1); });
    m_actions.separate = add("newHierarchy", "add", tr("Start a new hierarchy with this column"),
                             Qt::Key_Insert, [this] { moveLevel(placeOf(currentItem()), {}); });
    m_actions.remove = add("removeLevel", "close", tr("Do not use"), QKeySequence::Delete, [this] {
        const Place place = placeOf(currentItem());
        place.level < 0 ? moveHierarchy(place.group, -1) : moveLevel(place, {unusedGroup(), 0});
    });
    m_actions.periods = add("periods", {}, tr("Its groups are periods of time"), {}, [this] {
        std::vector<Hierarchy> changed = m_shown;
        const Place place = placeOf(currentItem());
        changed.at(std::size_t(place.group)).isTime = m_actions.periods->isChecked();
        arrange(changed, levelAt({place.group, std::max(place.level, 0)}));
    });
    m_actions.periods->setCheckable(true);
    m_actions.restore = add("restoreHierarchies", "undo", tr("Back to the detected hierarchies"), {},
                            [this] { arrange(m_schema.hierarchies); });

    connect(this, &QTreeWidget::currentItemChanged, this, &HierarchyEditor::updateActions);
    connect(this, &QTreeWidget::itemChanged, this, &HierarchyEditor::rename);
    updateActions();
}

void HierarchyEditor::start(const std::vector<Hierarchy>& hierarchies)
{
    clear();
    m_schema = {};
    m_shown = hierarchies;
    m_followsDetection = hierarchies.empty();
    updateActions();
}

void HierarchyEditor::setSchema(const Schema& schema)
{
    m_schema = schema;
    std::vector<Hierarchy> kept = m_followsDetection ? schema.hierarchies : m_shown;
    for (Hierarchy& hierarchy : kept)
        hierarchy.levels.removeIf([&](const QString& level) { return !splitLevel(schema, level); });
    arrange(kept);
}

std::vector<Hierarchy> HierarchyEditor::hierarchies() const
{
    return m_followsDetection ? std::vector<Hierarchy>() : m_shown;
}

QStringList HierarchyEditor::mimeTypes() const
{
    return {placeMimeType};
}

QMimeData* HierarchyEditor::mimeData(const QList<QTreeWidgetItem*>& items) const
{
    const Place place = placeOf(items.value(0));
    auto* mime = new QMimeData;
    mime->setData(placeMimeType, QByteArray::number(place.group) + ' ' + QByteArray::number(place.level));
    return mime;
}

// After a MoveAction the view would remove the dragged row itself, from a tree that has been rebuilt.
Qt::DropActions HierarchyEditor::supportedDropActions() const
{
    return Qt::CopyAction;
}

bool HierarchyEditor::dropMimeData(QTreeWidgetItem* parent, int index, const QMimeData* mime, Qt::DropAction)
{
    const QByteArrayList words = mime->data(placeMimeType).split(' ');
    const Place from{words.value(0).toInt(), words.value(1).toInt()};
    const int group = placeOf(parent).group;
    if (words.size() != 2 || !topLevelItem(from.group))
        return false;
    if (from.level >= 0)
        moveLevel(from, {group, index});
    else if (group == unusedGroup())
        moveHierarchy(from.group, -1);
    else
        moveHierarchy(from.group, parent ? group + (group > from.group ? 1 : 0) : index);
    return true;
}

HierarchyEditor::Place HierarchyEditor::placeOf(const QTreeWidgetItem* item) const
{
    const QModelIndex index = indexFromItem(item);
    return index.parent().isValid() ? Place{index.parent().row(), index.row()} : Place{index.row(), -1};
}

QString HierarchyEditor::levelAt(Place place) const
{
    if (place.group < 0 || place.group > unusedGroup())
        return {};
    return (place.group == unusedGroup() ? m_unused : m_shown[std::size_t(place.group)].levels)
        .value(place.level);
}

void HierarchyEditor::moveLevel(Place from, Place to)
{
    const QString level = levelAt(from);
    if (level.isEmpty())
        return;
    std::vector<Hierarchy> changed = m_shown;
    if (from.group < unusedGroup())
        changed[std::size_t(from.group)].levels[from.level].clear();
    if (to.group < 0) {
        changed.push_back({freeName(level), {level}, levelType(m_schema, level) == ColumnType::Date});
    } else if (to.group < unusedGroup()) {
        QStringList& levels = changed[std::size_t(to.group)].levels;
        levels.insert(to.level < 0 ? levels.size() : std::min<qsizetype>(to.level, levels.size()), level);
    }
    for (Hierarchy& hierarchy : changed)
        hierarchy.levels.removeAll(QString());
    arrange(changed, level);
}

/// A target of -1 takes the hierarchy apart.
void HierarchyEditor::moveHierarchy(int from, int to)
{
    if (from < 0 || from >= unusedGroup())
        return;
    std::vector<Hierarchy> changed = m_shown;
    const Hierarchy moved = std::exchange(changed[std::size_t(from)], {});
    if (to >= 0)
        changed.insert(changed.begin() + std::min(to, unusedGroup()), moved);
    arrange(changed);
    if (to >= 0)
        setCurrentItem(topLevelItem(int(std::ranges::find(m_shown, moved) - m_shown.begin())));
}

void HierarchyEditor::step(int direction)
{
    const Place place = placeOf(currentItem());
    if (place.level < 0)
        return moveHierarchy(place.group, direction < 0 ? std::max(place.group - 1, 0) : place.group + 2);
    if (place.group < unusedGroup() && !levelAt({place.group, place.level + direction}).isEmpty())
        return moveLevel(place, {place.group, place.level + (direction < 0 ? -1 : 2)});
    moveLevel(place, {place.group + direction, direction < 0 ? -1 : 0});
}

QString HierarchyEditor::freeName(const QString& wanted) const
{
    QString name = wanted;
    for (int copy = 2; findHierarchy(m_shown, name); ++copy)
        name = wanted + u'_' + QString::number(copy);
    return name;
}

void HierarchyEditor::rename(const QTreeWidgetItem* item)
{
    const int group = placeOf(item).group;
    if (group < 0 || group >= unusedGroup())
        return;
    Hierarchy& hierarchy = m_shown[std::size_t(group)];
    // On the command line, = ends the name.
    if (const QString name = item->text(0).remove(u'=').simplified();
        !name.isEmpty() && name != hierarchy.name)
        hierarchy.name = freeName(name);
    m_followsDetection = m_shown == m_schema.hierarchies;
    const QSignalBlocker quiet(this);
    topLevelItem(group)->setText(0, hierarchy.name);
    updateActions();
}

void HierarchyEditor::arrange(std::vector<Hierarchy> hierarchies, const QString& currentLevel)
{
    std::erase_if(hierarchies, [](const Hierarchy& hierarchy) { return hierarchy.levels.isEmpty(); });
    m_shown = hierarchies.empty() ? m_schema.hierarchies : std::move(hierarchies);
    m_followsDetection = m_shown == m_schema.hierarchies;
    m_unused = unusedLevels(m_schema, m_shown);

    const QSignalBlocker quiet(this);
    clear();
    QFont bold = font();
    bold.setBold(true);
    for (const Hierarchy& hierarchy : m_shown) {
        auto* group = new QTreeWidgetItem(this, {hierarchy.name});
        group->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable |
                        Qt::ItemIsDragEnabled | Qt::ItemIsDropEnabled);
        group->setFont(0, bold);
        group->setToolTip(0, tr("Double-click to rename"));
        addLevelItems(group, hierarchy.levels);
    }
    auto* unused = new QTreeWidgetItem(this, {tr("Not used")});
    unused->setFlags(Qt::ItemIsEnabled | Qt::ItemIsDropEnabled);
    unused->setFont(0, bold);
    unused->setForeground(0, palette().placeholderText());
    addLevelItems(unused, m_unused);
    for (QTreeWidgetItemIterator item(this); *item; ++item) {
        if ((*item)->parent() && (*item)->text(0) == currentLevel)
            setCurrentItem(*item);
    }
    updateActions();
}

void HierarchyEditor::updateActions()
{
    const Place place = placeOf(currentItem());
    const bool isUsed = place.group >= 0 && place.group < unusedGroup();
    const bool isLevel = place.level >= 0;
    m_actions.up->setEnabled((isUsed || isLevel) && (place.group > 0 || place.level > 0));
    m_actions.down->setEnabled(isUsed && (isLevel || place.group + 1 < unusedGroup()));
    m_actions.separate->setEnabled(isLevel &&
                                   !(isUsed && m_shown[std::size_t(place.group)].levels.size() == 1));
    // No hierarchy at all would stand for the detected ones.
    m_actions.remove->setEnabled(isUsed &&
                                 (m_shown.size() > 1 || (isLevel && m_shown.front().levels.size() > 1)));
    m_actions.periods->setEnabled(isUsed);
    m_actions.periods->setChecked(isUsed && m_shown[std::size_t(place.group)].isTime);
    m_actions.restore->setEnabled(!m_followsDetection && topLevelItemCount() > 0);
}

} // namespace reptile
