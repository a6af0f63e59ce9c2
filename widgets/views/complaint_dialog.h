#pragma once

#include "engine/explain/complaint.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;

namespace reptile
{

/// Says what is wrong with a number, and where to look.
class ComplaintDialog : public QDialog
{
    Q_OBJECT

public:
    /// `value` is the complained number as it is now.
    ComplaintDialog(const Complaint& complaint, double value, const QStringList& hierarchies,
                    QWidget* parent);

    Complaint complaint() const;

private:
    void check();

    Complaint m_complaint;
    QComboBox* m_direction;
    QLineEdit* m_target;
    QLabel* m_problem;
    QComboBox* m_drill;
    QDialogButtonBox* m_buttons;
};

} // namespace reptile
