#include "engine/table/keys.h"

#include "engine/base/tr.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace reptile
{
namespace
{

bool isAsciiDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

std::optional<double> keyNumber(const QString& key)
{
    // Ruling out most text and dates first is much faster than a failed conversion.
    if (!isAsciiDigit(key.back()) || !(isAsciiDigit(key.front()) || key.front() == u'-'))
        return std::nullopt;
    if (key.size() > 4 && key[4] == u'-' && isAsciiDigit(key[3]))
        return std::nullopt;
    bool isNumber = false;
    const double number = key.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

/// Without case or accent, so that "école" sorts among the other words in e.
char16_t baseLetter(QChar character)
{
    while (character.unicode() >= 0xc0 && character.decompositionTag() == QChar::Canonical)
        character = character.decomposition().front();
    return character.toCaseFolded().unicode();
}

/// Removes the digits at the start of `text` and returns them without leading zeros.
QStringView takeDigits(QStringView& text)
{
    const auto end = std::ranges::find_if_not(text, isAsciiDigit);
    const auto first = std::find_if(text.begin(), end, [](QChar digit) { return digit != u'0'; });
    text = QStringView(end, text.end());
    return {first, end};
}

int compareNaturally(QStringView left, QStringView right)
{
    while (!left.isEmpty() && !right.isEmpty()) {
        int order = 0;
        if (isAsciiDigit(left.front()) && isAsciiDigit(right.front())) {
            const QStringView first = takeDigits(left);
            const QStringView second = takeDigits(right);
            order = first.size() == second.size() ? first.compare(second) : int(first.size() - second.size());
        } else {
            if (left.front() != right.front())
                order = baseLetter(left.front()) - baseLetter(right.front());
            left = left.sliced(1);
            right = right.sliced(1);
        }
        if (order != 0)
            return order;
    }
    return int(!left.isEmpty()) - int(!right.isEmpty());
}

} // namespace

QString foldKey(const QString& key)
{
    if (std::ranges::all_of(key, [](QChar character) { return character.unicode() < 0x80; }))
        return key.simplified().toLower();
    QString folded = key.normalized(QString::NormalizationForm_KC).toCaseFolded();
    folded.removeIf([](QChar character) { return character.category() == QChar::Other_Format; });
    // Word processors replace these as one types.
    folded.replace(u'\u2019', u'\'').replace(u'\u2018', u'\'').replace(u'\u2013', u'-');
    return folded.replace(u'\u00df', QLatin1String("ss")).simplified();
}

bool keyLess(const QString& left, const QString& right)
{
    if (left.isEmpty() || right.isEmpty())
        return !right.isEmpty();
    const std::optional<double> first = keyNumber(left);
    const std::optional<double> second = keyNumber(right);
    if (first.has_value() != second.has_value())
        return first.has_value();
    if (first)
        return *first != *second ? *first < *second : left < right;
    const int order = compareNaturally(left, right);
    return order != 0 ? order < 0 : left < right;
}

QString displayKey(const QString& key)
{
    return key.isEmpty() ? Tr::tr("(blank)") : key;
}

QString quotedList(const QStringList& texts, qsizetype limit)
{
    constexpr qsizetype longest = 60;
    QStringList quoted;
    for (const QString& text : texts.mid(0, limit)) {
        QString shown = text.size() > longest ? text.left(longest) + u'…' : text;
        std::ranges::replace_if(
            shown, [](QChar character) { return character < u' '; }, u' ');
        quoted << Tr::tr("“%1”", "quotation marks around a name or value").arg(shown);
    }
    if (texts.size() > limit)
        quoted << QStringLiteral("…");
    return quoted.join(QLatin1String(", "));
}

} // namespace reptile
