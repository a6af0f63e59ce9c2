#include "widgets/import/import_settings.h"

#include "engine/import/other_reading.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace reptile
{
namespace
{

using ChoiceList = std::vector<std::pair<QString, QVariant>>;

/// The first entry is the automatic one. It names the guess, for as long as it is the one chosen.
void fillChoices(QComboBox* box, const ChoiceList& choices, const QVariant& automatic, const QVariant& chosen,
                 const QVariant& guessed)
{
    box->clear();
    box->addItem(ImportSettings::tr("Automatic"), automatic);
    for (const auto& [text, value] : choices)
        box->addItem(text, value);
    for (const QVariant& value : {chosen, guessed}) {
        if (box->findData(value) < 0)
            box->addItem(value.toString(), value);
    }
    if (chosen == automatic && guessed != automatic)
        box->setItemText(0, ImportSettings::tr("Auto: %1").arg(box->itemText(box->findData(guessed))));
    box->setCurrentIndex(box->findData(chosen));
}

ChoiceList namedChoices(const QStringList& names)
{
    ChoiceList choices;
    for (const QString& name : names)
        choices.emplace_back(name, name);
    return choices;
}

QString delimiterText(char delimiter)
{
    return delimiter ? QString(QLatin1Char(delimiter)) : QString();
}

void showUnlessTyping(QLineEdit* field, const QString& text)
{
    if (!field->isModified())
        field->setText(text);
}

} // namespace

ImportSettings::ImportSettings(QWidget* parent) : QWidget(parent), m_form(new QFormLayout(this))
{
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->setContentsMargins(0, 0, 8, 0);
    addFileChoices();
    addShapeChoices();
    addCellChoices();
    addRowChoices();
    addGuesses();
    showOptions();
}

void ImportSettings::addHeading(const QString& text)
{
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, m_form->rowCount() > 0 ? 8 : 0, 0, 0);
    m_form->addRow(heading);
}

QComboBox* ImportSettings::addChoice(const char* name, const QString& label, const Store& store)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(14);
    connect(box, &QComboBox::activated, this, [this, box, store] {
        edit([&](ImportOptions& options) { store(options, box->currentData()); });
    });
    m_form->addRow(label, box);
    return box;
}

QLineEdit* ImportSettings::addText(const char* name, const QString& label, const Store& store)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    connect(field, &QLineEdit::editingFinished, this, [this, field, store] {
        if (!field->isModified())
            return;
        field->setModified(false);
        edit([&](ImportOptions& options) { store(options, field->text().trimmed()); });
    });
    m_form->addRow(label, field);
    return field;
}

void ImportSettings::addSwitch(const char* name, const QString& label, bool ImportOptions::*member)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this,
            [this, member](bool isOn) { edit([&](ImportOptions& options) { options.*member = isOn; }); });
    m_form->addRow(box);
    m_switches.emplace_back(box, member);
}

void ImportSettings::addFileChoices()
{
    addHeading(tr("File"));
    m_sheet = addChoice("sheet", tr("Sheet"), [](ImportOptions& options, const QVariant& value) {
        if (std::exchange(options.sheet, value.toString()) != options.sheet)
            options.headerLine.reset();
    });
    m_encoding = addChoice("encoding", tr("Encoding"), [](ImportOptions& options, const QVariant& value) {
        options.encoding = value.toString();
    });
    m_delimiter = addChoice("delimiter", tr("Delimiter"), [](ImportOptions& options, const QVariant& value) {
        options.delimiter = *value.toString().toLatin1().constData();
    });
    m_header = addChoice("headerLine", tr("Column names"), [](ImportOptions& options, const QVariant& value) {
        options.headerLine = value.toInt() < 0 ? std::nullopt : std::optional(value.toInt());
    });
    addSwitch("ignoreQuotes", tr("Quotation marks are ordinary text"), &ImportOptions::ignoreQuotes);
}

void ImportSettings::addShapeChoices()
{
    addHeading(tr("Shape"));
    // The names of new columns are not translated, so that a saved analysis reads alike in any language.
    m_fileColumn = new QCheckBox(tr("Add the file's name as a column"));
    m_fileColumn->setObjectName("fileColumn");
    connect(m_fileColumn, &QCheckBox::clicked, this, [this](bool isOn) {
        edit([&](ImportOptions& options) { options.fileColumn = isOn ? "source_file" : ""; });
    });
    m_form->addRow(m_fileColumn);

    m_unpivot = new QCheckBox(tr("Turn columns of periods into rows"));
    m_unpivot->setObjectName("unpivot");
    connect(m_unpivot, &QCheckBox::clicked, this, [this](bool isOn) {
        edit([&](ImportOptions& options) {
            options.unpivotKey = isOn ? "period" : "";
            options.unpivotValue = isOn ? "value" : "";
        });
    });
    m_form->addRow(m_unpivot);
    const auto storeName = [](QString ImportOptions::*member) {
        return [member](ImportOptions& options, const QVariant& name) {
            if (!name.toString().isEmpty())
                options.*member = name.toString();
        };
    };
    m_unpivotKey = addText("unpivotKey", tr("Name of periods"), storeName(&ImportOptions::unpivotKey));
    m_unpivotValue = addText("unpivotValue", tr("Name of values"), storeName(&ImportOptions::unpivotValue));

    m_runningTotals = new QWidget;
    m_runningTotals->setObjectName("runningTotals");
    (new QVBoxLayout(m_runningTotals))->setContentsMargins({});
    m_form->addRow(m_runningTotals);
}

