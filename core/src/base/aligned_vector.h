#pragma once

#include <cstddef>
#include <new>
#include <vector>

namespace leeward {

/// The bytes in the widest vector register that the kernels use, and in a cache line.
inline constexpr std::size_t vectorBytes = 64;

template <class T> struct VectorAllocator {
    using value_type = T;
    VectorAllocator() = default;
    template <class U> explicit VectorAllocator(const VectorAllocator<U>& /*other*/) {}
    T* allocate(std::size_t count)
    {
        return static_cast<T*>(::operator new(count * sizeof(T), std::align_val_t(vectorBytes)));
    }
    void deallocate(T* memory, std::size_t /*count*/)
    {
        ::operator delete(memory, std::align_val_t(vectorBytes));
    }
    bool operator==(const VectorAllocator&) const = default;
};

template <class T> using AlignedVector = std::vector<T, VectorAllocator<T>>;

/// Rounded up to whole vectors.
template <class T> constexpr std::size_t paddedCount(std::size_t count)
{
    constexpr std::size_t lanes = vectorBytes / sizeof(T);
    return (count + lanes - 1) / lanes * lanes;
}

} // namespace leeward
