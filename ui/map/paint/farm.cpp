#include "map/paint/farm.h"

#include "document/layout_index.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "map/paint/marks.h"
#include "style/color_scale.h"
#include "style/quantities.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>
#include <set>

namespace leeward::ui {
namespace {

/// Beyond this many turbines in view, labels and rings would be clutter.
constexpr std::size_t mostDetailed = 400;

bool inView(const Viewport& view, QPointF point, double margin)
{
    return view.frame().adjusted(-margin, -margin, margin, margin).contains(point);
}

void paintRing(QPainter& painter, const Scene& scene, const Turbine& turbine, double otherDiameterM)
{
    const Spacing& spacing = scene.project.constraints.spacing;
    const double diameter =
        std::max(rotorDiameterM(scene.project, turbine), otherDiameterM) * scene.view.pixelsPerMeter;
    const double across = spacing.diameters * diameter;
    const double along = spacing.alongDiameters.value_or(spacing.diameters) * diameter;
    const QPointF center = scene.view.toScreen(turbine.position);
    if (inView(scene.view, center, std::max(across, along))) {
        painter.save();
        painter.translate(center);
        painter.rotate(spacing.alongDiameters ? spacing.bearingDeg : 0);
        painter.setPen(QPen(withAlpha(scene.theme.text, 130), 0, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(), across, along);
        painter.restore();
    }
}

void paintNeighbors(QPainter& painter, const Scene& scene)
{
    painter.setPen(QPen(scene.theme.mutedText, 1));
    painter.setBrush(scene.theme.border);
    for (const NamedLayout& farm : scene.project.neighbors) {
        if (!viewOf(scene.project.site, neighborEntry(farm.name)).visible) {
            continue;
        }
        for (const Turbine& turbine : farm.turbines) {
            const QPointF at = scene.view.toScreen(turbine.position);
            const double r = turbineRadius(scene, turbine);
            if (inView(scene.view, at, r)) {
                painter.drawConvexPolygon(QPolygonF({{0, -r}, {r, 0}, {0, r}, {-r, 0}}).translated(at));
            }
        }
    }
}

void paintGhost(QPainter& painter, const Scene& scene)
{
    const auto& saved = scene.project.savedLayouts;
    const auto ghost = std::ranges::find(saved, scene.settings.ghostLayout, &NamedLayout::name);
    if (scene.settings.ghostLayout.empty() || ghost == saved.end()) {
        return;
    }
    painter.setPen(QPen(withAlpha(scene.theme.text, 150), 1, Qt::DotLine));
    painter.setBrush(withAlpha(scene.theme.text, 40));
    for (const Turbine& turbine : ghost->turbines) {
        const QPointF at = scene.view.toScreen(turbine.position);
        const double radius = turbineRadius(scene, turbine) + 1.5;
        if (inView(scene.view, at, radius)) {
            painter.drawEllipse(at, radius, radius);
        }
    }
}

void paintViolations(QPainter& painter, const Scene& scene, const std::vector<Violation>& violations)
{
    const Layout& layout = scene.project.layout;
    std::set<std::size_t> marked;
    const QPen pen(scene.theme.bad, violations.size() > mostDetailed ? 1 : 2);
    painter.setPen(pen);
    for (const Violation& violation : violations) {
        const std::vector<std::size_t>& involved = violation.turbines;
        if (involved.size() == 2 && violations.size() <= mostDetailed) {
            painter.drawLine(scene.view.toScreen(layout[involved[0]].position),
                             scene.view.toScreen(layout[involved[1]].position));
        }
        marked.insert(involved.begin(), involved.end());
    }
    for (const std::size_t index : marked) {
        const QPointF at = scene.view.toScreen(layout[index].position);
        const double r = turbineRadius(scene, layout[index]) + 6;
        if (inView(scene.view, at, 2 * r)) {
            stamp(
                painter, qHashMulti(5, r, pen.widthF()), squareAround(at, 1.35 * r + 2), [&](QPainter& mark) {
                    mark.setPen(pen);
                    mark.setBrush(withAlpha(scene.theme.bad, 50));
                    mark.drawConvexPolygon(
                        QPolygonF({{0, -1.35 * r}, {1.2 * r, 0.8 * r}, {-1.2 * r, 0.8 * r}}).translated(at));
                });
        }
    }
}

void paintTurbine(QPainter& painter, const Theme& theme, QPointF at, double radius, QRgb color)
{
    stamp(painter, qHashMulti(0, radius, color), squareAround(at, radius + 1), [&](QPainter& disc) {
        disc.setPen(QPen(theme.dark ? theme.ground : theme.text, 1));
        disc.setBrush(QColor::fromRgb(color));
        disc.drawEllipse(at, radius, radius);
        if (radius > 9) {
            disc.drawEllipse(at, 1, 1);
        }
    });
}

void paintPin(QPainter& painter, const Theme& theme, QPointF at, double radius)
{
    const QPointF head = at + QPointF(0.6 * radius + 3, -0.6 * radius - 6);
    stamp(painter, qHashMulti(6, radius), squareAround(at, 0.6 * radius + 11), [&](QPainter& pin) {
        pin.setPen(QPen(theme.text, 1.4));
        pin.drawLine(at, head);
        pin.setPen(QPen(theme.ground, 1));
        pin.setBrush(theme.text);
        pin.drawEllipse(head, 3.4, 3.4);
    });
}

/// Leaves out each label that would cover a turbine or another label.
void paintLabels(QPainter& painter, const Scene& scene, const std::vector<const Turbine*>& turbines)
{
    std::vector<QRectF> taken;
    for (const Turbine* turbine : turbines) {
        const double r = turbineRadius(scene, *turbine);
        taken.emplace_back(scene.view.toScreen(turbine->position) - QPointF(r, r), QSizeF(2 * r, 2 * r));
    }
    const QFont font = mapFont(9);
    const double letterWidth = QFontMetricsF(font).horizontalAdvance(u'0');
    for (std::size_t i = 0; i < turbines.size(); ++i) {
        const QString id = QString::fromStdString(turbines[i]->id);
        // Measuring each label would take longer than painting it.
        const double width = letterWidth * static_cast<double>(id.size());
        const QRectF rect(taken[i].center().x() - width / 2, taken[i].bottom() + 2, width, 9);
        if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(rect); })) {
            const QRectF room = rect.adjusted(-0.4 * width - 2, -2, 0.4 * width + 2, 3);
            stamp(painter, qHash(id), room, [&](QPainter& label) {
                paintLabel(label, scene.theme, rect.center(), id, font, withAlpha(scene.theme.text, 220));
            });
            taken.push_back(rect);
        }
    }
}

