#pragma once

#include "app/state/answer.h"
#include "app/state/document.h"
#include "engine/project/session.h"

namespace reptile
{

/// Of the analysis's metric. A group without rows has empty statistics. Call it on the worker.
Statistics statisticsOf(Session& session, const Analysis& analysis, const GroupKey& group, const Job& job);

/// What the window is looking at: a scope, split by one hierarchy, with one group selected. All views show
/// this one state, which is what links them. It either explains the current complaint, whose group is then
/// the scope, or explores. Looking around is not an edit, so it is neither saved nor undone.
class Workspace : public QObject
{
    Q_OBJECT

public:
    Workspace(Document& document, Worker& worker, QObject* parent = nullptr);

    /// The latest that could be computed; null while nothing is open.
    const Overview* overview() const { return m_overview.get(); }
    const PendingAnswer& overviewAnswer() const { return m_overviewAnswer; }
    /// The overview is that of the analysis as it is now, so further questions make sense.
    bool isReady() const { return m_overviewAnswer.state() == PendingAnswer::State::Ready; }

    bool isExplaining() const;
    /// Null when there is none.
    const Complaint* complaint() const;
    GroupKey scope() const;
    /// The hierarchies that have a level below the scope; the best first, when explaining.
    std::vector<const Hierarchy*> splits() const;
    /// Null when nothing is left to split.
    const Hierarchy* split() const;
    /// The scope or one of its children. Until the user chooses, it is the suspect.
    GroupKey selection() const;

    /// Of the complaint. While exploring, it only supplies the expected values of the split.
    const Answer<Explanation>& explanation() const { return m_explanation; }
    /// The complaint that explanation() answers.
    Complaint askedComplaint() const;
    /// These are null until the explanation is there.
    std::shared_ptr<const Drill> drill() const;
    const Finding* selectedFinding() const;
    bool knowsWhatToExpect() const;
    /// The drill's suspicious groups that the user has not dismissed, best first. None while exploring.
    const std::vector<GroupKey>& suspects() const { return m_suspects; }

    /// Questions without the parts of the analysis that cannot change their answer.
    Question dataQuestion(const GroupKey& where = {}, const QString& subject = {}) const;
    Question modelQuestion(const GroupKey& where = {}, const QString& subject = {}) const;

    /// Shows the group among its siblings in that hierarchy, or else in the current split.
    void select(const GroupKey& group, const QString& hierarchy = {});
    /// Explores the inside of the group.
    void enter(const GroupKey& group);
    void splitBy(const QString& hierarchy);
    /// Explains the current complaint again, with its suspect selected.
    void returnToComplaint();
    /// Makes this the trail, as one step that can be undone, and explains its last complaint.
    void setTrail(const QString& stepName, const std::vector<Complaint>& trail,
                  Document::Merging merging = Document::Merging::Separate);
    /// Asks everything again, after Cancel.
    void recompute();
    /// Reads the files again, and keeps the analysis.
    void reload();
    /// Rises whenever the files are read anew.
    int readings() const { return m_readings; }

signals:
    void changed();
    /// The scope became that of a new complaint.
    void complaintRaised();

private:
    void reset();
    void followDocument();
    void update();
    void adoptOverview();
    void adoptExplanation();
    void look(std::optional<GroupKey> scope, const QString& split, std::optional<GroupKey> selection);
    bool canExplain(const GroupKey& group) const;

    Document& m_document;
    Worker& m_worker;
    Answer<Overview> m_overviewAnswer;
    Answer<Explanation> m_explanation;
    std::shared_ptr<const Overview> m_overview;
    std::optional<Complaint> m_complaint;
    GroupKey m_complainedGroup;      ///< With its whole path, once the engine has supplied that.
    std::optional<GroupKey> m_scope; ///< None while explaining.
    QString m_split;
    std::optional<GroupKey> m_selection;
    QStringList m_ranking; ///< The hierarchies, best first. It outlasts a refit, so that the split stays put.
    std::vector<GroupKey> m_suspects;
    int m_attempt = 0;
    int m_readings = 0;
};

} // namespace reptile
