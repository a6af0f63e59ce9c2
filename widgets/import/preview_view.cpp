#include "widgets/import/preview_view.h"

#include "engine/import/other_reading.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/common/theme.h"
#include "widgets/import/preview_model.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QHeaderView>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>

namespace reptile
{

PreviewView::PreviewView(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_model(new PreviewModel(this)), m_notes(new QListWidget),
      m_offers(new QHBoxLayout), m_tabs(new QTabWidget), m_table(new QTableView), m_lines(new QPlainTextEdit)
{
    m_notes->setObjectName("importNotes");
    m_notes->setAccessibleName(tr("Import notes"));
    m_notes->setWordWrap(true);
    m_notes->setResizeMode(QListView::Adjust);
    m_notes->setSpacing(2);
    m_notes->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_notes->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_notes, &QListWidget::currentRowChanged, this, &PreviewView::showNote);

    m_table->setObjectName("previewTable");
    m_table->setAccessibleName(tr("As read"));
    m_table->setModel(m_model);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_table->horizontalHeader()->setMaximumSectionSize(32 * fontMetrics().averageCharWidth());
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    connect(m_table->horizontalHeader(), &QHeaderView::sectionClicked, this, &PreviewView::showColumnMenu);
    connect(m_table, &QWidget::customContextMenuRequested, this,
            [this] { showColumnMenu(m_table->currentIndex().column()); });

    m_lines->setObjectName("fileLines");
    m_lines->setAccessibleName(tr("As written"));
    m_lines->setReadOnly(true);
    m_lines->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_lines->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));

    m_tabs->addTab(m_table, m_table->accessibleName());
    m_tabs->addTab(m_lines, m_lines->accessibleName());
    auto* notesAndOffers = new QVBoxLayout(new QWidget);
    notesAndOffers->setContentsMargins({});
    notesAndOffers->addWidget(m_notes, 1);
    notesAndOffers->addLayout(m_offers);
    addWidget(notesAndOffers->parentWidget());
    addWidget(m_tabs);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
}

void PreviewView::setPreview(const ImportPreview& preview)
{
    m_notes->clear();
    const bool hadProblem = !m_model->preview().problem.isEmpty();
    m_model->setPreview(preview);
    // Measuring every column of a very wide file would hold up the window.
    for (int column = 0; column < std::min(m_model->columnCount(), 80); ++column)
        m_table->resizeColumnToContents(column);

    for (const Note& note : preview.schema.notes)
        new QListWidgetItem(lineIcon("warning", Tone::Suspect), withoutFlags(note.message), m_notes);
    m_notes->parentWidget()->setVisible(m_notes->count() > 0);
    const int notesHeight = std::min(m_notes->count(), 4) * (2 * fontMetrics().height() + 8) + 4 +
                            offerOtherReadings(preview.schema.notes);
    setSizes({notesHeight, std::max(height() - notesHeight, notesHeight)});

    QStringList lines;
    for (const QString& line : preview.guesses.firstLines)
        lines << QString::number(lines.size() + 1).rightJustified(3) + "  " + line;
    m_lines->setPlainText(lines.join(u'\n'));
    m_tabs->setTabEnabled(0, preview.problem.isEmpty());
    if (hadProblem || !preview.problem.isEmpty())
        m_tabs->setCurrentIndex(preview.problem.isEmpty() ? 0 : 1);
}

int PreviewView::offerOtherReadings(const std::vector<Note>& notes)
{
    constexpr int mostOffers = 4;
    clearLayout(m_offers);
    int height = 0;
    std::vector<ImportOptions> offered;
    for (std::size_t index = 0; index < notes.size() && m_offers->count() < mostOffers; ++index) {
        const std::optional<OtherReading> other = otherReading(notes[index], m_options);
        if (!other || std::ranges::count(offered, other->options) > 0)
            continue;
        offered.push_back(other->options);
        // A letter ties the button to its note, which may itself begin with a number.
        const QString letter = QString("%1: ").arg(QChar(u'A' + m_offers->count()));
        m_notes->item(int(index))->setText(letter + notes[index].message);
        auto* button = new QPushButton(letter + other->label);
        button->setObjectName("otherReading:" + notes[index].kind);
        button->setToolTip(plainToolTip(withoutFlags(notes[index].message)));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setMaximumWidth(button->sizeHint().width());
        connect(button, &QPushButton::clicked, this,
                [this, options = other->options] { emit edited(options); });
        m_offers->addWidget(button, 1);
        height = button->sizeHint().height() + m_offers->spacing();
    }
    m_offers->addStretch();
    return height;
}

void PreviewView::showNote(int index)
{
    if (index < 0 || std::size_t(index) >= m_model->preview().schema.notes.size())
        return;
    const Note& note = m_model->preview().schema.notes[std::size_t(index)];
    const QModelIndex first = m_model->highlight(note);
    if (first.isValid()) {
        m_tabs->setCurrentWidget(m_table);
        m_table->scrollTo(first, QAbstractItemView::PositionAtCenter);
    } else if (!note.lines.empty() && note.lines.front() <= m_lines->blockCount()) {
        // A row that was left out is only in the file.
        QTextCursor cursor(m_lines->document());
        cursor.movePosition(QTextCursor::NextBlock, QTextCursor::MoveAnchor, int(note.lines.front()) - 1);
        cursor.movePosition(QTextCursor::EndOfBlock);
        cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
        m_lines->setTextCursor(cursor);
        m_tabs->setCurrentWidget(m_lines);
    }
}

void PreviewView::showColumnMenu(int column)
{
    if (column < 0 || column >= m_model->columnCount())
        return;
    const Schema& schema = m_model->preview().schema;
    const QString name = schema.columns[std::size_t(column)].name;
    auto* menu = new QMenu(this);
    menu->setObjectName("columnMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, bool isChosen, const ImportOptions& options) {
        QAction* action = menu->addAction(text, this, [this, options] { emit edited(options); });
        action->setCheckable(true);
        action->setChecked(isChosen);
    };

    ImportOptions options = m_options;
    options.columnTypes.erase(name);
    offer(tr("Automatic"), options == m_options, options);
    for (const ColumnType type : {ColumnType::Text, ColumnType::Number, ColumnType::Date}) {
        options = m_options;
        options.columnTypes[name] = type;
        if (type != ColumnType::Number)
            options.differenced.removeAll(name);
        offer(PreviewModel::typeName(type), options == m_options, options);
    }
    if (schema.measures.contains(name) && std::ranges::any_of(schema.hierarchies, &Hierarchy::isTime)) {
        options = m_options;
        const bool isDifferenced = options.differenced.removeAll(name) > 0;
        if (!isDifferenced)
            options.differenced << name;
        menu->addSeparator();
        offer(tr("Running total: use its change per period"), isDifferenced, options);
    }
    const QHeaderView* header = m_table->horizontalHeader();
    menu->popup(
        header->mapToGlobal(QPoint(std::max(0, header->sectionViewportPosition(column)), header->height())));
}

} // namespace reptile
