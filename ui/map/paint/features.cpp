#include "map/paint/features.h"

#include "inner/evaluation.h"
#include "inner/layers.h"
#include "map/paint/marks.h"

#include <QPaintEngine>
#include <QPainter>

#include <algorithm>
#include <map>
#include <set>

namespace leeward::ui {
namespace {

using Symbol = TermFeature::Symbol;
using Status = TermFeature::Status;

constexpr double symbolRadius = 6;
/// Beyond this many points in view, labels would be clutter.
constexpr std::size_t mostFeatureLabels = 150;

/// All that a feature's look depends on.
struct FeatureLook {
    Symbol symbol;
    Status status;
    int rank;
    auto operator<=>(const FeatureLook&) const = default;
};

FeatureLook lookOf(const TermFeature& feature)
{
    return {feature.symbol, feature.status, feature.rank};
}

QColor featureColor(const Theme& theme, const FeatureLook& look)
{
    switch (look.status) {
    case Status::Good:
        return theme.good;
    case Status::Near:
        return theme.warning;
    case Status::Bad:
        return theme.bad;
    case Status::Plain:
        break;
    }
    return look.symbol == Symbol::Line
               ? theme.series.at(static_cast<std::size_t>(look.rank) % theme.series.size())
           : look.symbol == Symbol::House ? theme.mutedText
                                          : theme.text;
}

QPen linePen(const Theme& theme, const FeatureLook& look)
{
    return {featureColor(theme, look), std::min(1.3 + 0.7 * look.rank, 4.5),
            look.status == Status::Bad ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

void paintSymbol(QPainter& painter, const Theme& theme, const FeatureLook& look, QPointF at)
{
    const std::size_t hash = qHashMulti(9, static_cast<int>(look.symbol), static_cast<int>(look.status));
    stamp(painter, hash, squareAround(at, symbolRadius + 4), [&](QPainter& own) {
        // What breaks a limit differs by more than its color.
        const bool bad = look.status == Status::Bad;
        const double r = bad ? symbolRadius + 1.5 : symbolRadius;
        own.setPen(QPen(theme.ground, 1));
        own.setBrush(featureColor(theme, look));
        if (look.symbol == Symbol::House) {
            const QPolygonF house({{0, -r},
                                   {0.9 * r, -0.15 * r},
                                   {0.9 * r, 0.8 * r},
                                   {-0.9 * r, 0.8 * r},
                                   {-0.9 * r, -0.15 * r}});
            own.drawConvexPolygon(house.translated(at));
        } else {
            own.drawRect(squareAround(at, r));
        }
        own.setPen(QPen(theme.ground, 1.6, Qt::SolidLine, Qt::RoundCap));
        if (bad) {
            own.drawLine(at + QPointF(0, -3), at + QPointF(0, 0.5));
            own.drawPoint(at + QPointF(0, 3.6));
        } else if (look.status == Status::Near) {
            own.drawPoint(at + QPointF(0, 1));
        }
    });
}

/// Those that break a limit come last.
Features pointsInView(const Viewport& view, const Features& features)
{
    const Box seen = view.visible().grown(view.meters(10));
    Features points;
    std::ranges::copy_if(features, std::back_inserter(points), [&](const TermFeature* feature) {
        return feature->symbol != Symbol::Line && seen.contains(feature->points.front());
    });
    std::ranges::stable_sort(points, {}, &TermFeature::status);
    return points;
}

void fillClosedGround(QPainter& painter, const Theme& theme, const QPainterPath& path, std::size_t index)
{
    const QColor color = index % 2 == 0 ? theme.text : theme.warning;
    // The veil sets it off from a relief of any color.
    painter.fillPath(path, withAlpha(theme.ground, 90));
    painter.fillPath(path, withAlpha(color, 38));
    // Vector formats turn a pattern into a coarse bitmap.
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.fillPath(path, QBrush(withAlpha(color, 80), Qt::FDiagPattern));
    }
    strokeOutline(painter, path, withAlpha(color, 110), 0);
}

} // namespace

Features featuresToShow(const Site& site, const MapData& mapData, const TermResults* results)
{
    Features features;
    for (const auto& [key, own] : mapData.features) {
        if (!viewOf(site, key).visible) {
            continue;
        }
        const std::vector<TermFeature>* shown = &own;
        for (const TermResult& result :
             results != nullptr ? std::span(results->list) : std::span<const TermResult>()) {
            shown = result.key == key && !result.features.empty() ? &result.features : shown;
        }
        for (const TermFeature& feature : *shown) {
            if (!feature.points.empty()) {
                features.push_back(&feature);
            }
        }
    }
    return features;
}

Box withNearFeatures(Box box, const Features& features)
{
    const Box near = box.grown(std::max({box.size().x / 4, box.size().y / 4, 1500.0}));
    const bool alone = box.empty();
    for (const TermFeature* feature : features) {
        if (feature->symbol != Symbol::Line && (alone || near.contains(feature->points.front()))) {
            box.include(feature->points.front());
        }
    }
    return box;
}

void paintClosedGround(QPainter& painter, const Scene& scene, const MapData& mapData)
{
    for (std::size_t i = 0; i < mapData.closed->size(); ++i) {
        if (const auto& [term, ground] = (*mapData.closed)[i]; viewOf(scene.project.site, term).visible) {
            fillClosedGround(painter, scene.theme, screenPath(scene.view, ground.polygons), i);
        }
    }
}

void paintFeatures(QPainter& painter, const Scene& scene, const Features& features)
{
    // Qt draws single legs far sooner than it fills the outline of one path through them all.
    std::map<FeatureLook, QList<QLineF>> lines;
    for (const TermFeature* feature : features) {
        if (feature->symbol == Symbol::Line) {
            QList<QLineF>& legs = lines[lookOf(*feature)];
            for (std::size_t i = 1; i < feature->points.size(); ++i) {
                legs << QLineF(scene.view.toScreen(feature->points[i - 1]),
                               scene.view.toScreen(feature->points[i]));
            }
        }
    }
    for (const auto& [look, legs] : lines) {
        painter.setPen(linePen(scene.theme, look));
        painter.drawLines(legs);
    }
    for (const TermFeature* point : pointsInView(scene.view, features)) {
        paintSymbol(painter, scene.theme, lookOf(*point), scene.view.toScreen(point->points.front()));
    }
}

/// Leaves out each label that would cover a symbol or another label.
void paintFeatureLabels(QPainter& painter, const Scene& scene, const Features& features)
{
    const Features points = pointsInView(scene.view, features);
    if (!scene.settings.shows(Layer::Labels) || points.size() > mostFeatureLabels) {
        return;
    }
    std::vector<QRectF> taken;
    for (const TermFeature* point : points) {
        taken.push_back(squareAround(scene.view.toScreen(point->points.front()), symbolRadius));
    }
    const QFont font = mapFont(9);
    const QFontMetricsF metrics(font);
    // Those that break a limit come last in the list, and first here.
    for (std::size_t i = points.size(); i-- > 0;) {
        const QString text =
            metrics.elidedText(QString::fromStdString(points[i]->label), Qt::ElideRight, 120);
        const double width = metrics.horizontalAdvance(text);
        const QRectF rect(taken[i].center().x() - width / 2, taken[i].bottom() + 2, width, 9);
        if (width > 0 &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(rect); })) {
            const QRectF room = rect.adjusted(-3, -2, 3, 3);
            stamp(painter, qHashMulti(10, text), room, [&](QPainter& label) {
                paintLabel(label, scene.theme, rect.center(), text, font, withAlpha(scene.theme.text, 220));
            });
            taken.push_back(rect);
        }
    }
}

