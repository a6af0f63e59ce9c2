#pragma once

#include "engine/base/error.h"

#include <QTemporaryDir>
#include <QTest>

#include <functional>

namespace reptile::testing
{

/// A file under ../shared/data, or an empty string when it is absent. Tests run in the project's root.
QString sharedData(const QString& relativePath);

/// Writes a file into the folder and returns its path.
QString writeFile(const QTemporaryDir& folder, const QString& name, const QByteArray& content);
QByteArray readFile(const QString& path);

/// The message of the Error that the action throws, or an empty string when it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace reptile::testing

/// Declares `variable` as the path of a shared file, or skips the test when that file is absent.
#define SHARED_DATA_OR_SKIP(variable, relativePath)                                                          \
    const QString variable = reptile::testing::sharedData(relativePath);                                     \
    if (variable.isEmpty())                                                                                  \
    QSKIP("../shared/data is not beside this checkout")

#define COMPARE_NEAR(actual, expected, tolerance)                                                            \
    QVERIFY2(                                                                                                \
        std::abs(double(actual) - double(expected)) <= (tolerance),                                          \
        qPrintable(                                                                                          \
            QString("%1 is not near %2").arg(double(actual), 0, 'g', 12).arg(double(expected), 0, 'g', 12)))

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
