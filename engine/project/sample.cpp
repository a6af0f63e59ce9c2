#include "engine/project/sample.h"

#include "engine/base/tr.h"
#include "engine/project/atomic_file.h"
#include "engine/project/guarded_export.h"

#include <QDir>

#include <algorithm>
#include <array>
#include <random>

// All arithmetic is on integers, in thousandths, because floating point and the standard distributions
// differ between platforms. The sequence of std::mt19937 does not.
namespace reptile
{
namespace
{

struct SampleDistrict {
    const char* region;
    const char* name;
    std::array<const char*, 8> villages;
};

// Ofla, Darube and Zata are the places of the paper's first example. The other names are invented.
constexpr SampleDistrict sampleDistricts[] = {
    {"Highlands", "Ambeli", {"Adiko", "Belsa", "Doreni", "Gimbe", "Halo", "Kesho", "Marwa", "Tenbi"}},
    {"Highlands", "Kersho", {"Arbe", "Chelo", "Dimsa", "Furo", "Jelbi", "Lemsa", "Sorbe", "Wedo"}},
    {"Highlands", "Ofla", {"Ashel", "Bokra", "Darube", "Gelmi", "Hinta", "Menke", "Selbo", "Zata"}},
    {"Lakeside", "Burema", {"Alki", "Denbo", "Ferso", "Gudi", "Kombe", "Nalo", "Rebu", "Tulsi"}},
    {"Lakeside", "Lomeni", {"Bensi", "Dulo", "Elwa", "Harbi", "Kelmo", "Mido", "Shenko", "Yabi"}},
    {"Lakeside", "Wendal", {"Amso", "Birko", "Gorfi", "Jimbo", "Lalo", "Nurbe", "Teso", "Welki"}},
    {"Lowlands", "Dasira", {"Awel", "Bulki", "Damo", "Genso", "Irba", "Kurfi", "Melo", "Sabu"}},
    {"Lowlands", "Gorabe", {"Ardo", "Chiko", "Dersi", "Fenta", "Hurso", "Lobi", "Odeni", "Tarbo"}},
    {"Lowlands", "Sheldi", {"Baso", "Dikel", "Gashi", "Hamro", "Kilbe", "Morsi", "Roba", "Yelo"}}};

constexpr int firstSampleYear = 1980;
constexpr int droughtYear = 1986;
constexpr std::array wetnessOfYears{300, -200, 700, 100, -700, 400, -1700, -300, 900, 200};
constexpr auto storyDistrict = "Ofla";
constexpr auto rainyVillage = "Darube";
constexpr auto misreportedVillage = "Zata";
constexpr int localRainstorm = 3400;
constexpr int reportingError = -3400;

class SurveyGenerator
{
public:
    void addDistrict(const SampleDistrict& district)
    {
        std::array<int, wetnessOfYears.size()> districtWetness{};
        for (std::size_t year = 0; year < districtWetness.size(); ++year)
            districtWetness[year] = wetnessOfYears[year] + noise(250);
        for (const char* village : district.villages) {
            const int usualSeverity = 5400 + noise(350);
            const int usualReports = 10 + int(m_random() % 5);
            for (std::size_t year = 0; year < districtWetness.size(); ++year)
                addVillageYear(district, village, firstSampleYear + int(year), districtWetness[year],
                               usualSeverity, usualReports);
        }
    }

    QByteArray survey = "region,district,village,year,severity,form\n";
    QByteArray rainfall = "village,year,rainfall\n";

private:
    void addVillageYear(const SampleDistrict& district, const QByteArray& village, int year, int wetness,
                        int usualSeverity, int usualReports)
    {
        const bool isRainy = year == droughtYear && village == rainyVillage;
        const bool isMisreported = year == droughtYear && village == misreportedVillage;
        wetness += isRainy ? localRainstorm : isMisreported ? 0 : noise(400);
        const QByteArray place = village + ',' + QByteArray::number(year) + ',';
        rainfall += place + QByteArray::number(620 + (wetness + noise(80)) * 140 / 1000) + '\n';

        const int severity =
            usualSeverity - wetness * 14 / 10 + noise(120) + (isMisreported ? reportingError : 0);
        for (int report = usualReports + int(m_random() % 3); report > 0; --report) {
            const int tenths = std::clamp((severity + noise(600)) / 100, 10, 100);
            survey += QByteArray(district.region) + ',' + district.name + ',' + place +
                      QByteArray::number(tenths / 10) + '.' + QByteArray::number(tenths % 10) + ",F" +
                      QByteArray::number(++m_lastForm) + '\n';
        }
    }

    /// Close to normal: the sum of twelve uniform draws.
    int noise(int deviation)
    {
        int sum = -6000;
        for (int draw = 0; draw < 12; ++draw)
            sum += int(m_random() % 1001);
        return sum * deviation / 1000;
    }

    std::mt19937 m_random{droughtYear};
    int m_lastForm = 10000;
};

} // namespace

Sample writeSample(const QString& folder)
{
    return writeSample(folder, Overwrite::Refuse);
}

Sample writeSample(const QString& folder, Overwrite overwrite)
{
    SurveyGenerator generator;
    for (const SampleDistrict& district : sampleDistricts)
        generator.addDistrict(district);

    Sample sample;
    sample.analysis.source.files = {QDir(folder).absoluteFilePath("synthetic_survey.csv")};
    sample.rainfall.file = QDir(folder).absoluteFilePath("synthetic_rainfall.csv");
    WriteGuard guard;
    if (overwrite == Overwrite::Refuse)
        guard = guard.replacingOnlyVersions({versionOf(generator.survey), versionOf(generator.rainfall)});
    guard.check({sample.analysis.source.files.front(), sample.rainfall.file});
    createFolder(folder);
    writeFileAtomically(sample.analysis.source.files.front(), generator.survey, guard);
    writeFileAtomically(sample.rainfall.file, generator.rainfall, guard);

    sample.analysis.hierarchies = {{"place", {"region", "district", "village"}}, {"time", {"year"}, true}};
    sample.analysis.metric = {Stat::Mean, "severity"};
    const GroupKey where{
        {"region", "Highlands"}, {"district", storyDistrict}, {"year", QString::number(droughtYear)}};
    sample.complaint = {where, sample.analysis.metric, Direction::TooLow};
    sample.spreadComplaint = {where, {Stat::Std, "severity"}, Direction::TooHigh};
    sample.innocentVillage = rainyVillage;
    sample.wrongVillage = misreportedVillage;
    sample.description =
        Tr::tr("A synthetic survey in which farmers rate drought severity from 1 to 10. In the "
               "drought of 1986 the district of Ofla looks too low. All numbers are generated.");
    return sample;
}

} // namespace reptile
