#pragma once

#include "document/map_settings.h"
#include "document/selection.h"

#include <QObject>

#include <functional>

namespace leeward::ui {

enum class Tool { Select, Region, Exclusion, Hole, Road, House, Turbine, Row, Grid, Measure };

/// The outline that the tools Region, Exclusion and Hole draw.
enum class Outline { Polygon, Rectangle, Circle };

/// How the map is looked at and worked on, shared by the map, the menus and the panels.
class ViewState : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] const MapSettings& settings() const { return settings_; }
    void change(const std::function<void(MapSettings&)>& change);

    [[nodiscard]] Tool tool() const { return tool_; }
    void setTool(Tool tool);
    [[nodiscard]] Outline outline() const { return outline_; }
    void setOutline(Outline outline);

    /// Brings these things into view on the map, without selecting them. With none, the whole site.
    void reveal(const Selection& things = {}) { emit revealRequested(things); }

signals:
    void settingsChanged();
    /// The tool or the outline.
    void toolChanged();
    void revealRequested(const leeward::ui::Selection& /*things*/);

private:
    MapSettings settings_;
    Tool tool_ = Tool::Select;
    Outline outline_ = Outline::Polygon;
};

} // namespace leeward::ui
