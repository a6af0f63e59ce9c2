#include "widgets/views/complaint_dialog.h"

#include "engine/base/number_format.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace reptile
{
namespace
{

std::optional<double> typedNumber(const QLineEdit* field)
{
    bool isNumber = false;
    const double number = QLocale().toDouble(field->text().remove(' '), &isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

} // namespace

ComplaintDialog::ComplaintDialog(const Complaint& complaint, double value, const QStringList& hierarchies,
                                 QWidget* parent)
    : QDialog(parent), m_complaint(complaint), m_direction(new QComboBox), m_target(new QLineEdit),
      m_problem(mutedLabel()), m_drill(new QComboBox), m_buttons(dialogButtons(this))
{
    setWindowTitle(tr("What is wrong?"));
    m_direction->setObjectName("direction");
    m_direction->addItem(tr("It is too high"), int(Direction::TooHigh));
    m_direction->addItem(tr("It is too low"), int(Direction::TooLow));
    m_direction->addItem(tr("It should be another value"), int(Direction::ShouldBe));
    m_direction->setCurrentIndex(m_direction->findData(int(complaint.direction)));
    m_target->setObjectName("target");
    if (complaint.direction == Direction::ShouldBe && !std::isnan(complaint.target))
        m_target->setText(QLocale().toString(complaint.target, 'f', QLocale::FloatingPointShortest));
    m_drill->addItem(tr("All hierarchies"), QString());
    for (const QString& hierarchy : hierarchies)
        m_drill->addItem(hierarchy, hierarchy);
    m_drill->setCurrentIndex(std::max(0, m_drill->findData(complaint.drill)));

    auto* form = new QFormLayout(this);
    form->addRow(headingLabel(describe(complaint.where)));
    form->addRow(
        plainLabel(tr("%1: %2").arg(capitalised(describe(complaint.metric)), formatNumber(value, 6))));
    form->addRow(tr("&Complaint:"), m_direction);
    form->addRow(tr("&Right value:"), m_target);
    form->addRow(QString(), m_problem);
    form->addRow(tr("&Look in:"), m_drill);
    form->addRow(m_buttons);
    setMinimumWidth(420);

    connect(m_direction, &QComboBox::currentIndexChanged, this, &ComplaintDialog::check);
    connect(m_target, &QLineEdit::textChanged, this, &ComplaintDialog::check);
    check();
    if (m_target->isEnabled())
        m_target->setFocus();
}

Complaint ComplaintDialog::complaint() const
{
    Complaint edited = m_complaint;
    edited.direction = Direction(m_direction->currentData().toInt());
    edited.target = edited.direction == Direction::ShouldBe ? typedNumber(m_target).value_or(0) : 0;
    edited.drill = m_drill->currentData().toString();
    return edited;
}

void ComplaintDialog::check()
{
    const bool needsTarget = complaint().direction == Direction::ShouldBe;
    const std::optional<double> target = typedNumber(m_target);
    m_target->setEnabled(needsTarget);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!needsTarget || target);
    // Reading the number back shows at once when a comma or a point was taken the other way.
    m_problem->setText(!needsTarget ? QString()
                       : target     ? tr("Read as %1.").arg(formatNumber(*target, 12))
                                    : tr("Type a number, such as %1.").arg(formatNumber(1234.5, 5)));
}

} // namespace reptile
