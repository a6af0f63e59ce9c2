#include "widgets/views/filter_dialog.h"

#include "engine/derive/derivation.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/views/range_editor.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace reptile
{

QString describeFilters(const std::vector<Filter>& filters, const std::vector<RangeFilter>& ranges)
{
    std::map<std::pair<QString, bool>, QStringList> keys;
    for (const Filter& filter : filters)
        keys[{filter.level, filter.exclude}] << displayKey(filter.key);
    QStringList parts;
    for (const auto& [rule, listed] : keys)
        parts << rule.first + QString(rule.second ? " ≠ " : " = ") + listed.join(", ");
    std::ranges::transform(ranges, std::back_inserter(parts), describeRange);
    return parts.join("; ");
}

FilterDialog::FilterDialog(std::vector<Filter> filters, std::vector<RangeFilter> ranges,
                           const QStringList& levels, Schema schema, QWidget* parent)
    : QDialog(parent), m_filters(std::move(filters)), m_ranges(std::move(ranges)),
      m_schema(std::move(schema)), m_form(new QFormLayout(this)), m_level(new QComboBox),
      m_range(new RangeEditor), m_mode(new QComboBox), m_search(new QLineEdit), m_keys(new QListWidget),
      m_remark(mutedLabel()), m_summary(plainLabel()), m_buttons(dialogButtons(this))
{
    setWindowTitle(tr("Filter the rows"));
    m_level->setObjectName("filterLevel");
    m_level->addItems(levels);
    if (!m_filters.empty())
        m_level->setCurrentText(m_filters.back().level);
    else if (!m_ranges.empty())
        m_level->setCurrentText(m_ranges.back().column);
    m_mode->setObjectName("filterRule");
    m_mode->addItem(tr("Keep only the ticked values"), false);
    m_mode->addItem(tr("Leave out the ticked values"), true);
    m_search->setClearButtonEnabled(true);
    m_keys->setAccessibleName(tr("Values"));
    m_keys->setUniformItemSizes(true);
    m_summary->setObjectName("filterSummary");
    const QPushButton* clear = m_buttons->addButton(tr("Remove all filters"), QDialogButtonBox::ResetRole);

    m_form->addRow(mutedLabel(tr(
        "Rows that are filtered out count nowhere, not even as a comparison. To ask about one group, select it instead.")));
    m_form->addRow(tr("&Column:"), m_level);
    m_form->addRow(tr("Range:"), m_range);
    m_form->addRow(tr("&Rule:"), m_mode);
    m_form->addRow(tr("&Search:"), m_search);
    m_form->addRow(m_keys);
    m_form->addRow(m_remark);
    m_form->addRow(m_summary);
    m_form->addRow(m_buttons);
    resize(460, 500);

    connect(m_level, &QComboBox::currentIndexChanged, this, &FilterDialog::switchLevel);
    connect(m_range, &RangeEditor::edited, this, &FilterDialog::takeRange);
    connect(m_search, &QLineEdit::textEdited, this, &FilterDialog::keysWanted);
    connect(m_mode, &QComboBox::activated, this, [this] {
        for (Filter& filter : m_filters) {
            if (filter.level == level())
                filter.exclude = m_mode->currentData().toBool();
        }
        showSummary();
    });
    connect(m_keys, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        setTicked(item->data(Qt::UserRole).toString(), item->checkState() == Qt::Checked);
    });
    connect(clear, &QPushButton::clicked, this, [this] {
        m_filters.clear();
        m_ranges.clear();
        accept();
    });
    switchLevel();
}

QString FilterDialog::level() const
{
    return m_level->currentText();
}

bool FilterDialog::listsKeys() const
{
    return !m_schema.measures.contains(level()) || std::ranges::count(m_filters, level(), &Filter::level) > 0;
}

QString FilterDialog::search() const
{
    return m_search->text().trimmed();
}

void FilterDialog::setKeys(const QStringList& keys, int omitted)
{
    m_keys->clear();
    QStringList ticked;
    for (const Filter& filter : m_filters) {
        if (filter.level == level())
            ticked << filter.key;
    }
    QStringList listed = ticked + keys;
    listed.removeDuplicates();
    for (const QString& key : listed) {
        auto* item = new QListWidgetItem(displayKey(key));
        item->setData(Qt::UserRole, key);
        item->setCheckState(ticked.contains(key) ? Qt::Checked : Qt::Unchecked);
        m_keys->addItem(item);
    }
    showText(m_remark, omitted > 0 ? tr("%Ln more: search to find them.", nullptr, omitted) : QString());
}

void FilterDialog::showProblem(const QString& message)
{
    showText(m_remark, message);
}

void FilterDialog::switchLevel()
{
    const auto existing = std::ranges::find(m_filters, level(), &Filter::level);
    m_mode->setCurrentIndex(m_mode->findData(existing != m_filters.end() && existing->exclude));
    const ColumnType type = levelType(m_schema, level()).value_or(ColumnType::Text);
    m_range->setColumn({level(), type}, m_ranges);
    m_form->setRowVisible(m_range, type != ColumnType::Text);
    for (QWidget* forKeys : std::array<QWidget*, 3>{m_mode, m_search, m_keys})
        forKeys->setEnabled(listsKeys());
    m_search->clear();
    setKeys({}, 0);
    showSummary();
    emit keysWanted();
}

void FilterDialog::setTicked(const QString& key, bool ticked)
{
    std::erase_if(m_filters,
                  [&](const Filter& filter) { return filter.level == level() && filter.key == key; });
    if (ticked)
        m_filters.push_back({level(), key, m_mode->currentData().toBool()});
    showSummary();
}

void FilterDialog::takeRange()
{
    std::erase_if(m_ranges, [this](const RangeFilter& range) { return range.column == level(); });
    std::ranges::copy(m_range->ranges(), std::back_inserter(m_ranges));
    showSummary();
}

void FilterDialog::showSummary()
{
    QPushButton* accept = m_buttons->button(QDialogButtonBox::Ok);
    try {
        Derivation derivation{m_schema};
        for (const RangeFilter& range : m_ranges)
            derivation.addRange(range);
    } catch (const Error& error) {
        accept->setEnabled(false);
        return m_summary->setText(error.message());
    }
    accept->setEnabled(true);
    const QString rules = describeFilters(m_filters, m_ranges);
    m_summary->setText(rules.isEmpty() ? tr("All rows are used.")
                                       : tr("Only rows with %1").arg(rules.left(300)));
}

} // namespace reptile
