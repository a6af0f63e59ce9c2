#include "tests/servers/survey_data.h"

#include <QDate>

#include <optional>
#include <random>

namespace reptile::testing
{

const QString awkwardColumn = R"(it's "a" `b`\; -- ?:x %1)";
const QStringList awkwardKeys{"O'Brien",       "back\\slash\\", "x'); DROP TABLE survey; --",
                              "\\' OR 1=1 --", "say \"hi\"",    "tab\there",
                              "two\nlines",    "\\N",           "$$ ? :a %1 {b}",
                              "Zürich 東京"};

namespace
{

using Cells = std::vector<std::optional<QString>>;

std::vector<Cells> surveyRows()
{
    std::mt19937 random(1);
    const auto below = [&](int count) { return int(random() % unsigned(count)); };
    const auto sometimes = [&](const QString& cell) {
        return below(25) == 0 ? std::nullopt : std::optional(cell);
    };
    const QStringList regions{"East", "North", "West"};
    std::vector<Cells> rows;
    for (int place = 0; place < 36; ++place) {
        const int region = place / 12;
        const QString district = QString("D%1%2").arg(region).arg(place / 4 % 3);
        const QString village = 'V' + district.mid(1) + QString::number(place % 4);
        for (QDate day(2020, 11, 2); day < QDate(2021, 7, 1); day = day.addDays(2)) {
            const bool isWrong = village == "V211" && day.year() == 2021 && day.month() == 3;
            const double amount = (50 + place + day.month() + below(1000) / 100.0) * (isWrong ? 3 : 1);
            const std::optional<QString> blank = below(2) ? std::nullopt : std::optional(QString(""));
            rows.push_back(
                {regions[region], district, place == 5 ? blank : village, day.toString(Qt::ISODate),
                 sometimes(QString::number(amount, 'f', 2)),
                 sometimes(QString::number((region == 0 ? 1e9 : 0) + below(3000) / 1000.0, 'f', 3)),
                 QString::number(below(7) - 2), sometimes(QString::number(below(5) / 2.0, 'f', 2)),
                 sometimes(awkwardKeys[below(10)])});
        }
    }
    return rows;
}

/// Both servers read this form.
QByteArray tabSeparated(const Cells& cells)
{
    QStringList fields;
    for (std::optional<QString> cell : cells)
        fields << (cell ? cell->replace('\\', "\\\\").replace('\t', "\\t").replace('\n', "\\n") : "\\N");
    return fields.join('\t').toUtf8() + '\n';
}

QByteArray commaSeparated(const Cells& cells)
{
    QStringList fields;
    for (std::optional<QString> cell : cells)
        fields << (cell ? '"' + cell->replace('"', "\"\"") + '"' : "");
    return fields.join(',').toUtf8() + '\n';
}

} // namespace

QByteArray loadSurvey(const PostgresServer& postgres, const ClickHouseCluster& clickHouse)
{
    QByteArray csv = commaSeparated(
        {"region", "district", "village", "date", "amount", "meter", "units", "price", awkwardColumn});
    std::array<QByteArray, 2> shards;
    std::size_t count = 0;
    for (const Cells& row : surveyRows()) {
        csv += commaSeparated(row);
        shards[count++ % 2] += tabSeparated(row);
    }
    postgres.run(
        R"(CREATE TABLE survey (region text, district varchar(8), village text, date date, amount float8,
                        meter float8, units int, price numeric(8, 2), "it's ""a"" `b`\; -- ?:x %1" text);
                    COPY survey FROM STDIN;)"
        "\n" +
        shards[0] + shards[1] + "\\.\n");
    clickHouse.createDistributed("survey",
                                 R"(region Enum8('West' = 1, 'East' = 2, 'North' = 3), district String,
        village Nullable(String), date Date, amount Nullable(Float64), meter Nullable(Float64), units Int32,
        price Nullable(Decimal(8, 2)), `it's "a" \`b\`\\; -- ?:x %1` Nullable(String))");
    for (std::size_t shard = 0; shard < shards.size(); ++shard)
        clickHouse.run("INSERT INTO survey_part FORMAT TabSeparated\n" + shards[shard], shard);
    return csv;
}

} // namespace reptile::testing
