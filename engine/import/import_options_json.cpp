#include "engine/import/import_options_json.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

#include <QJsonArray>

namespace reptile
{
namespace
{

template <typename Value>
using SavedMember = std::pair<const char*, Value ImportOptions::*>;

constexpr std::array<SavedMember<QString>, 5> savedTexts{{{"sheet", &ImportOptions::sheet},
                                                          {"encoding", &ImportOptions::encoding},
                                                          {"file_column", &ImportOptions::fileColumn},
                                                          {"unpivot_key", &ImportOptions::unpivotKey},
                                                          {"unpivot_value", &ImportOptions::unpivotValue}}};
constexpr std::array<SavedMember<QStringList>, 2> savedLists{
    {{"missing_marks", &ImportOptions::missingMarks}, {"differenced", &ImportOptions::differenced}}};
constexpr std::array<SavedMember<bool>, 8> savedSwitches{
    {{"ignore_quotes", &ImportOptions::ignoreQuotes},
     {"keep_times", &ImportOptions::keepTimes},
     {"ignore_time_zones", &ImportOptions::ignoreTimeZones},
     {"keep_spellings", &ImportOptions::keepSpellings},
     {"keep_totals", &ImportOptions::keepTotals},
     {"keep_remarks", &ImportOptions::keepRemarks},
     {"skip_ragged_rows", &ImportOptions::skipRaggedRows},
     {"drop_aggregates", &ImportOptions::dropAggregates}}};

void requireSaved(bool isValid, const char* name)
{
    if (!isValid) {
        throw Error(
            Tr::tr("The saved import choice “%1” has a value that cannot be used. Correct it or remove it.")
                .arg(QLatin1String(name)));
    }
}

/// The member, which must have this type unless it is absent.
QJsonValue savedValue(const QJsonObject& json, const char* name, QJsonValue::Type type)
{
    const QJsonValue value = json.value(QLatin1String(name));
    requireSaved(value.type() == type || value.isUndefined() || value.isNull(), name);
    return value;
}

template <typename Choice, typename Names>
Choice savedChoice(const QJsonObject& json, const char* name, const Names& names)
{
    const auto choice =
        choiceNamed<Choice>(names, savedValue(json, name, QJsonValue::String).toString("auto"));
    requireSaved(choice.has_value(), name);
    return *choice;
}

// What was settled is written like the choices of the same names.

ImportOptions asChoices(const SettledImport& settled)
{
    return {.sheet = settled.sheet,
            .encoding = settled.encoding,
            .delimiter = settled.delimiter,
            .headerLine = settled.headerLine,
            .decimalMark = settled.decimalMark,
            .dateOrder = settled.dateOrder,
            .columnTypes = settled.columnTypes};
}

SettledImport asSettled(const ImportOptions& choices)
{
    return {choices.sheet,       choices.encoding,  choices.delimiter,  choices.headerLine.value_or(0),
            choices.decimalMark, choices.dateOrder, choices.columnTypes};
}

} // namespace

QJsonObject toJson(const ImportOptions& options)
{
    QJsonObject json;
    for (const auto& [name, member] : savedTexts) {
        if (!(options.*member).isEmpty())
            json[name] = options.*member;
    }
    for (const auto& [name, member] : savedLists) {
        if (!(options.*member).isEmpty())
            json[name] = QJsonArray::fromStringList(options.*member);
    }
    for (const auto& [name, member] : savedSwitches) {
        if (options.*member)
            json[name] = true;
    }
    if (options.delimiter)
        json["delimiter"] = QString(QLatin1Char(options.delimiter));
    if (options.headerLine)
        json["header_line"] = *options.headerLine;
    if (options.decimalMark != DecimalMark::Automatic)
        json["decimal_mark"] = decimalMarkNames.at(std::size_t(options.decimalMark));
    if (options.dateOrder != DateOrder::Automatic)
        json["date_order"] = dateOrderNames.at(std::size_t(options.dateOrder));
    QJsonObject types;
    for (const auto& [column, type] : options.columnTypes)
        types[column] = columnTypeNames.at(std::size_t(type));
    if (!types.isEmpty())
        json["column_types"] = types;
    QJsonArray skipped;
    for (const Guess guess : options.skippedGuesses)
        skipped.append(guessNames.at(std::size_t(guess)));
    if (!skipped.isEmpty())
        json["skipped_guesses"] = skipped;
    if (options.settled)
        json["settled"] = toJson(asChoices(*options.settled));
    return json;
}

ImportOptions importOptionsFromJson(const QJsonObject& json)
{
    ImportOptions options;
    for (const auto& [name, member] : savedTexts)
        options.*member = savedValue(json, name, QJsonValue::String).toString();
    for (const auto& [name, member] : savedLists) {
        for (const auto& item : savedValue(json, name, QJsonValue::Array).toArray()) {
            requireSaved(item.isString(), name);
            options.*member << item.toString();
        }
    }
    for (const auto& [name, member] : savedSwitches)
        options.*member = savedValue(json, name, QJsonValue::Bool).toBool();
    if (const QString text = savedValue(json, "delimiter", QJsonValue::String).toString(); !text.isEmpty()) {
        requireSaved(text.size() == 1 && isValidDelimiter(text.front()), "delimiter");
        options.delimiter = text.front().toLatin1();
    }
    if (const QJsonValue line = savedValue(json, "header_line", QJsonValue::Double); line.isDouble()) {
        options.headerLine = line.toInt(-1);
        requireSaved(*options.headerLine >= 0, "header_line");
    }
    options.decimalMark = savedChoice<DecimalMark>(json, "decimal_mark", decimalMarkNames);
    options.dateOrder = savedChoice<DateOrder>(json, "date_order", dateOrderNames);
    const QJsonObject types = savedValue(json, "column_types", QJsonValue::Object).toObject();
    for (auto entry = types.begin(); entry != types.end(); ++entry) {
        const auto type = choiceNamed<ColumnType>(columnTypeNames, entry.value().toString());
        requireSaved(type.has_value(), "column_types");
        options.columnTypes[entry.key()] = *type;
    }
    for (const auto& name : savedValue(json, "skipped_guesses", QJsonValue::Array).toArray()) {
        requireSaved(name.isString(), "skipped_guesses");
        // A guess of a later release is not made here anyway.
        if (const auto guess = choiceNamed<Guess>(guessNames, name.toString()))
            options.skippedGuesses.insert(*guess);
    }
    if (const QJsonValue settled = savedValue(json, "settled", QJsonValue::Object); settled.isObject())
        options.settled = asSettled(importOptionsFromJson(settled.toObject()));
    return options;
}

} // namespace reptile