std::optional<Legend> lossLegend(const std::vector<TurbineYield>& yields)
{
    if (yields.empty()) {
        return std::nullopt;
    }
    // Round ends keep the colors steady while a turbine is dragged.
    const auto [least, most] = std::ranges::minmax(yields, {}, &TurbineYield::wakeLossPercent);
    const double step = roundStep(std::max(most.wakeLossPercent / 8, 1.0));
    const double low = step * std::floor(std::max(least.wakeLossPercent, 0.0) / step);
    return Legend{QCoreApplication::translate("leeward::ui::Overlays", "Turbine wake loss, %"), low,
                  low + 2 * step * std::max(std::ceil((most.wakeLossPercent - low) / (2 * step)), 1.0),
                  // In steps, so that a drag finds most turbines' pictures already made.
                  [](double fraction) { return lossScale().rgb(std::round(64 * fraction) / 64); }};
}

} // namespace

FarmMarks farmMarks(const Layout& shown, const Layout& evaluated, const Evaluation* evaluation)
{
    FarmMarks marks;
    marks.yields.resize(shown.size());
    marks.terms = evaluation != nullptr ? evaluation->terms : nullptr;
    if (evaluation == nullptr || shown.empty()) {
        return marks;
    }
    const LayoutIndex index(shown);
    for (std::size_t i = 0; i < evaluated.size(); ++i) {
        if (const auto place = index.indexOf(evaluated[i].id)) {
            marks.yields[*place] = evaluation->turbines[i];
        }
    }
    for (const Violation& violation : evaluation->violations) {
        Violation here{violation.kind};
        for (const std::size_t involved : violation.turbines) {
            if (const auto place = index.indexOf(evaluated[involved].id)) {
                here.turbines.push_back(*place);
            }
        }
        if (here.turbines.size() == violation.turbines.size()) {
            marks.violations.push_back(std::move(here));
        }
    }
    marks.legend = lossLegend(evaluation->turbines);
    return marks;
}

