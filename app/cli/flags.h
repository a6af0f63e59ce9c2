#pragma once

#include <QStringList>

#include <vector>

namespace reptile::cli
{

struct Flag {
    QString name;
    QString valueName; ///< Empty for a switch.
    QString description;
    QStringList commands = {}; ///< Those that take it; empty for all.
};

/// All flags but those of import, in the order of the help text.
std::vector<Flag> flags();

/// The help text above the flags.
QString commandSummary();

} // namespace reptile::cli
