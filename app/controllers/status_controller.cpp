#include "app/controllers/status_controller.h"

#include "widgets/common/labels.h"

#include <QStatusBar>
#include <QToolButton>

namespace reptile
{

StatusController::StatusController(const WindowParts& parts, QStatusBar& statusBar)
    : Controller(parts), m_rows(mutedLabel()), m_notes(new QToolButton)
{
    m_rows->setWordWrap(false);
    m_rows->setContentsMargins(6, 0, 6, 0);
    m_notes->setObjectName("importNotes");
    m_notes->setAutoRaise(true);
    m_notes->setIcon(lineIcon("warning", Tone::Suspect));
    m_notes->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_notes, &QToolButton::clicked, m_actions.importSettings, &QAction::trigger);
    statusBar.addWidget(m_rows);
    statusBar.addWidget(m_notes);
}

void StatusController::refresh()
{
    const Overview* overview = m_workspace.overview();
    QStringList notes;
    QString rows;
    if (overview) {
        const auto all = double(overview->schema.rows);
        rows =
            analysis().filters.empty()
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
    // Nothing else makes sense of a wide file, so that note goes first, with its remedy.
    const auto wide = std::ranges::find(notes, QString("wide-file"), &Note::kind);
    if (wide != notes.end())
        choices.insert(choices.begin(), {tr("Turn them into rows"), [this] { emit unpivotRequested(); }});
    QString text = (wide == notes.end() ? notes.front() : *wide).message;
    if (notes.size() > 1)
        text += ' ' + tr("There are %n more note(s) on this data.", nullptr, int(notes.size() - 1));
    m_notices.post("import", Tone::Suspect, text, choices);
}

} // namespace reptile
