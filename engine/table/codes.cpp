#include "engine/table/codes.h"

#include <algorithm>
#include <limits>

namespace reptile
{
namespace
{

template <typename Wide, typename Narrow>
Buffer<Wide> widened(const Buffer<Narrow>& codes)
{
    Buffer<Wide> wide;
    wide.reserve(codes.capacity());
    wide.assign(codes.begin(), codes.end());
    return wide;
}

} // namespace

std::size_t Codes::size() const
{
    return visit([](const auto& codes) { return codes.size(); });
}

void Codes::reserve(std::size_t rows)
{
    std::visit([rows](auto& codes) { codes.reserve(rows); }, m_codes);
}

void Codes::widenFor(std::size_t largestCode)
{
    if (largestCode > std::numeric_limits<std::uint16_t>::max() && m_codes.index() < 2)
        m_codes = visit([](const auto& codes) { return widened<std::uint32_t>(codes); });
    else if (largestCode > std::numeric_limits<std::uint8_t>::max() && m_codes.index() < 1)
        m_codes = visit([](const auto& codes) { return widened<std::uint16_t>(codes); });
}

void Codes::append(std::span<const Code> codes, std::span<const Code> translation)
{
    if (codes.empty())
        return;
    widenFor(std::ranges::max(translation));
    std::visit(
        [=]<typename T>(Buffer<T>& own) {
            own.resize(own.size() + codes.size());
            std::ranges::transform(codes, own.data() + own.size() - codes.size(),
                                   [translation](Code code) { return T(translation[code]); });
        },
        m_codes);
}

void Codes::append(std::span<const Code> codes, std::size_t keyCount)
{
    widenFor(std::max<std::size_t>(keyCount, 1) - 1);
    std::visit([=](auto& own) { own.insert(own.end(), codes.begin(), codes.end()); }, m_codes);
}

void Codes::translate(std::span<const Code> translation)
{
    std::visit(
        [=]<typename T>(Buffer<T>& own) {
            for (T& code : own)
                code = T(translation[code]);
        },
        m_codes);
}

Codes Codes::select(std::span<const Row> rows) const
{
    Codes selected;
    visit([&]<typename T>(const Buffer<T>& own) {
        Buffer<T> codes(rows.size());
        std::ranges::transform(rows, codes.begin(), [from = own.data()](Row row) { return from[row]; });
        selected.m_codes = std::move(codes);
    });
    return selected;
}

bool Codes::hasBlank() const
{
    return visit([]<typename T>(const Buffer<T>& own) {
        T least = 1;
        for (const T code : own) // Without an early exit, this loop is vectorised.
            least = std::min(least, code);
        return least == 0;
    });
}

std::vector<Row> Codes::histogram(std::size_t keyCount) const
{
    std::vector<Row> counts(keyCount);
    visit([&](const auto& codes) {
        for (const Code code : codes)
            ++counts[code];
    });
    return counts;
}

} // namespace reptile
