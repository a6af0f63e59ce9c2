#include "tests/fuzz/fuzz_targets.h"

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    static const auto target = reptile::testing::fuzzTargets().at(REPTILE_FUZZ_TARGET);
    target({bytes, size});
    return 0;
}
