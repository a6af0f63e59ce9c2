#pragma once

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/database/address.h"

#include <QFile>
#include <QSslCertificate>
#include <QSslConfiguration>

namespace reptile
{

/// Those in the address's certificate file, or else the system's.
inline QList<QSslCertificate> trustedAuthorities(const DatabaseAddress& address)
{
    if (address.certificateFile.isEmpty())
        return QSslConfiguration::systemCaCertificates();
    constexpr qint64 mostBytes = 16 << 20;
    QFile file(address.certificateFile);
    QList<QSslCertificate> authorities;
    if (file.open(QIODevice::ReadOnly))
        authorities = QSslCertificate::fromData(file.read(mostBytes));
    if (authorities.isEmpty())
        throw Error(
            Tr::tr("No certificate could be read from “%1”. Name a PEM file.").arg(address.certificateFile));
    return authorities;
}

} // namespace reptile
