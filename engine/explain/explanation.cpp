#include "engine/explain/explanation.h"

#include <array>

namespace reptile
{

QString errorKindName(ErrorKind kind)
{
    constexpr std::array names{"unknown",    "absent",  "rows-missing", "rows-duplicated", "unit-slip",
                               "digit-slip", "stale",   "zero",         "backlog",         "extreme-record",
                               "lasting",    "renamed", "swapped",      "impossible",      "inconsistent"};
    return QString::fromLatin1(names.at(std::size_t(kind)));
}

QString verdictName(Verdict verdict)
{
    constexpr std::array names{"culprit", "widespread", "nothing-found", "too-little-data"};
    return QString::fromLatin1(names.at(std::size_t(verdict)));
}

} // namespace reptile
