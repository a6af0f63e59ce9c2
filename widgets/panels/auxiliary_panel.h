#pragma once

#include "engine/features/feature_specs.h"

#include <QWidget>

class QLabel;
class QVBoxLayout;

namespace reptile
{

class Card;

/// How much of the data finds a row in the table, or why the table cannot be used.
QString describeMatchRate(const AuxiliaryMatch& match);

/// The auxiliary tables, each with how well it fits, and the mark of where another can be dropped.
class AuxiliaryPanel : public QWidget
{
    Q_OBJECT

public:
    explicit AuxiliaryPanel(QAction* add, QWidget* parent = nullptr);

    /// `matches` is null while it is being worked out.
    void setTables(const std::vector<AuxiliarySpec>& tables, const std::vector<AuxiliaryMatch>* matches);
    void setFilesHovering(bool hovering);

signals:
    void editRequested(int table);
    void removeRequested(int table);

private:
    QWidget* tableCard(int table, const AuxiliarySpec& spec, const AuxiliaryMatch* match);

    QVBoxLayout* m_cards;
    Card* m_dropZone;
    QLabel* m_hint;
};

} // namespace reptile
