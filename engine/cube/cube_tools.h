#pragma once

#include "engine/cube/source.h"

#include <optional>

namespace reptile
{

/// The key that a group has at a level, if it names that level.
std::optional<QString> keyAt(const GroupKey& group, const QString& level);
/// Whether `inner` has every coordinate of `outer`.
bool contains(const GroupKey& outer, const GroupKey& inner);

QStringList keysOf(const Cube& cube, std::size_t group);
Statistics totalOf(const Cube& cube);

/// A cube from groups in any order. Groups with the same keys are merged.
Cube cubeFrom(const QStringList& levels, const std::vector<std::pair<QStringList, Statistics>>& groups);

std::size_t bytesOf(const QStringList& keys);
std::size_t bytesOf(const Cube& cube);

} // namespace reptile
