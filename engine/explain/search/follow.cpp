#include "engine/explain/explainer.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Into the culprit, or else through an only child, which has the same rows.
std::optional<Complaint> nextComplaint(const Explanation& explanation)
{
    for (const Drill& drill : explanation.drills)
        if (drill.verdict == Verdict::Culprit || drill.groups.size() == 1)
            return drill.groups.front().next;
    return std::nullopt;
}

/// A parent dilutes the error of a small group, so the likeliest children are worth a look without a verdict
/// too.
std::optional<Complaint> childWithCulprit(const Study& study, const Explanation& explanation, const Job& job)
{
    constexpr std::size_t mostTries = 3;
    const Drill& best = explanation.drills.front();
    if (best.verdict == Verdict::Widespread)
        return std::nullopt;
    for (const Finding& child : std::span(best.groups).first(std::min(mostTries, best.groups.size())))
        if (child.statistics.rows > 0 &&
            explain(study, child.next, {0}, job).drills.front().verdict == Verdict::Culprit)
            return child.next;
    return std::nullopt;
}

} // namespace

std::vector<Explanation> follow(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                                const Job& job)
{
    std::vector<Explanation> steps{explain(study, complaint, options, job)};
    const auto onward = [&](const Explanation& step) {
        const std::optional<Complaint> next = nextComplaint(step);
        return next ? next : childWithCulprit(study, step, job);
    };
    std::size_t supported = 1;
    try {
        for (std::optional<Complaint> next = onward(steps.back()); next;) {
            const Explanation step = explain(study, *next, options, job);
            if (step.drills.front().verdict == Verdict::Culprit || step.drills.front().groups.size() > 1)
                steps.push_back(step);
            if (step.drills.front().verdict == Verdict::Culprit)
                supported = steps.size();
            next = onward(step);
        }
    } catch (const NothingToDrill&) {
        // The finest level has been reached.
    }
    steps.resize(supported);
    return steps;
}

} // namespace reptile
