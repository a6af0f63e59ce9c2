#include "tests/reference/panel.h"

#include "engine/project/export.h"

#include <cmath>
#include <random>

namespace reptile::reference
{
namespace
{

constexpr int firstPanelYear = 2001;

QByteArray villageAndYear(int district, int village, int year)
{
    return 'V' + QByteArray::number(district) + '-' + QByteArray::number(village) + ',' +
           QByteArray::number(year) + ',';
}

} // namespace

Panel::Panel(const PanelShape& shape, unsigned seed)
{
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    std::vector<double> yearEffects(std::size_t(shape.years));
    std::ranges::generate(yearEffects, [&] { return normal(random); });
    for (int district = 0; district < shape.districts; ++district) {
        std::vector<double> localEffects = yearEffects;
        for (double& effect : localEffects)
            effect += 0.5 * normal(random);
        for (int village = 0; village < shape.villages; ++village) {
            const double level = 20 + 2 * normal(random);
            const double unit = shape.isSkewed ? std::exp(3 + 1.5 * normal(random)) : 1;
            const double size = shape.rows * std::exp(0.3 * normal(random));
            for (int year = firstPanelYear; year < firstPanelYear + shape.years; ++year) {
                const double rain = normal(random);
                const double mean =
                    level + localEffects[std::size_t(year - firstPanelYear)] + shape.rainEffect * rain;
                m_rainfall +=
                    villageAndYear(district, village, year) + QByteArray::number(600 + 100 * rain) + '\n';
                m_plans += villageAndYear(district, village, year) + QByteArray::number(unit * mean) + '\n';
                const long rows =
                    shape.rows == 1 ? 1 : std::max(3L, std::lround(size * (1 + 0.08 * normal(random))));
                for (long row = 0; row < rows; ++row)
                    reports.push_back({district, village, year, unit * (mean + normal(random)),
                                       unit * (10 + 0.3 * normal(random))});
            }
        }
    }
}

Panel::Selector Panel::village(int district, int village, int firstYear, int lastYear)
{
    return [=](const Report& report) {
        return report.district == district && report.village == village && report.year >= firstYear &&
               report.year <= std::max(firstYear, lastYear);
    };
}

GroupKey Panel::where(int district, int year)
{
    return {{"district", u'D' + QString::number(district)}, {"year", QString::number(year)}};
}

void Panel::change(const Selector& selects, const std::function<double(double)>& changed)
{
    for (Report& report : reports)
        if (selects(report))
            report.value = changed(report.value);
}

void Panel::shift(const Selector& selects, double by)
{
    change(selects, [by](double value) { return value + by; });
}

void Panel::scale(const Selector& selects, double factor)
{
    change(selects, [factor](double value) { return value * factor; });
}

void Panel::resize(const Selector& selects, double share)
{
    std::vector<Report> selected;
    std::ranges::copy_if(reports, std::back_inserter(selected), selects);
    std::erase_if(reports, selects);
    for (std::size_t row = 0; double(row) < share * double(selected.size()); ++row)
        reports.push_back(selected[row % selected.size()]);
}

Analysis Panel::analysis()
{
    QByteArray text = "district,village,year,value,staff\n";
    for (const Report& report : reports)
        text += 'D' + QByteArray::number(report.district) + ',' +
                villageAndYear(report.district, report.village, report.year) +
                (std::isnan(report.value) ? QByteArray() : QByteArray::number(report.value, 'f', 4)) + ',' +
                QByteArray::number(report.staff, 'f', 4) + '\n';
    const QString file = write(QStringLiteral("reports%1.csv").arg(++m_files), text);
    return {{{file}}, {{"place", {"district", "village"}}, {"time", {"year"}}}, {Stat::Mean, "value"}};
}

AuxiliarySpec Panel::rainfall() const
{
    return {write("rainfall.csv", m_rainfall)};
}

AuxiliarySpec Panel::plans() const
{
    return {write("plans.csv", m_plans)};
}

QString Panel::write(const QString& name, const QByteArray& content) const
{
    writeFileAtomically(m_folder.filePath(name), content);
    return m_folder.filePath(name);
}

} // namespace reptile::reference
