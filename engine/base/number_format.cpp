#include "engine/base/number_format.h"

#include "engine/base/tr.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

constexpr int mostWholeDigits = 18;
constexpr int mostLeadingZeros = 5;

/// "1.25 × 10²¹".
QString asPowerOfTen(double value, int significantDigits)
{
    const QString scientific = QString::number(value, 'e', significantDigits - 1);
    QString exponent;
    for (const QChar digit : QString::number(scientific.section(u'e', 1).toInt()))
        exponent += digit == u'-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit.digitValue()];
    return formatNumber(scientific.section(u'e', 0, 0).toDouble(), significantDigits) +
           QStringLiteral("\u00a0×\u00a010") + exponent;
}

} // namespace

QString formatNumber(double value, int significantDigits)
{
    const QLocale locale;
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (value == 0)
        return locale.toString(0);
    const int wholeDigits = int(std::floor(std::log10(std::abs(value)))) + 1;
    if (wholeDigits > mostWholeDigits || wholeDigits < -mostLeadingZeros)
        return asPowerOfTen(value, significantDigits);
    // The shortest form ends in zeros where the digits of a double run out.
    if (wholeDigits > std::numeric_limits<double>::digits10)
        return locale.toString(std::round(value), 'f', QLocale::FloatingPointShortest);

    int decimals = std::max(0, significantDigits - wholeDigits);
    for (double digits = std::round(value * std::pow(10, decimals));
         decimals > 0 && std::fmod(digits, 10) == 0; digits /= 10)
        --decimals;
    return locale.toString(value, 'f', decimals);
}

QString formatPercent(double share)
{
    return Tr::tr("%1%", "a percentage").arg(formatNumber(std::round(100 * share)));
}

} // namespace reptile