std::vector<KeyEntry> featureKeyOf(const Scene& scene, const MapData& mapData, const Features& features)
{
    const Theme& theme = scene.theme;
    std::set<std::pair<FeatureLook, std::string_view>> kinds;
    for (const TermFeature* feature : features) {
        kinds.insert({lookOf(*feature), feature->legend});
    }
    std::vector<KeyEntry> entries;
    for (const auto& [look, legend] : kinds) {
        const QString text = QString::fromUtf8(legend);
        if (text.isEmpty() || std::ranges::count(entries, text, &KeyEntry::text) > 0) {
            continue;
        }
        entries.push_back(
            {text, qHashMulti(static_cast<int>(look.symbol), static_cast<int>(look.status), look.rank),
             [&theme, look = look](QPainter& painter, const QRectF& patch) {
                 const QPointF at = patch.center();
                 if (look.symbol == Symbol::Line) {
                     painter.setPen(linePen(theme, look));
                     painter.drawLine(QLineF(patch.left(), at.y(), patch.right(), at.y()));
                 } else {
                     paintSymbol(painter, theme, look, at);
                 }
             }});
    }
    for (std::size_t i = 0; i < mapData.closed->size(); ++i) {
        if (const auto& [term, ground] = (*mapData.closed)[i]; viewOf(scene.project.site, term).visible) {
            entries.push_back({QString::fromStdString(ground.title), i,
                               [&theme, i](QPainter& painter, const QRectF& patch) {
                                   QPainterPath path;
                                   path.addRect(patch);
                                   fillClosedGround(painter, theme, path, i);
                               }});
        }
    }
    return entries;
}

QString featureTextAt(const Viewport& view, const Features& features, Point place)
{
    const TermFeature* found = nullptr;
    // A line loses to any point within reach.
    std::pair<bool, double> best{true, view.meters(5)};
    for (const TermFeature* feature : features) {
        const std::vector<Point>& points = feature->points;
        double gapM = distance(place, points.front());
        for (std::size_t i = 1; i < points.size(); ++i) {
            gapM = std::min(gapM, distance(place, nearestOnSegment(place, points[i - 1], points[i])));
        }
        const std::pair rank(feature->symbol == Symbol::Line, gapM);
        if (gapM < view.meters(symbolRadius + 2) && rank < best) {
            best = rank;
            found = feature;
        }
    }
    if (found == nullptr) {
        return {};
    }
    if (found->description.empty()) {
        return QString::fromStdString(found->label);
    }
    // Most houses stand too close together to be labeled.
    const bool named = found->symbol == Symbol::House && !found->label.empty();
    return QString::fromStdString(named ? found->label + '\n' + found->description : found->description);
}

} // namespace leeward::ui
