#pragma once

#include <memory>
#include <set>
#include <string>

namespace leeward::ui {

class BasemapSource;
using BasemapPtr = std::shared_ptr<const BasemapSource>;

enum class Overlay { None, WindSpeed, WakeLoss, Resource, Placement, Term };

/// What the map adds to a project. Whether the project's own things show is saved with them.
enum class Layer { Grid, Buildable, Labels, SpacingRings };

/// What the map shows of a project. It is no part of the project.
struct MapSettings {
    Overlay overlay = Overlay::WindSpeed;
    /// The wind of the overlay WindSpeed: where it comes from, and the free stream at hub height.
    double directionDeg = 270;
    double speedMs = 9;
    /// The name of the saved layout that shows under the present one, or empty.
    std::string ghostLayout;
    std::set<Layer> hidden = {Layer::SpacingRings};
    /// Of Overlay::Term: the key of its quantity.
    std::string termOverlay;
    /// Null while it is off. Only the user's own choice ever sets it.
    BasemapPtr basemap;
    /// The one that the user chose for this project, and can turn on again without being asked.
    BasemapPtr chosenBasemap;

    [[nodiscard]] bool shows(Layer layer) const { return !hidden.contains(layer); }
    bool operator==(const MapSettings&) const = default;
};

} // namespace leeward::ui
