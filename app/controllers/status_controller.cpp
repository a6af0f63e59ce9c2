#include "app/controllers/status_controller.h"

#include "engine/import/other_reading.h"
#include "widgets/common/labels.h"
#include "widgets/common/tight_layouts.h"

#include <QBoxLayout>
#include <QStatusBar>
#include <QToolButton>

namespace reptile
{

StatusController::StatusController(const WindowParts& parts, QStatusBar& statusBar)
    : Controller(parts), m_rows(mutedLabel()), m_notes(new QToolButton)
{
    m_rows->setWordWrap(false);
    m_rows->setMinimumWidth(0);
    m_rows->setContentsMargins(6, 0, 6, 0);
    m_notes->setObjectName("importNotes");
    m_notes->setAutoRaise(true);
    m_notes->setIcon(lineIcon("warning", Tone::Suspect));
    m_notes->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_notes, &QToolButton::clicked, m_actions.importSettings, &QAction::trigger);
    // In one widget, which stays hidden behind a passing remark even if the notes are shown meanwhile.
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(m_rows);
    row->addWidget(m_notes);
    statusBar.addWidget(both);
}

void StatusController::refresh()
{
    const Overview* overview = m_workspace.overview();
    QStringList notes;
    QString rows;
    if (overview) {
        const auto all = double(overview->schema.rows);
        rows =
            analysis().filters.empty() && analysis().ranges.empty()
                ? tr("Rows: %1").arg(formatNumber(all))
                : tr("Rows: %1 of %2").arg(formatNumber(std::round(overview->total.rows)), formatNumber(all));
        for (const Note& note : overview->schema.notes)
            notes << withoutFlags(note.message);
    }
    m_rows->setText(rows);
    m_notes->setVisible(!notes.isEmpty());
    m_notes->setText(tr("%n import note(s)", nullptr, int(notes.size())));
    m_notes->setToolTip(plainToolTip(notes.mid(0, 10).join("\n\n")));

    if (std::exchange(m_announced, notes) == notes)
        return;
    // The user has seen the notes of an analysis that they saved, or whose import they changed.
    if (notes.isEmpty() || !m_document.path().isEmpty() || m_document.isModified())
        return m_notices.withdraw("import");
    announce(overview->schema.notes);
}

void StatusController::announce(const std::vector<Note>& notes)
{
    std::vector<NoticeArea::Choice> choices{{tr("Review…"), [this] { m_actions.importSettings->trigger(); }}};
    // A note whose remedy the sums depend on goes first, and then one that has another reading.
    const auto urgency = [this](const Note& note) {
        const std::optional<OtherReading> other = otherReading(note, analysis().source.import);
        return note.kind == "wide-file"                                          ? 3
               : note.kind == "unlike-quantities" || (other && other->isAdvised) ? 2
               : other                                                           ? 1
                                                                                 : 0;
    };
    const Note& first = *std::ranges::max_element(notes, {}, urgency);
    if (isLow(m_window) && urgency(first) < 2)
        return m_notices.post(
            "import", Tone::Suspect,
            tr("There are %n note(s) on how this data was read.", nullptr, int(notes.size())), choices);
    if (const std::optional<OtherReading> other = otherReading(first, analysis().source.import)) {
        choices.insert(choices.begin(),
                       {other->label, [this, options = other->options] { emit readingRequested(options); }});
    } else if (first.kind == "unlike-quantities") {
        const auto keepFirst = [this, filter = Filter{first.columns.first(), first.keys.first()}] {
            m_document.edit(tr("Filter"), [&](Analysis& edited) { edited.filters.push_back(filter); });
            m_notices.withdraw("import");
        };
        choices.insert(choices.begin(), {tr("Keep the first"), keepFirst});
    }
    QString text = first.message;
    if (notes.size() > 1)
        text += ' ' + tr("There are %n more note(s) on this data.", nullptr, int(notes.size() - 1));
    m_notices.post("import", Tone::Suspect, text, choices);
}

} // namespace reptile
