#include "widgets/views/filter_dialog.h"

#include "engine/table/keys.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace reptile
{

QString describeFilters(const std::vector<Filter>& filters)
{
    std::map<std::pair<QString, bool>, QStringList> keys;
    for (const Filter& filter : filters)
        keys[{filter.level, filter.exclude}] << displayKey(filter.key);
    QStringList parts;
    for (const auto& [rule, listed] : keys)
        parts << rule.first + QString(rule.second ? " ≠ " : " = ") + listed.join(", ");
    return parts.join("; ");
}

FilterDialog::FilterDialog(std::vector<Filter> filters, const QStringList& levels, QWidget* parent)
    : QDialog(parent), m_filters(std::move(filters)), m_level(new QComboBox), m_mode(new QComboBox),
      m_search(new QLineEdit), m_keys(new QListWidget), m_remark(mutedLabel()), m_summary(plainLabel())
{
    setWindowTitle(tr("Filter the rows"));
    m_level->setObjectName("filterLevel");
    m_level->addItems(levels);
    if (!m_filters.empty())
        m_level->setCurrentText(m_filters.back().level);
    m_mode->setObjectName("filterRule");
    m_mode->addItem(tr("Keep only the ticked values"), false);
    m_mode->addItem(tr("Leave out the ticked values"), true);
    m_search->setClearButtonEnabled(true);
    m_keys->setAccessibleName(tr("Values"));
    m_keys->setUniformItemSizes(true);
    QDialogButtonBox* buttons = dialogButtons(this);
    const QPushButton* clear = buttons->addButton(tr("Remove all filters"), QDialogButtonBox::ResetRole);

    auto* form = new QFormLayout(this);
    form->addRow(mutedLabel(tr(
        "Rows that are filtered out count nowhere, not even as a comparison. To ask about one group, select it instead.")));
    form->addRow(tr("&Column:"), m_level);
    form->addRow(tr("&Rule:"), m_mode);
    form->addRow(tr("&Search:"), m_search);
    form->addRow(m_keys);
    form->addRow(m_remark);
    form->addRow(m_summary);
    form->addRow(buttons);
    resize(460, 500);

    connect(m_level, &QComboBox::currentIndexChanged, this, &FilterDialog::switchLevel);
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
        accept();
    });
    switchLevel();
}

QString FilterDialog::level() const
{
    return m_level->currentText();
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

void FilterDialog::showSummary()
{
    m_summary->setText(m_filters.empty() ? tr("All rows are used.")
                                         : tr("Only rows with %1").arg(describeFilters(m_filters).left(300)));
}

} // namespace reptile
