#include "engine/project/json_reader.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"

namespace reptile
{

JsonReader::JsonReader(QJsonObject object, QString place)
    : m_object(std::move(object)), m_place(std::move(place))
{
}

QString JsonReader::text(const QString& field) const
{
    return typed(field, QJsonValue::String).toString();
}

QString JsonReader::name(const QString& field) const
{
    QString value = text(field);
    if (value.isEmpty())
        reject(field);
    return value;
}

QStringList JsonReader::texts(const QString& field) const
{
    QStringList values;
    for (const auto& item : typed(field, QJsonValue::Array).toArray()) {
        if (!item.isString())
            reject(field);
        values << item.toString();
    }
    return values;
}

double JsonReader::number(const QString& field, double fallback) const
{
    return typed(field, QJsonValue::Double).toDouble(fallback);
}

bool JsonReader::flag(const QString& field, bool fallback) const
{
    return typed(field, QJsonValue::Bool).toBool(fallback);
}

JsonReader JsonReader::object(const QString& field) const
{
    return JsonReader(typed(field, QJsonValue::Object).toObject(), m_place + field + '.');
}

std::vector<JsonReader> JsonReader::objects(const QString& field) const
{
    std::vector<JsonReader> readers;
    for (const auto& item : typed(field, QJsonValue::Array).toArray()) {
        const QString element = field + '[' + QString::number(readers.size()) + ']';
        if (!item.isObject())
            reject(element);
        readers.emplace_back(item.toObject(), m_place + element + '.');
    }
    return readers;
}

QJsonValue JsonReader::typed(const QString& field, QJsonValue::Type type) const
{
    QJsonValue value = m_object.value(field);
    if (value.isUndefined() || value.isNull())
        return {};
    if (value.type() != type)
        reject(field);
    return value;
}

void JsonReader::reject(const QString& field) const
{
    throw Error(Tr::tr("The field “%1” is missing or has a value that is not allowed.").arg(m_place + field));
}

} // namespace reptile
