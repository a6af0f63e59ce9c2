#pragma once

#include <QStringList>

namespace reptile
{

/// Builds CSV that a spreadsheet reads as it was meant.
class CsvWriter
{
public:
    explicit CsvWriter(char separator = ',') : m_separator(separator) {}

    /// Text that a spreadsheet would run as a formula gets a leading apostrophe. "-5" is left as it is.
    CsvWriter& text(const QString& value);
    /// With all digits that reading it back needs; empty when it is undefined.
    CsvWriter& number(double value);
    CsvWriter& flag(bool value) { return field(value ? "true" : "false"); }
    void endLine();
    void line(const QStringList& values);

    const QByteArray& bytes() const { return m_bytes; }

private:
    CsvWriter& field(const QByteArray& encoded);

    QByteArray m_bytes;
    char m_separator;
    bool m_atLineStart = true;
};

} // namespace reptile
