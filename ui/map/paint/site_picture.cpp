#include "map/paint/site_picture.h"

#include "map/paint/depth_mask.h"
#include "map/paint/marks.h"
#include "map/paint/site.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace leeward::ui {
namespace {

/// On each side, as a share of the view.
constexpr double siteMarginShare = 0.15;
/// Between the lines of Qt::BDiagPattern.
constexpr int hatchPixels = 8;

using ColorsByDepth = std::array<QRgb, 256>;

/// Both are premultiplied.
QRgb pixelOver(QRgb top, QRgb under)
{
    const QRgb rest = 256 - qAlpha(top);
    return top + ((((under & 0xff00ffU) * rest) >> 8) & 0xff00ffU) +
           ((((under >> 8) & 0xff00ffU) * rest) & 0xff00ff00U);
}

QRgb thinnedColor(const QColor& color, double share)
{
    return qPremultiply(withAlpha(color, qRound(color.alpha() * std::clamp(share, 0.0, 1.0))).rgba());
}

ColorsByDepth colorsByDepth(const ZoneLook& look, bool hatched, double rimWidth)
{
    ColorsByDepth colors{};
    for (int value = 1; value < 256; ++value) {
        const double depth = static_cast<double>(value - DepthMask::onEdge) / DepthMask::stepsPerPixel;
        const QRgb fill = thinnedColor(look.fill, depth + 0.5);
        colors[value] = pixelOver(thinnedColor(look.rim, (rimWidth + 1) / 2 - std::abs(depth)),
                                  hatched ? pixelOver(thinnedColor(look.hatch, depth + 0.5), fill) : fill);
    }
    return colors;
}

void blendZone(QImage& image, const Viewport& pixels, const DepthMask& mask, const ZoneLook& look)
{
    const int scale = std::clamp(qRound(image.devicePixelRatio()), 1, 2);
    const std::array colors = {colorsByDepth(look, false, scale), colorsByDepth(look, true, scale)};
    // The hatching keeps to the ground, or it would jump with each new picture in a pan.
    const QPointF origin = pixels.toScreen(Point());
    const int period = hatchPixels * scale;
    const auto phase = static_cast<int>(-std::llround(origin.x() + origin.y()) & (period - 1));
    for (int y = 0; y < image.height(); ++y) {
        const auto [depths, first, end] = mask.row(y);
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = first; x < end; ++x) {
            if (depths[x] != 0) {
                row[x] =
                    pixelOver(colors[((x + y + phase) & (period - 1)) < scale ? 1 : 0][depths[x]], row[x]);
            }
        }
    }
}

/// `barred` holds the exclusions.
QImage buildableMask(const Viewport& pixels, const MapData& mapData, DepthMask& barred)
{
    for (const ClosedGround& closed : *mapData.closed) {
        barred.add(closed.ground.polygons);
    }
    DepthMask inside(pixels);
    inside.add(*mapData.inside);
    QImage mask(inside.size(), QImage::Format_Alpha8);
    mask.fill(0);
    for (int y = 0; y < mask.height(); ++y) {
        const auto [within, first, end] = inside.row(y);
        const std::uint8_t* depths = barred.row(y).values;
        uchar* row = mask.scanLine(y);
        for (int x = first; x < end; ++x) {
            row[x] = depths[x] < DepthMask::onEdge ? within[x] : 0;
        }
    }
    return mask;
}

void tintBuildable(SitePicture& picture, const QColor& color)
{
    const QRgb tint = qPremultiply(color.rgba());
    for (int y = 0; y < picture.image.height(); ++y) {
        const uchar* buildable = picture.buildable.constScanLine(y);
        auto* row = reinterpret_cast<QRgb*>(picture.image.scanLine(y));
        for (int x = 0, width = picture.image.width(); x < width; ++x) {
            if (buildable[x] != 0) {
                row[x] = row[x] == 0 ? tint : pixelOver(row[x], tint);
            }
        }
    }
}

} // namespace

void SitePicture::paint(QPainter& painter, const Viewport& now) const
{
    paintAgain(painter, now, image, view.visible(), view.pixelsPerMeter);
}

std::optional<SitePicture> renderSite(const SiteViewing& viewing, const MapData& mapData,
                                      const std::stop_token& stop)
{
    const double ratio = viewing.pixelRatio;
    const QSize margin = (viewing.view.size * ratio * siteMarginShare).toSize();
    const Viewport pixels{viewing.view.center, viewing.view.pixelsPerMeter * ratio,
                          (viewing.view.size * ratio).toSize() + 2 * margin};
    SitePicture picture{mapData.project,
                        {pixels.center, viewing.view.pixelsPerMeter, pixels.size / ratio},
                        QImage(pixels.size.toSize(), QImage::Format_ARGB32_Premultiplied)};
    if (picture.image.isNull()) {
        return std::nullopt;
    }
    picture.image.setDevicePixelRatio(ratio);
    picture.image.fill(Qt::transparent);
    MapSettings settings;
    if (!viewing.showsBuildable) {
        settings.hidden.insert(Layer::Buildable);
    }
    const Scene scene{*mapData.project, settings, viewing.dark ? darkTheme() : lightTheme(), picture.view};

    DepthMask barred(pixels);
    DepthMask zone(pixels);
    for (const LayerAreas& layer : layersOf(scene.project.site, AreaKind::Exclusion)) {
        zone.clear();
        for (const Area* area : layer.areas) {
            if (stop.stop_requested()) {
                return std::nullopt;
            }
            zone.add(*area, layer.marginM);
        }
        if (layer.limits) {
            barred.add(zone);
        }
        if (layer.visible) {
            blendZone(picture.image, pixels, zone,
                      ZoneLook(colorOf(scene, AreaKind::Exclusion, layer.id), layer.limits));
        }
    }
    picture.buildable = buildableMask(pixels, mapData, barred);
    if (viewing.showsBuildable) {
        tintBuildable(picture, buildableTint(scene.theme));
    }
    QPainter painter(&picture.image);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSiteOutlines(painter, scene, mapData);
    paintSelectedAreas(painter, scene, viewing.selected);
    painter.end();
    return picture;
}

void cutToBuildable(QImage& image, const Box& box, const SitePicture& site)
{
    const QImage& mask = site.buildable;
    const QRectF frame = site.view.toScreen(box);
    const double ratio = site.image.devicePixelRatio();
    // -1 beyond the mask.
    const auto indexAt = [ratio](double start, double length, int at, int count, int maskCount) {
        const double index = ratio * (start + length * (at + 0.5) / count);
        return index >= 0 && index < maskCount ? static_cast<int>(index) : -1;
    };
    std::vector<int> columns(image.width());
    for (int x = 0; x < image.width(); ++x) {
        columns[x] = indexAt(frame.left(), frame.width(), x, image.width(), mask.width());
    }
    for (int y = 0; y < image.height(); ++y) {
        const int maskRow = indexAt(frame.top(), frame.height(), y, image.height(), mask.height());
        const uchar* buildable = maskRow < 0 ? nullptr : mask.constScanLine(maskRow);
        auto* pixel = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (const int column : columns) {
            *pixel = buildable != nullptr && column >= 0 && buildable[column] != 0 ? *pixel : 0;
            ++pixel;
        }
    }
}

} // namespace leeward::ui
