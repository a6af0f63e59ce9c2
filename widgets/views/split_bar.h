#pragma once

#include <QWidget>

class QLabel;
class QTabBar;

namespace reptile
{

/// The ways in which the group in view can be split.
class SplitBar : public QWidget
{
    Q_OBJECT

public:
    struct Choice {
        QString hierarchy;
        QString level;
        QString toolTip = {};
        bool recommended = false;

        bool operator==(const Choice&) const = default;
    };

    explicit SplitBar(QWidget* parent = nullptr);

    void setChoices(const std::vector<Choice>& choices, const QString& currentHierarchy);

signals:
    void chosen(const QString& hierarchy);

private:
    QLabel* m_caption;
    QTabBar* m_tabs;
    std::vector<Choice> m_choices;
};

} // namespace reptile
