#pragma once

#include <QObject>
#include <QStringList>

#include <functional>

namespace reptile
{

/// Opens the files that macOS sends to a running program, in place of arguments.
class DesktopRequests : public QObject
{
public:
    explicit DesktopRequests(std::function<void(const QStringList&)> open);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    std::function<void(const QStringList&)> m_open;
    QStringList m_files;
};

} // namespace reptile
