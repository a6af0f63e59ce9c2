#include "app/controllers/derivation_controller.h"

#include "app/controllers/scan_controller.h"
#include "engine/derive/derivation.h"
#include "engine/project/analysis_edits.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/groups.h"
#include "widgets/panels/column_dialog.h"
#include "widgets/views/reminder_strip.h"

namespace reptile
{

DerivationController::DerivationController(const WindowParts& parts, const ScanController& scan)
    : Controller(parts), m_scan(scan)
{
    on(m_actions.computedColumns, &DerivationController::editColumns);
    on(m_actions.mergeKeys, &DerivationController::merge);
    on(m_actions.separateKeys, [this] {
        m_document.edit(tr("Separate the merged groups"), [](Analysis& edited) { edited.merges.clear(); });
    });
}

void DerivationController::refresh()
{
    const std::optional<KeyMerge> offered = selectedRenaming();
    QStringList merges;
    std::ranges::transform(analysis().merges, std::back_inserter(merges), describeMerge);
    m_actions.computedColumns->setEnabled(m_workspace.overview());
    m_actions.mergeKeys->setVisible(offered.has_value());
    m_actions.separateKeys->setEnabled(!merges.isEmpty());
    m_page.mergeOffer->setText(offered ? tr("Is “%2” the new name of “%1”?").arg(offered->key, offered->into)
                                       : QString());
    m_page.mergeReminder->setText(merges.isEmpty() ? QString()
                                                   : tr("Treated as one group: %1").arg(merges.join("; ")));
}

void DerivationController::editColumns()
{
    const Schema schema = m_workspace.overview()->schema;
    auto* dialog = new ColumnDialog(analysis().columns, schema, &m_window);
    connect(dialog, &QDialog::accepted, this, [this, dialog, schema] {
        m_document.edit(tr("Change a computed column"),
                        [&](Analysis& edited) { edited = withColumns(edited, dialog->columns(), schema); });
    });
    openDialog(dialog);
}

std::optional<KeyMerge> DerivationController::selectedRenaming() const
{
    if (!m_workspace.isReady())
        return std::nullopt;
    const GroupKey selection = m_workspace.selection();
    GroupKey other;
    const Finding* selected = m_workspace.selectedFinding();
    if (selected && selected->why && selected->why->kind == ErrorKind::Renamed)
        other = selected->why->other;
    if (const auto scan = m_scan.result()) {
        for (const ScanFinding& finding : scan->findings) {
            if (finding.kind == ErrorKind::Renamed && sameGroup(finding.complaint.where, selection))
                other = finding.other;
        }
    }
    return mergeOfRenamed(selection, other, m_workspace.overview()->hierarchies);
}

void DerivationController::merge()
{
    if (const std::optional<KeyMerge> offered = selectedRenaming())
        m_document.edit(tr("Merge two groups"),
                        [&](Analysis& edited) { edited = withMerge(edited, *offered); });
}

} // namespace reptile
