#include "engine/features/auxiliary_table.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/cube/cube_tools.h"
#include "engine/table/keys.h"
#include "engine/table/levels.h"

#include <QFileInfo>

#include <algorithm>

namespace reptile
{
namespace
{

void checkJoin(const AuxiliaryMatch& match, const Schema& own, const Schema& data)
{
    const QString file = QFileInfo(match.file).fileName();
    if (match.keys.empty())
        throw Error(
            Tr::tr(
                "No column of %1 matches a level of the data. Its columns are %2; choose which to join on.")
                .arg(file, quotedList(match.columns)));
    for (const AuxiliaryKey& key : match.keys) {
        if (!levelType(data, key.level))
            throw unknownColumn(data, key.level);
        if (!levelType(own, key.column))
            throw Error(Tr::tr("In %1: %2").arg(file, unknownColumn(own, key.column).message()));
    }
    for (const QString& measure : match.measures)
        if (!match.numericColumns.contains(measure))
            throw Error(
                Tr::tr("%1 has no numeric column “%2”. Choose one of its numeric columns as a feature.")
                    .arg(file, measure));
    if (match.measures.isEmpty() && !match.listsNeighbours)
        throw Error(
            Tr::tr("%1 has no numeric column besides its keys, so it adds nothing to the model.").arg(file));
}

/// A level's key for each leaf of one axis.
struct LeafKeys {
    std::size_t axis = 0;
    QStringList keys;
};

std::optional<LeafKeys> leafKeysOf(const QString& level, const CubeStore& data, const Grid& grid,
                                   const Job& job)
{
    if (const std::optional<LevelPlace> place = grid.findLevel(level)) {
        const LevelTree& tree = grid.layout.axis(place->axis);
        LeafKeys result{place->axis, {}};
        for (Index leaf = 0; leaf < tree.leafCount(); ++leaf)
            result.keys << tree.key(place->level, tree.ancestor(leaf, place->level));
        return result;
    }
    for (std::size_t axis = 0; axis < grid.layout.axisCount(); ++axis) {
        const LevelTree& tree = grid.layout.axis(axis);
        if (data.tree({level}, job)->leafCount() > tree.leafCount())
            continue;
        const TreePointer extended = data.tree(tree.levelNames() << level, job);
        if (extended->leafCount() != tree.leafCount())
            continue;
        LeafKeys result{axis, {}};
        for (Index leaf = 0; leaf < tree.leafCount(); ++leaf)
            result.keys << extended->leafKey(leaf);
        return result;
    }
    return std::nullopt;
}

} // namespace

AuxiliaryTable::AuxiliaryTable(const AuxiliarySpec& spec, const Source& rows, const CubeStore& data,
                               const QStringList& levels, const Job& job)
    : m_match(suggestJoin(spec, rows, data, levels, job)), m_keepSpellings(spec.import.keepSpellings),
      m_codes(m_match.keys.size()), m_combinations(m_match.keys.size())
{
    checkJoin(m_match, rows.schema(), data.source().schema());
    if (m_match.listsNeighbours)
        readNeighbours(rows, m_match.columns, job);
    else
        readMeasures(rows, spec.repeatedKeys, job);
    countMatches(data, job);
}

AuxiliaryTable::AuxiliaryTable(const QString& level, std::vector<std::pair<QString, QString>> neighbours)
    : m_keepSpellings(true), m_neighbours(std::move(neighbours))
{
    m_match.keys = {{level, level}};
    m_match.listsNeighbours = true;
}

QString AuxiliaryTable::joinKey(const QString& key) const
{
    if (m_keepSpellings)
        return key;
    constexpr qsizetype exactDigits = 15;
    bool isNumber = false;
    const double number = key.toDouble(&isNumber);
    // An exponent would make the codes 1E2 and 100 one key.
    const bool byValue = isNumber && key.size() <= exactDigits && !key.contains(u'e', Qt::CaseInsensitive);
    return byValue ? QString::number(number, 'g', exactDigits) : foldKey(key);
}

void AuxiliaryTable::readMeasures(const Source& rows, RepeatedKeys repeatedKeys, const Job& job)
{
    QStringList columns;
    for (const AuxiliaryKey& key : m_match.keys)
        columns << key.column;
    const auto numberIn = [](auto& numbers, const auto& key) {
        const auto known = numbers.constFind(key);
        return known != numbers.constEnd() ? *known : *numbers.insert(key, int(numbers.size()));
    };
    for (const QString& measure : m_match.measures) {
        const Cube cube = rows.aggregate({columns, measure}, job);
        std::vector<int> rowOfGroup(cube.groups.size(), 0);
        for (std::size_t column = 0; column < cube.levels.size(); ++column) {
            std::vector<int> codes;
            for (const QString& key : cube.levels[column].keys)
                codes.push_back(numberIn(m_codes[column], joinKey(key)));
            for (std::size_t group = 0; group < cube.groups.size(); ++group)
                rowOfGroup[group] =
                    numberIn(m_combinations[column],
                             std::pair(rowOfGroup[group], codes[cube.levels[column].codes[group]]));
            job.checkpoint();
        }
        std::vector<Statistics> merged(std::size_t(m_combinations.back().size()));
        for (std::size_t group = 0; group < cube.groups.size(); ++group)
            merged[std::size_t(rowOfGroup[group])].merge(cube.groups[group]);
        std::vector<double>& values = m_values.emplace_back();
        for (const Statistics& row : merged)
            values.push_back(row.values > 0
                                 ? row.value(repeatedKeys == RepeatedKeys::Sum ? Stat::Sum : Stat::Mean)
                                 : undefined);
        m_match.repeatedKeys =
            std::ranges::count_if(merged, [](const Statistics& row) { return row.rows > 1; });
    }
}

void AuxiliaryTable::readNeighbours(const Source& rows, const QStringList& columns, const Job& job)
{
    const Cube pairs = rows.aggregate({columns}, job);
    for (std::size_t pair = 0; pair < pairs.groups.size(); ++pair) {
        m_neighbours.emplace_back(joinKey(pairs.key(0, pair)), joinKey(pairs.key(1, pair)));
        m_codes.front().insert(m_neighbours.back().first, 0);
        m_codes.front().insert(m_neighbours.back().second, 0);
    }
    m_combinations.front().insert({0, 0}, 0);
}

std::vector<int> AuxiliaryTable::codesOf(std::size_t keyColumn, const QStringList& keys) const
{
    std::vector<int> codes;
    for (const QString& key : keys)
        codes.push_back(m_codes[keyColumn].value(joinKey(key), -1));
    return codes;
}

int AuxiliaryTable::rowOf(const std::vector<int>& codes) const
{
    int row = 0;
    for (std::size_t column = 0; column < codes.size() && row >= 0; ++column)
        row = m_combinations[column].value({row, codes[column]}, -1);
    return row;
}

void AuxiliaryTable::countMatches(const CubeStore& data, const Job& job)
{
    QStringList levels;
    for (const AuxiliaryKey& key : m_match.keys)
        levels << key.level;
    const std::shared_ptr<const Cube> cube = data.cube(levels, {}, {}, job);
    std::vector<std::vector<int>> known;
    for (std::size_t column = 0; column < cube->levels.size(); ++column)
        known.push_back(codesOf(column, cube->levels[column].keys));

    constexpr qsizetype unmatchedToList = 20;
    std::vector<int> codes(known.size());
    m_match.groups = std::ssize(cube->groups);
    for (std::size_t group = 0; group < cube->groups.size(); ++group) {
        for (std::size_t column = 0; column < codes.size(); ++column)
            codes[column] = known[column][cube->levels[column].codes[group]];
        if (rowOf(codes) >= 0) {
            ++m_match.matchedGroups;
        } else if (m_match.unmatchedKeys.size() < unmatchedToList) {
            QStringList keys = keysOf(*cube, group);
            std::ranges::transform(keys, keys.begin(), displayKey);
            m_match.unmatchedKeys << keys.join(QStringLiteral(" › "));
        }
    }
}

std::vector<Feature> AuxiliaryTable::features(const CubeStore& data, const Grid& grid, const Job& job) const
{
    std::vector<Feature> result;
    for (const QString& measure : m_match.measures)
        result.push_back({measure, measure, {}, Feature::Role::Added, FeatureOrigin::Auxiliary});

    std::vector<std::pair<std::size_t, std::vector<int>>> leafCodes;
    for (const AuxiliaryKey& key : m_match.keys) {
        const std::optional<LeafKeys> found =
            result.empty() ? std::nullopt : leafKeysOf(key.level, data, grid, job);
        if (!found) {
            for (Feature& feature : result)
                feature.problem = Tr::tr("It is joined on %1, which is not in this view.").arg(key.level);
            return result;
        }
        leafCodes.emplace_back(found->axis, codesOf(leafCodes.size(), found->keys));
    }

    std::vector<int> rows(grid.size());
    std::vector<int> codes(leafCodes.size());
    for (Index cell = 0; cell < grid.size(); ++cell) {
        for (std::size_t column = 0; column < codes.size(); ++column)
            codes[column] = leafCodes[column].second[grid.leaves[leafCodes[column].first][cell]];
        rows[cell] = rowOf(codes);
    }
    for (std::size_t measure = 0; measure < result.size(); ++measure) {
        job.checkpoint();
        std::vector<double> values(rows.size());
        std::ranges::transform(rows, values.begin(), [&](int row) {
            return row < 0 ? undefined : m_values[measure][std::size_t(row)];
        });
        result[measure].column = compactColumn(grid, std::move(values));
    }
    return result;
}

std::size_t AuxiliaryTable::bytes() const
{
    constexpr std::size_t bytesPerKey = 96;
    constexpr std::size_t bytesPerCombination = 24;
    std::size_t total = 2 * bytesPerKey * m_neighbours.size();
    for (std::size_t column = 0; column < m_codes.size(); ++column)
        total += bytesPerKey * std::size_t(m_codes[column].size()) +
                 bytesPerCombination * std::size_t(m_combinations[column].size());
    for (const std::vector<double>& values : m_values)
        total += sizeof(double) * values.size();
    return total;
}

} // namespace reptile
