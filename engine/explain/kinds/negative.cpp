#include "engine/explain/kinds/kind.h"
#include "engine/explain/kinds/odd_value.h"

namespace reptile
{

extern const Kind negativeKind{makeOddValueDetector<Oddities::Kind::Negative, ErrorKind::Unknown>, nullptr};

} // namespace reptile
