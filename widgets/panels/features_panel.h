#pragma once

#include <QWidget>

class QLabel;
class QToolButton;
class QTreeWidget;

namespace reptile
{

/// What the expected values are worked out from. Each feature can be switched off, or made fixed-only.
class FeaturesPanel : public QWidget
{
    Q_OBJECT

public:
    struct Row {
        QString name;
        QString label;
        QString detail = {};
        bool isCustom = false;
        bool enabled = true;
        bool varies = true;
        bool unused = false; ///< Enabled, but of no use to this model.

        bool operator==(const Row&) const = default;
    };

    explicit FeaturesPanel(QAction* add, QWidget* parent = nullptr);

    void setRows(const std::vector<Row>& rows);

signals:
    void enabledChanged(const QString& name, bool enabled);
    void variesChanged(const QString& name, bool varies);
    void editRequested(const QString& name);
    void removeRequested(const QString& name);

private:
    /// Empty unless a custom feature is selected.
    QString selectedCustom() const;
    void updateButtons();

    std::vector<Row> m_rows;
    QLabel* m_hint;
    QTreeWidget* m_list;
    QToolButton* m_edit;
    QToolButton* m_remove;
};

} // namespace reptile
