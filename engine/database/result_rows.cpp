#include "engine/database/result_rows.h"

#include "engine/database/database_errors.h"
#include "engine/table/key_pool.h"

#include <fast_float/fast_float.h>

namespace reptile
{

void ResultRows::add(std::string_view cell)
{
    if (m_text.size() + cell.size() > mostBytes)
        throw answerTooLarge();
    m_text.append(cell);
    m_starts.push_back(std::uint32_t(m_text.size()));
    m_isNull.push_back(false);
}

void ResultRows::addNull()
{
    add({});
    m_isNull.back() = true;
}

std::string_view ResultRows::bytes(std::size_t row, std::size_t column) const
{
    const std::size_t cell = row * m_columns + column;
    return {m_text.data() + m_starts[cell], m_starts[cell + 1] - m_starts[cell]};
}

QString ResultRows::text(std::size_t row, std::size_t column) const
{
    return decodeCell(bytes(row, column));
}

double ResultRows::number(std::size_t row, std::size_t column) const
{
    if (isNull(row, column))
        return 0;
    const std::string_view cell = bytes(row, column);
    double value = 0;
    const auto [end, error] = fast_float::from_chars(cell.data(), cell.data() + cell.size(), value);
    // What is out of range has been read as infinity or as 0.
    if (error == std::errc::invalid_argument || end != cell.data() + cell.size())
        throw unreadableAnswer();
    return value;
}

QString decodeCell(std::string_view bytes)
{
    if (QByteArrayView(bytes).isValidUtf8())
        return toQString(bytes);
    QString text;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        text += code < 0x80 ? QString(QChar(code)) : QString::asprintf("\\x%02X", code);
    }
    return text;
}

} // namespace reptile
