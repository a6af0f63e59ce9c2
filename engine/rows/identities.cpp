#include "engine/rows/identities.h"

#include "engine/base/number_format.h"
#include "engine/base/order_statistics.h"
#include "engine/cube/table_source.h"
#include "engine/features/power_scale.h"
#include "engine/rows/marked_rows.h"

#include <algorithm>

namespace reptile
{
namespace
{

using Term = Identity::Term;

constexpr std::size_t sampledRows = 300;
/// The search grows with the fourth power of the columns, so it keeps to those nearest to the measure.
constexpr std::size_t mostTerms = 16;
constexpr std::size_t mostIdentities = 3;
/// Fewer rows could obey by chance.
constexpr double fewestObeying = 12;
constexpr double mostBrokenShare = 0.1;
/// Programs that write doubles with fewer digits lose this share.
constexpr double writtenPrecision = 1e-5;

double valueIn(const Term& term, Row row)
{
    return term.isDiscount ? 1 - term.column->number(row) : term.column->number(row);
}

/// The sum or product of all terms but the first and `skipped`.
double combined(const Identity& identity, Row row, std::size_t skipped = 0)
{
    double result = identity.isProduct ? identity.factor : 0;
    for (std::size_t term = 1; term < identity.terms.size(); ++term)
        if (const double value = valueIn(identity.terms[term], row); term != skipped)
            result = identity.isProduct ? result * value : result + value;
    return result;
}

/// Whole factors are counts, and discounts are set, so neither has been rounded.
double roundingOf(const Identity& identity, Row row)
{
    double rounding =
        identity.terms[0].step / 2 + writtenPrecision * std::abs(valueIn(identity.terms[0], row));
    for (std::size_t index = 1; index < identity.terms.size(); ++index) {
        const Term& term = identity.terms[index];
        if (!identity.isProduct)
            rounding += term.step / 2;
        else if (term.step < 1 && !term.isDiscount)
            rounding += term.step / 2 * std::abs(combined(identity, row, index));
    }
    return rounding + 1e-12;
}

/// Whether the row would miss without that term.
bool needsTerm(const Identity& identity, std::size_t term, Row row)
{
    return std::abs(valueIn(identity.terms[0], row) - combined(identity, row, term)) >
           2 * roundingOf(identity, row);
}

class IdentitySearch
{
public:
    IdentitySearch(const Table& table, const QString& measure) : m_measure(measure)
    {
        for (const std::size_t row : samplePositions(table.rowCount(), sampledRows))
            m_rows.push_back(Row(row));
        for (const Column& column : table.columns) {
            if (column.type != ColumnType::Number ||
                (column.name != measure && !table.schema.measures.contains(column.name)))
                continue;
            std::vector<double> values;
            for (const Row row : m_rows)
                values.push_back(column.number(row));
            m_terms.push_back({&column, resolutionOf(values)});
            if (std::ranges::none_of(values, [](double value) { return value < 0 || value > 1; }))
                m_discounts.push_back({&column, m_terms.back().step, true});
        }
        while (m_terms.size() > mostTerms) {
            const auto own =
                std::ranges::find(m_terms, measure, [](const Term& term) { return term.column->name; });
            m_terms.erase(own - m_terms.begin() > m_terms.end() - own ? m_terms.begin() : m_terms.end() - 1);
        }
    }

    std::vector<Identity> run()
    {
        const std::size_t count = m_terms.size();
        for (const std::size_t parts : {2, 3})
            for (const Term& total : m_terms)
                extend({{total}}, 0, parts);
        // Many parts stand side by side.
        for (const Term& total : m_terms) {
            for (std::size_t first = 0; first < count; ++first) {
                Identity sum{{total}};
                for (std::size_t next = first; next < count && m_terms[next].column != total.column; ++next) {
                    sum.terms.push_back(m_terms[next]);
                    if (sum.terms.size() > 4)
                        consider(sum);
                }
            }
        }
        return std::move(m_found);
    }

private:
    void extend(Identity identity, std::size_t from, std::size_t parts)
    {
        if (identity.terms.size() <= parts) {
            for (std::size_t next = from; next < m_terms.size(); ++next) {
                if (m_terms[next].column == identity.terms[0].column)
                    continue;
                identity.terms.push_back(m_terms[next]);
                extend(identity, next + 1, parts);
                identity.terms.pop_back();
            }
            return;
        }
        consider(identity);
        identity.isProduct = true;
        consider(identity);
        for (const Term& discount : m_discounts) {
            if (parts > 2 || identity.termOf(discount.column->name))
                continue;
            Identity discounted = identity;
            discounted.terms.push_back(discount);
            consider(discounted);
        }
    }

