#pragma once

#include <QVariant>

// What the window remembers between runs. QSettings waits for the disk at each change, so another thread
// writes them. Call these from the GUI thread only.
namespace reptile
{

QVariant setting(const QString& key, const QVariant& fallback = {});
/// An invalid value removes the setting.
void setSetting(const QString& key, const QVariant& value);
/// Returns when all changes are on the disk. The application's end does this too.
void awaitSettings();

} // namespace reptile
