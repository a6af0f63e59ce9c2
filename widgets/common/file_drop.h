#pragma once

#include <QObject>
#include <QStringList>

namespace reptile
{

/// Lets local files be dropped on a widget, which owns this object.
class FileDrop : public QObject
{
    Q_OBJECT

public:
    explicit FileDrop(QWidget* target);

signals:
    void hoverChanged(bool filesAreOver);
    void dropped(const QStringList& files);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace reptile
