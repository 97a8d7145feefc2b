#pragma once

#include "document/map_settings.h"
#include "document/selection.h"
#include "leeward/evaluate.h"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>

namespace leeward::ui {

enum class Tool { Select, Region, Exclusion, Hole, Road, House, Turbine, Row, Grid, Measure, Term };

/// The outline that the tools Region, Exclusion and Hole draw.
enum class Outline { Polygon, Rectangle, Circle };

/// A term brings its own study.
enum class StudyKind { Count, Price, Methods, Stages, Turbines, Term };

/// A layout that the map shows for a while in place of the project's.
struct LayoutPreview {
    /// The project as it would be with that layout.
    std::shared_ptr<const Project> project;
    std::optional<Evaluation> figures;
    QString caption;
    /// Turbines that are not built yet.
    Layout planned;
};

/// How the map is looked at and worked on, shared by the map, the menus and the panels.
class ViewState : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] const MapSettings& settings() const { return settings_; }
    void change(const std::function<void(MapSettings&)>& change);

    [[nodiscard]] Tool tool() const { return tool_; }
    void setTool(Tool tool);
    /// The name of the TermCommand whose tool is at work, or else empty.
    [[nodiscard]] QString termTool() const { return tool_ == Tool::Term ? termTool_ : QString(); }
    void setTermTool(const QString& name);
    [[nodiscard]] Outline outline() const { return outline_; }
    void setOutline(Outline outline);

    /// The id of the layer that is current in the layer tree, or 0. What is drawn goes there if it fits.
    [[nodiscard]] int activeLayer() const { return activeLayer_; }
    void setActiveLayer(int id) { activeLayer_ = id; }

    /// Brings these things into view on the map, without selecting them. With none, the whole site.
    void reveal(const Selection& things = {}) { emit revealRequested(things); }
    /// Fills the map with the box between these corners.
    void zoomTo(Point low, Point high) { emit zoomRequested(low, high); }

    /// Null unless one is showing. It ends with any change of the farm, and with a click on the map.
    [[nodiscard]] const LayoutPreview* preview() const { return preview_ ? &*preview_ : nullptr; }
    void setPreview(LayoutPreview preview);
    void endPreview();

    /// Brings a study's page to the front, with room for its charts.
    void showStudy(StudyKind kind) { emit studyRequested(kind); }

signals:
    void previewChanged();
    void studyRequested(leeward::ui::StudyKind /*kind*/);
    void settingsChanged();
    /// The tool or the outline.
    void toolChanged();
    void revealRequested(const leeward::ui::Selection& /*things*/);
    void zoomRequested(leeward::Point /*low*/, leeward::Point /*high*/);

private:
    MapSettings settings_;
    std::optional<LayoutPreview> preview_;
    Tool tool_ = Tool::Select;
    QString termTool_;
    Outline outline_ = Outline::Polygon;
    int activeLayer_ = 0;
};

} // namespace leeward::ui
