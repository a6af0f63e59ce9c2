#include "engine/base/number_format.h"

#include "engine/base/tr.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace reptile
{

QString formatNumber(double value, int significantDigits)
{
    const QLocale locale;
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (value == 0)
        return locale.toString(0);
    const int wholeDigits = int(std::floor(std::log10(std::abs(value)))) + 1;
    if (wholeDigits > 15 || wholeDigits < -5)
        return locale.toString(value, 'g', significantDigits);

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