void ImportSettings::addCellChoices()
{
    addHeading(tr("Cells"));
    m_decimalMark =
        addChoice("decimalMark", tr("Decimal mark"), [](ImportOptions& options, const QVariant& value) {
            options.decimalMark = DecimalMark(value.toInt());
        });
    m_dateOrder = addChoice("dateOrder", tr("Dates"), [](ImportOptions& options, const QVariant& value) {
        options.dateOrder = DateOrder(value.toInt());
    });
    m_missingMarks =
        addText("missingMarks", tr("Read as blank"), [](ImportOptions& options, const QVariant& value) {
            options.missingMarks = value.toString().split(u';');
            for (QString& mark : options.missingMarks)
                mark = mark.trimmed();
            options.missingMarks.removeAll(QString());
        });
    m_missingMarks->setPlaceholderText(tr("-999; unknown"));
    m_missingMarks->setToolTip(tr("Cells to read as blank, with semicolons between them"));
    addSwitch("keepTimes", tr("Keep the time of day"), &ImportOptions::keepTimes);
    addSwitch("ignoreTimeZones", tr("Take times as written, not in UTC"), &ImportOptions::ignoreTimeZones);
    addSwitch("keepSpellings", tr("Keep “North” and “north” apart"), &ImportOptions::keepSpellings);
}

void ImportSettings::addRowChoices()
{
    addHeading(tr("Rows"));
    addSwitch("keepTotals", tr("Keep subtotals"), &ImportOptions::keepTotals);
    addSwitch("keepRemarks", tr("Keep footnotes and rows of tags"), &ImportOptions::keepRemarks);
    addSwitch("skipRaggedRows", tr("Leave out rows of the wrong length"), &ImportOptions::skipRaggedRows);
    addSwitch("dropAggregates", tr("Leave out groups such as “World”"), &ImportOptions::dropAggregates);
}

void ImportSettings::addGuesses()
{
    addHeading(tr("Look for"));
    const std::pair<Guess, QString> labels[] = {
        {Guess::Separators, tr("Quotation marks after a backslash")},
        {Guess::PackedColumns, tr("Several columns in one")},
        {Guess::HeaderRows, tr("Headers of several rows")},
        {Guess::SecondTable, tr("A second table below")},
        {Guess::FillDown, tr("Labels meant for the rows below")},
        {Guess::SheetCells, tr("Error cells and other rare cells")},
        {Guess::NumberMarks, tr("Flags, currencies and durations")},
        {Guess::DotThousands, tr("Dots between thousands")},
        {Guess::Periods, tr("Quarters, fiscal years and rare dates")},
        {Guess::DateOrder, tr("The order of dates that makes sense")},
        {Guess::Centuries, tr("The century of short years")},
        {Guess::Totals, tr("Totals without a label")},
        {Guess::MixedPeriods, tr("Years among quarters or months")},
        {Guess::Roles, tr("The measure and levels, by their values")}};
    static_assert(std::extent_v<decltype(labels)> == guessNames.size());
    for (const auto& [guess, label] : labels) {
        auto* box = new QCheckBox(label);
        box->setObjectName(QString("guess:") + guessNames.at(std::size_t(guess)));
        connect(box, &QCheckBox::clicked, this,
                [this, chosen = guess](bool isOn) { emit edited(withGuess(m_options, chosen, isOn)); });
        m_form->addRow(box);
        m_guessBoxes.emplace_back(box, guess);
    }
}

void ImportSettings::setOptions(const ImportOptions& options)
{
    m_options = options;
    showOptions();
}

void ImportSettings::setPreview(const ImportPreview& preview)
{
    m_guesses = preview.guesses;
    showOptions();
    showRunningTotals(preview.schema);
}

