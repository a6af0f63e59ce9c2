#pragma once

#include <QStringList>

#include <cstdio>

// Results are printed as Markdown tables, ready for docs/figures.md.
namespace reptile::benchmark
{

inline void printRow(const QStringList& cells)
{
    std::printf("| %s |\n", qPrintable(cells.join(" | ")));
    std::fflush(stdout);
}

inline void printHeader(const QString& title, const QStringList& columns)
{
    std::printf("\n%s\n\n", qPrintable(title));
    printRow(columns);
    printRow(QStringList(columns.size(), "---"));
}

inline QString shortNumber(double value)
{
    return value >= 100 ? QString::number(value, 'f', 0) : QString::number(value, 'g', 3);
}

inline QString milliseconds(double seconds)
{
    return shortNumber(1000 * seconds) + " ms";
}

inline QString times(double ratio)
{
    return shortNumber(ratio) + "×";
}

inline QString percent(double share, int decimals = 0)
{
    return QString::number(100 * share, 'f', decimals) + " %";
}

} // namespace reptile::benchmark
