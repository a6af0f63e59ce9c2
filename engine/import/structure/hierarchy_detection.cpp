#include "engine/import/structure/hierarchy_detection.h"

#include "engine/base/number_format.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/cells/column_names.h"
#include "engine/import/structure/column_roles.h"
#include "engine/import/structure/key_relations.h"
#include "engine/import/structure/key_traits.h"
#include "engine/import/structure/measure_ranking.h"
#include "engine/import/structure/time_hierarchies.h"

#include <algorithm>

// Every pair of key columns is compared on a sample. A column that only renames another is set aside. The
// others form a graph with an edge from each parent to its child, and its best paths become the hierarchies.

namespace reptile
{
namespace
{

constexpr std::size_t mostSampledRows = 1 << 16;
constexpr std::size_t mostKeyColumns = 40;
/// With a group for nearly every row, more keys than this make a list of records.
constexpr std::size_t mostEntities = 50'000;

class KeyGraph
{
public:
    KeyGraph(Table& table, const std::vector<Role>& roles, std::span<const Row> sample, Vocabulary vocabulary,
             const Job& job)
        : m_table(table), m_job(job), m_vocabulary(vocabulary), m_isRevised(vocabulary == Vocabulary::Whole),
          m_rows(sample.size()), m_hasTime(std::ranges::count(roles, Role::Period) > 0)
    {
        for (std::size_t index = 0; index < roles.size() && m_keys.size() < mostKeyColumns; ++index) {
            if (roles[index] != Role::Key)
                continue;
            job.checkpoint();
            SampledKey key = sampleKey(table.columns[index], sample, m_isRevised);
            if (key.distinct >= 2 && key.filled * 5 >= m_rows)
                m_keys.push_back(std::move(key));
            else if (key.distinct > 0 && !m_fallback)
                m_fallback = key.column;
        }
        m_isTaken.resize(m_keys.size());
        m_dependencies.resize(m_keys.size() * m_keys.size());
        parallelFor(m_keys.size(), [&](std::size_t first) {
            for (std::size_t second = first + 1; second < m_keys.size(); ++second)
                std::tie(dependency(first, second), dependency(second, first)) =
                    measureDependencies(m_keys[first], m_keys[second], job);
        });
    }

    std::vector<Hierarchy> hierarchies()
    {
        setAsideAliases();
        if (m_isRevised) {
            setAsideLocalCodes();
            setAsideContacts();
        }
        std::vector<Path> paths;
        for (Path path = bestPath(); !path.empty(); path = bestPath()) {
            for (const std::size_t key : path)
                m_isTaken[key] = true;
            dropTrailingCode(path);
            paths.push_back(path);
        }
        attachEntities(paths);
        std::ranges::sort(paths, {}, [this](const Path& path) {
            return std::tuple(isSparse(path.front()), path.size() == 1, std::ranges::min(path));
        });

        std::vector<Hierarchy> found;
        for (const Path& path : paths) {
            Hierarchy& hierarchy = found.emplace_back(Hierarchy{column(path.front()).name, {}});
            for (std::size_t level = 0; level < path.size(); ++level) {
                hierarchy.levels << column(path[level]).name;
                if (level > 0 && dependency(path[level - 1], path[level]).isStrict())
                    noteBrokenRows(m_table, column(path[level - 1]), column(path[level]), m_job);
                for (const auto& [code, name] : m_aliases) {
                    if (name == path[level])
                        noteSharedNames(m_table, hierarchy.levels, column(code), m_job);
                }
            }
        }
        if (found.empty() && m_fallback)
            found.push_back({m_fallback->name, {m_fallback->name}});
        return found;
    }

private:
    using Path = std::vector<std::size_t>;

    const Column& column(std::size_t key) const { return *m_keys[key].column; }
    Dependency& dependency(std::size_t parent, std::size_t child)
    {
        return m_dependencies[parent * m_keys.size() + child];
    }

    std::optional<int> place(std::size_t key) const { return placeRank(column(key).name, m_vocabulary); }
    bool isCode(std::size_t key) const
    {
        return column(key).type == ColumnType::Number || namesCode(column(key).name, m_vocabulary);
    }
    bool isProse(std::size_t key) const { return meanLetters(column(key)) > mostLettersInName; }
    bool isSparse(std::size_t key) const { return m_isRevised && m_keys[key].filled * 2 < m_rows; }

