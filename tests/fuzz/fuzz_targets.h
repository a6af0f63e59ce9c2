#pragma once

#include <map>
#include <string>
#include <string_view>

namespace reptile::testing
{

/// Feeds any bytes to a parser. It throws std::logic_error if the outcome breaks one of the parser's
/// promises, and returns whether the parser accepted the bytes.
using FuzzTarget = bool (*)(std::string_view bytes);

/// By the name of their folder in tests/fuzz/seeds.
const std::map<std::string, FuzzTarget>& fuzzTargets();

} // namespace reptile::testing
