#pragma once

#include "widgets/common/theme.h"

#include <QWidget>

namespace reptile
{

/// A rounded, tinted surface for other widgets.
class Card : public QWidget
{
public:
    explicit Card(Tone tone = Tone::Plain, QWidget* parent = nullptr);

    void setTone(Tone tone);
    /// The look of a place on which files can be dropped.
    void setDashed(bool dashed);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone;
    bool m_dashed = false;
};

} // namespace reptile
