#pragma once

#include "engine/project/result_text.h"

#include <QLabel>

// Qt guesses whether text is HTML, and reads & as a shortcut. With these, users' text stays text.
namespace reptile
{

/// Wraps its lines.
QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
/// Bold, and larger than other text by `scale`.
QLabel* headingLabel(const QString& text = {}, double scale = 1);
/// Hides the label while it has nothing to say.
void showText(QLabel* label, const QString& text);

QString plainToolTip(const QString& text);
/// For a button, a tab or a menu: on one line, shortened to `maxLength` characters, and with & kept.
QString buttonText(const QString& text, int maxLength = 28);
/// A message of the engine without its advice for the command line, such as "(--keep-totals)".
QString withoutFlags(QString message);

/// One line that gives way when there is no room, and then has its whole text in a tooltip.
class ElidedLabel : public QLabel
{
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace reptile
