#include "report/report.h"

#include "charts/plot_view.h"
#include "charts/rose_view.h"

#include <QSvgRenderer>

namespace leeward::ui::report {

Illustration illustrationOf(const Plot& plot, QSize size)
{
    return {{plot.title, size}, plot};
}

Illustration illustrationOf(const RoseChart& rose, QSize size)
{
    return {pictureOf(rose, size)};
}

void drawPlots(Report& report)
{
    for (Section& section : report.sections) {
        for (Block& block : section.blocks) {
            auto* row = std::get_if<Illustrations>(&block);
            for (std::size_t i = 0; row != nullptr && i < row->items.size(); ++i) {
                Illustration& item = row->items[i];
                if (item.plot) {
                    item.svg = svgOf(pictureOf(*item.plot, item.picture.size));
                    item.picture.paint = [svg = item.svg](QPainter& painter, const QRectF& frame) {
                        QSvgRenderer(svg).render(&painter, frame);
                    };
                    item.plot.reset();
                }
            }
        }
    }
}

} // namespace leeward::ui::report
