#pragma once

#include "charts/chart_data.h"
#include "charts/chart_view.h"

#include <memory>
#include <optional>
#include <utility>

namespace leeward::ui {

/// On a white ground. Qt Charts draws it, so paint it on the GUI thread.
Picture pictureOf(const Plot& plot, QSize size);

/// A Plot in Qt Charts, with round ticks, the theme's colors and a tooltip at the nearest point.
class PlotView : public ChartView {
    Q_OBJECT
public:
    PlotView();
    ~PlotView() override;

    /// Cheap enough for a live chart, as long as the series stay the same ones.
    void setPlot(Plot plot);
    /// Tells again what a resting pointer is over, for when the points have changed under it.
    void hoverAgain();
    [[nodiscard]] const Plot& plot() const { return plot_; }

    /// Where a point is drawn, in this widget.
    [[nodiscard]] QPoint positionOf(int series, int point) const;

    [[nodiscard]] bool isEmpty() const override;
    [[nodiscard]] Picture picture() const override;
    [[nodiscard]] std::string csv() const override;

signals:
    /// Both are -1 once the pointer has left the point.
    void pointHovered(int series, int point);
    void pointClicked(int series, int point);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    using PointIndex = std::pair<int, int>;
    static constexpr PointIndex noPoint = {-1, -1};
    struct Scene;

    void redraw();
    [[nodiscard]] PointIndex pointNear(QPointF position) const;
    void hover(PointIndex point);

    Plot plot_;
    std::unique_ptr<Scene> scene_;
    QPoint globalPointer_;
    PointIndex hovered_ = noPoint;
};

} // namespace leeward::ui
