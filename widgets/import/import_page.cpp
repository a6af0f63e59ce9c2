#include "widgets/import/import_page.h"

#include "engine/base/number_format.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/labels.h"
#include "widgets/common/tight_layouts.h"
#include "widgets/import/hierarchy_editor.h"
#include "widgets/import/import_settings.h"
#include "widgets/import/preview_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>

namespace reptile
{
namespace
{

bool changesColumns(const ImportOptions& options, const ImportOptions& before)
{
    return std::ranges::any_of(std::array{Guess::Separators, Guess::PackedColumns, Guess::HeaderRows},
                               [&](Guess guess) { return options.allows(guess) != before.allows(guess); });
}

/// Without the choices about columns that the change takes away, which would only end in an error.
ImportOptions withoutLostColumns(ImportOptions options, const ImportOptions& before)
{
    if (options.sheet != before.sheet || options.encoding != before.encoding ||
        options.delimiter != before.delimiter || options.headerLine != before.headerLine ||
        options.ignoreQuotes != before.ignoreQuotes || changesColumns(options, before)) {
        options.columnTypes.clear();
        options.differenced.clear();
    }
    for (const auto member :
         {&ImportOptions::fileColumn, &ImportOptions::unpivotKey, &ImportOptions::unpivotValue}) {
        if (options.*member != before.*member) {
            options.columnTypes.erase(before.*member);
            options.differenced.removeAll(before.*member);
        }
    }
    return options;
}

/// As wide as its contents, which only scroll up and down.
class SettingsArea : public QScrollArea
{
public:
    explicit SettingsArea(QWidget* settings)
    {
        setWidget(settings);
        setWidgetResizable(true);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }

    QSize sizeHint() const override
    {
        return minimumSizeHint().expandedTo({42 * fontMetrics().averageCharWidth(), 0});
    }
    QSize minimumSizeHint() const override
    {
        return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(), 100};
    }
};

QWidget* hierarchyColumn(HierarchyEditor* editor)
{
    auto* buttons = new QHBoxLayout;
    const HierarchyEditor::Actions& actions = editor->commands();
    for (QAction* action : {actions.up, actions.down, actions.separate, actions.remove, actions.restore}) {
        QToolButton* button = flatButton(action);
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        buttons->addWidget(button);
    }
    buttons->addStretch();

    auto* box = new QWidget;
    box->setMaximumWidth(30 * box->fontMetrics().averageCharWidth());
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins({});
    column->addWidget(headingLabel(ImportPage::tr("Hierarchies")));
    column->addWidget(mutedLabel(ImportPage::tr("Drag columns to arrange them, from coarse to fine.")));
    column->addWidget(editor, 1);
    column->addLayout(buttons);
    return box;
}

} // namespace

struct ImportPage::Parts {
    ImportOptions options;
    QLabel* title = headingLabel({}, 1.3);
    QLabel* status = mutedLabel();
    Card* problemCard = new Card(Tone::Problem);
    QLabel* problem = plainLabel();
    ImportSettings* settings = new ImportSettings;
    PreviewView* preview = new PreviewView;
    HierarchyEditor* hierarchies = new HierarchyEditor;
    QAction* reset = nullptr;
    QAction* accept = nullptr;
    /// A narrow window shows one of the columns at a time.
    QTabBar* columnTabs = new QTabBar;
    QList<QWidget*> columns;

    void showColumns() const
    {
        for (int column = 0; column < columns.size(); ++column)
            columns[column]->setVisible(columnTabs->isHidden() || column == columnTabs->currentIndex());
    }

    void setOptions(const ImportOptions& chosen)
    {
        options = chosen;
        settings->setOptions(options);
        preview->setOptions(options);
        reset->setEnabled(options != ImportOptions{.settled = options.settled});
    }
};

