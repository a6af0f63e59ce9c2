#include "engine/cube/cube_tools.h"
#include "engine/explain/explainer.h"
#include "engine/explain/methods/approach.h"
#include "engine/explain/position.h"
#include "engine/explain/priors.h"
#include "engine/explain/search/containment.h"

#include <algorithm>

namespace reptile
{
namespace
{

/// Whether a part of the blamed group holds its deviation.
bool holdsErrorOf(const Finding& part, const Finding& whole)
{
    const Stat stat = whole.next.metric.stat;
    if (stat == Stat::Std)
        return true;
    // Where rows are lost, how many is known better than what they were worth.
    if (const double lost = whole.repaired.rows - whole.statistics.rows;
        lost >= 0.5 && part.statistics.rows <= 0 &&
        holdsDeviation(part.repaired.rows / lost, part.repaired.rows / whole.repaired.rows))
        return true;
    const double observed = whole.statistics.value(stat);
    const double share = (observed - part.afterRepair) / (observed - whole.repaired.value(stat));
    const bool addsUp = stat == Stat::Sum || stat == Stat::Count;
    return holdsDeviation(share, addsUp ? part.repaired.value(stat) / whole.repaired.value(stat)
                                        : part.repaired.values / whole.repaired.values);
}

class Follower
{
public:
    Follower(const Study& study, const ExplainOptions& options, const Job& job)
        : m_study(study), m_options(options), m_job(job)
    {
    }

    /// The deepest group inside the complained one that the evidence names. Empty when there is none.
    GroupKey findCulprit(const Complaint& complaint) const
    {
        std::optional<Finding> blamed = culpritIn(complaint, nullptr);
        if (!blamed)
            blamed = culpritInChildren(complaint);
        while (blamed && blamed->core.empty()) {
            std::optional<Finding> part = culpritIn(blamed->next, &*blamed);
            if (!part)
                break;
            blamed = std::move(part);
        }
        return !blamed ? GroupKey() : blamed->core.empty() ? blamed->where : blamed->core;
    }

    /// Goes on from the last step one level at a time, and ends with the last step that blames a group on the
    /// way.
    void walkTo(const GroupKey& culprit, std::vector<Explanation>& steps) const
    {
        std::size_t supported = 1;
        for (const Finding* group = leadTo(culprit, steps.back()); group;) {
            if (group->suspicious && group == steps.back().drills.front().groups.data())
                supported = steps.size();
            if (group->where.size() == culprit.size() || group->statistics.rows <= 0)
                break;
            // A parent may look sound, or off the other way, though the culprit is inside it.
            Complaint next = group->next;
            if (!group->suspicious)
                next = {group->where, steps.back().complaint.metric, next.direction};
            if (steps.size() > supported && steps.back().drills.front().groups.size() == 1)
                steps.pop_back();
            steps.push_back(explain(m_study, next, m_options, Reach::NextLevel, m_job));
            const QString best = steps.back().drills.front().hierarchy;
            group = leadTo(culprit, steps.back());
            // So that the step gives the same first drill when it is explained again.
            if (steps.back().drills.front().hierarchy != best)
                steps.back().complaint.drill = steps.back().drills.front().hierarchy;
        }
        steps.resize(supported);
    }

    /// Names the culprit down through its only children, which have the same rows.
    void nameClosely(Finding& culprit) const
    {
        const Position position = locate(m_study.store, m_study.hierarchies, culprit.where, m_job);
        GroupKey where;
        for (std::size_t index = 0; index < position.paths.size(); ++index) {
            where.insert(where.end(), position.paths[index].begin(), position.paths[index].end());
            const QStringList& levels = position.hierarchies[index].levels;
            for (qsizetype level = std::ssize(position.paths[index]); level > 0 && level < levels.size();
                 ++level) {
                const auto children =
                    m_study.store.cube({levels[level]}, {Stat::Count}, culprit.where, m_job);
                if (children->groups.size() != 1)
                    break;
                where.push_back({levels[level], children->key(0, 0)});
            }
        }
        culprit.where = std::move(where);
    }

private:
    std::optional<Explanation> explainIfPossible(const Complaint& complaint, Reach reach) const
    {
        try {
            return explain(m_study, complaint, {0}, reach, m_job);
        } catch (const NothingToDrill&) {
            return std::nullopt;
        }
    }

    std::optional<Finding> culpritIn(const Complaint& complaint, const Finding* blamed) const
    {
        const std::optional<Explanation> explanation = explainIfPossible(complaint, Reach::AllLevels);
        if (!explanation)
            return std::nullopt;
        const bool weighs = approachOf(explanation->method).ranksByEvidence();
        const Finding* best = nullptr;
        for (const Drill& drill : explanation->drills) {
            const Finding& first = drill.groups.front();
            if (drill.verdict != Verdict::Culprit || (weighs && blamed && !holdsErrorOf(first, *blamed)))
                continue;
            // An error that has been narrowed down to its rows also shows in other drills, which only cut
            // across it.
            if (!best || (best->core.empty() && !first.core.empty() && first.score > best->score / 2))
                best = &first;
        }
        return best ? std::optional(*best) : std::nullopt;
    }

    /// An error in two hierarchies at once is diluted in each, so the likeliest children are worth a look
    /// too.
    std::optional<Finding> culpritInChildren(const Complaint& complaint) const
    {
        constexpr std::size_t mostTries = 3;
        const std::optional<Explanation> explanation = explainIfPossible(complaint, Reach::FewGroups);
        if (!explanation || explanation->drills.front().verdict == Verdict::Widespread)
            return std::nullopt;
        const std::vector<Finding>& children = explanation->drills.front().groups;
        for (const Finding& child : std::span(children).first(std::min(mostTries, children.size())))
            if (std::optional<Finding> culprit =
                    child.statistics.rows > 0 ? culpritIn(child.next, nullptr) : std::nullopt)
                return culprit;
        return std::nullopt;
    }

    /// Puts first the drill that leads toward the culprit, and returns the group in it that does.
    static const Finding* leadTo(const GroupKey& culprit, Explanation& step)
    {
        const auto holds = [&](const Finding& group) { return contains(group.where, culprit); };
        auto drill = std::ranges::find_if(
            step.drills, [&](const Drill& one) { return std::ranges::any_of(one.groups, holds); });
        if (drill == step.drills.end())
            return nullptr;
        std::rotate(step.drills.begin(), drill, drill + 1);
        if (step.drills.front().verdict == Verdict::Culprit)
            step.conclusion = step.drills.front().summary;
        return &*std::ranges::find_if(step.drills.front().groups, holds);
    }

    const Study& m_study;
    const ExplainOptions& m_options;
    const Job& m_job;
};

} // namespace

std::vector<Explanation> follow(const Study& study, const Complaint& complaint, const ExplainOptions& options,
                                const Job& job)
{
    std::vector<Explanation> steps{explain(study, complaint, options, Reach::NextLevel, job)};
    const Follower follower(study, options, job);
    if (const GroupKey culprit = follower.findCulprit(complaint); !culprit.empty())
        follower.walkTo(culprit, steps);
    if (Drill& last = steps.back().drills.front(); options.looksFurther && last.verdict == Verdict::Culprit)
        follower.nameClosely(last.groups.front());
    return steps;
}

} // namespace reptile
