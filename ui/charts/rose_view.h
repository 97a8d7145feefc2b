#pragma once

#include "charts/chart_data.h"
#include "charts/chart_view.h"

#include <optional>

namespace leeward::ui {

/// On a white ground. Any thread may paint it.
Picture pictureOf(const RoseChart& rose, QSize size);

/// A rose with north up. When editable, its petals follow the mouse and the arrow keys.
class RoseView : public ChartView {
    Q_OBJECT
public:
    RoseView();

    void setRose(RoseChart rose);
    [[nodiscard]] const RoseChart& rose() const { return rose_; }
    void setEditable(bool editable);
    /// Where a petal of this direction and value ends.
    [[nodiscard]] QPointF positionOf(double directionDeg, double value) const;

    [[nodiscard]] bool isEmpty() const override { return rose_.petals.empty(); }
    [[nodiscard]] Picture picture() const override;
    [[nodiscard]] std::string csv() const override;

signals:
    void dragBegan();
    /// The user wants this petal to have that total.
    void petalDragged(const leeward::ui::RosePetal& petal, double value);
    void dragEnded(bool kept);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF from;
        /// The scale holds still under the pointer.
        double outerValue = 0;
        bool moved = false;
    };

    [[nodiscard]] double outerValue() const;
    [[nodiscard]] std::optional<std::size_t> petalAt(QPointF position) const;
    void mark(std::optional<std::size_t> petal);
    void endDrag(bool kept);

    RoseChart rose_;
    bool editable_ = false;
    std::optional<std::size_t> marked_;
    std::optional<Drag> drag_;
};

} // namespace leeward::ui
