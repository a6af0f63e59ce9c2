#pragma once

#include "engine/base/platform.h"

#include <memory>
#include <vector>

namespace reptile
{

template <typename T>
struct UninitialisedAllocator : std::allocator<T> {
    T* allocate(std::size_t count)
    {
        T* const memory = std::allocator<T>::allocate(count);
        preferLargePages(memory, count * sizeof(T));
        return memory;
    }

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
