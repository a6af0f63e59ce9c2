#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace reptile
{

/// A column of sections that fold. It remembers which are open.
class SidePanel : public QScrollArea
{
    Q_OBJECT

public:
    explicit SidePanel(QWidget* parent = nullptr);

    /// The content's object name is its key in the settings.
    void addSection(const QString& title, QWidget* content, bool openAtFirst);

private:
    QVBoxLayout* m_column;
};

} // namespace reptile
