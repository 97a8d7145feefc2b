#include "map/paint/key.h"

#include "inner/layers.h"
#include "map/paint/decorations.h"
#include "map/paint/features.h"
#include "map/paint/marks.h"
#include "map/paint/site.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

struct MapKey {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::MapKey)
};

constexpr double keyRowHeight = 17;
constexpr double keyTextLeft = 34;
constexpr double keyPadding = 9;

KeyEntry zoneEntry(const QString& text, const QColor& color, bool limits)
{
    return {text, qHashMulti(color.rgba(), limits), [color, limits](QPainter& painter, const QRectF& patch) {
                QPainterPath path;
                path.addRect(patch);
                paintZone(painter, path, ZoneLook(color, limits));
                if (!limits) {
                    strokeOutline(painter, path, color, 1, Qt::DashLine);
                }
            }};
}

/// Shortens the list and the texts to the room, and gives the card's size.
QSizeF fitKey(std::vector<KeyEntry>& entries, QSizeF room)
{
    const auto rows = static_cast<std::size_t>(std::max((room.height() - 8) / keyRowHeight, 1.0));
    if (entries.size() > rows) {
        entries[rows - 1] = {MapKey::tr("and %L1 more").arg(entries.size() - rows + 1)};
        entries.resize(rows);
    }
    const QFontMetricsF metrics(mapFont(10));
    double width = 0;
    for (KeyEntry& entry : entries) {
        entry.text = metrics.elidedText(entry.text, Qt::ElideMiddle, room.width() - keyTextLeft - keyPadding);
        width = std::max(width, metrics.horizontalAdvance(entry.text));
    }
    return {std::ceil(keyTextLeft + width + keyPadding),
            keyRowHeight * static_cast<double>(entries.size()) + 8};
}

void paintKeyCard(QPainter& painter, const Theme& theme, const QRectF& card,
                  const std::vector<KeyEntry>& entries)
{
    std::size_t look = 11;
    for (const KeyEntry& entry : entries) {
        look = qHashMulti(look, entry.text, entry.look);
    }
    stamp(painter, look, card, [&](QPainter& own) {
        paintCard(own, theme, card);
        QRectF row(card.left(), card.top() + 4, card.width(), keyRowHeight);
        for (const KeyEntry& entry : entries) {
            if (entry.paint) {
                entry.paint(own, QRectF(row.left() + 9, row.center().y() - 5, 18, 10));
            }
            own.setFont(mapFont(10));
            own.setPen(theme.text);
            own.drawText(row.adjusted(keyTextLeft, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                         entry.text);
            row.translate(0, keyRowHeight);
        }
    });
}

} // namespace

std::vector<KeyEntry> groundKeyOf(const Scene& scene, const MapData& mapData, const Features& features)
{
    const Theme& theme = scene.theme;
    std::vector<KeyEntry> entries = featureKeyOf(scene, mapData, features);
    if (std::ranges::any_of(scene.project.site.layers,
                            [](const SiteLayer& layer) { return layer.visible && !layer.limits; })) {
        entries.push_back(zoneEntry(MapKey::tr("Shown, but not a limit"), theme.mutedText, false));
    }
    if (scene.settings.shows(Layer::Buildable) && !mapData.inside->empty()) {
        entries.push_back({MapKey::tr("Buildable area"), 0, [&theme](QPainter& painter, const QRectF& patch) {
                               painter.fillRect(patch, theme.ground);
                               painter.fillRect(patch, buildableTint(theme));
                           }});
    }
    return entries;
}

void paintKey(QPainter& painter, const Scene& scene, std::vector<KeyEntry> entries)
{
    constexpr double scaleBarTop = 49;
    if (!entries.empty()) {
        QRectF card(QPointF(10, 0), fitKey(entries, {233, scene.view.size.height() / 2}));
        card.moveBottom(scene.view.size.height() - scaleBarTop);
        paintKeyCard(painter, scene.theme, card, entries);
    }
}

void paintLayerKey(QPainter& painter, const Scene& scene, std::size_t legends)
{
    std::vector<KeyEntry> entries;
    for (const LayerAreas& shown : layersOf(scene.project.site, AreaKind::Exclusion)) {
        if (const SiteLayer* layer = findLayer(scene.project.site, shown.id);
            layer != nullptr && shown.visible) {
            QString text = QString::fromStdString(layer->name);
            if (layer->setback.value > 0) {
                text += QStringLiteral(" · ") + QString::fromStdString(setbackText(layer->setback));
            }
            entries.push_back(zoneEntry(text, colorOf(scene, AreaKind::Exclusion, shown.id), shown.limits));
        }
    }
    std::ranges::reverse(entries);
    if (const QRectF room = roomAboveLegends(scene.view, legends);
        !entries.empty() && room.height() > 2 * keyRowHeight) {
        const double height = fitKey(entries, room.size()).height();
        paintKeyCard(painter, scene.theme, {room.topLeft(), QSizeF(room.width(), height)}, entries);
    }
}

} // namespace leeward::ui
