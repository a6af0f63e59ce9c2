#pragma once

#include <QImage>
#include <QWidget>

namespace reptile
{

/// A widget that can hand over what it shows.
class Chart : public QWidget
{
    Q_OBJECT

public:
    /// Sharp enough for a slide, without the marks of the pointer and the focus. Null while there is no data.
    QImage picture();

protected:
    using QWidget::QWidget;

    virtual bool hasPicture() const = 0;
    /// On a device of the widget's size, which is filled with the background. Only called with a picture.
    virtual void draw(QPaintDevice& device) = 0;
};

} // namespace reptile
