#include "widgets/common/file_drop.h"

#include <QDropEvent>
#include <QMimeData>
#include <QUrl>
#include <QWidget>

namespace reptile
{

FileDrop::FileDrop(QWidget* target) : QObject(target)
{
    // Text fields would take a dropped file for its name.
    for (QWidget* child : target->findChildren<QWidget*>())
        if (child->testAttribute(Qt::WA_InputMethodEnabled))
            child->setAcceptDrops(false);
    target->setAcceptDrops(true);
    target->installEventFilter(this);
}

bool FileDrop::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::DragLeave)
        emit hoverChanged(false);
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;

    auto* drop = static_cast<QDropEvent*>(event);
    QStringList files;
    for (const QUrl& url : drop->mimeData()->urls()) {
        if (url.isLocalFile())
            files << url.toLocalFile();
    }
    if (files.isEmpty())
        return false;
    // Never a move, after which the file manager would delete the user's file.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    emit hoverChanged(event->type() == QEvent::DragEnter);
    if (event->type() == QEvent::Drop)
        emit dropped(files);
    return true;
}

} // namespace reptile
