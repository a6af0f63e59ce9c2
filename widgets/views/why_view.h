#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

class QBoxLayout;
class QTextBrowser;

namespace reptile
{

class WhyChart;

/// The evidence about one group, in sentences beside its chart.
class WhyView : public QWidget
{
    Q_OBJECT

public:
    explicit WhyView(QWidget* parent = nullptr);

    /// The finding must have its Why.
    void setFinding(const Finding& finding);

protected:
    void resizeEvent(QResizeEvent*) override { arrange(); }

private:
    /// Where the three would not fit side by side, they go below each other and scroll.
    void arrange();

    QBoxLayout* m_parts;
    QTextBrowser* m_sentences;
    WhyChart* m_chart;
    std::shared_ptr<const Why> m_shown;
};

} // namespace reptile
