#pragma once

#include <QString>

#include <string>
#include <string_view>
#include <vector>

namespace reptile
{

/// A server's whole answer: rows of text cells, in one allocation.
class ResultRows
{
public:
    /// Guards against keys that are whole documents.
    static constexpr std::size_t mostBytes = std::size_t(2) << 30;

    explicit ResultRows(std::size_t columns) : m_columns(columns) {}

    /// Cells are added row by row. Throws Error past `mostBytes`.
    void add(std::string_view cell);
    void addNull();

    std::size_t size() const { return m_isNull.size() / m_columns; }
    bool isNull(std::size_t row, std::size_t column) const { return m_isNull[row * m_columns + column]; }
    /// Empty for NULL.
    std::string_view bytes(std::size_t row, std::size_t column) const;
    QString text(std::size_t row, std::size_t column) const;
    /// 0 for NULL, which is what SQL gives as the sum of nothing. Throws Error for a cell that is no number.
    double number(std::size_t row, std::size_t column) const;

private:
    std::size_t m_columns;
    std::string m_text;
    std::vector<std::uint32_t> m_starts = {0};
    std::vector<bool> m_isNull;
};

/// Reads UTF-8. Bytes that are not are written as \xE9, so that different values stay different.
QString decodeCell(std::string_view bytes);

} // namespace reptile
