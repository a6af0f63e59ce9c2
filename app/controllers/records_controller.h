#pragma once

#include "app/controllers/controller.h"

namespace reptile
{

/// Shows the selected group's records a page at a time, and copies them.
class RecordsController : public Controller
{
    Q_OBJECT

public:
    explicit RecordsController(const WindowParts& parts);
    ~RecordsController() override;

private:
    void refresh() override;
    void loadPage(qint64 offset);
    void copy();

    Answer<RecordPage> m_firstPage;
    std::shared_ptr<const RecordPage> m_shown; ///< Its address is the lane of the further pages.
};

} // namespace reptile
