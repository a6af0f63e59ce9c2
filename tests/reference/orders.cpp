#include "tests/reference/orders.h"

#include <QFile>

#include <algorithm>
#include <random>

namespace reptile::reference
{

Orders::Orders(int count, unsigned seed)
{
    constexpr int towns = 15;
    constexpr int days = 715;
    std::mt19937 random(seed);
    std::lognormal_distribution<double> factor(0, 0.6);
    std::vector<double> townSizes(towns);
    std::ranges::generate(townSizes, [&] { return factor(random); });
    std::vector<double> prices(4UL * articlesPerRange);
    std::ranges::generate(prices, [&] { return std::round(2000 * factor(random) * factor(random)) / 100; });
    std::discrete_distribution<int> town(townSizes.begin(), townSizes.end());
    std::discrete_distribution<int> day(days, 0, days, [](double place) { return 3 + std::sin(place / 58); });
    std::geometric_distribution<int> moreUnits(0.45);
    for (int line = 0; line < count; ++line) {
        const std::size_t article = random() % prices.size();
        lines.push_back({QDate(2021, 1, 1).addDays(day(random)), town(random), int(article),
                         1 + moreUnits(random), prices[article]});
    }
    std::ranges::stable_sort(lines, {}, &Line::day);
}

GroupKey Orders::pocketOf(const Line& line)
{
    return {{"town", QString("Town %1").arg(line.town)},
            {"range", QString("Range %1").arg(line.range())},
            {"day.month", line.day.toString("yyyy-MM")}};
}

Analysis Orders::analysis()
{
    QFile file(m_folder.filePath(QString("orders-%1.csv").arg(++m_files)));
    if (!file.open(QIODevice::WriteOnly))
        qFatal("Cannot write the orders");
    file.write("day,county,town,range,article,units,price,amount\n");
    for (const Line& line : lines)
        file.write(QString("%1,County %2,Town %3,Range %4,Article %5,%6,%7,%8\n")
                       .arg(line.day.toString(Qt::ISODate))
                       .arg(line.town / 3)
                       .arg(line.town)
                       .arg(line.range())
                       .arg(line.article)
                       .arg(line.units)
                       .arg(line.price, 0, 'f', 2)
                       .arg(line.units * line.price, 0, 'f', 2)
                       .toUtf8());
    return {{{file.fileName()}}, {}, {Stat::Sum, "amount"}};
}

} // namespace reptile::reference
