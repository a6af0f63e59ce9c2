#include "engine/features/formula.h"

#include "engine/base/number_format.h"
#include "engine/base/tr.h"
#include "engine/table/keys.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace reptile
{
namespace
{

class FormulaParser
{
public:
    FormulaParser(const QString& text, const FormulaScope& scope) : m_text(text), m_scope(scope) {}

    Formula whole()
    {
        // The bound keeps the recursion of parsing and evaluating well within any thread's stack.
        constexpr qsizetype longest = 1000;
        if (m_text.size() > longest)
            throw FormulaError(
                Tr::tr("A formula may have at most %1 characters. Split it into several features.")
                    .arg(longest),
                longest);
        Formula formula = sum();
        if (next() < m_text.size())
            throw FormulaError(Tr::tr("An operator is missing before “%1”.").arg(m_text.mid(m_at, 12)), m_at);
        return formula;
    }

private:
    using Kind = Formula::Kind;

    qsizetype next()
    {
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
        return m_at;
    }

    bool take(char16_t symbol)
    {
        const bool found = next() < m_text.size() && m_text[m_at] == symbol;
        m_at += found ? 1 : 0;
        return found;
    }

    void expect(char16_t symbol)
    {
        if (!take(symbol))
            throw FormulaError(Tr::tr("“%1” is missing here.").arg(QChar(symbol)), m_at);
    }

    std::optional<QString> take(const QRegularExpression& pattern)
    {
        const QRegularExpressionMatch match = pattern.match(m_text, next(), QRegularExpression::NormalMatch,
                                                            QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch())
            return std::nullopt;
        m_at = match.capturedEnd();
        return match.captured();
    }

    std::optional<QString> takeName()
    {
        static const QRegularExpression plain(QStringLiteral("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*"));
        static const QRegularExpression quoted(QStringLiteral("\"(?:[^\"]|\"\")*\""));
        if (const std::optional<QString> name = take(quoted))
            return name->mid(1, name->size() - 2).replace(QStringLiteral("\"\""), QStringLiteral("\""));
        if (take(u'"'))
            throw FormulaError(Tr::tr("This quotation mark is never closed."), m_at - 1);
        return take(plain);
    }

    static Formula joined(Kind kind, Formula left, Formula right)
    {
        Formula formula{kind};
        formula.operands.push_back(std::move(left));
        formula.operands.push_back(std::move(right));
        return formula;
    }

    Formula sum()
    {
        Formula left = product();
        for (bool plus = false; (plus = take(u'+')) || take(u'-');)
            left = joined(plus ? Kind::Add : Kind::Subtract, std::move(left), product());
        return left;
    }

    Formula product()
    {
        Formula left = signedPower();
        for (bool times = false; (times = take(u'*')) || take(u'/');)
            left = joined(times ? Kind::Multiply : Kind::Divide, std::move(left), signedPower());
        return left;
    }

    Formula signedPower()
    {
        constexpr int deepest = 50;
        if (++m_depth > deepest)
            throw FormulaError(Tr::tr("The formula is nested too deeply."), m_at);
        Formula result;
        if (take(u'-')) {
            result = joined(Kind::Subtract, {}, signedPower());
        } else {
            result = operand();
            if (take(u'^'))
                result = joined(Kind::Power, std::move(result), signedPower());
        }
        --m_depth;
        return result;
    }

    Formula operand()
    {
        static const QRegularExpression number(
            QStringLiteral("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?"));
        if (take(u'(')) {
            Formula inner = sum();
            expect(u')');
            return inner;
        }
        if (const std::optional<QString> digits = take(number))
            return {.number = digits->toDouble()};
        const qsizetype start = next();
        const std::optional<QString> name = takeName();
        if (!name)
            throw FormulaError(Tr::tr("A number, a name or a function is missing here."), start);
        if (take(u'('))
            return call(*name, start);
        if (m_scope.columns.contains(*name))
            return {.kind = Kind::Column, .name = *name};
        if (m_scope.isOfOneRow)
            throw FormulaError(
                Tr::tr(
                    "“%1” is not a column of numbers. Those are %2. Put a name with spaces or signs in double quotes.")
                    .arg(*name, quotedList(m_scope.columns, 8)),
                start);
        if (*name == u"value" && m_overOtherGroups > 0)
            return {Kind::Response};
        if (*name == u"value")
            throw FormulaError(
                Tr::tr(
                    "A group's own value would explain every error away. Use it inside a function such as lag or mean_by."),
                start);
        throw FormulaError(
            m_scope.columns.isEmpty()
                ? Tr::tr("“%1” is not an auxiliary column or an earlier feature, and there are none yet.")
                      .arg(*name)
                : Tr::tr("“%1” is not an auxiliary column or an earlier feature. Those are %2.")
                      .arg(*name, quotedList(m_scope.columns, 8)),
            start);
    }

    QString level()
    {
        const qsizetype start = next();
        const std::optional<QString> name = takeName();
        if (!name)
            throw FormulaError(Tr::tr("The name of a level is missing here."), start);
        if (!m_scope.isLevel(*name))
            throw FormulaError(Tr::tr("“%1” is not a level of the data.").arg(*name), start);
        return *name;
    }

    bool levelFollows()
    {
        const qsizetype start = m_at;
        const std::optional<QString> name = takeName();
        const bool standsAlone = take(u',') || take(u')');
        m_at = start;
        return name && standsAlone &&
               (m_scope.isLevel(*name) || (!m_scope.columns.contains(*name) && *name != u"value"));
    }

    double periods()
    {
        static const QRegularExpression whole(QStringLiteral("[0-9]{1,6}(?![0-9.])"));
        const qsizetype start = next();
        const int count = take(whole).value_or(QString()).toInt();
        if (count == 0)
            throw FormulaError(Tr::tr("The number of periods must be a whole number from 1 up."), start);
        return count;
    }

    Formula call(const QString& name, qsizetype start)
    {
        static const std::map<QString, Kind> functions{{"abs", Kind::Abs},
                                                       {"lag", Kind::Lag},
                                                       {"log", Kind::Log},
                                                       {"mean_by", Kind::MeanBy},
                                                       {"median_by", Kind::MedianBy},
                                                       {"neighbours", Kind::Neighbours},
                                                       {"sqrt", Kind::Sqrt},
                                                       {"sum_by", Kind::SumBy},
                                                       {"window", Kind::Window}};
        const auto function =
            functions.find(name.toLower().replace(QStringLiteral("neighbors"), QStringLiteral("neighbours")));
        const bool isOfValue = function != functions.end() && function->second <= Kind::Abs;
        if (m_scope.isOfOneRow && !isOfValue)
            throw FormulaError(
                Tr::tr("There is no function “%1”. The functions are %2.").arg(name, "abs, log, sqrt"),
                start);
        if (function == functions.end()) {
            QStringList names;
            for (const auto& known : functions)
                names << known.first;
            throw FormulaError(Tr::tr("There is no function “%1”. The functions are %2.")
                                   .arg(name, names.join(QStringLiteral(", "))),
                               start);
        }
        Formula formula{function->second};
        if (formula.kind == Kind::Neighbours && !m_scope.hasNeighbours)
            throw FormulaError(
                Tr::tr(
                    "No table lists neighbours. Add an auxiliary file with two columns: a group and its neighbour."),
                start);
        if (isOfValue)
            formula.operands.push_back(sum());
        else
            readGroupArguments(formula);
        expect(u')');
        return formula;
    }

    void readGroupArguments(Formula& formula)
    {
        formula.levels << level();
        const bool overTime = formula.kind == Kind::Lag || formula.kind == Kind::Window;
        if (overTime) {
            expect(u',');
            formula.number = periods();
        }
        while (take(u',')) {
            if (overTime || formula.kind == Kind::Neighbours || !levelFollows()) {
                ++m_overOtherGroups;
                formula.operands.push_back(sum());
                --m_overOtherGroups;
                return;
            }
            formula.levels << level();
        }
        formula.operands.push_back({Kind::Response});
    }

    const QString& m_text;
    const FormulaScope& m_scope;
    qsizetype m_at = 0;
    int m_depth = 0;
    int m_overOtherGroups = 0;
};

} // namespace

double arithmetic(Formula::Kind kind, double left, double right)
{
    using Kind = Formula::Kind;
    switch (kind) {
    case Kind::Add:
        return left + right;
    case Kind::Subtract:
        return left - right;
    case Kind::Multiply:
        return left * right;
    case Kind::Divide:
        return left / right;
    case Kind::Power:
        return std::isnan(left + right) ? undefined : std::pow(left, right);
    case Kind::Log:
        return std::log(left);
    case Kind::Sqrt:
        return std::sqrt(left);
    default:
        return std::abs(left);
    }
}

Formula parseFormula(const QString& text, const FormulaScope& scope)
{
    return FormulaParser(text, scope).whole();
}

Error FormulaError::inFormulaOf(const QString& name) const
{
    return Error(Tr::tr("In the formula of “%1”, at character %2: %3")
                     .arg(name, QString::number(m_position + 1), message()));
}

} // namespace reptile
