#pragma once

#include <memory>
#include <vector>

namespace reptile
{

/// Where the system has them. With small pages, first touching a large column takes longer than filling it.
void preferLargePages(void* memory, std::size_t bytes);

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
