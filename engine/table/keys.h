#pragma once

#include <QStringList>

namespace reptile
{

/// The form in which keys that differ only in case, surrounding spaces or Unicode form are equal.
QString foldKey(const QString& key);

/// The order of keys: blank first, numbers by value, and text without regard to case with its digits by
/// value. ISO dates come out in time order.
bool keyLess(const QString& left, const QString& right);

/// A key as people read it. A blank key is the empty string everywhere else, and "(blank)" here.
QString displayKey(const QString& key);

/// Names or values for a message: “a”, “b”, “c”, … Long ones are shortened.
QString quotedList(const QStringList& texts, qsizetype limit = 5);

} // namespace reptile
