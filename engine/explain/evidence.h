#pragma once

#include "engine/explain/anchors.h"
#include "engine/explain/level_shifts.h"
#include "engine/explain/oddities.h"
#include "engine/explain/split.h"

namespace reptile
{

/// One way in which a cell may be wrong.
struct Hypothesis {
    Quantity quantity = Quantity::Sum; ///< What is off.
    double centre = undefined;         ///< What that should be, on the scale of its prediction.
    Statistics repaired = {};
    /// The log of how much likelier the cell is under this error than when sound, times this error's share of
    /// all.
    double logOdds = -HUGE_VAL;
    double chance = 1; ///< That a sound cell looks as odd. It is left at 1 for ordinary cells.
    ErrorKind kind = ErrorKind::Unknown;
    /// An error that began long before is less likely to be what this period's complaint is about.
    double novelty = 1;
    std::optional<IndexRange> run = {}; ///< The places in the cell's history over which the error lasts.
};

/// Weighs the ways in which the cells of a drill may be wrong, whatever the complaint.
class Evidence
{
public:
    explicit Evidence(const Split& split);

    /// The quantity that tells where a group's values lie: the complained one, or the mean for a spread.
    Quantity levelQuantity() const { return m_level; }
    /// Whether the quantity has a model of its own.
    bool models(Quantity quantity) const;
    /// See findAnchor().
    const std::optional<Anchor>& anchor(IndexRange children, int side);
    bool isAnchored() const { return m_anchor.has_value(); }

    /// What a quantity of the cell should be, on the scale of its prediction.
    double centre(Quantity quantity, Index cell) const;
    /// The cell with one quantity as expected. An absent cell gets all of them.
    Statistics repaired(Quantity quantity, Index cell) const;

    /// Errors of this cell alone, and for the paper's method its one repair.
    std::vector<Hypothesis> momentary(Index cell) const;
    /// Errors that the cell shares with its neighbours in time.
    std::vector<Hypothesis> lasting(Index cell) const;
    std::vector<LevelShifts::Run> runs(Index cell) const;
    Hypothesis ofRun(Index cell, const LevelShifts::Run& run) const;
    std::optional<Hypothesis> againstAuxiliary(Index cell) const;

    /// A quick test that most ordinary cells fail.
    bool mayStandOut(Index cell) const;
    /// The number of tests that one cell undergoes.
    std::size_t testsPerCell() const { return m_quantities.size(); }

private:
    Hypothesis ofQuantity(Quantity quantity, Index cell, double share) const;
    Hypothesis ofEverything(Index cell) const;
    Statistics expectedRows(Index cell) const;
    double chanceOfAbsence(Index cell, double rate) const;

    const Split& m_split;
    Quantity m_level;
    std::vector<Quantity> m_quantities;
    std::shared_ptr<const Oddities> m_oddities;
    std::shared_ptr<const LevelShifts> m_shifts;
    PredictionPointer m_withoutHistory;
    bool m_holesAreRare = false;
    IndexRange m_anchoredCells;
    std::optional<Anchor> m_anchor;
};

} // namespace reptile
