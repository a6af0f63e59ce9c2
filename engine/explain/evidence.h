#pragma once

#include "engine/explain/anchors.h"
#include "engine/explain/kinds/hypothesis.h"
#include "engine/explain/split.h"

namespace reptile
{

class Detector;

/// Weighs the ways in which the cells of a drill may be wrong, whatever the complaint.
class Evidence
{
public:
    explicit Evidence(const Split& split);
    Evidence(const Evidence&) = delete;
    ~Evidence();

    const Split& split() const { return m_split; }
    /// Those with a model of their own.
    const std::vector<Quantity>& quantities() const { return m_modelled.quantities; }
    bool models(Quantity quantity) const { return std::ranges::count(quantities(), quantity) > 0; }
    Quantity levelQuantity() const { return m_modelled.level; }
    const Prediction& level() const { return m_split.prediction(levelQuantity()); }
    /// Too few groups have a value for the model to know how far sound ones stray.
    bool hasTooLittleData() const;

    /// See findAnchor().
    const std::optional<Anchor>& anchor(IndexRange children, int side);
    bool isAnchored() const { return m_anchor.has_value(); }

    /// What a quantity of the cell should be, on the scale of its prediction.
    double centre(Quantity quantity, Index cell) const;
    /// The cell with one quantity as expected. An absent cell gets all of them.
    Statistics repaired(Quantity quantity, Index cell) const;
    /// The rows that an absent cell should have.
    Statistics expectedRows(Index cell) const;
    /// That one quantity is off, by its surprise. `share` is that of such errors among all.
    Hypothesis ofQuantity(Quantity quantity, Index cell, double share) const;

    /// Never empty. Errors that last over several periods come last.
    std::vector<Hypothesis> hypotheses(Index cell) const;
    /// The notable errors of all cells, as each kind finds them.
    std::vector<Outlier> outliers() const;

private:
    const Split& m_split;
    Modelled m_modelled;
    std::vector<std::unique_ptr<const Detector>> m_detectors;
    IndexRange m_anchoredCells;
    std::optional<Anchor> m_anchor;
};

} // namespace reptile
