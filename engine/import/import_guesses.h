#pragma once

#include "engine/import/import_options.h"

#include <QHash>

namespace reptile
{

/// For each column whose keys were respelled, the key of each foldKey() as written, where the two name the
/// same rows: "q1 2024" gives "2024-Q1".
using KeySpellings = QHash<QString, QHash<QString, QString>>;

/// How the first file was in fact read, and what else could be done with it.
struct ImportGuesses {
    QStringList sheets; ///< Empty for a text file.
    QString sheet;
    QString encoding;
    char delimiter = 0;
    int headerLine = 0;
    DecimalMark decimalMark = DecimalMark::Automatic; ///< Automatic when no number has decimals.
    DateOrder dateOrder = DateOrder::Automatic;       ///< Automatic when no date depends on it.
    QStringList firstLines;                           ///< As they stand in the file.
    QStringList periodColumns;                        ///< Those that unpivoting replaces.
    QStringList runningTotals;                        ///< Measures that look cumulative.
    KeySpellings spellings = {};
};

} // namespace reptile
