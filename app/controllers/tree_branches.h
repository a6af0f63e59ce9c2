#pragma once

#include "engine/project/session.h"
#include "widgets/models/group_tree_model.h"

namespace reptile
{

/// Some groups of one hierarchy whose children the tree wants to list.
struct BranchRequest {
    Analysis analysis;
    Hierarchy hierarchy;
    GroupKey context; ///< What is selected in the other hierarchies.
    TreeArrangement arrangement;
    std::vector<TreePlace> places = {};

    bool operator==(const BranchRequest&) const = default;
};

/// Whether a share is of the statistic itself, or else of the rows.
bool sharesAddUp(Stat stat);

/// Aggregates, searches and sorts, so it belongs on the worker.
std::vector<TreeBranch> computeBranches(Session& session, const BranchRequest& request, const Job& job);

/// The group of that very name, or else the first whose name begins with the text or holds it. Its hierarchy
/// is -1 when there is none. It belongs on the worker.
TreePlace findMatch(Session& session, const std::vector<BranchRequest>& hierarchies, const Job& job);

} // namespace reptile
