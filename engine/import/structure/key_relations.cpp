#include "engine/import/structure/key_relations.h"

#include "engine/base/tr.h"
#include "engine/import/bytes/hashing.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/notes.h"
#include "engine/table/grouping.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

struct KeyTally {
    std::size_t rows = 0;
    std::size_t partners = 0;
    std::size_t mostRows = 0; ///< With one partner.
};

using Tallies = std::vector<KeyTally>;

Dependency summarise(const Tallies& parents, const Tallies& children)
{
    Dependency dependency;
    double squares = 0;
    std::size_t largest = 0;
    for (const KeyTally& parent : parents) {
        dependency.parents += parent.rows > 0;
        dependency.rows += parent.rows;
        squares += double(parent.rows) * double(parent.rows);
        largest = std::max(largest, parent.rows);
    }
    dependency.minorityRows = dependency.rows - largest;
    const double evenParents = double(dependency.rows) * double(dependency.rows) / std::max(squares, 1.0);
    for (const KeyTally& child : children) {
        if (child.rows == 0)
            continue;
        ++dependency.children;
        dependency.pairs += child.partners;
        dependency.singles += child.partners == 1;
        dependency.brokenRows += child.rows - child.mostRows;
        dependency.pairsIfIndependent +=
            evenParents * (1 - std::pow(1 - 1 / evenParents, double(child.rows)));
    }
    return dependency;
}

/// NA may be Namibia, and "none" a real answer.
bool isNullKey(std::string_view key)
{
    return key == "NULL" || key == "null" || key == "N/A" || key == "n/a" || key == "#N/A" || key == "\\N" ||
           key == "-";
}

Grouping groupSample(const std::vector<const SampledKey*>& keys, const Job& job)
{
    std::vector<GroupingKey> grouped;
    for (const SampledKey* key : keys)
        grouped.push_back({&key->codes, Code(key->distinct + 1)});
    return groupRows(grouped, RowSet(keys.front()->codes.size()), job);
}

} // namespace

std::vector<Row> sampleRows(std::size_t rowCount, std::size_t most)
{
    std::vector<Row> rows(std::min(rowCount, most));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        // A fixed stride would fall in step with the loops that made the file.
        const std::size_t begin = index * rowCount / rows.size();
        const std::size_t end = (index + 1) * rowCount / rows.size();
        rows[index] = Row(begin + mixBits(mixBits(1, index), 0) % (end - begin));
    }
    return rows;
}

SampledKey sampleKey(const Column& column, std::span<const Row> rows, bool ignoresNull)
{
    SampledKey key{&column, {}};
    std::vector<Code> denseCode(column.keys.size());
    std::vector<Code> codes;
    for (const Row row : rows) {
        Code code = column.codes[row];
        if (ignoresNull && denseCode[code] == blankCode && isNullKey(column.keys[code]))
            code = blankCode;
        if (code != blankCode && denseCode[code] == blankCode)
            denseCode[code] = Code(++key.distinct);
        key.filled += code != blankCode;
        codes.push_back(denseCode[code]);
    }
    key.codes.append(codes, key.distinct + 1);
    return key;
}

bool Dependency::isStrict() const
{
    if (parents < 2 || children < parents)
        return false;
    const std::size_t repeats = rows - children;
    const bool hasFewBreaks = brokenRows * 50 <= repeats || (brokenRows <= 3 && brokenRows * 8 <= repeats);
    return hasFewBreaks && brokenRows * 4 <= minorityRows;
}

bool Dependency::hasRepeatedNames() const
{
    return parents >= 2 && singles * 2 >= children && children > 2 &&
           double(pairs - children) <= 0.5 * (pairsIfIndependent - double(children));
}

std::pair<Dependency, Dependency> measureDependencies(const SampledKey& first, const SampledKey& second,
                                                      const Job& job)
{
    const Grouping grouping = groupSample({&first, &second}, job);
    std::vector<std::size_t> rows(grouping.groupCount);
    for (const Code group : grouping.groupOfRow)
        ++rows[group];
    std::array tallies{Tallies(first.distinct + 1), Tallies(second.distinct + 1)};
    for (Code group = 0; group < grouping.groupCount; ++group) {
        if (grouping.keyOfGroup[0][group] == blankCode || grouping.keyOfGroup[1][group] == blankCode)
            continue;
        for (std::size_t side = 0; side < 2; ++side) {
            KeyTally& tally = tallies.at(side)[grouping.keyOfGroup[side][group]];
            tally.rows += rows[group];
            ++tally.partners;
            tally.mostRows = std::max(tally.mostRows, rows[group]);
        }
    }
    return {summarise(tallies[0], tallies[1]), summarise(tallies[1], tallies[0])};
}