double turbineRadius(const Scene& scene, const Turbine& turbine)
{
    const auto& types = scene.project.turbineTypes;
    const auto type = std::ranges::find(types, turbine.type, &TurbineType::name);
    const double diameterM = turbine.rotorDiameterM.value_or(type == types.end() ? 0 : type->rotorDiameterM);
    const double toScale = diameterM / 2 * scene.view.pixelsPerMeter;
    return std::max(toScale, std::clamp(2.2 * toScale, 2.5, 5.5));
}

bool showsTurbines(const Scene& scene)
{
    return viewOf(scene.project.site, turbinesEntry).visible;
}

void paintFarm(QPainter& painter, const Scene& scene, const FarmMarks& marks)
{
    const auto& [project, settings, theme, view] = scene;
    paintNeighbors(painter, scene);
    paintGhost(painter, scene);
    if (!showsTurbines(scene)) {
        return;
    }
    paintViolations(painter, scene, marks.violations);
    std::vector<const Turbine*> seen;
    for (std::size_t i = 0; i < project.layout.size(); ++i) {
        const Turbine& turbine = project.layout[i];
        const QPointF at = view.toScreen(turbine.position);
        const double radius = turbineRadius(scene, turbine);
        if (!inView(view, at, radius)) {
            continue;
        }
        seen.push_back(&turbine);
        const auto& yield = marks.yields[i];
        paintTurbine(painter, theme, at, radius,
                     yield ? marks.legend->rgba(yield->wakeLossPercent) : theme.border.rgb());
    }
    for (const Turbine* turbine : seen) {
        if (turbine->pinned) {
            paintPin(painter, theme, view.toScreen(turbine->position),
                     std::min(turbineRadius(scene, *turbine), 9.0));
        }
        if (settings.shows(Layer::SpacingRings)) {
            paintRing(painter, scene, *turbine, 0);
        }
    }
    if (settings.shows(Layer::Labels) && seen.size() <= mostDetailed) {
        paintLabels(painter, scene, seen);
    }
}

void paintSpacingRings(QPainter& painter, const Scene& scene, std::span<const Turbine> moving)
{
    const Project& project = scene.project;
    const Spacing& spacing = project.constraints.spacing;
    Box reach;
    double diameterM = 0;
    std::set<std::string> ids;
    for (const Turbine& turbine : moving) {
        reach.include(turbine.position);
        diameterM = std::max(diameterM, rotorDiameterM(project, turbine));
        ids.insert(turbine.id);
    }
    reach = reach.grown(3 * diameterM * std::max(spacing.diameters, spacing.alongDiameters.value_or(0)));
    std::size_t painted = 0;
    for (const Turbine& turbine : project.layout) {
        if (reach.contains(turbine.position) && !ids.contains(turbine.id) && ++painted <= mostDetailed) {
            paintRing(painter, scene, turbine, diameterM);
        }
    }
    for (const Turbine& turbine : neighborTurbines(project)) {
        if (reach.contains(turbine.position)) {
            paintRing(painter, scene, turbine, diameterM);
        }
    }
}

void paintPlanned(QPainter& painter, const Scene& scene, const Turbine& turbine, Plan plan)
{
    const bool allowed = plan == Plan::Allowed;
    const QColor color = allowed               ? scene.theme.accent
                         : plan == Plan::Later ? scene.theme.mutedText
                                               : scene.theme.bad;
    const double radius = turbineRadius(scene, turbine);
    painter.setPen(QPen(color, 1, allowed ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(withAlpha(color, allowed ? 130 : 30));
    painter.drawEllipse(scene.view.toScreen(turbine.position), radius, radius);
}

} // namespace leeward::ui
