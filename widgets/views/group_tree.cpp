#include "widgets/views/group_tree.h"

#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace reptile
{
namespace
{

/// More matches than this stay folded, since each open group costs a query.
constexpr int mostOpenedMatches = 8;
/// A hierarchy with more groups than this starts folded, so that it does not push the next ones out of sight.
constexpr std::size_t mostGroupsAtFirst = 14;

/// Adds some air to the rows, and a bar under each share.
class GroupRowDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + 8};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const double share = index.data(GroupTreeModel::ShareRole).toDouble();
        if (index.column() != GroupTreeModel::ShareColumn || !(share > 0))
            return;
        QRectF bar = QRectF(option.rect).adjusted(4, option.rect.height() - 4, -3, -2);
        bar.setLeft(bar.right() - bar.width() * std::min(share, 1.0));
        const bool selected = option.state & QStyle::State_Selected;
        painter->fillRect(bar,
                          option.palette.color(selected ? QPalette::HighlightedText : QPalette::Highlight));
    }
};

} // namespace

GroupTree::GroupTree(QWidget* parent) : QWidget(parent), m_search(new QLineEdit), m_view(new QTreeView)
{
    m_search->setObjectName("treeSearch");
    m_search->setPlaceholderText(tr("Search groups"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    m_search->addAction(lineIcon("search"), QLineEdit::LeadingPosition)->setText(m_search->placeholderText());
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(150);
    connect(m_search, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
    connect(&m_typingPause, &QTimer::timeout, this, &GroupTree::arrangementChanged);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        emit arrangementChanged();
        m_view->setFocus();
        if (!arrangement().search.isEmpty())
            emit matchRequested(arrangement().search);
    });
    setUpView();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_search);
    column->addWidget(m_view);
    setFocusProxy(m_view);
}

void GroupTree::setUpView()
{
    m_view->setObjectName("groupTree");
    m_view->setAccessibleName(tr("Hierarchies and their groups"));
    m_view->setModel(&m_model);
    m_view->setItemDelegate(new GroupRowDelegate(m_view));
    m_view->setUniformRowHeights(true);
    m_view->setAllColumnsShowFocus(true);
    m_view->setExpandsOnDoubleClick(false);
    m_view->setIndentation(14);
    m_view->setIconSize({14, 14});
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);

    QHeaderView* header = m_view->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(GroupTreeModel::NameColumn, QHeaderView::Stretch);
    header->setResizeContentsPrecision(0);
    header->setSectionsClickable(true);
    header->setSectionsMovable(false);
    header->setSortIndicatorShown(true);
    header->setSortIndicator(GroupTreeModel::NameColumn, Qt::AscendingOrder);
    connect(header, &QHeaderView::sortIndicatorChanged, this, &GroupTree::arrangementChanged);

    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &GroupTree::announceSelection);
    connect(m_view, &QTreeView::activated, this, [this](const QModelIndex& index) {
        m_view->expand(index.siblingAtColumn(0));
        emit placeActivated(m_model.placeOf(index));
    });
    connect(m_view, &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        if (m_view->selectionModel()->hasSelection())
            emit menuRequested(m_view->viewport()->mapToGlobal(position));
    });
    connect(m_view, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        m_model.fetchMore(index);
        if (std::ranges::count(m_expanded, m_model.placeOf(index)) == 0)
            m_expanded.push_back(m_model.placeOf(index));
    });
    connect(m_view, &QTreeView::collapsed, this, [this](const QModelIndex& index) {
        const QScopedValueRollback updating(m_updating, true);
        std::erase(m_expanded, m_model.placeOf(index));
        m_model.unload(index);
    });
}

TreeArrangement GroupTree::arrangement() const
{
    return {m_search->text().trimmed(), m_view->header()->sortIndicatorSection(),
            m_view->header()->sortIndicatorOrder()};
}

bool GroupTree::setRoots(const std::vector<GroupTreeModel::Root>& roots)
{
    const QScopedValueRollback updating(m_updating, true);
    if (!m_model.setRoots(roots))
        return false;
    m_search->clear();
    m_current = {};
    m_expanded.clear();
    m_arrived.assign(roots.size(), false);
    return true;
}

void GroupTree::setBranch(const TreeBranch& branch)
{
    const QScopedValueRollback updating(m_updating, true);
    const bool wasSelected = m_model.indexOf(m_current).isValid();
    m_model.setBranch(branch);
    const QModelIndex parent = m_model.indexOf(branch.place);
    if (!parent.isValid())
        return;
    const bool isFirstSight = branch.place.path.isEmpty() && !m_arrived[branch.place.hierarchy];
    m_arrived[branch.place.hierarchy] = true;
    const bool isLast = branch.place.hierarchy + 1 == m_model.rowCount();
    const bool opensAtOnce =
        isFirstSight &&
        (isLast || (branch.place.hierarchy < 2 && branch.children.size() <= mostGroupsAtFirst));
    if (opensAtOnce || (!arrangement().search.isEmpty() && !branch.children.empty()))
        m_view->expand(parent);
    restoreExpansion(parent);
    if (wasSelected && m_model.placeOf(m_view->currentIndex()) != m_current)
        m_currentIsRevealed = false;
    revealCurrent();
}

void GroupTree::setCurrent(const TreePlace& place)
{
    if (std::exchange(m_current, place) == place)
        return;
    const QScopedValueRollback updating(m_updating, true);
    m_currentIsRevealed = false;
    revealCurrent();
}

void GroupTree::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void GroupTree::resizeEvent(QResizeEvent*)
{
    // The names need the room more.
    m_view->setColumnHidden(GroupTreeModel::ShareColumn, width() < 17 * fontMetrics().height());
}

void GroupTree::announceSelection()
{
    const QModelIndexList rows = m_view->selectionModel()->selectedRows();
    if (m_updating || rows.isEmpty())
        return;
    m_current = m_model.placeOf(rows.first());
    m_currentIsRevealed = true;
    emit placeSelected(TreePlace(m_current));
}

void GroupTree::restoreExpansion(const QModelIndex& parent)
{
    const int rows = m_model.rowCount(parent);
    for (int row = 0; row < rows; ++row) {
        const QModelIndex child = m_model.index(row, 0, parent);
        const bool showsMatch =
            rows <= mostOpenedMatches && child.data(GroupTreeModel::LeadsToMatchRole).toBool();
        if (showsMatch || std::ranges::count(m_expanded, m_model.placeOf(child)) > 0)
            m_view->expand(child);
    }
}

void GroupTree::revealCurrent()
{
    if (m_currentIsRevealed)
        return;
    for (qsizetype depth = 0; depth < m_current.path.size(); ++depth)
        m_view->expand(m_model.indexOf({m_current.hierarchy, m_current.path.first(depth)}));
    const QModelIndex index = m_model.indexOf(m_current);
    m_view->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                         QItemSelectionModel::Rows);
    m_currentIsRevealed = index.isValid();
}

} // namespace reptile
