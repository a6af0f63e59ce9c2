#include "engine/table/levels.h"

#include "engine/base/tr.h"
#include "engine/table/keys.h"

#include <QDate>

#include <algorithm>
#include <array>
#include <numeric>

namespace reptile
{
namespace
{

constexpr std::array derivedParts{DatePart::Year, DatePart::Quarter, DatePart::Month, DatePart::Week};

qsizetype editDistance(QStringView from, QStringView to)
{
    std::vector<qsizetype> costs(std::size_t(to.size()) + 1);
    std::iota(costs.begin(), costs.end(), 0);
    for (const QChar character : from) {
        qsizetype diagonal = costs[0]++;
        for (std::size_t index = 1; index < costs.size(); ++index) {
            const qsizetype replaced = diagonal + (character == to[qsizetype(index) - 1] ? 0 : 1);
            diagonal = costs[index];
            costs[index] = std::min({replaced, costs[index] + 1, costs[index - 1] + 1});
        }
    }
    return costs.back();
}

QStringList nearestNames(const Schema& schema, const QString& name)
{
    constexpr qsizetype comparedLength = 64;
    const QString wanted = foldKey(name).left(comparedLength);
    qsizetype least = std::max<qsizetype>(wanted.size() > 3 ? 2 : 1, wanted.size() / 3);
    QStringList nearest;
    const auto consider = [&](const QString& candidate) {
        const QString folded = foldKey(candidate).left(comparedLength);
        qsizetype distance = editDistance(wanted, folded);
        if (wanted.size() >= 3 && folded.contains(wanted))
            distance = std::min<qsizetype>(distance, 2);
        if (distance < least) {
            least = distance;
            nearest.clear();
        }
        if (distance == least)
            nearest << candidate;
    };
    for (const ColumnInfo& column : schema.columns) {
        consider(column.name);
        if (column.type == ColumnType::Date && wanted != foldKey(column.name)) {
            for (const DatePart part : derivedParts)
                consider(levelName(column.name, part));
        }
    }
    return nearest.mid(0, 3);
}

} // namespace

QString levelName(const QString& column, DatePart part)
{
    constexpr std::array suffixes{"", ".year", ".quarter", ".month", ".week"};
    return column + QLatin1String(suffixes.at(std::size_t(part)));
}

std::optional<LevelParts> splitLevel(const Schema& schema, const QString& level)
{
    const auto named = std::ranges::find(schema.columns, level, &ColumnInfo::name);
    if (named != schema.columns.end())
        return LevelParts{std::size_t(named - schema.columns.begin())};
    for (std::size_t index = 0; index < schema.columns.size(); ++index) {
        const ColumnInfo& column = schema.columns[index];
        for (const DatePart part : derivedParts) {
            if (column.type == ColumnType::Date && level == levelName(column.name, part))
                return LevelParts{index, part};
        }
    }
    return std::nullopt;
}

QString deriveKey(const QString& dateKey, DatePart part)
{
    if (part == DatePart::Whole)
        return dateKey;
    const QString day = dateKey.size() == 7 ? dateKey + QLatin1String("-01") : dateKey.left(10);
    const QDate date = QDate::fromString(day, Qt::ISODate);
    if (!date.isValid())
        return {};
    if (part == DatePart::Week) {
        int year = 0;
        const int week = date.weekNumber(&year);
        return QString::asprintf("%04d-W%02d", year, week);
    }
    if (part == DatePart::Quarter)
        return QString::asprintf("%04d-Q%d", date.year(), (date.month() + 2) / 3);
    return day.left(part == DatePart::Year ? 4 : 7);
}

std::optional<ColumnType> levelType(const Schema& schema, const QString& level)
{
    const std::optional<LevelParts> parts = splitLevel(schema, level);
    return parts ? std::optional(schema.columns[parts->column].type) : std::nullopt;
}

Error unknownColumn(const Schema& schema, const QString& name)
{
    for (const ColumnInfo& column : schema.columns) {
        const auto isMeant = [&](DatePart part) { return name == levelName(column.name, part); };
        if (std::ranges::any_of(derivedParts, isMeant)) {
            return Error(
                Tr::tr(
                    "There is no level “%1”, because the column “%2” does not hold dates. Use the column itself, or import it as dates.")
                    .arg(name, column.name));
        }
    }
    const QStringList nearest = nearestNames(schema, name);
    if (!nearest.isEmpty())
        return Error(Tr::tr("There is no column “%1”. Did you mean %2?").arg(name, quotedList(nearest)));
    QStringList names;
    for (const ColumnInfo& column : schema.columns)
        names << column.name;
    return Error(Tr::tr("There is no column “%1”. Choose one of %2.").arg(name, quotedList(names, 30)));
}

} // namespace reptile
