#pragma once

#include "app/controllers/controller.h"
#include "app/controllers/tree_branches.h"

#include <deque>

namespace reptile
{

/// Fills the tree. Each hierarchy shows the numbers within what is selected in the others.
class TreeController : public Controller
{
    Q_OBJECT

public:
    explicit TreeController(const WindowParts& parts);
    ~TreeController() override;

private:
    /// Its address is the lane of its jobs.
    struct Feed {
        BranchRequest shown = {};
        int attempt = -1;
        bool isLoading = false;
    };

    void refresh() override;
    void resetFeeds(std::size_t count);
    void loadPending(int hierarchy);
    void showSelection(const GroupKey& selection);
    void choose(const TreePlace& place);
    void open(const TreePlace& place);
    void goToMatch(const QString& search);

    std::deque<Feed> m_feeds;
    TreePlace m_clicked;
    GroupKey m_clickedGroup;
};

} // namespace reptile
