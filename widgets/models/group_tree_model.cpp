#include "widgets/models/group_tree_model.h"

#include "engine/table/keys.h"
#include "widgets/charts/axis_ticks.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"

#include <QApplication>

namespace reptile
{

namespace
{

QString describeShare(double share)
{
    if (std::isnan(share))
        return {};
    return share > 0 && share < 0.005 ? '<' + formatPercent(0.01) : formatPercent(share);
}

} // namespace

struct GroupTreeModel::Node {
    Node* parent = nullptr;
    int position = 0;
    TreePlace place = {};
    TreeRow row = {};
    int omitted = 0; ///< Positive in the row that stands for the children that are not listed.
    QString problem = {};
    bool requested = false;
    bool loaded = false;
    bool outOfDate = false;
    std::vector<std::unique_ptr<Node>> children = {};

    bool lists(const TreeBranch& branch) const
    {
        const auto sameKey = [](const TreeRow& wanted, const auto& child) {
            return wanted.key == child->row.key;
        };
        const int unlisted = children.empty() ? 0 : children.back()->omitted;
        return unlisted == branch.omitted &&
               children.size() == branch.children.size() + (unlisted > 0 ? 1 : 0) &&
               std::equal(branch.children.begin(), branch.children.end(), children.begin(), sameKey);
    }

    void append(const TreePlace& childPlace, const TreeRow& childRow, int unlisted = 0)
    {
        children.push_back(
            std::make_unique<Node>(Node{this, int(children.size()), childPlace, childRow, unlisted}));
    }
};

GroupTreeModel::GroupTreeModel(QObject* parent) : QAbstractItemModel(parent), m_top(std::make_unique<Node>())
{
}

GroupTreeModel::~GroupTreeModel() = default;

bool GroupTreeModel::setRoots(const std::vector<Root>& roots)
{
    if (roots == m_roots)
        return false;
    beginResetModel();
    m_roots = roots;
    m_top->children.clear();
    for (int hierarchy = 0; hierarchy < int(roots.size()); ++hierarchy)
        m_top->append({hierarchy}, {});
    for (const auto& root : m_top->children)
        root->requested = true;
    endResetModel();
    return true;
}

void GroupTreeModel::setBranch(const TreeBranch& branch)
{
    const QModelIndex parent = indexOf(branch.place);
    Node* node = nodeAt(parent);
    if (!parent.isValid() || !node->requested)
        return;
    node->problem = branch.problem;
    if (branch.place.path.isEmpty())
        node->row = branch.total;
    announceRow(parent);

    if (node->lists(branch)) {
        for (std::size_t child = 0; child < branch.children.size(); ++child)
            node->children[child]->row = branch.children[child];
        announceChildren(parent);
    } else {
        removeChildren(parent);
        if (!branch.children.empty()) {
            beginInsertRows(parent, 0, int(branch.children.size()) - (branch.omitted > 0 ? 0 : 1));
            for (const TreeRow& row : branch.children)
                node->append({branch.place.hierarchy, branch.place.path + QStringList{row.key}}, row);
            if (branch.omitted > 0)
                node->append({}, {}, branch.omitted);
            endInsertRows();
        }
    }
    node->loaded = true;
    node->outOfDate = false;
}

void GroupTreeModel::setCaptions(const QString& valueTitle, const QString& metric,
                                 const QString& shareMeaning)
{
    m_metric = metric;
    m_shareMeaning = shareMeaning;
    if (std::exchange(m_valueTitle, valueTitle) != valueTitle)
        emit headerDataChanged(Qt::Horizontal, ValueColumn, ValueColumn);
}

void GroupTreeModel::setContexts(const QStringList& contexts)
{
    if (std::exchange(m_contexts, contexts) != contexts && !m_roots.empty())
        emit dataChanged(index(0, NameColumn), index(rowCount() - 1, NameColumn));
}

void GroupTreeModel::setMarks(const std::vector<TreePlace>& selected, const std::vector<TreePlace>& suspects)
{
    if (selected == m_selected && suspects == m_suspects)
        return;
    for (const auto& places :
         {std::exchange(m_selected, selected), std::exchange(m_suspects, suspects), selected, suspects}) {
        for (const TreePlace& place : places)
            announceRow(indexOf(place));
    }
}

QModelIndex GroupTreeModel::indexOf(const TreePlace& place) const
{
    if (place.hierarchy < 0 || place.hierarchy >= int(m_roots.size()))
        return {};
    const Node* node = m_top->children[place.hierarchy].get();
    for (const QString& key : place.path) {
        const auto child = std::ranges::find_if(node->children, [&](const auto& candidate) {
            return candidate->omitted == 0 && candidate->row.key == key;
        });
        if (child == node->children.end())
            return {};
        node = child->get();
    }
    return createIndex(node->position, 0, node);
}

TreePlace GroupTreeModel::placeOf(const QModelIndex& index) const
{
    return nodeAt(index)->place;
}

std::vector<TreePlace> GroupTreeModel::pendingPlaces(int hierarchy) const
{
    std::vector<TreePlace> places;
    for (const Node* node : requestedNodes(hierarchy)) {
        if (!node->loaded || node->outOfDate)
            places.push_back(node->place);
    }
    return places;
}

void GroupTreeModel::markOutOfDate(int hierarchy)
{
    for (Node* node : requestedNodes(hierarchy))
        node->outOfDate = true;
}

void GroupTreeModel::blankOutOfDate(int hierarchy)
{
    for (Node* node : requestedNodes(hierarchy)) {
        if (!node->outOfDate)
            continue;
        const QModelIndex parent = createIndex(node->position, 0, node);
        if (node->parent == m_top.get())
            node->row = {};
        for (const auto& child : node->children)
            child->row = {child->row.key};
        announceRow(parent);
        announceChildren(parent);
    }
}

void GroupTreeModel::unload(const QModelIndex& index)
{
    // A hierarchy's own row takes its numbers from the branch below it, so that branch stays.
    if (!index.parent().isValid())
        return;
    removeChildren(index);
    nodeAt(index)->requested = false;
    nodeAt(index)->loaded = false;
}

QModelIndex GroupTreeModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeAt(parent)->children[row].get())
                                         : QModelIndex();
}

