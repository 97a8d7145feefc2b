#pragma once

#include "map/map_layers.h"
#include "map/tools/map_tool.h"
#include "map/tools/unfinished_outline.h"

#include <QWidget>

#include <map>
#include <memory>
#include <optional>

class QSinglePointEvent;

namespace leeward::ui {

/// The map: pans and zooms, turns the rose dial, and passes all other input to the present tool.
class MapView : public QWidget {
    Q_OBJECT
public:
    explicit MapView(Workspace& workspace);
    ~MapView() override;

    [[nodiscard]] const Viewport& viewport() const { return view_; }
    [[nodiscard]] const MapLayers& layers() const { return layers_; }
    [[nodiscard]] MapTool& tool() const { return *tool_; }
    [[nodiscard]] ToolOptions& toolOptions() { return options_; }
    /// The ground under the pointer, while that is over the map.
    [[nodiscard]] std::optional<Point> pointerPlace() const;

    /// For ViewState::setTermTool().
    void addTermTool(const QString& name, ToolMaker make) { termTools_[name] = std::move(make); }

    void fitSite();
    void fitSelection();
    void zoomBy(double factor);
    void selectAll();
    /// The point being drawn or the vertex being edited, or else the selection.
    void deleteSelected();

    /// While drawing, these take back and restore single points. Otherwise they are the document's.
    void undo();
    void redo();
    [[nodiscard]] const UnfinishedOutline& unfinished() const { return unfinished_; }

signals:
    /// The pointer, the tool's hint or something that the map shows has changed.
    void stateChanged();
    void notified(const QString& /*message*/);
    /// Undo would bring back what it tells of.
    void discarded(const QString& /*message*/);
    void menuRequested(const QPoint& /*globalPosition*/);
    void coordinatesRequested();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    /// Who has the mouse while its left button is down.
    enum class Grab { None, Tool, Dial };

    [[nodiscard]] Pointer pointer() const;
    [[nodiscard]] bool isOnDial() const;
    void track(const QSinglePointEvent& event);
    void switchTool();
    void fit(const Box& box);
    void reveal(const Selection& things);
    void zoomAt(double factor, QPointF fixed);
    void turnDial();
    void openMenu(const QPoint& globalPosition);
    void escape();
    void nudge(Point direction);
    /// Tells the tool where the pointer is, after the ground or a key has moved rather than the mouse.
    void repeatMove();
    void refresh();
    void schedulePaint();

    Workspace& workspace_;
    Viewport view_;
    /// What the view keeps showing as the window is resized, until the user moves it.
    std::optional<Box> fitted_;
    ToolOptions options_;
    QTimer frameWait_;
    FiguresPtr framedFigures_;
    bool figuresWereCurrent_ = true;
    MapLayers layers_;
    ToolContext context_;
    std::map<QString, ToolMaker> termTools_;
    std::unique_ptr<MapTool> tool_;
    UnfinishedOutline unfinished_{context_};

    std::optional<QPointF> position_;
    Qt::KeyboardModifiers keys_;
    Grab grab_ = Grab::None;
    /// The button that pans, which may interrupt the tool's drag.
    Qt::MouseButton panButton_ = Qt::NoButton;
    bool spaceHeld_ = false;
};

} // namespace leeward::ui
