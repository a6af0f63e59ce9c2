#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Writes the card above the chart: the selected number or the complaint, the answer, and the next steps.
class HeadlineController : public Controller
{
    Q_OBJECT

public:
    explicit HeadlineController(const WindowParts& parts);

private:
    void refresh() override;
    void showSelection();
    void showComplaint();
    void showEndOfTrail();
    QString titleOf(Complaint complaint) const;
    QString answerText() const;

    Answer<Statistics> m_selected;
};

} // namespace reptile
