#pragma once

#include "engine/import/structure/column_roles.h"

namespace reptile
{

/// What each key of a column amounts to in a few settings, such as years, so that keys can be compared.
class KeyAmounts
{
public:
    /// A setting is one combination of the keys that `column` does not determine, or one of a wide file's
    /// periods.
    KeyAmounts(const Table& table, const std::vector<Role>& roles, const Column& column,
               const QStringList& measures, const Job& job);

    std::size_t settings() const { return m_amounts.size(); }
    /// The largest first.
    const std::vector<Code>& keys() const { return m_keys; }
    double amount(Code key, std::size_t setting) const { return m_amounts[setting][key]; }

    /// How many times `whole` the parts come to, in the median setting.
    double ratio(std::span<const Code> parts, Code whole) const;
    /// Whether they come to `times` the whole in nearly every setting, within a relative tolerance.
    bool addUp(std::span<const Code> parts, Code whole, double tolerance, int times = 1) const;
    /// The settings in which the keys have shares of their own. Only those are separate evidence.
    std::size_t distinctSettings() const;
    /// The fewest of the candidates, which are the largest first, that add up to the whole; empty if none do.
    std::vector<Code> findParts(std::span<const Code> candidates, Code whole, double tolerance) const;

private:
    std::vector<std::vector<double>> m_amounts; ///< For each setting, for each code.
    std::vector<Code> m_keys;
};

} // namespace reptile
