#include "widgets/panels/auxiliary_dialog.h"

#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/panels/auxiliary_panel.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace reptile
{
namespace
{

// A column's use is one of these, or else the index of the level that it matches.
constexpr int ignoredUse = -1;
constexpr int measureUse = -2;

} // namespace

AuxiliaryDialog::AuxiliaryDialog(AuxiliarySpec table, const AuxiliaryMatch& match, QStringList levels,
                                 QWidget* parent)
    : QDialog(parent), m_table(std::move(table)), m_levels(std::move(levels)), m_columns(new QTreeWidget),
      m_repeated(new QComboBox), m_rate(headingLabel()), m_details(plainLabel()),
      m_buttons(dialogButtons(this))
{
    setWindowTitle(tr("Join %1").arg(QFileInfo(m_table.file).fileName()));
    m_columns->setAccessibleName(tr("Columns of the auxiliary table"));
    m_columns->setHeaderLabels({tr("Column"), tr("Use")});
    m_columns->setRootIsDecorated(false);
    m_columns->setSelectionMode(QAbstractItemView::NoSelection);
    m_columns->header()->setSectionResizeMode(QHeaderView::Stretch);
    listColumns(match);
    m_repeated->setObjectName("repeatedKeys");
    m_repeated->addItem(tr("Take their mean, as for prices"), int(RepeatedKeys::Mean));
    m_repeated->addItem(tr("Add them up, as for amounts"), int(RepeatedKeys::Sum));
    m_repeated->setCurrentIndex(m_repeated->findData(int(m_table.repeatedKeys)));
    connect(m_repeated, &QComboBox::currentIndexChanged, this, &AuxiliaryDialog::reconsider);
    m_rate->setObjectName("matchRate");
    m_details->setObjectName("matchDetails");
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* form = new QFormLayout(this);
    form->addRow(mutedLabel(tr(
        "Say which columns name the groups of your data, and which hold numbers that could explain them.")));
    form->addRow(m_columns);
    form->addRow(tr("&Rows with the same key:"), m_repeated);
    form->addRow(m_rate);
    form->addRow(m_details);
    form->addRow(m_buttons);
    resize(540, 440);
    setMatch(match);
}

AuxiliarySpec AuxiliaryDialog::table() const
{
    AuxiliarySpec spec = m_table;
    spec.keys.clear();
    spec.measures.clear();
    spec.repeatedKeys = RepeatedKeys(m_repeated->currentData().toInt());
    for (int row = 0; row < m_columns->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_columns->topLevelItem(row);
        const int use = static_cast<QComboBox*>(m_columns->itemWidget(item, 1))->currentData().toInt();
        if (use == measureUse)
            spec.measures << item->text(0);
        else if (use != ignoredUse)
            spec.keys.push_back({m_levels[use], item->text(0)});
    }
    return spec;
}

void AuxiliaryDialog::setMatch(const AuxiliaryMatch& match)
{
    showVerdict(describeMatchRate(match), match.problem.isEmpty());
    QStringList details;
    if (!match.unmatchedKeys.isEmpty())
        details << tr("Groups without a match include: %1").arg(match.unmatchedKeys.mid(0, 12).join("; "));
    if (match.repeatedKeys > 0)
        details << tr("Keys with more than one row: %L1").arg(match.repeatedKeys);
    m_details->setText(details.join('\n'));
}

void AuxiliaryDialog::listColumns(const AuxiliaryMatch& match)
{
    for (const QString& column : match.columns) {
        auto* use = new QComboBox;
        use->setAccessibleName(column);
        use->addItem(tr("Ignore"), ignoredUse);
        if (match.numericColumns.contains(column))
            use->addItem(tr("Use its numbers"), measureUse);
        for (int level = 0; level < m_levels.size(); ++level)
            use->addItem(tr("Match with %1").arg(m_levels[level]), level);

        const auto key = std::ranges::find(match.keys, column, &AuxiliaryKey::column);
        const int chosen = key != match.keys.end()           ? int(m_levels.indexOf(key->level))
                           : match.measures.contains(column) ? measureUse
                                                             : ignoredUse;
        use->setCurrentIndex(std::max(0, use->findData(chosen)));
        connect(use, &QComboBox::currentIndexChanged, this, &AuxiliaryDialog::reconsider);
        m_columns->setItemWidget(new QTreeWidgetItem(m_columns, {column}), 1, use);
    }
}

void AuxiliaryDialog::reconsider()
{
    // An empty list would mean "guess", which is not what the user sees here.
    const AuxiliarySpec spec = table();
    const bool listsNeighbours = spec.keys.size() == 2 && spec.keys[0].level == spec.keys[1].level;
    m_details->clear();
    if (spec.keys.empty()) {
        showVerdict(tr("Match at least one column with a level of your data."), false);
    } else if (spec.measures.isEmpty() && !listsNeighbours) {
        showVerdict(tr("Use the numbers of at least one column."), false);
    } else {
        showVerdict(tr("Matching…"), false);
        emit tableChanged();
        return;
    }
    emit tableIncomplete();
}

void AuxiliaryDialog::showVerdict(const QString& text, bool acceptable)
{
    m_rate->setText(text);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(acceptable);
}

} // namespace reptile
