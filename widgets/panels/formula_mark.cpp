#include "widgets/panels/formula_mark.h"

#include "widgets/common/theme.h"

namespace reptile
{

void markInFormula(QLabel& label, const QString& formula, qsizetype place)
{
    label.setVisible(place >= 0 && !formula.isEmpty());
    if (place < 0)
        return;
    const QString culprit = place < formula.size() ? formula.mid(place, 1) : QString(u'…');
    label.setTextFormat(Qt::RichText);
    label.setText(
        QString(
            "<span style='white-space: pre-wrap'>%1<span style='background: %2; color: %3'>%4</span>%5</span>")
            .arg(formula.left(place).toHtmlEscaped(), toneColour(Tone::Problem, label.palette()).name(),
                 label.palette().color(QPalette::Base).name(), culprit.toHtmlEscaped(),
                 formula.mid(place + 1).toHtmlEscaped()));
}

} // namespace reptile
