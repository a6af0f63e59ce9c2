#pragma once

#include "widgets/common/theme.h"

#include <QWidget>

#include <functional>
#include <map>

namespace reptile
{

/// Messages across the top of the window. Unlike dialogs, they leave the user free to carry on.
class NoticeArea : public QWidget
{
    Q_OBJECT

public:
    struct Choice {
        QString text;
        std::function<void()> act;
    };

    explicit NoticeArea(QWidget* parent = nullptr);

    /// Replaces the topic's notice, unless that already has this text. It goes when the user closes it or
    /// takes one of the choices.
    void post(const QString& topic, Tone tone, const QString& text, const std::vector<Choice>& choices = {});
    void withdraw(const QString& topic);

    /// Empty when the topic has no notice.
    QString text(const QString& topic) const;

signals:
    /// By its close button.
    void closed(const QString& topic);

private:
    struct Notice {
        QString text;
        QWidget* card = nullptr;
    };
    std::map<QString, Notice> m_notices;
};

} // namespace reptile