ImportPage::ImportPage(QWidget* parent) : QWidget(parent), m_parts(std::make_shared<Parts>())
{
    Parts& parts = *m_parts;
    setObjectName("importPage");
    parts.status->setObjectName("importStatus");
    parts.problem->setObjectName("importProblem");
    parts.problem->setTextInteractionFlags(Qt::TextSelectableByMouse);
    (new QVBoxLayout(parts.problemCard))->addWidget(parts.problem);

    const auto add = [this](const char* name, const QString& text, const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    parts.reset = add("resetImport", tr("Make all automatic"), [this] { changeOptions({}); });
    parts.accept = add("acceptImport", tr("Use these settings"), [this] { emit accepted(); });
    QAction* cancel = add("cancelImport", tr("Cancel"), [this] { emit cancelled(); });
    cancel->setShortcut(QKeySequence::Cancel);
    cancel->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(cancel);
    connect(parts.settings, &ImportSettings::edited, this, &ImportPage::changeOptions);
    connect(parts.preview, &PreviewView::edited, this, &ImportPage::changeOptions);

    auto* middle = new QVBoxLayout(new QWidget);
    middle->setContentsMargins({});
    middle->addWidget(parts.problemCard);
    middle->addWidget(parts.preview, 1);
    auto* columns = new QHBoxLayout;
    columns->setSpacing(10);
    parts.columns = {new SettingsArea(parts.settings), middle->parentWidget(),
                     hierarchyColumn(parts.hierarchies)};
    for (QWidget* column : std::as_const(parts.columns))
        columns->addWidget(column, column == middle->parentWidget() ? 1 : 0);
    for (const QString& title : {tr("Settings"), tr("Notes and data"), tr("Hierarchies")})
        parts.columnTabs->addTab(title);
    parts.columnTabs->setObjectName("importColumns");
    parts.columnTabs->setAccessibleName(tr("View"));
    parts.columnTabs->setCurrentIndex(1);
    parts.columnTabs->hide();
    connect(parts.columnTabs, &QTabBar::currentChanged, this, [&parts] { parts.showColumns(); });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(new ActionButton(parts.reset));
    buttons->addStretch();
    buttons->addWidget(new ActionButton(cancel));
    buttons->addWidget(new ActionButton(parts.accept, true));

    auto* page = new TightColumn(this);
    page->addWidget(parts.title);
    page->addWidget(parts.status);
    page->addWidget(parts.columnTabs);
    page->addLayout(columns, 1);
    page->addLayout(buttons);
    start({}, {}, {});
}

void ImportPage::resizeEvent(QResizeEvent*)
{
    m_parts->columnTabs->setHidden(window()->width() >= 58 * fontMetrics().height());
    m_parts->showColumns();
}

void ImportPage::start(const QStringList& files, const ImportOptions& options,
                       const std::vector<Hierarchy>& hierarchies)
{
    Parts& parts = *m_parts;
    const QString first = QFileInfo(files.value(0)).fileName();
    parts.title->setText(
        files.size() > 1 ? tr("How to read %1 and %n more file(s)", nullptr, int(files.size() - 1)).arg(first)
                         : tr("How to read %1").arg(first));
    parts.setOptions(options);
    parts.settings->setPreview({});
    parts.preview->setPreview({});
    parts.hierarchies->start(hierarchies);
    parts.problemCard->hide();
    showWaiting();
}

void ImportPage::setPreview(const ImportPreview& preview)
{
    Parts& parts = *m_parts;
    const bool isUsable = preview.problem.isEmpty();
    parts.settings->setPreview(preview);
    parts.preview->setPreview(preview);
    if (isUsable)
        parts.hierarchies->setSchema(preview.schema);
    parts.hierarchies->parentWidget()->setEnabled(isUsable);
    parts.problem->setText(withoutFlags(preview.problem));
    parts.problemCard->setVisible(!isUsable);
    parts.status->setText(isUsable ? tr("Rows: %1. Columns: %2. Notes: %3.")
                                         .arg(formatNumber(double(preview.schema.rows)),
                                              formatNumber(double(preview.schema.columns.size())),
                                              formatNumber(double(preview.schema.notes.size())))
                                   : tr("The data cannot be read with these settings."));
    parts.accept->setEnabled(isUsable);
}

ImportOptions ImportPage::options() const
{
    return m_parts->options;
}

std::vector<Hierarchy> ImportPage::hierarchies() const
{
    return m_parts->hierarchies->hierarchies();
}

void ImportPage::changeOptions(const ImportOptions& options)
{
    const ImportOptions before = m_parts->options;
    m_parts->setOptions(withoutLostColumns(options, before));
    if (m_parts->options == before)
        return;
    showWaiting();
    emit optionsChanged();
}

void ImportPage::showWaiting()
{
    m_parts->status->setText(tr("Reading…"));
    m_parts->accept->setEnabled(false);
}

} // namespace reptile
