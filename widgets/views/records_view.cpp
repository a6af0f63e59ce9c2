#include "widgets/views/records_view.h"

#include "engine/explain/complaint.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTableView>

#include <set>

namespace reptile
{
namespace
{

/// Sizing a column reads its cells, which takes too long for a very wide table.
constexpr int mostSizedColumns = 60;

} // namespace

RecordsView::RecordsView(const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), m_caption(new ElidedLabel), m_table(new QTableView)
{
    m_table->setObjectName("records");
    m_table->setAccessibleName(tr("Records"));
    m_table->setModel(&m_model);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setAlternatingRowColors(true);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->horizontalHeader()->setResizeContentsPrecision(20);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->setHighlightSections(false);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_table->addActions(actions);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(buttonRow(actions, {m_caption}));
    column->addWidget(m_table, 1);
    setFocusProxy(m_table);
}

void RecordsView::setFirstPage(const RecordPage& page, const GroupKey& group, const QString& measure)
{
    QHeaderView* header = m_table->horizontalHeader();
    if (header->count() > 0)
        header->moveSection(0, header->logicalIndex(0));
    m_model.setFirstPage(page);
    // In a wide file, the numbers in question would otherwise be out of sight.
    if (const auto found = std::ranges::find(page.columns, measure, &ColumnInfo::name);
        found != page.columns.end())
        header->moveSection(int(found - page.columns.begin()), 0);
    const int total = int(std::min<qint64>(page.total, std::numeric_limits<int>::max()));
    m_caption->setText(tr("%1: %Ln record(s)", nullptr, total).arg(describe(group)));
    for (int column = 0; column < std::min(m_model.columnCount(), mostSizedColumns); ++column) {
        m_table->resizeColumnToContents(column);
        m_table->setColumnWidth(column, std::min(m_table->columnWidth(column) + 12, 280));
    }
}

std::vector<int> RecordsView::selectedRows() const
{
    std::set<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
    }
    return {rows.begin(), rows.end()};
}

} // namespace reptile
