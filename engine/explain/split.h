#pragma once

#include "engine/explain/methods/approach.h"

#include <map>

namespace reptile
{

/// One drill of all parallel groups at once: its grid, and the models of it, which are fitted when first
/// used.
class Split
{
public:
    /// `focus` is the group that the question is about. It decides what the models of a huge drill learn
    /// from.
    Split(const Study& study, std::vector<Hierarchy> axes, Metric metric, const GroupKey& focus,
          const Job& job);

    const Study& study() const { return m_study; }
    const Approach& approach() const { return approachOf(m_study.options.method); }
    const Job& job() const { return m_job; }
    const Grid& grid() const { return *m_grid; }
    const Metric& metric() const { return m_metric; }
    Quantity quantity() const { return quantityOf(m_metric.stat); }
    const GroupKey& focus() const { return m_focus; }
    const Hierarchy& drilled() const { return m_axes.back(); }
    /// A cell's group, with the hierarchies in the analysis's order.
    GroupKey groupKey(Index cell) const;
    GroupKey parentKey(Index cell) const;
    /// Says so when the models learn from only some of the periods or groups.
    const std::vector<Note>& trainingNotes() const { return m_trainingNotes; }

    /// The share of a cell's period that the data covers.
    double coverage(Index cell) const;

    const Prediction& prediction(Quantity quantity) const;
    PredictionPointer predictWith(Quantity quantity, const ModelOptions& options) const;
    /// For this object only; the remembered prediction stays as it is.
    void limitSpreads(Quantity quantity, IndexRange cells, double most);
    /// Of the models used so far, the complained statistic's first.
    std::vector<ModelSummary> summaries(bool withTrainingData) const;
    std::vector<Feature> addedFeatures(const AddedData& added, std::span<const double> response) const;

    /// Something that is derived from one quantity's prediction, and remembered like it.
    template <typename Derived>
    std::shared_ptr<const Derived> derived(const char* kind, Quantity quantity) const
    {
        return m_store.cache().get(predictionKey(quantity, m_study.options) + kind,
                                   [&] { return Derived(prediction(quantity)); });
    }

    /// The axis along which a group has a history: time, or else the last one besides the drilled.
    std::optional<std::size_t> historyAxis() const;
    /// The cells that differ from this one only on that axis, in its order.
    std::span<const Index> history(Index cell) const;

private:
    GridPointer completeGrid() const;
    Coverage findCoverage() const;
    QByteArray predictionKey(Quantity quantity, const ModelOptions& options) const;
    Prediction fit(Quantity quantity, const ModelOptions& options) const;

    const Study& m_study;
    const Job& m_job;
    std::vector<Hierarchy> m_axes;
    Metric m_metric;
    GroupKey m_focus;
    std::vector<Note> m_trainingNotes;
    CubeStore m_store;
    GridPointer m_grid;
    Horizon m_horizon;
    Coverage m_coverage;
    std::vector<std::size_t> m_axisOrder;
    mutable std::map<Quantity, PredictionPointer> m_predictions;
    mutable std::shared_ptr<const Partition> m_histories;
};

inline Index placeIn(std::span<const Index> history, Index cell)
{
    return Index(std::ranges::lower_bound(history, cell) - history.begin());
}

/// An upper bound on the cells of a grid with these axes.
double mostCells(const CubeStore& store, const std::vector<Hierarchy>& axes, const Job& job);

} // namespace reptile
