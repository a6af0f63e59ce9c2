#pragma once

#include <QString>

#include <stdexcept>

namespace reptile
{

/// The data or the request cannot be used. The message is plain text that names the cause and the remedy.
class Error : public std::runtime_error
{
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace reptile