    void consider(Identity identity)
    {
        if (m_found.size() == mostIdentities || !identity.termOf(m_measure))
            return;
        if (identity.isProduct)
            identity.factor = factorOf(identity);
        const auto repeats = [&](const Identity& known) {
            return std::ranges::all_of(known.terms, [&](const Term& term) {
                return identity.termOf(term.column->name).has_value();
            });
        };
        if (holds(identity) && std::ranges::none_of(m_found, repeats))
            m_found.push_back(std::move(identity));
    }

    double factorOf(const Identity& identity) const
    {
        constexpr std::size_t enough = 5;
        std::vector<double> digits;
        for (std::size_t index = 0; index < m_rows.size() && digits.size() < enough; ++index)
            if (const double digit =
                    std::log10(valueIn(identity.terms[0], m_rows[index]) / combined(identity, m_rows[index]));
                std::isfinite(digit))
                digits.push_back(digit);
        return digits.empty() ? 1 : std::pow(10, std::round(median(digits)));
    }

    /// Rows of zeros obey anything, so only those count whose total is well above its rounding.
    bool holds(const Identity& identity) const
    {
        constexpr double tellingRoundings = 10;
        std::vector<Row> obeying;
        double broken = 0;
        for (const Row row : m_rows) {
            const double miss = identity.miss(row);
            broken += miss > 1 ? 1 : 0;
            if (miss <= 1 &&
                std::abs(valueIn(identity.terms[0], row)) > tellingRoundings * roundingOf(identity, row))
                obeying.push_back(row);
            if (broken > fewestObeying / 2 + 2 * mostBrokenShare * double(obeying.size()))
                return false;
        }
        const auto obeyed = double(obeying.size());
        for (std::size_t term = 1; term < identity.terms.size(); ++term)
            if (double(std::ranges::count_if(
                    obeying, [&](Row row) { return needsTerm(identity, term, row); })) <= 2 * broken + 1)
                return false;
        return obeyed >= fewestObeying && broken <= mostBrokenShare * obeyed;
    }

    QString m_measure;
    std::vector<Row> m_rows;
    std::vector<Term> m_terms;
    std::vector<Term> m_discounts;
    std::vector<Identity> m_found;
};

} // namespace

double Identity::implied(std::size_t term, Row row) const
{
    if (term == 0)
        return combined(*this, row);
    const double total = valueIn(terms[0], row);
    const double value = isProduct ? total / combined(*this, row, term) : total - combined(*this, row, term);
    return !std::isfinite(value) ? undefined : terms[term].isDiscount ? 1 - value : value;
}

double Identity::miss(Row row) const
{
    return std::abs(valueIn(terms[0], row) - combined(*this, row)) / roundingOf(*this, row);
}

std::optional<std::size_t> Identity::termOf(const QString& column) const
{
    const auto term = std::ranges::find(terms, column, [](const Term& one) { return one.column->name; });
    return term == terms.end() ? std::nullopt : std::optional(std::size_t(term - terms.begin()));
}

QString Identity::text() const
{
    QStringList parts;
    for (const Term& term : std::span(terms).subspan(1))
        parts << (term.isDiscount ? QStringLiteral("(1 − %1)").arg(term.column->name) : term.column->name);
    const QString unit = factor == 1  ? QString()
                         : factor > 1 ? QStringLiteral(" × ") + formatNumber(factor)
                                      : QStringLiteral(" / ") + formatNumber(1 / factor);
    return terms[0].column->name + QStringLiteral(" = ") + parts.join(isProduct ? u" × " : u" + ") + unit;
}

std::shared_ptr<const Identities> identitiesOf(const CubeStore& store, const QString& measure)
{
    return store.cache().get(store.unfiltered().key("identities", measure), [&] {
        const TableSource* source = tableBehind(store);
        return source ? Identities{source->table(), IdentitySearch(*source->table(), measure).run()}
                      : Identities();
    });
}

} // namespace reptile
