#include "engine/import/structure/aggregate_keys.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/rekeying.h"
#include "engine/import/notes.h"
#include "engine/import/structure/key_amounts.h"
#include "engine/table/keys.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// Larger tables list records, and nobody puts groups among those.
constexpr std::size_t mostAggregatedRows = 500'000;
constexpr std::size_t mostAggregatedKeys = 5'000;
constexpr std::size_t mostAggregatedColumns = 8;
constexpr double publishedRounding = 5e-4;
/// Without a name to go by, the sums must be this close, in this many settings.
constexpr double exactRounding = 1e-6;
constexpr std::size_t fewestSettings = 3;

/// "South Africa" and "United States" have words that otherwise name a bloc.
bool namesCountry(const QString& key)
{
    static const QStringList countries = [] {
        QStringList names;
        for (int territory = 1; territory <= QLocale::LastTerritory; ++territory) {
            const QString code = QLocale::territoryToCode(QLocale::Territory(territory));
            if (code.size() == 2 && code != "EU")
                names << QLocale::territoryToString(QLocale::Territory(territory));
        }
        return names;
    }();
    return std::ranges::any_of(
        countries, [&](const QString& country) { return key.startsWith(country, Qt::CaseInsensitive); });
}

bool namesWhole(const QString& key)
{
    return (hasWordFor(key, Hint::World) && nameWords(key).size() <= 2) || key == "WLD" ||
           key.startsWith("Total,");
}

bool namesBloc(QString key)
{
    static const QRegularExpression digits(R"(\d+)");
    return (hasWordFor(key.replace(digits, " "), Hint::Bloc) ||
            totalLabel(key.toStdString()) != TotalLabel::None) &&
           !namesCountry(key);
}

/// The largest key and the groups, if the others hold it a whole number of times: once as groups, and once
/// more as their members.
std::vector<Code> provenGroups(const KeyAmounts& amounts, const Column& column)
{
    constexpr std::size_t mostCandidates = 60;
    constexpr double mostTimes = 6;
    const Code whole = amounts.keys().front();
    std::vector<Code> rest(amounts.keys().begin() + 1, amounts.keys().end());
    const bool isNamed =
        namesWhole(column.keys.text(whole)) || totalLabel(column.keys[whole]) == TotalLabel::Word;
    const double tolerance = isNamed ? publishedRounding : exactRounding;
    const double times = std::round(amounts.ratio(rest, whole));
    if (!(times >= 1 && times <= mostTimes) || rest.size() < 2 ||
        !amounts.addUp(rest, whole, tolerance, int(times)) ||
        (!isNamed && amounts.distinctSettings() < fewestSettings))
        return {};
    std::vector<Code> groups{whole};
    for (int round = 1; round < times; ++round) {
        const std::vector<Code> parts =
            amounts.findParts(std::span(rest).first(std::min(rest.size(), mostCandidates)), whole, tolerance);
        std::erase_if(rest, [&](Code key) { return std::ranges::count(parts, key) > 0; });
        // As many groups as members would be two lists, of which either could go.
        if (parts.empty() || parts.size() >= rest.size())
            return {};
        groups.insert(groups.end(), parts.begin(), parts.end());
    }
    return groups;
}

/// The codes that are the start of others, if they are their sums.
std::vector<Code> provenParentCodes(const KeyAmounts& amounts, const Column& column)
{
    std::map<std::string_view, Code> codeOfKey;
    for (const Code key : amounts.keys())
        codeOfKey[column.keys[key]] = key;
    std::map<Code, std::vector<Code>> children;
    for (auto [text, key] : codeOfKey) {
        std::string_view start = text;
        do
            start.remove_suffix(1);
        while (!start.empty() && !codeOfKey.contains(start));
        if (!start.empty())
            children[codeOfKey.at(start)].push_back(key);
    }
    std::vector<Code> parents;
    std::size_t sums = 0;
    for (const auto& [parent, parts] : children) {
        if (amounts.amount(parent, 0) > 0 && amounts.addUp(parts, parent, publishedRounding)) {
            parents.push_back(parent);
            sums += parts.size() > 1;
        }
    }
    return sums >= 2 && parents.size() * 2 > children.size() ? parents : std::vector<Code>();
}

