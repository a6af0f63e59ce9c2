#pragma once

#include <QCoreApplication>

namespace reptile
{

/// The translation context of text that belongs to no QObject: `Tr::tr("...")`.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(reptile::Tr)
};

} // namespace reptile