    /// Of two columns that say the same, people read the one with more of this.
    std::tuple<bool, bool, double> readability(std::size_t key) const
    {
        const bool isUnwieldy = m_isRevised && (isProse(key) || hasWordFor(column(key).name, Hint::Contact));
        return {!isCode(key), !isUnwieldy, meanLetters(column(key))};
    }

    /// With hardly more than one row for each of its values, a column seems to determine every other.
    bool isEntity(std::size_t key) const
    {
        const SampledKey& sampled = m_keys[key];
        // In a sample of a large table, many keys seem to occur once.
        if (m_isRevised && m_rows < m_table.rowCount() && column(key).keys.size() * 2 <= m_table.rowCount() &&
            !isCode(key))
            return false;
        return sampled.distinct * 10 > sampled.filled * (m_rows < 100 ? 7 : 5) + (m_rows < 100 ? 0 : 10);
    }

    void setAside(std::size_t code, std::size_t name)
    {
        m_isTaken[code] = true;
        m_aliases.emplace_back(code, name);
        m_table.schema.notes.push_back(
            {"code-column",
             Tr::tr("“%1” and “%2” name the same groups, so they are one level, shown as “%2”.")
                 .arg(column(code).name, column(name).name),
             {},
             {column(code).name, column(name).name}});
    }

    void setAsideAliases()
    {
        for (std::size_t first = 0; first < m_keys.size(); ++first) {
            for (std::size_t second = first + 1; second < m_keys.size() && !m_isTaken[first]; ++second) {
                const Dependency& forward = dependency(first, second);
                const std::size_t smaller = std::min(forward.parents, forward.children);
                const std::size_t most = std::max(m_keys[first].distinct, m_keys[second].distinct);
                const std::size_t brokenRows = forward.brokenRows + dependency(second, first).brokenRows;
                const bool isOneToOne =
                    ((forward.pairs - smaller) * 25 <= smaller && (most - smaller) * 25 <= smaller) ||
                    (brokenRows * 200 <= forward.rows && (most - smaller) * 10 <= smaller);
                const bool hasCode = isCode(first) || isCode(second);
                const bool arePlaces = place(first) && place(second) && place(first) != place(second);
                // Two columns of two or three values are often in step by chance.
                if (m_isTaken[second] ||
                    !(isOneToOne || isLooseCode(first, second) || isLooseCode(second, first)) || arePlaces ||
                    (!hasCode && (isEntity(first) || (smaller < 4 && !looksAbbreviated(first, second)))))
                    continue;
                if (readability(first) >= readability(second))
                    setAside(second, first);
                else
                    setAside(first, second);
            }
        }
    }

    bool shareWord(std::size_t first, std::size_t second) const
    {
        const QStringList words = nameWords(column(first).name);
        return std::ranges::any_of(nameWords(column(second).name), [&](const QString& word) {
            return words.contains(word) && !isWordFor(word, Hint::Identifier) &&
                   !isWordFor(word, Hint::Label);
        });
    }

    /// A code that some names lack, or that has changed for a few of them.
    bool isLooseCode(std::size_t code, std::size_t name)
    {
        if (!m_isRevised || !isCode(code) || isCode(name))
            return false;
        const Dependency& both = dependency(name, code);
        const std::size_t unmatched = both.pairs - std::min(both.parents, both.children);
        return both.parents > 3 && both.parents * 2 >= m_keys[name].distinct &&
               unmatched * (shareWord(code, name) ? 5 : 15) <= both.parents;
    }

    /// County 001 is in every state, so only with its state does the code name a county.
    void setAsideLocalCodes()
    {
        for (std::size_t code = 0; code < m_keys.size(); ++code) {
            for (std::size_t name = 0; name < m_keys.size() && isCode(code) && !m_isTaken[code]; ++name) {
                if (m_isTaken[name] || isCode(name) || !shareWord(code, name))
                    continue;
                for (std::size_t parent = 0; parent < code && !m_isTaken[code]; ++parent) {
                    if (!m_isTaken[parent] && parent != name && !isEntity(parent) &&
                        areAlikeWithin(parent, code, name))
                        setAside(code, name);
                }
            }
        }
    }

