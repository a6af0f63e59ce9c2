#pragma once

#include <QStringDecoder>

namespace reptile
{

/// Decodes text block by block. Qt does it where it can, but knows the legacy code pages only when it is
/// built with ICU. The operating system takes over on Windows and macOS, where it is not.
class TextDecoder
{
public:
    enum class By { QtOrSystem, System };

    explicit TextDecoder(const QString& encoding, By by = By::QtOrSystem);

    bool isValid() const;
    /// Keeps back what may be the start of a character, for the next block.
    QString decode(QByteArrayView block);
    QString decodeLast(QByteArrayView block);

private:
    QString m_encoding;
    QStringDecoder m_qt;
    QByteArray m_pending;
};

} // namespace reptile
