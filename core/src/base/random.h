#pragma once

#include "base/plane.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace leeward {

/// SplitMix64. Unlike the standard distributions, it gives the same numbers with every compiler.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) { state_ = bits(); }

    std::uint64_t bits()
    {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15U;
        z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
        z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
        return z ^ (z >> 31U);
    }

    /// An independent stream, as for another thread.
    Random split() { return Random(bits()); }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(bits() >> 11U)) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    bool chance(double probability) { return uniform() < probability; }
    std::size_t below(std::size_t count)
    {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }
    double exponential() { return -std::log(1 - uniform()); }
    double normal() { return std::sqrt(2 * exponential()) * direction().x; }

    /// A unit vector.
    Point direction()
    {
        while (true) {
            const Point p{uniform(-1, 1), uniform(-1, 1)};
            const double squared = dot(p, p);
            if (squared <= 1 && squared > 1e-6) {
                return (1 / std::sqrt(squared)) * p;
            }
        }
    }

    template <class T> void shuffle(std::vector<T>& items)
    {
        for (std::size_t left = items.size(); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace leeward
