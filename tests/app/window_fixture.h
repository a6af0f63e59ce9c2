#pragma once

#include "engine/project/sample.h"
#include "tests/app/window_driver.h"
#include "tests/support/test_support.h"

namespace reptile::testing
{

/// Gives each test function a new window, new settings and a folder that holds the sample. Every item model
/// of the window is watched by QAbstractItemModelTester.
class WindowFixture : public QObject
{
    Q_OBJECT

protected:
    void restart();
    /// Drops the survey, which has its hierarchies detected, and chooses the mean.
    void openSurvey();
    /// Then complains that Ofla's mean in 1986 is too low.
    void complainAboutOfla();
    void addRainfall();
    QString file(const QString& name) const { return folder->filePath(name); }

    std::unique_ptr<QTemporaryDir> folder;
    Sample sample;
    std::unique_ptr<WindowDriver> user;

protected slots:
    void init();
    void cleanup();
};

/// The sample's groups.
GroupKey oflaIn(const QString& year, const QString& village = {});

} // namespace reptile::testing
