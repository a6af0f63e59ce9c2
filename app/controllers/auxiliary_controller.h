#pragma once

#include "app/controllers/controller.h"

#include <QPointer>

namespace reptile
{

class AuxiliaryDialog;

/// Keeps the options true of a feature that gets another name, or that goes when `newName` is empty.
void renameInOptions(ModelOptions& options, const QString& oldName, const QString& newName);

/// Adds, joins and removes auxiliary tables.
class AuxiliaryController : public Controller
{
    Q_OBJECT

public:
    explicit AuxiliaryController(const WindowParts& parts);

    /// A table joins the analysis only once it is known to fit, so a bad file spoils nothing.
    void add(const QStringList& files);
    /// The latest that are known.
    const std::vector<AuxiliaryMatch>& matches() const { return m_known; }

signals:
    void matched();
    void mapDropped(const QString& file);

private:
    void refresh() override;
    void adopt(const AuxiliarySpec& table, const AuxiliaryMatch& match);
    /// `index` is beyond the analysis's tables for a new one.
    void edit(std::size_t index, const AuxiliarySpec& table, const AuxiliaryMatch& match);
    void store(std::size_t index, const std::optional<AuxiliarySpec>& table);
    Question matchQuestion(const std::vector<AuxiliarySpec>& tables) const;

    Answer<std::vector<AuxiliaryMatch>> m_matches;
    Answer<std::vector<AuxiliaryMatch>> m_trial;
    std::vector<AuxiliaryMatch> m_known;
    std::optional<std::pair<std::vector<AuxiliarySpec>, std::shared_ptr<const void>>> m_shown;
    QPointer<AuxiliaryDialog> m_dialog;
};

} // namespace reptile
