#pragma once

#include "engine/project/names.h"

#include <QJsonArray>
#include <QJsonObject>

#include <vector>

namespace reptile
{

/// Reads the fields of one JSON object. An absent field has its default; one of the wrong type throws an
/// Error that names its place, such as "trail[2].metric.stat".
class JsonReader
{
public:
    explicit JsonReader(QJsonObject object, QString place = {});

    QString text(const QString& field) const;
    /// Text that may be neither absent nor empty.
    QString name(const QString& field) const;
    QStringList texts(const QString& field) const;
    double number(const QString& field, double fallback = 0) const;
    bool flag(const QString& field, bool fallback = false) const;
    JsonReader object(const QString& field) const;
    std::vector<JsonReader> objects(const QString& field) const;
    const QJsonObject& json() const { return m_object; }

    template <typename Enum>
    Enum choice(const QString& field, Enum fallback) const
    {
        if (typed(field, QJsonValue::String).isNull())
            return fallback;
        const std::optional<Enum> value = valueNamed<Enum>(text(field));
        if (!value)
            reject(field);
        return *value;
    }

    template <typename Convert>
    auto list(const QString& field, const Convert& convert) const
    {
        std::vector<decltype(convert(*this))> items;
        for (const JsonReader& item : objects(field))
            items.push_back(convert(item));
        return items;
    }

private:
    QJsonValue typed(const QString& field, QJsonValue::Type type) const;
    [[noreturn]] void reject(const QString& field) const;

    QJsonObject m_object;
    QString m_place;
};

} // namespace reptile