QModelIndex GroupTreeModel::parent(const QModelIndex& index) const
{
    const Node* above = nodeAt(index)->parent;
    return !above || above == m_top.get() ? QModelIndex() : createIndex(above->position, 0, above);
}

int GroupTreeModel::rowCount(const QModelIndex& parent) const
{
    return parent.column() > 0 ? 0 : int(nodeAt(parent)->children.size());
}

int GroupTreeModel::columnCount(const QModelIndex&) const
{
    return ColumnCount;
}

bool GroupTreeModel::hasChildren(const QModelIndex& parent) const
{
    const Node* node = nodeAt(parent);
    if (node->loaded || parent.column() != 0 || node->place.hierarchy < 0)
        return rowCount(parent) > 0;
    return node->place.path.size() < m_roots[node->place.hierarchy].levels.size();
}

bool GroupTreeModel::canFetchMore(const QModelIndex& parent) const
{
    return parent.isValid() && !nodeAt(parent)->requested && hasChildren(parent);
}

void GroupTreeModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent))
        return;
    nodeAt(parent)->requested = true;
    emit childrenRequested();
}

QVariant GroupTreeModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Node& node = *nodeAt(index);
    const bool isName = index.column() == NameColumn;
    const auto isIn = [&node](const std::vector<TreePlace>& places) {
        return std::ranges::find(places, node.place) != places.end();
    };
    switch (role) {
    case Qt::DisplayRole:
        if (isName)
            return nameOf(node);
        return index.column() == ValueColumn ? valueOf(node) : describeShare(node.row.share);
    case Qt::ToolTipRole:
        return plainToolTip(toolTipOf(node));
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (isName ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::FontRole:
        if (isName && node.parent == m_top.get()) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        return {};
    case Qt::BackgroundRole:
        return isIn(m_selected) ? QBrush(toneSurface(Tone::Accent, QApplication::palette())) : QVariant();
    case Qt::ForegroundRole:
        return isIn(m_suspects) ? QBrush(toneColour(Tone::Suspect, QApplication::palette())) : QVariant();
    case Qt::DecorationRole:
        if (isName && !node.problem.isEmpty())
            return lineIcon("close", Tone::Problem);
        return isName && isIn(m_suspects) ? lineIcon("warning", Tone::Suspect) : QVariant();
    case Qt::AccessibleDescriptionRole:
        return isIn(m_suspects) ? tr("Suspect") : QString();
    case ShareRole:
        return node.row.share;
    case SuspectRole:
        return isIn(m_suspects);
    case LeadsToMatchRole:
        return node.row.leadsToMatch;
    default:
        return {};
    }
}

