#include "engine/import/cells/column_names.h"

#include "engine/import/cells/date_parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace reptile
{
namespace
{

bool hasWordIn(const QStringList& words, Hint hint, Vocabulary vocabulary)
{
    return std::ranges::any_of(words, [=](const QString& word) { return isWordFor(word, hint, vocabulary); });
}

/// How far after `first` the hint of the word is.
std::optional<int> hintAmong(const QString& word, Hint first, Hint last, Vocabulary vocabulary)
{
    for (int hint = int(first); hint <= int(last); ++hint) {
        if (isWordFor(word, Hint(hint), vocabulary))
            return hint - int(first);
    }
    return std::nullopt;
}

/// "state" of "state_name".
QString subjectOf(QStringList words, Vocabulary vocabulary)
{
    while (words.size() > 1 && isWordFor(words.last(), Hint::Label, vocabulary))
        words.removeLast();
    while (vocabulary == Vocabulary::Whole && words.size() > 1 && isWordFor(words.first(), Hint::Label))
        words.removeFirst();
    return words.join(QString());
}

/// ORDERNUMBER, storenum, Kundennr, itemcode
bool isJoinedCode(const QString& word)
{
    for (qsizetype cut = 2; cut < word.size(); ++cut) {
        const QString stem = word.left(cut);
        const QString end = word.mid(cut);
        if ((isWordFor(end, Hint::Number) || end == "id" || end == "code") &&
            (isWordFor(stem, Hint::Numbered) || isWordFor(stem, Hint::Identified) ||
             namesGroup(stem, Vocabulary::Whole)))
            return true;
    }
    return false;
}

} // namespace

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

bool hasWordFor(const QString& name, Hint hint)
{
    const QStringList words = nameWords(name);
    return hasWordIn(words, hint, Vocabulary::Whole) || isWordFor(words.join(QString()), hint);
}

bool isNameFor(const QString& name, Hint hint)
{
    return isWordFor(nameWords(name).join(QString()), hint);
}

bool namesCode(const QString& name, Vocabulary vocabulary)
{
    const QStringList words = nameWords(name);
    const QString& last = words.last();
    if (namesAmount(words.first()) && words.size() > 2)
        return false; // sales_per_zip
    if (words.size() > 1 && isWordFor(last, Hint::Number, vocabulary) && !namesAmount(words.first()))
        return hasWordIn(words, Hint::Numbered, vocabulary) || namesGroup(words.first(), vocabulary);
    if (vocabulary == Vocabulary::Whole &&
        (isJoinedCode(last) || (name.trimmed().endsWith(u'#') && isWordFor(last, Hint::Numbered))))
        return true;
    return isWordFor(words.first(), Hint::Identifier, vocabulary) ||
           isWordFor(last, Hint::Identifier, vocabulary) || last.endsWith("fips") ||
           (last.endsWith("id") && isWordFor(last.chopped(2), Hint::Identified, vocabulary));
}

bool namesGroup(const QString& name, Vocabulary vocabulary)
{
    return placeRank(name, vocabulary) ||
           isWordFor(subjectOf(nameWords(name), vocabulary), Hint::Group, vocabulary);
}

bool namesDate(const QString& name, Vocabulary vocabulary)
{
    const QStringList words = nameWords(name);
    if (words.contains("to") || words.contains("per") || words.contains("by"))
        return false; // sales_to_date
    if (vocabulary == Vocabulary::Whole && (words.last().endsWith("date") || words.last().endsWith("datum")))
        return !words.last().endsWith("idate"); // ORDERDATE, but no candidate.
    return isWordFor(words.first(), Hint::DateFirst, vocabulary) ||
           isWordFor(words.last(), Hint::DateLast, vocabulary) ||
           (words.size() > 1 && words.last() == "at") ||
           isWordFor(words.join(QString()), Hint::DateAlone, vocabulary);
}

bool namesCoordinate(const QString& name, Vocabulary vocabulary)
{
    const QStringList words = nameWords(name);
    return hasWordIn(words, Hint::Coordinate, vocabulary) ||
           isWordFor(words.last(), Hint::ShortCoordinate, vocabulary) || words == QStringList{"long"};
}

bool namesAmount(const QString& name, Vocabulary vocabulary)
{
    const QStringList words = nameWords(name);
    return words.last().endsWith("votes") || std::ranges::any_of(words, [=](const QString& word) {
               return hintAmong(word, Hint::Amount, Hint::Intensity, vocabulary).has_value();
           });
}

std::optional<CalendarUnit> calendarUnitNamed(const QString& name, Vocabulary vocabulary)
{
    QStringList words = nameWords(name);
    if (words.size() == 2 && isWordFor(words.first(), Hint::CalendarKind, vocabulary))
        words.removeFirst();
    const std::optional<int> unit =
        hintAmong(subjectOf(words, vocabulary), Hint::Year, Hint::Hour, vocabulary);
    return unit ? std::optional(CalendarUnit(*unit)) : std::nullopt;
}

std::optional<int> placeRank(const QString& name, Vocabulary vocabulary)
{
    return hintAmong(subjectOf(nameWords(name), vocabulary), Hint::Continent, Hint::Village, vocabulary);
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
