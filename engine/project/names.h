#pragma once

#include <QStringList>

#include <optional>

namespace reptile
{

enum class ColumnType;
enum class Comparison;
enum class Direction;
enum class FeatureOrigin;
enum class Method;
enum class ModelKind;
enum class RepeatedKeys;
enum class ReviewStatus;
enum class Stat;

/// The names that flags, JSON and saved files use for the values of an enumeration, in their order.
template <typename Enum>
QStringList namesOf();

template <>
QStringList namesOf<ColumnType>();
template <>
QStringList namesOf<Comparison>();
template <>
QStringList namesOf<Direction>();
template <>
QStringList namesOf<FeatureOrigin>();
template <>
QStringList namesOf<Method>();
template <>
QStringList namesOf<ModelKind>();
template <>
QStringList namesOf<RepeatedKeys>();
template <>
QStringList namesOf<ReviewStatus>();
template <>
QStringList namesOf<Stat>();

template <typename Enum>
QString nameOf(Enum value)
{
    return namesOf<Enum>().value(int(value));
}

template <typename Enum>
std::optional<Enum> valueNamed(const QString& name)
{
    const qsizetype index = namesOf<Enum>().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(Enum(index));
}

} // namespace reptile
