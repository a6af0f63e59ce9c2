#pragma once

#include <QString>

namespace reptile
{

/// The user's answers to the guesses that import makes. The defaults let it guess everything.
struct ImportOptions {
    QString sheet;

    bool operator==(const ImportOptions&) const = default;
};

} // namespace reptile
