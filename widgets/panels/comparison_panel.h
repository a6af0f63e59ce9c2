#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QToolButton;

namespace reptile
{

/// Whether the added data helped, in a sentence, with the models' AICs one click away.
class ComparisonPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ComparisonPanel(QWidget* parent = nullptr);

    void setComparison(const std::shared_ptr<const ModelComparison>& comparison);
    void showMessage(const QString& text, bool offersScores);
    bool showsScores() const;

signals:
    /// The panel or its scores came into view.
    void shown();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLabel* m_sentence;
    QToolButton* m_showScores;
    QWidget* m_scores;
    QGridLayout* m_grid;
    std::shared_ptr<const ModelComparison> m_shown;
};

} // namespace reptile
