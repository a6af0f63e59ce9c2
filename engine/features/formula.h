#pragma once

#include "engine/base/error.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace reptile
{

/// A parsed formula; docs/features.md describes the language.
struct Formula {
    enum class Kind {
        Number,
        Column,   ///< An auxiliary measure or an earlier feature, by `name`.
        Response, ///< The analysed statistic; only as the operand of a function over other groups.
        Add,
        Subtract,
        Multiply,
        Divide,
        Power,
        Log,
        Sqrt,
        Abs,
        Lag,
        Window,
        MeanBy,
        MedianBy,
        SumBy,
        Neighbours
    };

    Kind kind = Kind::Number;
    std::vector<Formula> operands = {};
    double number = 0; ///< The constant, or the periods of a lag or window.
    QString name = {};
    QStringList levels = {};
};

class FormulaError : public Error
{
public:
    FormulaError(const QString& message, qsizetype position) : Error(message), m_position(position) {}

    /// The index into the formula's text.
    qsizetype position() const { return m_position; }
    /// For where the formula is not in view: says whose it is, and at which character.
    Error inFormulaOf(const QString& name) const;

private:
    qsizetype m_position;
};

/// The names that a formula may use.
struct FormulaScope {
    QStringList columns;
    std::function<bool(const QString&)> isLevel;
    bool hasNeighbours = false;
    bool isOfOneRow = false; ///< `columns` are those of the data, and there are no other groups to look at.
};

/// The result of an operator, or of log, sqrt or abs on `left`.
double arithmetic(Formula::Kind kind, double left, double right);

/// Throws FormulaError.
Formula parseFormula(const QString& text, const FormulaScope& scope);

} // namespace reptile
