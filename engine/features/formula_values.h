#pragma once

#include "engine/features/auxiliary_table.h"
#include "engine/features/formula.h"

#include <span>

namespace reptile
{

using AuxiliaryPointer = std::shared_ptr<const AuxiliaryTable>;

struct FormulaInputs {
    const Grid& grid;
    std::span<const double> response;
    const std::vector<Feature>& columns;
    const std::vector<AuxiliaryPointer>& tables;
    const Job& job;
};

bool usesResponse(const Formula& formula, const std::vector<Feature>& columns);

/// One value for each cell. Throws Error when the formula needs a level or a column that this drill lacks.
std::vector<double> formulaValues(const Formula& formula, const FormulaInputs& inputs);

} // namespace reptile
