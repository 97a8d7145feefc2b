#pragma once

#include "base/field_list.h"
#include "economics/cost_calculator.h"
#include "leeward/project.h"
#include "term/map_content.h"

#include <stop_token>

// A term's settings are a plain struct, which a project holds behind TermSettings:
//
//     struct RoadSettings {
//         static constexpr const char* key = "roads";
//         static constexpr const char* title = trLater("Roads");
//         double costPerM = 100;
//         bool operator==(const RoadSettings&) const = default;
//
//         void describe(FieldList& field);
//         std::shared_ptr<const Term> prepare(const TermContext& context) const;
//     };
//
// It may also have any of TermSettings' check(), replaced(), excludedGround(), features(), remarks(),
// turbineLinks() and relocate().

namespace leeward {

class EnergyModel;
class Term;
struct Relocation;

/// All of it outlives the term.
struct TermContext {
    const Project& project;
    const EnergyModel& energy;
    const CostCalculator& costs;
};

class TermSettings {
public:
    virtual ~TermSettings() = default;

    [[nodiscard]] virtual const char* key() const = 0;
    [[nodiscard]] virtual std::string title() const = 0;
    [[nodiscard]] virtual std::shared_ptr<TermSettings> copy() const = 0;
    [[nodiscard]] virtual bool equals(const TermSettings& other) const = 0;
    [[nodiscard]] virtual RecordRef record() const = 0;

    /// Throws Error for what the ranges of the fields cannot say. Unfinished work must pass, so that it
    /// saves.
    virtual void check(const Project& project) const = 0;
    [[nodiscard]] virtual Replaced replaced(const Project& project) const = 0;
    /// Whether the term's data show the site to be on land or at sea. Unstated if they do not tell.
    [[nodiscard]] virtual FarmKind evidentKind(const Project& project) const = 0;
    /// Every search keeps off it, and the map draws it. It may be slow. After a stop request the result is
    /// worthless. A term that is quick need not take the token.
    [[nodiscard]] virtual std::vector<ExcludedGround> excludedGround(const Project& project,
                                                                     const std::stop_token& stop) const = 0;
    [[nodiscard]] std::vector<ExcludedGround> excludedGround(const Project& project) const
    {
        return excludedGround(project, {});
    }
    /// What the map shows while there is no evaluation.
    [[nodiscard]] virtual std::vector<TermFeature> features(const Project& project) const = 0;
    /// The method and what it leaves out, a paragraph each, for the report.
    [[nodiscard]] virtual std::vector<std::string> remarks(const Project& project) const = 0;
    /// The keys of Turbine::state whose values are ids of other turbines.
    [[nodiscard]] virtual std::vector<std::string> turbineLinks(const Project& project) const = 0;
    /// Moves all its places and bearings into another coordinate system.
    virtual void relocate(Relocation& relocation) = 0;
    /// Throws Error, saying what to do, if the project lacks something that the term needs.
    [[nodiscard]] virtual std::shared_ptr<const Term> prepare(const TermContext& context) const = 0;
};

template <class Settings> class TermSettingsOf final : public TermSettings {
public:
    Settings value;

    using TermSettings::excludedGround;
    [[nodiscard]] const char* key() const override { return Settings::key; }
    [[nodiscard]] std::string title() const override { return tr(Settings::title); }
    [[nodiscard]] std::shared_ptr<TermSettings> copy() const override
    {
        return std::make_shared<TermSettingsOf>(*this);
    }
    [[nodiscard]] bool equals(const TermSettings& other) const override
    {
        const auto* same = dynamic_cast<const TermSettingsOf*>(&other);
        return same != nullptr && same->value == value;
    }
    [[nodiscard]] RecordRef record() const override { return refTo(value); }

    void check([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.check(project); }) {
            value.check(project);
        }
    }
    [[nodiscard]] Replaced replaced([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.replaced(project); }) {
            return value.replaced(project);
        } else {
            return {};
        }
    }
    [[nodiscard]] FarmKind evidentKind([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.evidentKind(project); }) {
            return value.evidentKind(project);
        } else {
            return FarmKind::Unstated;
        }
    }
    [[nodiscard]] std::vector<ExcludedGround>
    excludedGround([[maybe_unused]] const Project& project,
                   [[maybe_unused]] const std::stop_token& stop) const override
    {
        if constexpr (requires { value.excludedGround(project, stop); }) {
            return value.excludedGround(project, stop);
        } else if constexpr (requires { value.excludedGround(project); }) {
            return value.excludedGround(project);
        } else {
            return {};
        }
    }
    [[nodiscard]] std::vector<TermFeature> features([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.features(project); }) {
            return value.features(project);
        } else {
            return {};
        }
    }
    [[nodiscard]] std::vector<std::string> remarks([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.remarks(project); }) {
            return value.remarks(project);
        } else {
            return {};
        }
    }
    [[nodiscard]] std::vector<std::string>
    turbineLinks([[maybe_unused]] const Project& project) const override
    {
        if constexpr (requires { value.turbineLinks(project); }) {
            return value.turbineLinks(project);
        } else {
            return {};
        }
    }
    void relocate([[maybe_unused]] Relocation& relocation) override
    {
        if constexpr (requires { value.relocate(relocation); }) {
            value.relocate(relocation);
        }
    }
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const override
    {
        return value.prepare(context);
    }
};

/// Null if the project has no such term.
const TermSettings* findTerm(const Terms& terms, std::string_view key);
/// Adds the term, or replaces the one of its key.
void putTerm(Terms& terms, std::shared_ptr<const TermSettings> settings);
void removeTerm(Terms& terms, std::string_view key);

/// Null if the project has no such term.
template <class Settings> const Settings* settingsOf(const Project& project)
{
    const auto* found = dynamic_cast<const TermSettingsOf<Settings>*>(findTerm(project.terms, Settings::key));
    return found != nullptr ? &found->value : nullptr;
}

/// Calls `change(settings)` on a copy of the term's settings, or on its defaults, and keeps that.
template <class Settings, class Change> void changeTerm(Project& project, const Change& change)
{
    const auto changed = std::make_shared<TermSettingsOf<Settings>>();
    if (const Settings* present = settingsOf<Settings>(project)) {
        changed->value = *present;
    }
    change(changed->value);
    putTerm(project.terms, changed);
}

/// Changes ids, from the keys of `renamed` to its values, along with what the terms keep under them.
void renameTurbines(const Project& project, Layout& layout,
                    const std::map<std::string, std::string>& renamed);

/// What all the project's terms replace together.
Replaced replacedBy(const Project& project);
/// Only then does a term need to be told which share of the capital it replaces.
inline bool costsHaveNoLines(const Project& project)
{
    return project.economics.costModel != CostModel::Plain;
}
std::vector<ExcludedGround> groundExcludedBy(const Project& project, const std::stop_token& stop = {});
/// Excluded ground without the reasons. The polygons may overlap.
std::vector<Polygon> polygonsOf(std::vector<ExcludedGround> excluded);
std::vector<Polygon> polygonsExcludedBy(const Project& project, const std::stop_token& stop = {});

} // namespace leeward
