#pragma once

#include "engine/explain/evidence.h"

// What the kinds share whose evidence is a mark on single rows, such as being a copy.
namespace reptile
{

struct MarkCount {
    double marked = 0;
    double rows = 0;
};

/// That a sound cell has this many of the marks of all rows. The share of marks differs between groups, so a
/// cell is allowed several times that of the rest.
double chanceOfMarks(MarkCount own, MarkCount all);
/// Whether so few rows have a mark that it is a fault in itself, and no custom of the data.
bool areRare(MarkCount all);
/// As chanceOfMarks(), for a mark that a sound table does not have at all unless it has many.
double chanceOfFaults(MarkCount own, MarkCount all);

/// An error whose repair is known, and needs no model.
Hypothesis exactRepair(const Evidence& evidence, Index cell, const Statistics& repaired, double chance,
                       ErrorKind kind);

/// Where rows are in their file, from their ascending lines. Empty when they have none.
QStringList linesSentence(std::int64_t first, std::int64_t last);

} // namespace reptile
