#include "engine/base/tr.h"
#include "engine/explain/kinds/kind.h"

namespace reptile
{
namespace
{

std::optional<Diagnosis> recogniseBacklog(const Symptom& symptom)
{
    const double excess = symptom.estimate.observed - symptom.estimate.expected;
    if (symptom.hypothesis.quantity != Quantity::Sum || !(excess > 0))
        return std::nullopt;
    double withheld = 0;
    std::optional<Index> start;
    for (const Index cell : symptom.earlierCells()) {
        const double sum = symptom.split.grid().statistics[cell].sum;
        const double usual = symptom.prediction.expected(cell);
        if (sum != 0 && !(sum < usual / 3))
            break;
        withheld += std::max(usual, symptom.estimate.expected) - sum;
        start = cell;
    }
    if (!start || withheld < excess / 3)
        return std::nullopt;
    return Diagnosis{ErrorKind::Backlog,
                     {Tr::tr("It reported little or nothing from %1 on, so this looks like a backlog.")
                          .arg(periodOf(symptom.split, *start))}};
}

} // namespace

extern const Kind backlogKind{nullptr, recogniseBacklog};

} // namespace reptile
