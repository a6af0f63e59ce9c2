#pragma once

#include <memory>
#include <vector>

namespace reptile
{

template <typename T>
struct UninitialisedAllocator : std::allocator<T> {
    template <typename U>
    void construct(U* place)
    {
        ::new (static_cast<void*>(place)) U;
    }
};

/// A vector with one element for each row. Growing it leaves the new elements unset, which saves a pass
/// over memory that is about to be written anyway.
template <typename T>
using Buffer = std::vector<T, UninitialisedAllocator<T>>;

} // namespace reptile