    bool areAlikeWithin(std::size_t parent, std::size_t first, std::size_t second)
    {
        const std::size_t fewer = std::min(dependency(parent, first).pairs, dependency(parent, second).pairs);
        return countPaths({&m_keys[parent], &m_keys[first], &m_keys[second]}, m_job) * 100 <= fewer * 102;
    }

    /// Whom to call, and where, describes a customer and groups none.
    void setAsideContacts()
    {
        const auto isContact = [this](std::size_t key) {
            return hasWordFor(column(key).name, Hint::Contact);
        };
        for (std::size_t contact = 0; contact < m_keys.size(); ++contact) {
            for (std::size_t owner = 0; owner < m_keys.size() && isContact(contact); ++owner) {
                if (!m_isTaken[owner] && !isContact(owner) &&
                    (isEntity(contact) || dependency(contact, owner).isStrict()))
                    m_isTaken[contact] = true;
            }
        }
    }

    bool looksAbbreviated(std::size_t first, std::size_t second) const
    {
        return column(first).name.contains(column(second).name, Qt::CaseInsensitive) ||
               column(second).name.contains(column(first).name, Qt::CaseInsensitive);
    }

    /// A parent that is blank for many of the child's rows describes only some of them.
    bool covers(std::size_t parent, std::size_t child)
    {
        return dependency(parent, child).rows * 4 >= m_keys[child].filled * 3;
    }

    /// Such a parent can still stand in the middle, if whole groups above it do without: only some countries
    /// have states.
    bool canFollow(const Path& path, std::size_t child)
    {
        if (covers(path.back(), child))
            return true;
        if (!m_isRevised || path.size() < 2)
            return false;
        const std::size_t above = path[path.size() - 2];
        return dependency(above, path.back()).rows > 0 && covers(above, child) &&
               cachedEdgeScore(above, child) >= 1 &&
               dependency(above, path.back()).parents < m_keys[above].distinct &&
               dependency(path.back(), child).children > dependency(path.back(), child).parents;
    }

    /// 0 when `child` does not lie within `parent`.
    double edgeScore(std::size_t parent, std::size_t child)
    {
        const Dependency& forward = dependency(parent, child);
        const Dependency& backward = dependency(child, parent);
        const std::optional<int> upper = place(parent);
        const std::optional<int> lower = place(child);
        const bool arePlaces = upper && lower && upper != lower;
        const bool isDownward = arePlaces ? *upper < *lower : parent < child;
        // Among a few kinds, a rule with many exceptions is as likely a correlation, unless the file agrees.
        if (!isDownward && forward.children < 20 &&
            forward.brokenRows > std::max<std::size_t>(3, forward.rows / 500))
            return 0;
        const double bonus = (arePlaces && isDownward ? 0.5 : 0) + (parent + 1 == child ? 0.1 : 0) +
                             (parent < child ? 0.05 : 0);
        if (forward.isStrict() && (forward.children > forward.parents || (isDownward && arePlaces)))
            return 1 + bonus;
        if (backward.isStrict() && backward.children > backward.parents)
            return 0;
        if (forward.hasRepeatedNames() &&
            (backward.hasRepeatedNames() ? isDownward : forward.children > forward.parents))
            return 0.7 + bonus;
        // Places nest even when most of their names repeat, unless every name is under every parent.
        return arePlaces && isDownward && forward.pairs * 10 < forward.parents * forward.children * 8
                   ? 0.3 + bonus
                   : 0;
    }

    Path bestPath()
    {
        std::vector<std::pair<double, Path>> ending(m_keys.size());
        for (std::size_t key = 0; key < m_keys.size(); ++key) {
            if (!m_isTaken[key] && !isEntity(key))
                ending[key] = {1, {key}};
        }
        for (bool isImproved = true; std::exchange(isImproved, false);) {
            for (std::size_t parent = 0; parent < m_keys.size(); ++parent) {
                m_job.checkpoint();
                for (std::size_t child = 0; child < m_keys.size(); ++child) {
                    const auto& [score, path] = ending[parent];
                    if (path.empty() || ending[child].second.empty() || std::ranges::count(path, child) > 0)
                        continue;
                    const double edge = cachedEdgeScore(parent, child);
                    if (edge > 0 && score + edge > ending[child].first + 1e-9 && canFollow(path, child)) {
                        ending[child] = {score + edge, path};
                        ending[child].second.push_back(child);
                        isImproved = true;
                    }
                }
            }
        }
        const auto best = std::ranges::max_element(ending, {}, &std::pair<double, Path>::first);
        return best == ending.end() ? Path() : best->second;
    }

