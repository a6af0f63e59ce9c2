#pragma once

#include "engine/explain/explanation.h"
#include "engine/project/analysis.h"

// Results as UTF-8 CSV for spreadsheets. Text that a spreadsheet would run as a formula gets a leading
// apostrophe. Numbers are never localised, and an undefined number is an empty field.
namespace reptile
{

/// One line for each group of each drill of each explanation. `top` limits the groups of a drill; 0 for all.
QByteArray findingsCsv(const std::vector<Explanation>& explanations, int top = 0,
                       const std::vector<Review>& reviews = {});
QByteArray findingsCsv(const ScanResult& scan, int top = 0, const std::vector<Review>& reviews = {});

/// Each record after its source file and line number. Pass a tab as separator for the clipboard.
QByteArray recordsCsv(const RecordPage& page, char separator = ',', bool withHeader = true);

} // namespace reptile
