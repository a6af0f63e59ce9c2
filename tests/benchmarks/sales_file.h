#pragma once

#include <QDate>
#include <QFile>

#include <random>

namespace reptile::benchmark
{

/// 3,000 stores, 730 days and 200 products, in no order. Returns the size in MB.
inline double writeSales(const QString& path, int rows)
{
    const QByteArrayList regions{"North", "South", "East", "West", "Central", "Islands"};
    const QByteArrayList categories{"Bakery", "Dairy",     "Drinks",  "Frozen",
                                    "Garden", "Household", "Produce", "Toys"};
    QByteArrayList stores;
    QByteArrayList days;
    QByteArrayList products;
    for (int store = 0; store < 3000; ++store)
        stores << regions[store / 500] + ",District " + QByteArray::number(store / 50 + 1) + ",Store " +
                      QByteArray::number(store + 1);
    for (int day = 0; day < 730; ++day)
        days << QDate(2022, 1, 1).addDays(day).toString(Qt::ISODate).toLatin1();
    for (int product = 0; product < 200; ++product)
        products << categories[product / 25] + ",Product no. " + QByteArray::number(product + 1001);

    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        qFatal("Cannot write %s", qPrintable(path));
    file.write("region,district,store,date,category,product,amount\n");
    std::mt19937_64 random(1);
    std::lognormal_distribution<double> amounts(4, 1);
    QByteArray line;
    for (int row = 0; row < rows; ++row) {
        line.resize(0);
        for (const QByteArrayList* keys : {&stores, &days, &products})
            line.append(keys->at(qsizetype(random() % std::uint64_t(keys->size())))).append(',');
        file.write(line.append(QByteArray::number(amounts(random), 'f', 2)).append('\n'));
    }
    return double(file.size()) / 1e6;
}

} // namespace reptile::benchmark
