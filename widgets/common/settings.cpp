#include "widgets/common/settings.h"

#include <QCoreApplication>
#include <QPointer>
#include <QSettings>
#include <QThreadPool>

#include <atomic>

namespace reptile
{
namespace
{

class SettingsStore : public QObject
{
public:
    static SettingsStore& instance()
    {
        static QPointer<SettingsStore> store;
        if (!store)
            store = new SettingsStore;
        return *store;
    }

    QVariant value(const QString& key)
    {
        reread();
        return m_values.value(key);
    }

    void setValue(const QString& key, const QVariant& value)
    {
        reread();
        m_values[key] = value;
        ++m_unwritten;
        m_writer.start([this, key, value] {
            if (value.isValid())
                QSettings().setValue(key, value);
            else
                QSettings().remove(key);
            --m_unwritten;
        });
    }

    void await() { m_writer.waitForDone(); }

private:
    SettingsStore() : QObject(QCoreApplication::instance())
    {
        m_writer.setMaxThreadCount(1);  // Keeps the changes in order.
        qAddPostRoutine(awaitSettings); // Before the application, and with it the settings' name, is gone.
    }

    /// Another window may have changed them. During a write, reading would wait for it.
    void reread()
    {
        if (m_unwritten > 0)
            return;
        const QSettings stored;
        m_values.clear();
        for (const QString& key : stored.allKeys())
            m_values[key] = stored.value(key);
    }

    QVariantHash m_values;
    std::atomic<int> m_unwritten = 0;
    QThreadPool m_writer;
};

} // namespace

QVariant setting(const QString& key, const QVariant& fallback)
{
    const QVariant value = SettingsStore::instance().value(key);
    return value.isValid() ? value : fallback;
}

void setSetting(const QString& key, const QVariant& value)
{
    SettingsStore::instance().setValue(key, value);
}

void awaitSettings()
{
    SettingsStore::instance().await();
}

} // namespace reptile
