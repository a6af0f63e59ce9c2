#pragma once

#include "engine/table/codes.h"

#include <QString>

#include <string>
#include <string_view>

namespace reptile
{

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

/// The code of the empty string in every KeyPool.
inline constexpr Code blankCode = 0;

/// UTF-8 strings in one allocation, so that a column of ten million ids costs little more than its text.
class KeyPool
{
public:
    std::size_t size() const { return m_starts.size() - 1; }
    std::size_t textBytes() const { return m_text.size(); }
    std::string_view operator[](Code code) const
    {
        return {m_text.data() + m_starts[code], m_starts[code + 1] - m_starts[code]};
    }
    QString text(Code code) const { return toQString((*this)[code]); }

    Code add(std::string_view key)
    {
        m_text.append(key);
        m_starts.push_back(m_text.size());
        return Code(size() - 1);
    }
    void clear()
    {
        m_text.clear();
        m_starts.resize(2);
    }

private:
    std::string m_text;
    std::vector<std::size_t> m_starts = {0, 0};
};

} // namespace reptile
