#include "engine/database/result_cube.h"

#include "engine/import/bytes/dictionary.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <numeric>

namespace reptile
{
namespace
{

/// A level with one code for each row of the answer.
CubeLevel levelOfRows(const RemoteLevel& level, const ResultRows& rows, std::size_t column, const Job& job)
{
    CubeLevel result{level.name, {}, std::vector<Code>(rows.size())};
    Dictionary values;
    for (std::size_t row = 0; row < rows.size(); ++row)
        result.codes[row] = values.encode(rows.bytes(row, column));
    const bool hasBlank = std::ranges::count(result.codes, blankCode) > 0;

    std::vector<std::pair<QString, Code>> keys;
    for (Code code = hasBlank ? 0 : 1; code < values.size(); ++code) {
        job.checkpoint();
        keys.emplace_back(level.keyOf(values.keys()[code]), code);
    }
    std::ranges::sort(keys, [&](const auto& left, const auto& right) {
        job.checkpoint();
        return keyLess(left.first, right.first);
    });
    std::vector<Code> rankOfCode(values.size());
    for (const auto& [key, code] : keys) {
        if (result.keys.isEmpty() || result.keys.constLast() != key)
            result.keys << key;
        rankOfCode[code] = Code(result.keys.size() - 1);
    }
    for (Code& code : result.codes)
        code = rankOfCode[code];
    return result;
}

/// A stable counting sort.
std::vector<Row> sortedByLevel(const std::vector<Row>& order, const CubeLevel& level)
{
    std::vector<Row> next(std::size_t(level.keys.size()) + 1);
    for (const Code code : level.codes)
        ++next[code + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<Row> sorted(order.size());
    for (const Row row : order)
        sorted[next[level.codes[row]]++] = row;
    return sorted;
}

} // namespace

Cube cubeFromRows(const std::vector<RemoteLevel>& levels, const ResultRows& rows,
                  const std::vector<Statistics>& statistics, const Job& job)
{
    Cube cube;
    std::vector<CubeLevel> ofRows;
    for (const RemoteLevel& level : levels) {
        ofRows.push_back(levelOfRows(level, rows, ofRows.size(), job));
        cube.levels.push_back({level.name, ofRows.back().keys, {}});
    }
    std::vector<Row> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    for (auto level = ofRows.rbegin(); level != ofRows.rend(); ++level)
        order = sortedByLevel(order, *level);

    Row previous = 0;
    for (const Row row : order) {
        job.checkpoint();
        // Without GROUP BY, a server gives one row even when nothing is selected.
        if (statistics[row].rows == 0)
            continue;
        const auto isSame = [&](const CubeLevel& level) { return level.codes[row] == level.codes[previous]; };
        if (!cube.groups.empty() && std::ranges::all_of(ofRows, isSame)) {
            cube.groups.back().merge(statistics[row]);
            if (cube.groups.back().min == cube.groups.back().max)
                cube.groups.back().squaredDeviations = 0;
            continue;
        }
        cube.groups.push_back(statistics[row]);
        for (std::size_t level = 0; level < levels.size(); ++level)
            cube.levels[level].codes.push_back(ofRows[level].codes[row]);
        previous = row;
    }
    return cube;
}

} // namespace reptile
