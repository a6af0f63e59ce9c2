#include "widgets/views/findings_view.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/views/finding_delegate.h"

#include <QAction>
#include <QBoxLayout>
#include <QListView>
#include <QScopedValueRollback>

namespace reptile
{

FindingsView::FindingsView(const QString& accessibleName, const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), m_caption(mutedLabel()), m_list(new QListView)
{
    m_caption->setContentsMargins(8, 4, 8, 4);
    m_list->setAccessibleName(accessibleName);
    m_list->setModel(&m_model);
    m_list->setItemDelegate(new FindingDelegate(m_list));
    m_list->setUniformItemSizes(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!m_updating && !chosen.isEmpty())
                    emit rowSelected(chosen.first().top());
            });
    connect(m_list, &QListView::activated, this,
            [this](const QModelIndex& index) { emit rowActivated(index.row()); });
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        if (m_list->selectionModel()->hasSelection())
            emit menuRequested(m_list->viewport()->mapToGlobal(position));
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_caption);
    column->addWidget(m_list, 1);
    column->addLayout(buttonRow(actions));
    setFocusProxy(m_list);
}

void FindingsView::setCaption(const QString& text)
{
    showText(m_caption, withoutFlags(text));
}

void FindingsView::setSelectedGroup(const GroupKey& group)
{
    const QScopedValueRollback updating(m_updating, true);
    const QModelIndex index = m_model.indexOf(group);
    if (!index.isValid())
        m_list->clearSelection();
    else if (!m_list->selectionModel()->isSelected(index))
        m_list->setCurrentIndex(index);
}

} // namespace reptile