QVariant GroupTreeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == NameColumn ? tr("Group") : section == ValueColumn ? m_valueTitle : tr("Share");
}

Qt::ItemFlags GroupTreeModel::flags(const QModelIndex& index) const
{
    return nodeAt(index)->omitted > 0 ? Qt::NoItemFlags : QAbstractItemModel::flags(index);
}

GroupTreeModel::Node* GroupTreeModel::nodeAt(const QModelIndex& index) const
{
    return index.isValid() ? static_cast<Node*>(index.internalPointer()) : m_top.get();
}

std::vector<GroupTreeModel::Node*> GroupTreeModel::requestedNodes(int hierarchy) const
{
    std::vector<Node*> nodes{m_top->children[hierarchy].get()};
    for (std::size_t next = 0; next < nodes.size(); ++next) {
        for (const auto& child : nodes[next]->children) {
            if (child->requested)
                nodes.push_back(child.get());
        }
    }
    return nodes;
}

void GroupTreeModel::removeChildren(const QModelIndex& parent)
{
    if (rowCount(parent) == 0)
        return;
    beginRemoveRows(parent, 0, rowCount(parent) - 1);
    nodeAt(parent)->children.clear();
    endRemoveRows();
}

void GroupTreeModel::announceRow(const QModelIndex& index)
{
    if (index.isValid())
        emit dataChanged(index, index.siblingAtColumn(ColumnCount - 1));
}

void GroupTreeModel::announceChildren(const QModelIndex& parent)
{
    if (rowCount(parent) > 0)
        emit dataChanged(index(0, 0, parent), index(rowCount(parent) - 1, ColumnCount - 1, parent));
}

QString GroupTreeModel::nameOf(const Node& node) const
{
    if (node.omitted > 0)
        return tr("%Ln more: search or sort to see them", nullptr, node.omitted);
    if (!node.place.path.isEmpty())
        return displayKey(node.row.key);
    const QString& name = m_roots[node.place.hierarchy].name;
    const QString context = m_contexts.value(node.place.hierarchy);
    //: A hierarchy, and the group to which its numbers are narrowed: "region in 1986".
    return context.isEmpty() ? name : tr("%1 in %2").arg(name, context);
}

QString GroupTreeModel::valueOf(const Node& node) const
{
    if (std::isnan(node.row.rows))
        return {};
    // Billions in full would leave no room for the names. The tooltip has all digits.
    const bool isHuge = std::abs(m_top->children[node.place.hierarchy]->row.value) >= 1e9;
    return isHuge && std::abs(node.row.value) >= 1e6 ? compactNumber(node.row.value)
                                                     : formatNumber(node.row.value);
}

QString GroupTreeModel::toolTipOf(const Node& node) const
{
    if (node.omitted > 0)
        return nameOf(node);
    const QStringList& levels = m_roots[node.place.hierarchy].levels;
    const bool isRoot = node.place.path.isEmpty();
    QStringList lines;
    if (isRoot)
        lines << nameOf(node) << levels.join(u" › ");
    else
        lines << tr("%1: %2").arg(levels[node.place.path.size() - 1], nameOf(node));
    if (!std::isnan(node.row.rows))
        lines << tr("%1: %2").arg(m_metric, formatNumber(node.row.value, 6))
              << tr("Rows: %1").arg(formatNumber(node.row.rows));
    if (!std::isnan(node.row.share))
        lines << m_shareMeaning.arg(describeShare(node.row.share));
    if (!node.problem.isEmpty())
        lines << node.problem;
    else if (isRoot)
        lines << tr("Click to select all of its groups.");
    return lines.join('\n');
}

} // namespace reptile
