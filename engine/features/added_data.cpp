#include "engine/features/added_data.h"

#include "engine/base/tr.h"
#include "engine/table/levels.h"

namespace reptile
{

AddedData::AddedData(std::vector<AuxiliaryPointer> tables, const Schema& data) : m_tables(std::move(tables))
{
    m_scope.isLevel = [data](const QString& name) {
        return levelType(data, name) && !data.measures.contains(name);
    };
    for (const AuxiliaryPointer& table : m_tables) {
        m_scope.hasNeighbours |= table->match().listsNeighbours;
        for (const QString& measure : table->match().measures) {
            QString name = measure;
            for (int copy = 2; m_scope.columns.contains(name); ++copy)
                name = measure + u'_' + QString::number(copy);
            m_scope.columns << name;
        }
    }
}

void AddedData::addFormula(const CustomFeature& feature)
{
    if (m_scope.columns.contains(feature.name))
        throw Error(Tr::tr("Two features are called “%1”. Give one of them another name.").arg(feature.name));
    m_formulas.push_back(parseFormula(feature.formula, m_scope));
    m_scope.columns << feature.name;
}

std::vector<Feature> AddedData::features(const CubeStore& data, const Grid& grid,
                                         std::span<const double> response, const Job& job) const
{
    std::vector<Feature> result;
    const auto append = [&](Feature feature) {
        feature.name = feature.label = m_scope.columns[std::ssize(result)];
        result.push_back(std::move(feature));
    };
    for (const AuxiliaryPointer& table : m_tables)
        for (Feature& feature : table->features(data, grid, job))
            append(std::move(feature));
    for (const Formula& formula : m_formulas) {
        Feature feature{{}, {}, {}, Feature::Role::Added, FeatureOrigin::Custom};
        feature.usesResponse = usesResponse(formula, result);
        try {
            feature.column =
                compactColumn(grid, formulaValues(formula, {grid, response, result, m_tables, job}));
        } catch (const Error& unavailable) {
            feature.problem = unavailable.message();
        }
        append(std::move(feature));
    }
    return result;
}

} // namespace reptile