    double cachedEdgeScore(std::size_t parent, std::size_t child)
    {
        const auto [entry, isNew] = m_edgeScores.try_emplace({parent, child});
        if (isNew)
            entry->second = edgeScore(parent, child);
        return entry->second;
    }

    /// A county's name repeats between states and its code does not, yet the two are one level.
    void dropTrailingCode(Path& path)
    {
        if (path.size() < 3 || !isCode(path.back()))
            return;
        std::vector<const SampledKey*> above;
        for (const std::size_t key : std::span(path).first(path.size() - 1))
            above.push_back(&m_keys[key]);
        if (m_keys[path.back()].distinct * 100 <= countPaths(above, m_job) * 102) {
            setAside(path.back(), path[path.size() - 2]);
            path.pop_back();
        }
    }

    /// A column that names nearly every row, such as the county in a table of counties, ends the hierarchy to
    /// its left.
    void attachEntities(std::vector<Path>& paths)
    {
        bool hasEntity = false;
        for (std::size_t key = 0; key < m_keys.size(); ++key) {
            const bool isPlace = place(key).has_value();
            if (m_isTaken[key] || (hasEntity && !isPlace))
                continue;
            // In dated rows a serial number that never recurs names a record, not a group.
            const bool isRecordId =
                m_hasTime && column(key).keys.size() >= m_table.rowCount() && looksSerial(column(key));
            if ((isCode(key) || isProse(key) || isRecordId) && (!isPlace || hasEntity || hasNamedEntity()) &&
                (!paths.empty() || hasNamedEntity()))
                continue;
            if (column(key).keys.size() > mostEntities) {
                noteManyKeys(column(key));
                continue;
            }
            const auto closeness = [&](const Path& path) {
                return std::tuple(isPlace && place(path.back()), path.back() < key,
                                  -std::abs(int(key) - int(path.back())));
            };
            const auto nearest = std::ranges::max_element(paths, {}, closeness);
            if (nearest != paths.end() &&
                dependency(nearest->back(), key).singles * 2 >= m_keys[key].distinct)
                nearest->push_back(key);
            else
                paths.push_back({key});
            hasEntity = true;
        }
    }

    void noteManyKeys(const Column& keys)
    {
        m_table.schema.notes.push_back(
            {"many-keys",
             Tr::tr(
                 "“%1” has %2 different keys, most of them in one row only, so it is no level. It can be made one (--hierarchy).")
                 .arg(keys.name, formatNumber(double(keys.keys.size() - 1))),
             {},
             {keys.name}});
    }

    bool hasNamedEntity() const
    {
        for (std::size_t key = 0; key < m_keys.size(); ++key) {
            if (!m_isTaken[key] && !isCode(key) && !isProse(key))
                return true;
        }
        return false;
    }

    Table& m_table;
    const Job& m_job;
    Vocabulary m_vocabulary;
    bool m_isRevised; ///< Guess::Roles is allowed.
    std::size_t m_rows;
    bool m_hasTime;
    std::vector<SampledKey> m_keys; ///< In the order of the columns.
    const Column* m_fallback = nullptr;
    std::vector<bool> m_isTaken;
    std::vector<std::pair<std::size_t, std::size_t>> m_aliases; ///< A code and its name.
    std::vector<Dependency> m_dependencies;
    std::map<std::pair<std::size_t, std::size_t>, double> m_edgeScores;
};

} // namespace

void detectStructure(Table& table, const Job& job, const ImportOptions& options)
{
    const std::vector<Role> roles = columnRoles(table, options, job);
    const std::vector<Row> sample = sampleRows(table.rowCount(), mostSampledRows);
    std::vector<Hierarchy> hierarchies =
        KeyGraph(table, roles, sample, vocabularyOf(options), job).hierarchies();
    const std::vector<Hierarchy> times = timeHierarchies(table, roles, sample, vocabularyOf(options), job);
    hierarchies.insert(hierarchies.begin() + (hierarchies.empty() ? 0 : 1), times.begin(), times.end());
    table.schema.hierarchies = std::move(hierarchies);
    RankedMeasures measures = rankMeasures(table, roles, options);
    table.schema.measures = std::move(measures.names);
    table.schema.averaged = std::move(measures.averaged);
}

} // namespace reptile
