#include "engine/import/structure/total_suspects.h"

#include "engine/import/bytes/dictionary.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/period_spellings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace reptile
{

void SuspectKeys::suspectLabels(const Column& measure, bool takesCodes, const Job& job)
{
    m_suspicion.resize(column->keys.size());
    for (Code code = 1; code < m_suspicion.size(); ++code) {
        job.checkpoint();
        const std::string_view text = column->keys[code];
        const TotalLabel label =
            isDigit(text.front()) && isDigit(text.back()) ? TotalLabel::None : totalLabel(text);
        m_suspicion[code] = label == TotalLabel::Word     ? Suspicion::Word
                            : label == TotalLabel::Phrase ? Suspicion::Phrase
                                                          : Suspicion::None;
    }
    constexpr std::size_t mostNumberedKinds = 12; // Sex 0 beside 1 and 2.
    const bool numbersKinds =
        takesCodes && column->type == ColumnType::Number && m_suspicion.size() <= mostNumberedKinds;
    if ((column->type == ColumnType::Text || numbersKinds) && m_suspicion.size() >= (takesCodes ? 4 : 5))
        suspectHalf(measure, takesCodes);
}

void SuspectKeys::suspectHalf(const Column& measure, bool takesCodes)
{
    std::vector<double> sums(m_suspicion.size());
    std::array<double, 4096> scratch;
    column->codes.visit([&](const auto& codes) {
        for (std::size_t first = 0; first < codes.size(); first += scratch.size()) {
            const std::size_t count = std::min(scratch.size(), codes.size() - first);
            const double* values = measure.numbers(first, count, scratch.data());
            for (std::size_t index = 0; index < count; ++index)
                sums[codes[first + index]] += std::isnan(values[index]) ? 0 : values[index];
        }
    });
    const double all = std::accumulate(sums.begin(), sums.end(), 0.0);
    const auto parts = std::ranges::count_if(sums, [](double sum) { return sum != 0; });
    const auto largest = std::size_t(std::ranges::max_element(sums) - sums.begin());
    if (largest == blankCode || m_suspicion[largest] != Suspicion::None)
        return;
    // Some of an office's parts are withheld, so its totals come to more than half.
    constexpr double mostWithheld = 0.2;
    const double excess = std::abs(all - 2 * sums[largest]) / all;
    const std::string_view key = column->keys[Code(largest)];
    if (takesCodes && parts > 2 && excess <= mostWithheld &&
        (key == "T" || key == "_T" || key == "TOT" || key == "_Z" || namesWholeYear(toQString(key))))
        m_suspicion[largest] = Suspicion::Phrase;
    else if (parts > (takesCodes ? 2 : 3) && all > 0 && excess <= (takesCodes ? 2e-4 : 1e-6))
        m_suspicion[largest] = Suspicion::Half;
}

void SuspectKeys::matchLeft(const Column& left)
{
    constexpr std::size_t mostKeys = 1 << 20;
    if (left.type != ColumnType::Text || column->type != ColumnType::Text ||
        std::max(left.keys.size(), column->keys.size()) > mostKeys)
        return;
    Dictionary texts;
    for (Code code = 1; code < left.keys.size(); ++code)
        texts.encode(left.keys[code]);
    for (Code code = 0; code < column->keys.size(); ++code) {
        const Code match = texts.encode(column->keys[code]);
        m_leftCode.push_back(match < left.keys.size() ? match : blankCode);
    }
    m_left = std::ranges::max(m_leftCode) == blankCode ? nullptr : &left;
}

bool SuspectKeys::suspectUnlabelled(const Column* left, const Column& measure, const Job& job)
{
    if (left)
        matchLeft(*left);
    if (!m_left && !column->codes.hasBlank())
        return false;
    m_suspicion[blankCode] = Suspicion::Unlabelled;
    struct Tally {
        double rows = 0;
        double amount = 0;
    } suspects, others;
    for (std::size_t row = 0; row < column->rowCount(); ++row) {
        if (row % 65536 == 0)
            job.checkpoint();
        const double amount = std::abs(measure.number(row));
        Tally& tally = at(row) == Suspicion::None ? others : suspects;
        tally.rows += std::isnan(amount) ? 0 : 1;
        tally.amount += std::isnan(amount) ? 0 : amount;
    }
    if (suspects.amount * others.rows > 1.25 * others.amount * suspects.rows)
        return true;
    m_suspicion[blankCode] = Suspicion::None;
    m_left = nullptr;
    return false;
}

bool SuspectKeys::hasSuspects() const
{
    return m_left || std::ranges::max(m_suspicion) != Suspicion::None;
}

bool SuspectKeys::repeatsLeft(std::size_t row) const
{
    if (!m_left)
        return false;
    const Code match = m_leftCode[column->codes[row]];
    return match != blankCode && match == m_left->codes[row];
}

} // namespace reptile
