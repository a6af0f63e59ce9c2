#pragma once

#include "engine/project/remotes.h"

#include <QObject>
#include <QSet>

#include <functional>

class QWidget;

namespace reptile
{

/// Asks before one window first contacts a server or a network folder that a file has named.
class RemoteConsent : public QObject
{
    Q_OBJECT

public:
    explicit RemoteConsent(QWidget& window) : m_window(window) {}

    /// One question for each that is not yet allowed. Calls `agreed` after the last, or `declined` at the
    /// first no.
    void ask(const QString& fileName, const std::vector<Remote>& remotes, const std::function<void()>& agreed,
             const std::function<void()>& declined);

    /// Whether any answer is kept, by this window or in the settings.
    bool hasAnswers() const;
    void forgetAnswers();

private:
    QWidget& m_window;
    QSet<QString> m_allowed;
};

} // namespace reptile
