#include "widgets/panels/column_dialog.h"

#include "engine/derive/derivation.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/panels/feature_templates.h"
#include "widgets/panels/formula_mark.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace reptile
{

ColumnDialog::ColumnDialog(std::vector<ComputedColumn> columns, Schema schema, QWidget* parent)
    : QDialog(parent), m_columns(std::move(columns)), m_schema(std::move(schema)), m_choice(new QComboBox),
      m_name(new QLineEdit), m_formula(new QLineEdit), m_place(plainLabel()), m_verdict(plainLabel()),
      m_buttons(dialogButtons(this)),
      m_remove(m_buttons->addButton(tr("Remove"), QDialogButtonBox::ResetRole))
{
    setWindowTitle(tr("Computed columns"));
    for (const ComputedColumn& column : m_columns) {
        std::erase_if(m_schema.columns, [&](const ColumnInfo& info) { return info.name == column.name; });
        m_choice->addItem(column.name);
    }
    m_choice->addItem(tr("A new column"));
    m_choice->setCurrentIndex(m_choice->count() - 1);
    m_choice->setObjectName("computedColumn");
    m_name->setObjectName("columnName");
    m_formula->setObjectName("formula");
    m_verdict->setObjectName("formulaVerdict");
    m_formula->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_place->setFont(m_formula->font());

    auto* insert = new QPushButton(tr("&Insert"));
    insert->setAutoDefault(false);
    insert->setMenu(new QMenu(insert));
    auto* formulaRow = new QHBoxLayout;
    formulaRow->addWidget(m_formula, 1);
    formulaRow->addWidget(insert);
    auto* formulaCaption = new QLabel(tr("&Formula:"));
    formulaCaption->setBuddy(m_formula);
    auto* form = new QFormLayout;
    form->addRow(mutedLabel(
        tr("A number for each row, from the other numbers in that row. Your data is not changed.")));
    form->addRow(tr("&Column:"), m_choice);
    form->addRow(tr("&Name:"), m_name);
    form->addRow(formulaCaption, formulaRow);
    auto* page = new QVBoxLayout(this);
    page->addLayout(form);
    page->addWidget(m_place);
    page->addWidget(m_verdict);
    page->addStretch();
    page->addWidget(m_buttons);
    resize(600, 280);

    connect(m_choice, &QComboBox::currentIndexChanged, this, &ColumnDialog::switchColumn);
    connect(m_name, &QLineEdit::textChanged, this, &ColumnDialog::showVerdict);
    connect(m_formula, &QLineEdit::textChanged, this, &ColumnDialog::showVerdict);
    connect(insert->menu(), &QMenu::aboutToShow, this, [this, insert] { offerNames(*insert->menu()); });
    connect(m_remove, &QPushButton::clicked, this, &ColumnDialog::remove);
    switchColumn();
    m_name->setFocus();
}

std::vector<ComputedColumn> ColumnDialog::columns() const
{
    std::vector<ComputedColumn> columns = m_columns;
    if (m_isRemoved)
        columns.erase(columns.begin() + m_choice->currentIndex());
    else if (isNew())
        columns.push_back({m_name->text().trimmed(), m_formula->text()});
    else
        columns[std::size_t(m_choice->currentIndex())].formula = m_formula->text();
    return columns;
}

bool ColumnDialog::isNew() const
{
    return m_choice->currentIndex() == std::ssize(m_columns);
}

void ColumnDialog::switchColumn()
{
    const ComputedColumn column =
        isNew() ? ComputedColumn() : m_columns[std::size_t(m_choice->currentIndex())];
    m_name->setText(column.name);
    // Complaints and other formulas know a column by its name.
    m_name->setEnabled(isNew());
    m_formula->setText(column.formula);
    m_remove->setEnabled(!isNew());
    showVerdict();
}

void ColumnDialog::offerNames(QMenu& menu)
{
    menu.clear();
    const auto offer = [&](const QString& name) {
        menu.addAction(buttonText(name, 40), this, [this, name] {
            m_formula->insert(nameInFormula(name));
            m_formula->setFocus();
        });
    };
    for (const ColumnInfo& column : m_schema.columns) {
        if (column.type == ColumnType::Number)
            offer(column.name);
    }
    for (int earlier = 0; earlier < m_choice->currentIndex(); ++earlier)
        offer(m_choice->itemText(earlier));
}

QString ColumnDialog::checkColumns(const std::vector<ComputedColumn>& columns)
{
    Derivation derivation{m_schema};
    for (const ComputedColumn& column : columns) {
        try {
            derivation.addColumn(column);
        } catch (const FormulaError& error) {
            if (m_isRemoved)
                return tr("It cannot be removed while “%1” is computed from it.").arg(column.name);
            markInFormula(*m_place, column.formula, error.position());
            return error.message();
        } catch (const Error& error) {
            return error.message();
        }
    }
    return {};
}

void ColumnDialog::showVerdict()
{
    m_place->hide();
    const QString obstacle =
        m_formula->text().trimmed().isEmpty()
            ? tr("Formulas can use + - * / ^, abs, log, sqrt and the names under Insert.")
            : checkColumns(columns());
    m_verdict->setText(obstacle.isEmpty() ? tr("The formula works.") : obstacle);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(obstacle.isEmpty());
}

void ColumnDialog::remove()
{
    m_isRemoved = true;
    const QString obstacle = checkColumns(columns());
    if (obstacle.isEmpty())
        return accept();
    m_isRemoved = false;
    m_verdict->setText(obstacle);
}

} // namespace reptile
