#pragma once

#include "engine/import/import_options.h"

#include <QStringList>

#include <vector>

namespace reptile
{

struct AuxiliaryKey {
    QString level;  ///< In the analysed data.
    QString column; ///< In the auxiliary file.

    bool operator==(const AuxiliaryKey&) const = default;
};

/// How several auxiliary rows with one key become one value.
enum class RepeatedKeys { Mean, Sum };

/// A second table, whose measures become features once all its keys are in the view.
struct AuxiliarySpec {
    QString file;
    ImportOptions import = {};
    std::vector<AuxiliaryKey> keys = {}; ///< Empty: the columns that have the name of a level.
    QStringList measures = {};           ///< Empty: the other numeric columns.
    RepeatedKeys repeatedKeys = RepeatedKeys::Mean;
    QString contentHash = {}; ///< Of the file when the analysis was saved.

    bool operator==(const AuxiliarySpec&) const = default;
};

/// A feature computed by a formula; docs/features.md describes the language.
struct CustomFeature {
    QString name;
    QString formula;

    bool operator==(const CustomFeature&) const = default;
};

/// How well an auxiliary table fits the analysed data.
struct AuxiliaryMatch {
    QString file;
    QString problem; ///< Why it cannot be used; empty when it can.
    QStringList columns;
    QStringList numericColumns;
    std::vector<AuxiliaryKey> keys; ///< As given, or as suggested.
    QStringList measures;           ///< Each is a feature of the same name.
    qint64 groups = 0;              ///< Key combinations in the analysed data.
    qint64 matchedGroups = 0;
    QStringList unmatchedKeys; ///< The first few.
    qint64 repeatedKeys = 0;   ///< Key combinations with more than one auxiliary row.
    /// The table has two columns of one level's keys, and serves the formula neighbours() instead of a join.
    bool listsNeighbours = false;
};

} // namespace reptile
