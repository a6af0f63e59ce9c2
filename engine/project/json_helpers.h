#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace reptile
{

inline QJsonValue numberOrNull(double value)
{
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

inline QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

template <typename Range, typename Convert>
QJsonArray jsonArray(const Range& items, const Convert& convert)
{
    QJsonArray array;
    for (const auto& item : items)
        array.append(convert(item));
    return array;
}

} // namespace reptile
