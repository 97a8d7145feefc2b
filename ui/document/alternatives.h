#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace leeward::ui {

/// When an alternative that was left is forgotten.
enum class Kept {
    /// The alternatives are forms of the same data, so an edit of one outdates the others.
    UntilEdited,
    /// Each has values of its own.
    Always,
};

/// What the user had under each entry of a choice, so that looking at another entry loses nothing.
template <class Data> class Alternatives {
public:
    using Fits = std::function<bool(const Data&)>;

    /// What takes the place of `present`: the latest alternative that fits, or else what `convert` makes.
    /// That gets the latest data that was not itself converted, so that losses do not add up.
    Data switchFrom(const Data& present, Kept kept, const Fits& fits,
                    const std::function<Data(const Data& original)>& convert)
    {
        if (const auto known = std::ranges::find(entries_, present, &Entry::data); known != entries_.end()) {
            std::rotate(known, known + 1, entries_.end());
        } else {
            if (kept == Kept::UntilEdited) {
                entries_.clear();
            }
            entries_.push_back({present});
        }
        if (const Data* earlier = recall(present, kept, fits)) {
            return *earlier;
        }
        const auto original = std::find_if(entries_.rbegin(), entries_.rend(),
                                           [](const Entry& entry) { return !entry.converted; });
        Data made = convert(original->data);
        if (std::ranges::count(entries_, made, &Entry::data) == 0) {
            entries_.push_back({made, true});
        }
        return made;
    }

    /// The latest alternative that fits, or null.
    [[nodiscard]] const Data* recall(const Data& present, Kept kept, const Fits& fits) const
    {
        if (kept == Kept::UntilEdited && std::ranges::count(entries_, present, &Entry::data) == 0) {
            return nullptr;
        }
        const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& entry) {
            // Where edits leave the others standing, a conversion may be behind its original.
            return (kept == Kept::UntilEdited || !entry.converted) && fits(entry.data);
        });
        return found != entries_.rend() ? &found->data : nullptr;
    }

    /// Whether `present` is still as a conversion made it.
    [[nodiscard]] bool isConverted(const Data& present) const
    {
        const auto known = std::ranges::find(entries_, present, &Entry::data);
        return known != entries_.end() && known->converted;
    }

private:
    struct Entry {
        Data data;
        bool converted = false;
    };

    std::vector<Entry> entries_;
};

} // namespace leeward::ui
