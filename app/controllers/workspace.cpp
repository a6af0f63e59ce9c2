#include "app/controllers/workspace.h"

#include "engine/project/path.h"
#include "widgets/common/groups.h"

namespace reptile
{
namespace
{

Overview computeOverview(Session& session, const Question& question, const Job& job)
{
    return session.open(question.analysis, job);
}

Explanation computeExplanation(Session& session, const Question& question, const Job& job)
{
    return session.explain(question.analysis, question.complaint, {}, job);
}

} // namespace

Statistics statisticsOf(Session& session, const Analysis& analysis, const GroupKey& group, const Job& job)
{
    const auto cube = session.view(analysis, group, {}, job);
    return cube->groups.empty() ? Statistics() : cube->groups.front();
}

Workspace::Workspace(Document& document, Worker& worker, QObject* parent)
    : QObject(parent), m_document(document), m_worker(worker),
      m_overviewAnswer(worker, tr("Reading the data"), computeOverview, [this] { adoptOverview(); }),
      // In the background, so that the tree and the plain chart are there first and stay quick.
      m_explanation(
          worker, tr("Working out what to expect"), computeExplanation, [this] { update(); },
          Worker::Priority::Background)
{
    connect(&document, &Document::replaced, this, &Workspace::reset);
    connect(&document, &Document::changed, this, &Workspace::followDocument);
}

bool Workspace::isExplaining() const
{
    return m_complaint && !m_scope;
}

const Complaint* Workspace::complaint() const
{
    return m_complaint ? &*m_complaint : nullptr;
}

GroupKey Workspace::scope() const
{
    return m_scope.value_or(m_complainedGroup);
}

std::vector<const Hierarchy*> Workspace::splits() const
{
    std::vector<const Hierarchy*> open;
    if (!m_overview)
        return open;
    const GroupKey group = scope();
    for (const Hierarchy& hierarchy : m_overview->hierarchies) {
        if (!nextLevel(group, hierarchy).isEmpty())
            open.push_back(&hierarchy);
    }
    if (!isExplaining() || m_ranking.isEmpty())
        return open;

    std::vector<const Hierarchy*> ranked;
    for (const QString& name : m_ranking) {
        if (const auto found = std::ranges::find(open, name, &Hierarchy::name); found != open.end())
            ranked.push_back(*found);
    }
    return ranked;
}

const Hierarchy* Workspace::split() const
{
    const auto open = splits();
    const auto chosen = std::ranges::find(open, m_split, &Hierarchy::name);
    return chosen != open.end() ? *chosen : open.empty() ? nullptr : open.front();
}

GroupKey Workspace::selection() const
{
    if (m_selection)
        return *m_selection;
    return m_suspects.empty() ? scope() : m_suspects.front();
}

Complaint Workspace::askedComplaint() const
{
    if (isExplaining())
        return *m_complaint;
    const Hierarchy* hierarchy = split();
    return {scope(), m_document.analysis().metric, Direction::TooHigh, 0,
            hierarchy ? hierarchy->name : QString()};
}

std::shared_ptr<const Drill> Workspace::drill() const
{
    const auto explained = m_explanation.value();
    const Hierarchy* hierarchy = split();
    if (!explained || !hierarchy)
        return nullptr;
    const auto found = std::ranges::find(explained->drills, hierarchy->name, &Drill::hierarchy);
    return found == explained->drills.end() ? nullptr : std::shared_ptr<const Drill>(explained, &*found);
}

const Finding* Workspace::selectedFinding() const
{
    const auto shown = drill();
    const auto key = shown ? keyAt(selection(), shown->attribute) : std::nullopt;
    if (!key)
        return nullptr;
    const auto found = std::ranges::find(shown->groups, *key, &Finding::key);
    return found == shown->groups.end() ? nullptr : &*found;
}

bool Workspace::knowsWhatToExpect() const
{
    const auto shown = drill();
    return shown && reptile::knowsWhatToExpect(*shown, m_document.analysis().options);
}

Question Workspace::modelQuestion(const GroupKey& where, const QString& subject) const
{
    Question question{m_document.analysis(), where, subject, {}, m_attempt};
    question.analysis.trail.clear();
    question.analysis.reviews.clear();
    question.analysis.notes.clear();
    question.analysis.report = {};
    // Only a formula can bring the map into a model.
    if (question.analysis.features.empty())
        question.analysis.map = {};
    return question;
}

Question Workspace::dataQuestion(const GroupKey& where, const QString& subject) const
{
    Question question = modelQuestion(where, subject);
    question.analysis.auxiliaries.clear();
    question.analysis.features.clear();
    question.analysis.options = {};
    question.analysis.map = {};
    return question;
}

void Workspace::select(const GroupKey& group, const QString& hierarchyName)
{
    if (!m_overview)
        return;
    if (sameGroup(group, scope()) && (isExplaining() || hierarchyName.isEmpty()))
        return look(m_scope, m_split, group);
    if (canExplain(group))
        return look(std::nullopt, {}, group);

    const Hierarchy* hierarchy = findHierarchy(m_overview->hierarchies, hierarchyName);
    for (const Hierarchy& candidate : m_overview->hierarchies) {
        const bool drilled =
            m_complaint && (m_complaint->drill.isEmpty() || m_complaint->drill == candidate.name);
        if (drilled && depthIn(group, candidate) > 0 && canExplain(parentIn(group, candidate)))
            return look(std::nullopt, candidate.name, group);
    }
    if (!hierarchy)
        hierarchy = split();
    if (!hierarchy)
        return enter(group);
    look(parentIn(group, *hierarchy), hierarchy->name, group);
}

void Workspace::enter(const GroupKey& group)
{
    const Hierarchy* hierarchy = split();
    look(group, hierarchy ? hierarchy->name : QString(), std::nullopt);
}

void Workspace::splitBy(const QString& hierarchy)
{
    look(m_scope, hierarchy, std::nullopt);
}

void Workspace::returnToComplaint()
{
    if (!m_complaint)
        return;
    const QString split = isExplaining() ? m_split : QString();
    m_document.edit(tr("Change the statistic"),
                    [this](Analysis& analysis) { analysis.metric = m_complaint->metric; });
    look(std::nullopt, split, std::nullopt);
}

void Workspace::setTrail(const QString& stepName, const std::vector<Complaint>& trail,
                         Document::Merging merging)
{
    const GroupKey previousScope = scope();
    m_document.edit(
        stepName,
        [&trail](Analysis& analysis) {
            analysis.trail = trail;
            if (!trail.empty())
                analysis.metric = trail.back().metric;
        },
        merging);
    if (trail.empty())
        enter(previousScope);
    else if (m_scope)
        look(std::nullopt, {}, std::nullopt);
}

void Workspace::recompute()
{
    ++m_attempt;
    update();
}

void Workspace::reload()
{
    m_worker.forgetData();
    ++m_readings;
    recompute();
}

void Workspace::reset()
{
    ++m_readings;
    m_overviewAnswer.clear();
    m_explanation.clear();
    m_overview.reset();
    m_complaint.reset();
    m_complainedGroup.clear();
    m_scope = GroupKey();
    m_split.clear();
    m_ranking.clear();
    m_selection.reset();
    ++m_attempt;
}

void Workspace::followDocument()
{
    const Analysis& analysis = m_document.analysis();
    const auto latest = analysis.trail.empty() ? std::nullopt : std::optional(analysis.trail.back());
    const bool isNew = latest != m_complaint;
    if (isNew) {
        m_scope = latest ? std::nullopt : std::optional(scope());
        m_complaint = latest;
        m_complainedGroup = latest ? latest->where : GroupKey();
        m_split.clear();
        m_ranking.clear();
        m_selection.reset();
    }
    if (isExplaining() && m_complaint->metric != analysis.metric)
        m_scope = m_complainedGroup;
    update();
    if (isNew && isExplaining())
        emit complaintRaised();
}

void Workspace::update()
{
    if (m_scope && canExplain(*m_scope))
        m_scope.reset();
    if (m_document.isOpen())
        m_overviewAnswer.ask(dataQuestion());
    else
        m_overviewAnswer.clear();

    const auto canSplit = [group = scope()](const Hierarchy& hierarchy) {
        return !nextLevel(group, hierarchy).isEmpty();
    };
    if (isReady() && std::ranges::any_of(m_overview->hierarchies, canSplit)) {
        Question question = modelQuestion();
        question.complaint = askedComplaint();
        m_explanation.ask(question);
    } else {
        m_explanation.clear();
    }
    adoptExplanation();
    emit changed();
}

void Workspace::adoptExplanation()
{
    m_suspects.clear();
    const auto explained = m_explanation.value();
    if (!explained || !isExplaining())
        return;
    m_complainedGroup = explained->complaint.where;
    m_ranking.clear();
    for (const Drill& candidate : explained->drills)
        m_ranking << candidate.hierarchy;

    const auto shown = drill();
    if (!shown)
        return;
    for (const Finding& finding : shown->groups) {
        if (!finding.suspicious)
            continue;
        const Review* review = findMark(m_document.analysis().reviews, finding.where, m_complaint->metric);
        if (!review || review->status != ReviewStatus::Dismissed)
            m_suspects.push_back(finding.where);
    }
}

void Workspace::adoptOverview()
{
    if (const auto overview = m_overviewAnswer.value()) {
        const bool rearranged = m_overview && m_overview->hierarchies != overview->hierarchies;
        m_overview = overview;
        if (rearranged) {
            m_selection.reset();
            m_ranking.clear();
            if (m_scope)
                m_scope = GroupKey();
        }
    }
    update();
}

void Workspace::look(std::optional<GroupKey> scope, const QString& split, std::optional<GroupKey> selection)
{
    m_split = split;
    m_scope = std::move(scope);
    m_selection = std::move(selection);
    update();
}

bool Workspace::canExplain(const GroupKey& group) const
{
    return m_complaint && m_complaint->metric == m_document.analysis().metric &&
           sameGroup(group, m_complainedGroup);
}

} // namespace reptile
