#include "tests/reference/random_design.h"

#include "engine/factorised/cluster_cursor.h"

namespace reptile::reference
{
namespace
{

TreePointer growTree(const QString& name, std::size_t depth,
                     const std::function<int(std::size_t level)>& childCount)
{
    Cube paths;
    paths.groups.resize(1);
    for (std::size_t level = 0; level < depth; ++level) {
        Cube longer{paths.levels, {}};
        for (CubeLevel& above : longer.levels)
            above.codes.clear();
        longer.levels.push_back({name + QString::number(level), {}, {}});
        for (std::size_t path = 0; path < paths.groups.size(); ++path) {
            for (int child = childCount(level); child > 0; --child) {
                for (std::size_t above = 0; above < level; ++above)
                    longer.levels[above].codes.push_back(paths.levels[above].codes[path]);
                longer.levels.back().codes.push_back(Index(longer.groups.size()));
                longer.levels.back().keys << QString::number(longer.groups.size());
                longer.groups.emplace_back();
            }
        }
        paths = std::move(longer);
    }
    return std::make_shared<const LevelTree>(paths);
}

} // namespace

TreePointer randomTree(const QString& name, int depth, int fewest, int most, Random& random)
{
    return growTree(name, std::size_t(depth),
                    [&](std::size_t) { return std::uniform_int_distribution(fewest, most)(random); });
}

TreePointer regularTree(const QString& name, const std::vector<int>& branching)
{
    return growTree(name, branching.size(), [&](std::size_t level) { return branching[level]; });
}

Grid randomGrid(std::vector<TreePointer> axes, double occupancy, Random& random)
{
    Grid grid;
    grid.leaves.resize(axes.size());
    std::bernoulli_distribution occupied(occupancy);
    for (Index cell = 0, cells = Layout(axes).cellCount(); cell < cells; ++cell) {
        if (!occupied(random) && cell > 0)
            continue;
        Index rest = cell;
        for (std::size_t axis = axes.size(); axis-- > 0; rest /= axes[axis]->leafCount())
            grid.leaves[axis].push_back(rest % axes[axis]->leafCount());
    }
    grid.arrange(std::move(axes));
    return grid;
}

std::vector<double> normalValues(std::size_t count, Random& random)
{
    std::normal_distribution<double> normal;
    std::vector<double> values(count);
    for (double& value : values)
        value = normal(random);
    return values;
}

std::vector<FeatureColumn> levelFeatures(const Layout& layout, int perLevel, Random& random)
{
    std::vector<FeatureColumn> features;
    for (std::size_t axis = 0; axis < layout.axisCount(); ++axis)
        for (std::size_t level = 0; level < layout.axis(axis).depth(); ++level)
            for (int repeat = 0; repeat < perLevel; ++repeat)
                features.push_back({FeatureColumn::Grain::Level,
                                    {axis, level},
                                    normalValues(layout.axis(axis).nodeCount(level), random)});
    return features;
}

std::vector<double> multilevelResponse(const Layout& layout, const std::vector<FeatureColumn>& features,
                                       double effectDeviation, Random& random)
{
    const FeatureMatrix matrix(layout, features);
    const std::vector<double> fixed = normalValues(matrix.columnCount(), random);
    std::vector<double> response(layout.cellCount());
    for (ClusterCursor cursor(matrix); !cursor.atEnd(); cursor.next()) {
        std::vector<double> coefficients = normalValues(fixed.size(), random);
        for (std::size_t column = 0; column < fixed.size(); ++column)
            coefficients[column] = fixed[column] + effectDeviation * coefficients[column];
        cursor.rightMultiply(coefficients.data(), &response[cursor.cells().begin]);
    }
    std::normal_distribution<double> noise;
    for (double& value : response)
        value += noise(random);
    return response;
}

} // namespace reptile::reference