/// By their names, if the largest key is one of them and the table holds more than it.
std::vector<Code> likelyGroups(const KeyAmounts& amounts, const Column& column)
{
    constexpr double leastShare = 0.9;
    const auto named =
        std::ranges::find_if(amounts.keys(), [&](Code key) { return namesWhole(column.keys.text(key)); });
    const Code whole = named == amounts.keys().end() ? amounts.keys().front() : *named;
    std::vector<Code> groups{whole};
    std::vector<Code> members;
    for (const Code key : amounts.keys()) {
        if (key != whole)
            (namesBloc(column.keys.text(key)) ? groups : members).push_back(key);
    }
    const bool isLargest = std::ranges::all_of(members, [&](Code key) {
        return !(amounts.ratio({&key, 1}, whole) > 1);
    });
    // A list of continents or of income groups has no members beside them.
    const bool isWhole = named != amounts.keys().end() ||
                         (namesBloc(column.keys.text(whole)) && members.size() > 2 * groups.size());
    return isWhole && isLargest && amounts.ratio(members, whole) >= leastShare ? groups : std::vector<Code>();
}

/// Returns whether the column has such keys.
bool examine(Table& table, const Column& column, const KeyAmounts& amounts, const ImportOptions& options)
{
    std::vector<Code> groups = provenGroups(amounts, column);
    if (groups.empty())
        groups = provenParentCodes(amounts, column);
    const bool isRemoved = options.dropAggregates || (!groups.empty() && options.allows(Guess::Totals));
    if (groups.empty())
        groups = likelyGroups(amounts, column);
    if (groups.empty())
        return false;

    QStringList keys;
    std::vector<bool> isGroup(column.keys.size());
    for (const Code key : groups) {
        keys << column.keys.text(key);
        isGroup[key] = true;
    }
    constexpr qsizetype mostNamed = 60;
    const QString message =
        isRemoved
            ? Tr::tr(
                  "In “%1”, %n key(s) stand for groups of the others, and their rows were left out: %2. They can be kept (--keep-totals).",
                  nullptr, int(keys.size()))
            : Tr::tr(
                  "In “%1”, %n key(s) seem to stand for groups of the others, so sums count some amounts more than once: %2. They can be left out (--drop-aggregates).",
                  nullptr, int(keys.size()));
    addRowNote(table, isRemoved ? "aggregate-rows" : "aggregates",
               message.arg(column.name, quotedList(keys, isRemoved ? mostNamed : 5)),
               rowsWithKeys(column, isGroup), {column.name});
    table.schema.notes.back().keys = keys;
    if (isRemoved) {
        std::vector<Row> rows;
        for (Row row = 0; row < table.rowCount(); ++row) {
            if (isGroup[column.codes[row]])
                rows.push_back(row);
        }
        table.remove(rows);
        dropUnusedKeys(table);
    }
    return true;
}

} // namespace

void removeAggregateKeys(Table& table, const std::vector<Role>& roles, const QStringList& measures,
                         const ImportOptions& options, const Job& job)
{
    std::size_t examined = 0;
    std::size_t reportedKeys = 0;
    for (std::size_t index = 0; index < roles.size() && table.rowCount() <= mostAggregatedRows; ++index) {
        const Column& column = table.columns[index];
        // The codes beside the names would only repeat the note.
        if (roles[index] != Role::Key || column.type != ColumnType::Text || column.keys.size() < 4 ||
            column.keys.size() > mostAggregatedKeys || column.keys.size() == reportedKeys ||
            ++examined > mostAggregatedColumns)
            continue;
        const KeyAmounts amounts(table, roles, column, measures, job);
        if (amounts.settings() > 0 && examine(table, column, amounts, options))
            reportedKeys = column.keys.size();
    }
}

} // namespace reptile
