#pragma once

#include <QLabel>

namespace reptile
{

/// Shows the formula with the character at `place` marked, or hides the label if `place` is negative.
void markInFormula(QLabel& label, const QString& formula, qsizetype place);

} // namespace reptile
