#pragma once

#include "engine/project/analysis.h"

#include <QDate>
#include <QTemporaryDir>

namespace reptile::reference
{

/// Generated sales of a web shop, one row for each line of an order. As in most ordinary files, the finest
/// groups hold a row or none, amounts are skewed, and the last month is cut off.
class Orders
{
public:
    struct Line {
        QDate day;
        int town;
        int article;
        int units;
        double price;

        int range() const { return article / articlesPerRange; }
    };
    static constexpr int articlesPerRange = 6;

    Orders(int count, unsigned seed);

    /// The line's town, range and month.
    static GroupKey pocketOf(const Line& line);
    /// Writes the lines into a new file. The metric is the sum of `amount`, which is `units` × `price`.
    Analysis analysis();

    std::vector<Line> lines;

private:
    QTemporaryDir m_folder;
    int m_files = 0;
};

} // namespace reptile::reference
