#include "engine/project/csv_writer.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

bool wouldRunAsFormula(const QString& value)
{
    const QStringView trimmed = QStringView(value).trimmed();
    if (trimmed.isEmpty() || !QStringView(u"=+-@＝＋－＠").contains(trimmed.front()))
        return false;
    bool isNumber = false;
    return !std::isfinite(trimmed.toDouble(&isNumber)) || !isNumber;
}

} // namespace

CsvWriter& CsvWriter::text(const QString& value)
{
    QByteArray encoded = value.toUtf8();
    if (wouldRunAsFormula(value))
        encoded.prepend('\'');
    // Every usual separator is quoted, because a spreadsheet may split on the one of its own locale.
    const auto needsQuotes = [](char byte) {
        return std::string_view(",;\t\"\r\n").find(byte) != std::string_view::npos;
    };
    if (std::ranges::any_of(std::as_const(encoded), needsQuotes))
        encoded = '"' + encoded.replace('"', "\"\"") + '"';
    return field(encoded);
}

CsvWriter& CsvWriter::number(double value)
{
    if (!std::isfinite(value))
        return field({});
    const bool isWhole = std::abs(value) < 1e15 && value == std::trunc(value);
    return field(isWhole ? QByteArray::number(qint64(value))
                         : QByteArray::number(value, 'g', QLocale::FloatingPointShortest));
}

void CsvWriter::endLine()
{
    m_bytes += '\n';
    m_atLineStart = true;
}

void CsvWriter::line(const QStringList& values)
{
    for (const QString& value : values)
        text(value);
    endLine();
}

CsvWriter& CsvWriter::field(const QByteArray& encoded)
{
    if (!m_atLineStart)
        m_bytes += m_separator;
    m_atLineStart = false;
    m_bytes += encoded;
    return *this;
}

} // namespace reptile
