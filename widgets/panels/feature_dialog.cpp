#include "widgets/panels/feature_dialog.h"

#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"
#include "widgets/panels/formula_mark.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

namespace reptile
{

FeatureDialog::FeatureDialog(const CustomFeature& feature, Vocabulary vocabulary, QWidget* parent)
    : QDialog(parent), m_vocabulary(std::move(vocabulary)), m_name(new QLineEdit(feature.name)),
      m_formula(new QLineEdit(feature.formula)), m_verdict(plainLabel()), m_place(plainLabel()),
      m_preview(new QTreeWidget), m_buttons(dialogButtons(this))
{
    setWindowTitle(feature.name.isEmpty() ? tr("New feature") : tr("Edit feature"));
    m_name->setObjectName("featureName");
    m_formula->setObjectName("formula");
    m_formula->setAccessibleName(tr("Formula"));
    m_verdict->setObjectName("formulaVerdict");
    m_formula->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_place->setFont(m_formula->font());
    m_place->hide();
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setHeaderLabels({tr("Group"), tr("Observed"), tr("Feature")});
    m_preview->setRootIsDecorated(false);
    m_preview->header()->setStretchLastSection(false);
    m_preview->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (const int column : {1, 2})
        m_preview->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);

    auto* formulaRow = new QHBoxLayout;
    formulaRow->addWidget(m_formula, 1);
    formulaRow->addWidget(insertButton());
    auto* formulaCaption = new QLabel(tr("&Formula:"));
    formulaCaption->setBuddy(m_formula);
    auto* form = new QFormLayout;
    form->addRow(mutedLabel(
        tr("A feature is a clue to what a group's value should be. Reptile learns how much it counts.")));
    form->addRow(tr("&Start from:"), templateChoice());
    form->addRow(tr("&Name:"), m_name);
    form->addRow(formulaCaption, formulaRow);

    auto* page = new QVBoxLayout(this);
    page->addLayout(form);
    page->addWidget(m_place);
    page->addWidget(m_verdict);
    page->addWidget(m_preview, 1);
    page->addWidget(m_buttons);
    resize(640, 480);

    connect(m_name, &QLineEdit::textChanged, this, &FeatureDialog::showVerdict);
    connect(m_formula, &QLineEdit::textChanged, this, [this] {
        m_problem.reset();
        showVerdict();
        emit formulaChanged();
    });
    showVerdict();
}

CustomFeature FeatureDialog::feature() const
{
    return {m_name->text().trimmed(), m_formula->text()};
}

void FeatureDialog::setPreview(const FeaturePreview& preview)
{
    m_problem = preview.problem;
    markInFormula(*m_place, m_formula->text(), preview.problemPosition);
    m_preview->clear();
    for (const FeaturePreview::Row& row : preview.rows) {
        auto* item = new QTreeWidgetItem(m_preview,
                                         {row.group, formatNumber(row.observed), formatNumber(row.feature)});
        for (const int column : {1, 2})
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    showVerdict();
}

QWidget* FeatureDialog::templateChoice()
{
    auto* choice = new QComboBox;
    choice->setObjectName("featureTemplate");
    choice->setPlaceholderText(tr("Choose a template, or type a formula below"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const FeatureTemplate& candidate : m_vocabulary.templates)
        choice->addItem(candidate.description);
    connect(choice, &QComboBox::activated, this, [this](int chosen) {
        const CustomFeature& model = m_vocabulary.templates[chosen].feature;
        QString name = model.name;
        for (int number = 2; m_vocabulary.takenNames.contains(name); ++number)
            name = model.name + '_' + QString::number(number);
        if (!m_name->isModified())
            m_name->setText(name);
        m_formula->setText(model.formula);
    });
    m_name->setModified(!m_name->text().isEmpty());
    return choice;
}

QWidget* FeatureDialog::insertButton()
{
    auto* button = new QPushButton(tr("&Insert"));
    button->setAutoDefault(false);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const auto offer = [this](QMenu* into, const QString& caption, const QString& text) {
        into->addAction(caption, this, [this, text] {
            m_formula->insert(text);
            m_formula->cursorBackward(false, text.endsWith("()") ? 1 : 0);
            m_formula->setFocus();
        });
    };
    offer(menu, tr("value: the statistic that is being explained"), "value");
    for (const QString& value : m_vocabulary.values)
        offer(menu, buttonText(value, 40), nameInFormula(value));
    QMenu* levels = menu->addMenu(tr("Levels"));
    for (const QString& level : m_vocabulary.levels)
        offer(levels, buttonText(level, 40), nameInFormula(level));
    QMenu* functions = menu->addMenu(tr("Functions"));
    offer(functions, tr("lag(time level, 7): the value 7 periods earlier"), "lag()");
    offer(functions, tr("window(time level, 7): the mean of the 7 periods before"), "window()");
    offer(functions, tr("mean_by(levels): the mean of the other groups that share them"), "mean_by()");
    offer(functions, tr("median_by(levels): their median"), "median_by()");
    offer(functions, tr("sum_by(levels): their sum"), "sum_by()");
    offer(functions, tr("neighbours(level): the mean of the neighbours listed in a table"), "neighbours()");
    for (const QString& function : QStringList{"log()", "sqrt()", "abs()"})
        offer(functions, function, function);
    return button;
}

void FeatureDialog::showVerdict()
{
    const CustomFeature typed = feature();
    QString obstacle;
    if (typed.formula.trimmed().isEmpty())
        obstacle = tr("Formulas can use + - * / ^ and the names under Insert.");
    else if (!m_problem)
        obstacle = tr("Checking…");
    else if (!m_problem->isEmpty())
        obstacle = *m_problem;
    else if (typed.name.isEmpty())
        obstacle = tr("The formula works. Give the feature a name.");
    else if (m_vocabulary.takenNames.contains(typed.name))
        obstacle = tr("The name “%1” is taken. Choose another.").arg(typed.name);
    m_verdict->setText(obstacle.isEmpty() ? tr("The formula works.") : obstacle);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(obstacle.isEmpty());
}

} // namespace reptile
