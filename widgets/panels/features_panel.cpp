#include "widgets/panels/features_panel.h"

#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace reptile
{
namespace
{

enum FeatureColumn { UseColumn, VariesColumn };
constexpr int mostShownFeatures = 8;

} // namespace

FeaturesPanel::FeaturesPanel(QAction* add, QWidget* parent)
    : QWidget(parent), m_hint(mutedLabel()), m_list(new QTreeWidget),
      m_edit(iconButton("edit", tr("Edit the feature"))),
      m_remove(iconButton("close", tr("Remove the feature")))
{
    setObjectName("featuresPanel");
    const QString variesMeaning = tr(
        "Ticked, the feature may count for more in some groups than in others (a random effect). Unticked, it counts the same everywhere (fixed only).");
    m_list->setObjectName("featureList");
    m_list->setAccessibleName(tr("Features"));
    m_list->setHeaderLabels({tr("Use"), tr("Varies")});
    m_list->headerItem()->setToolTip(VariesColumn, plainToolTip(variesMeaning));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(UseColumn, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(VariesColumn, QHeaderView::ResizeToContents);
    m_edit->setObjectName("editFeature");
    m_remove->setObjectName("removeFeature");

    connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int column) {
        const QString name = m_rows[m_list->indexOfTopLevelItem(item)].name;
        const bool ticked = item->checkState(column) == Qt::Checked;
        // Queued, since the answer may rebuild the list while it is still changing this item.
        QMetaObject::invokeMethod(
            this,
            [this, name, column, ticked] {
                column == UseColumn ? emit enabledChanged(name, ticked) : emit variesChanged(name, ticked);
            },
            Qt::QueuedConnection);
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &FeaturesPanel::updateButtons);
    connect(m_list, &QTreeWidget::itemActivated, m_edit, &QToolButton::click);
    connect(m_edit, &QToolButton::clicked, this, [this] { emit editRequested(selectedCustom()); });
    connect(m_remove, &QToolButton::clicked, this, [this] { emit removeRequested(selectedCustom()); });

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(flatButton(add));
    buttons->addStretch();
    buttons->addWidget(m_edit);
    buttons->addWidget(m_remove);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(3);
    column->addWidget(m_hint);
    column->addWidget(m_list);
    column->addLayout(buttons);
    m_hint->setText(tr("The clues from which Reptile works out what to expect."));
    m_list->hide();
    updateButtons();
}

void FeaturesPanel::setRows(const std::vector<Row>& rows)
{
    if (std::exchange(m_rows, rows) == rows)
        return;
    const QSignalBlocker quiet(m_list);
    while (m_list->topLevelItemCount() > int(rows.size()))
        delete m_list->topLevelItem(int(rows.size()));
    for (int index = 0; index < int(rows.size()); ++index) {
        const Row& row = rows[index];
        QTreeWidgetItem* item =
            index < m_list->topLevelItemCount() ? m_list->topLevelItem(index) : new QTreeWidgetItem(m_list);
        item->setText(UseColumn, row.label);
        item->setCheckState(UseColumn, row.enabled ? Qt::Checked : Qt::Unchecked);
        item->setCheckState(VariesColumn, row.varies ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(UseColumn, plainToolTip((row.label + '\n' + row.detail).trimmed()));
        item->setToolTip(VariesColumn, m_list->headerItem()->toolTip(VariesColumn));
        item->setData(VariesColumn, Qt::AccessibleTextRole, tr("%1 varies between groups").arg(row.label));
        QFont font;
        font.setItalic(row.unused);
        item->setFont(UseColumn, font);
    }
    m_list->setVisible(!rows.empty());
    if (!rows.empty()) {
        const int shownRows = std::min(int(rows.size()), mostShownFeatures);
        m_list->setFixedHeight(m_list->header()->sizeHint().height() + shownRows * m_list->sizeHintForRow(0) +
                               2 * m_list->frameWidth() + 2);
    }
    updateButtons();
}

QString FeaturesPanel::selectedCustom() const
{
    const int row = m_list->currentIndex().row();
    return row >= 0 && row < int(m_rows.size()) && m_rows[row].isCustom ? m_rows[row].name : QString();
}

void FeaturesPanel::updateButtons()
{
    for (QToolButton* button : {m_edit, m_remove}) {
        button->setVisible(std::ranges::any_of(m_rows, &Row::isCustom));
        button->setEnabled(!selectedCustom().isEmpty());
    }
}

} // namespace reptile