void ImportSettings::showOptions()
{
    const QString none;
    fillChoices(m_sheet, namedChoices(m_guesses.sheets), none, m_options.sheet, m_guesses.sheet);
    fillChoices(m_encoding,
                namedChoices({"UTF-8",        "UTF-16LE",     "UTF-16BE",     "windows-1252", "windows-1250",
                              "windows-1251", "windows-1253", "windows-1254", "windows-1255", "windows-1256",
                              "windows-1257", "windows-1258", "windows-874",  "ISO-8859-2",   "ISO-8859-15",
                              "KOI8-R",       "macintosh",    "IBM850",       "Shift_JIS",    "GB18030",
                              "Big5",         "windows-949"}),
                none, m_options.encoding, m_guesses.encoding);
    fillChoices(m_delimiter,
                {{tr("Comma"), ","},
                 {tr("Semicolon"), ";"},
                 {tr("Tab"), "\t"},
                 {tr("Pipe"), "|"},
                 {tr("Space"), " "}},
                none, delimiterText(m_options.delimiter), delimiterText(m_guesses.delimiter));
    ChoiceList lines{{tr("None", "no line holds the column names"), 0}};
    for (int line = 1; line <= std::max(int(m_guesses.firstLines.size()), m_guesses.headerLine); ++line)
        lines.emplace_back(tr("Line %1").arg(line), line);
    fillChoices(m_header, lines, -1, m_options.headerLine.value_or(-1),
                m_guesses.delimiter ? m_guesses.headerLine : -1);
    fillChoices(
        m_decimalMark,
        {{tr("Point (1,234.5)"), int(DecimalMark::Point)}, {tr("Comma (1.234,5)"), int(DecimalMark::Comma)}},
        int(DecimalMark::Automatic), int(m_options.decimalMark), int(m_guesses.decimalMark));
    fillChoices(m_dateOrder,
                {{tr("Day first (31/12/24)"), int(DateOrder::DayFirst)},
                 {tr("Month first (12/31/24)"), int(DateOrder::MonthFirst)},
                 {tr("Year first (24/12/31)"), int(DateOrder::YearFirst)}},
                int(DateOrder::Automatic), int(m_options.dateOrder), int(m_guesses.dateOrder));
    showUnlessTyping(m_missingMarks, m_options.missingMarks.join("; "));
    showUnlessTyping(m_unpivotKey, m_options.unpivotKey);
    showUnlessTyping(m_unpivotValue, m_options.unpivotValue);
    for (const auto& [box, member] : m_switches)
        box->setChecked(m_options.*member);
    for (const auto& [box, guess] : m_guessBoxes)
        box->setChecked(m_options.allows(guess));

    const bool isWorkbook = !m_guesses.sheets.isEmpty();
    const bool unpivots = !m_options.unpivotKey.isEmpty();
    m_fileColumn->setChecked(!m_options.fileColumn.isEmpty());
    m_unpivot->setChecked(unpivots);
    m_unpivot->setEnabled(unpivots || !m_guesses.periodColumns.isEmpty());
    m_form->setRowVisible(m_sheet, isWorkbook);
    m_form->setRowVisible(m_encoding, !isWorkbook);
    m_form->setRowVisible(m_delimiter, !isWorkbook);
    m_form->setRowVisible(m_unpivotKey, unpivots);
    m_form->setRowVisible(m_unpivotValue, unpivots);
}

void ImportSettings::showRunningTotals(const Schema& schema)
{
    QStringList names = m_guesses.runningTotals + m_options.differenced;
    names.removeDuplicates();
    // The order of the columns, so that a box stays in its place when it is ticked.
    std::ranges::stable_sort(names, {}, [&](const QString& name) {
        return std::ranges::find(schema.columns, name, &ColumnInfo::name) - schema.columns.begin();
    });
    const QWidget* focused = m_runningTotals->isAncestorOf(focusWidget()) ? focusWidget() : nullptr;
    clearLayout(m_runningTotals->layout());
    for (const QString& name : names) {
        auto* box = new QCheckBox(tr("“%1” is a running total").arg(buttonText(name, 18)));
        box->setObjectName("difference:" + name);
        box->setToolTip(plainToolTip(tr("Replace “%1” with its change from period to period").arg(name)));
        box->setChecked(m_options.differenced.contains(name));
        connect(box, &QCheckBox::clicked, this, [this, name](bool isOn) {
            edit([&](ImportOptions& options) {
                options.differenced.removeAll(name);
                if (isOn)
                    options.differenced << name;
            });
        });
        m_runningTotals->layout()->addWidget(box);
        box->show();
        if (focused && focused->objectName() == box->objectName())
            box->setFocus();
    }
    m_form->setRowVisible(m_runningTotals, !names.isEmpty());
}

void ImportSettings::edit(const std::function<void(ImportOptions&)>& change)
{
    ImportOptions options = m_options;
    change(options);
    emit edited(options);
}

} // namespace reptile
