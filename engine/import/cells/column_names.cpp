#include "engine/import/cells/column_names.h"

#include "engine/import/cells/date_parser.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace reptile
{
namespace
{

/// "StoreID" and "store_id" are both "store" and "id". There is always one word at least.
QStringList nameWords(const QString& name)
{
    QStringList words{QString()};
    QChar previous;
    for (const QChar character : name.left(200).normalized(QString::NormalizationForm_KD)) {
        if (character.isMark())
            continue;
        if (!words.last().isEmpty() &&
            (!character.isLetterOrNumber() || (character.isUpper() && previous.isLower())))
            words << QString();
        if (character.isLetterOrNumber())
            words.last() += character.toLower();
        previous = character;
    }
    if (words.size() > 1 && words.last().isEmpty())
        words.removeLast();
    return words;
}

/// `list` is words between spaces.
bool isListed(const QString& word, const char* list)
{
    return !word.isEmpty() && (u' ' + QLatin1String(list) + u' ').contains(u' ' + word + u' ');
}

bool hasListedWord(const QString& name, const char* list)
{
    return std::ranges::any_of(nameWords(name), [list](const QString& word) { return isListed(word, list); });
}

std::optional<int> listOf(const QString& word, std::span<const char* const> lists)
{
    const auto found = std::ranges::find_if(lists, [&](const char* list) { return isListed(word, list); });
    return found == lists.end() ? std::nullopt : std::optional(int(found - lists.begin()));
}

/// "state" of "state_name".
QString subjectOf(const QString& name)
{
    QStringList words = nameWords(name);
    while (words.size() > 1 && isListed(words.last(), "name nom nombre abbr code id no number"))
        words.removeLast();
    return words.join(QString());
}

} // namespace

bool namesCode(const QString& name)
{
    const QStringList words = nameWords(name);
    if (namesAmount(words.first()) && words.size() > 2)
        return false; // sales_per_zip
    if (words.size() > 1 && isListed(words.last(), "no nr num number key") && !namesAmount(words.first()))
        return hasListedWord(
                   name,
                   "order invoice account customer store item product serial phone part ticket row record line employee unit") ||
               namesGroup(words.first());
    const char* const codes =
        "id ids uid uuid code codes codigo cod fips geoid pcode zip zipcode postcode plz sku ean upc isbn iso iso2 iso3 insee phone telephone ssn siret identifier";
    return isListed(words.first(), codes) || isListed(words.last(), codes) || words.last().endsWith("fips") ||
           (words.last().endsWith("id") &&
            isListed(words.last().chopped(2), "user order customer product store item object row"));
}

bool namesGroup(const QString& name)
{
    return placeRank(name) ||
           isListed(
               subjectOf(name),
               "group team class category type product item customer department sector cluster site station plant line batch wave round version level grade sex gender groupe equipe grupo equipo");
}

bool namesDate(const QString& name)
{
    const QStringList words = nameWords(name);
    if (words.contains("to") || words.contains("per") || words.contains("by"))
        return false; // sales_to_date
    return isListed(words.first(), "date fecha datum") ||
           isListed(words.last(), "date datetime timestamp fecha datum when dt") ||
           (words.size() > 1 && words.last() == "at") ||
           isListed(words.join(QString()), "day jour dia month mois mes period yyyymmdd yyyymm yearmonth");
}

bool namesCoordinate(const QString& name)
{
    return hasListedWord(name, "latitude longitude latitud longitud") ||
           isListed(nameWords(name).last(), "lat lon lng") || nameWords(name) == QStringList{"long"};
}

bool namesAmount(const QString& name)
{
    if (nameWords(name).last().endsWith("votes"))
        return true;
    return hasListedWord(
        name,
        "amount value price sales revenue total totals count quantity qty cost spend cases montant valeur prix ventes importe valor precio ventas betrag wert umsatz");
}

std::optional<CalendarUnit> calendarUnitNamed(const QString& name)
{
    static constexpr std::array units{"year yr fy annee an ano anio jahr",
                                      "quarter qtr trimestre quartal",
                                      "month mois mes monat",
                                      "week semaine semana woche",
                                      "day jour dia",
                                      "hour heure hora stunde"};
    QStringList words = nameWords(name);
    if (words.size() == 2 &&
        isListed(words.first(), "fiscal calendar school survey report reporting iso epi order"))
        words.removeFirst();
    const std::optional<int> unit = listOf(subjectOf(words.join(' ')), units);
    return unit ? std::optional(CalendarUnit(*unit)) : std::nullopt;
}

std::optional<int> placeRank(const QString& name)
{
    static constexpr std::array places{
        "continent",
        "country pays pais admin0 countryregion",
        "state province provincia estado admin1 adm1 region provincestate",
        "county district distrito departement kreis admin2 adm2 zone",
        "city town municipality municipio commune ville ciudad woreda admin3 adm3",
        "village ward precinct market store shop branch school facility kebele"};
    return listOf(subjectOf(name), places);
}

QString periodNamed(const QString& name)
{
    static const QRegularExpression year(
        R"(^(?:[XYF]|YR|FY|Year)?[ _]?((?:1[7-9]|2[01])\d\d)(?:\.0| \[YR\d{4}\]|[ _-]?(Q[1-4]))?$)",
        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = year.match(name); match.hasMatch())
        return match.hasCaptured(2) ? match.captured(1) + u'-' + match.captured(2).toUpper()
                                    : match.captured(1);
    const std::string text = name.toStdString();
    return parseDate(text, DateOrder::DayFirst) || parseDate(text, DateOrder::MonthFirst) ? name : QString();
}

} // namespace reptile
