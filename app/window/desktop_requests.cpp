#include "app/window/desktop_requests.h"

#include <QCoreApplication>
#include <QFileOpenEvent>
#include <QTimer>

namespace reptile
{

DesktopRequests::DesktopRequests(std::function<void(const QStringList&)> open) : m_open(std::move(open))
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool DesktopRequests::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    const QString file = static_cast<QFileOpenEvent*>(event)->file();
    if (file.isEmpty())
        return false;
    // Files that are dropped together come one event each, and belong in one table.
    if (m_files.isEmpty())
        QTimer::singleShot(0, this, [this] { m_open(std::exchange(m_files, {})); });
    m_files << file;
    return true;
}

} // namespace reptile
