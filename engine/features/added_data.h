#pragma once

#include "engine/features/formula_values.h"

namespace reptile
{

/// The auxiliary tables and custom features of an analysis.
class AddedData
{
public:
    AddedData() = default;
    AddedData(std::vector<AuxiliaryPointer> tables, const Schema& data);

    /// The formula may use all that was added before. Throws FormulaError, or Error for a name that is taken.
    void addFormula(const CustomFeature& feature);

    const std::vector<AuxiliaryPointer>& tables() const { return m_tables; }
    /// The auxiliary measures, then the custom features. A measure whose name is taken gets a number.
    const QStringList& names() const { return m_scope.columns; }

    /// One for each name. `response` is the analysed statistic of each cell.
    std::vector<Feature> features(const CubeStore& data, const Grid& grid, std::span<const double> response,
                                  const Job& job) const;

private:
    std::vector<AuxiliaryPointer> m_tables;
    std::vector<Formula> m_formulas;
    FormulaScope m_scope;
};

} // namespace reptile