std::size_t countPaths(const std::vector<const SampledKey*>& keys, const Job& job)
{
    return groupSample(keys, job).groupCount;
}

void noteBrokenRows(Table& table, const Column& parent, const Column& child, const Job& job)
{
    const auto forEachRow = [&](const auto& use) {
        job.checkpoint();
        parent.codes.visit([&](const auto& parents) {
            child.codes.visit([&](const auto& children) {
                for (std::size_t row = 0; row < parents.size(); ++row) {
                    if (parents[row] != blankCode && children[row] != blankCode)
                        use(row, Code(parents[row]), Code(children[row]));
                }
            });
        });
    };
    // Boyer and Moore's vote finds the parent of most rows, if there is one.
    struct Vote {
        Code parent = blankCode;
        Row lead = 0;
        Row rows = 0;
        Row strays = 0;
    };
    std::vector<Vote> votes(child.keys.size());
    bool isUnanimous = true;
    forEachRow([&](std::size_t, Code parentCode, Code childCode) {
        Vote& vote = votes[childCode];
        ++vote.rows;
        if (vote.lead == 0)
            vote.parent = parentCode;
        isUnanimous &= vote.parent == parentCode;
        vote.lead = vote.parent == parentCode ? vote.lead + 1 : vote.lead - 1;
    });
    if (isUnanimous)
        return;
    forEachRow([&](std::size_t, Code parentCode, Code childCode) {
        votes[childCode].strays += votes[childCode].parent != parentCode;
    });
    RowSample broken;
    forEachRow([&](std::size_t row, Code parentCode, Code childCode) {
        // With many rows elsewhere, it is another place of the same name.
        const Vote& vote = votes[childCode];
        if (vote.parent != parentCode && std::size_t(vote.strays) * 3 <= vote.rows)
            broken.add(row);
    });
    if (broken.count == 0)
        return;
    const Row row = broken.first.front();
    addRowNote(
        table, "hierarchy-breaks",
        Tr::tr(
            "%n row(s) put a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. They were kept as they are.",
            nullptr, broken.n())
            .arg(child.name, parent.name, child.text(row), parent.text(row),
                 parent.keys.text(votes[child.codes[row]].parent)),
        broken, {parent.name, child.name});
}

void noteSharedNames(Table& table, const QStringList& levels, const Column& codes, const Job& job)
{
    std::vector<GroupingKey> keys;
    for (const QString& level : levels)
        keys.push_back(groupingKey(*table.column(level)));
    keys.push_back(groupingKey(codes));
    const Grouping grouping = groupRows(keys, RowSet(table.rowCount()), job);
    const auto path = std::span(grouping.keyOfGroup).first(keys.size() - 1);
    const Column& names = *table.column(levels.last());

    std::vector<bool> isFurther(grouping.groupCount);
    std::optional<Code> previous;
    for (Code group = 0; group < grouping.groupCount; ++group) {
        job.checkpoint();
        if (path.back()[group] == blankCode || isMissingMark(codes.keys[grouping.keyOfGroup.back()[group]]))
            continue;
        isFurther[group] = previous && std::ranges::all_of(path, [&](const std::vector<Code>& key) {
                               return key[group] == key[*previous];
                           });
        previous = group;
    }
    RowSample rows;
    QStringList shared;
    for (std::size_t row = 0; row < grouping.groupOfRow.size(); ++row) {
        if (!isFurther[grouping.groupOfRow[row]])
            continue;
        isFurther[grouping.groupOfRow[row]] = false;
        rows.add(row);
        if (rows.count <= RowSample::mostKept)
            shared << names.text(row);
    }
    shared.removeDuplicates();
    if (rows.count > 0) {
        addRowNote(
            table, "shared-names",
            Tr::tr(
                "Some names in “%1” have more than one “%2”, yet each name is one group: %3. To keep them apart, use “%2” as the level (--hierarchy).")
                .arg(names.name, codes.name, quotedList(shared)),
            rows, {names.name, codes.name});
    }
}

} // namespace reptile
