#include "map/overlay.h"

#include "document/area_geometry.h"
#include "document/layout_index.h"
#include "inner/basics.h"
#include "inner/evaluation.h"
#include "inner/inputs.h"
#include "map/term_shading.h"
#include "style/color_scale.h"
#include "style/quantities.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace leeward::ui {
namespace {

struct Overlays {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Overlays)
};

using Samples = std::vector<OverlaySample>;

double meanHubHeightM(const Project& project)
{
    double sum = 0;
    for (const Turbine& turbine : project.layout) {
        sum += hubHeightM(project, turbine);
    }
    return project.layout.empty() ? project.wind.heightM : sum / static_cast<double>(project.layout.size());
}

/// Where the cost model gives no NPV, the map shows the profit, which peaks at the same places.
Objective mappedObjective(const Project& project)
{
    const Objective objective = project.optimization.objective;
    return canAimAt(project.economics, objective) ? objective : Objective::Profit;
}

/// In the unit of the legend.
double shownObjective(Objective objective, const Placement& farm)
{
    return objective == Objective::Aep   ? farm.aepMwh / 1e3
           : objective == Objective::Coe ? farm.coePerMwh
           : objective == Objective::Npv ? farm.npv / 1e6
                                         : farm.annualProfit / 1e6;
}

QString objectiveName(Objective objective)
{
    return objective == Objective::Aep   ? Overlays::tr("AEP")
           : objective == Objective::Coe ? Overlays::tr("COE")
           : objective == Objective::Npv ? Overlays::tr("NPV")
                                         : Overlays::tr("Profit");
}

QString objectiveUnit(const Project& project)
{
    const Objective objective = mappedObjective(project);
    const QString currency = QString::fromStdString(project.economics.currency);
    return objective == Objective::Aep   ? Overlays::tr("GWh")
           : objective == Objective::Coe ? Overlays::tr("%1/MWh").arg(currency)
           : objective == Objective::Npv
               ? QString::fromStdString(unitText(units::money.briefSymbol, project.economics.currency))
               : Overlays::tr("M%1/yr").arg(currency);
}

auto windSpeedSampler(const OverlaySubject& subject)
{
    const FlowCase flow{subject.directionDeg, subject.speedMs, meanHubHeightM(*subject.project)};
    return [subject, flow](std::span<const Point> places) {
        const std::vector<float> speeds =
            flowField(subject.figures->evaluator, subject.project->layout, flow, places);
        Samples samples(speeds.size());
        std::ranges::transform(speeds, samples.begin(), [](float speed) { return OverlaySample{speed}; });
        return samples;
    };
}

auto placementSampler(const OverlaySubject& subject)
{
    const Figures& figures = *subject.figures;
    const Layout& layout = figures.project->layout;
    const PlacementMap map(figures.evaluator, layout, figures.evaluation,
                           LayoutIndex(layout).indexOf(subject.movedId));
    return [map, kind = subject.kind,
            objective = mappedObjective(*subject.project)](std::span<const Point> places) {
        Samples samples;
        samples.reserve(places.size());
        for (const Placement& at : map.at(places)) {
            if (kind == Overlay::WakeLoss) {
                samples.push_back({at.wakeLossPercent});
            } else {
                samples.push_back({shownObjective(objective, at), at.allowed});
            }
        }
        return samples;
    };
}

auto resourceSampler(const ResourceMap& map)
{
    return [map](std::span<const Point> places) {
        Samples samples;
        samples.reserve(places.size());
        for (const Point place : places) {
            samples.push_back({meanSpeedMs(map.roseAt(place))});
        }
        return samples;
    };
}

auto termSampler(const OverlaySubject& subject)
{
    return [sample = subject.term->samplerFor(subject.project->layout)](std::span<const Point> places) {
        constexpr std::size_t batch = 1024;
        Samples samples(places.size());
        parallelFor((places.size() + batch - 1) / batch, [&](std::size_t index) {
            std::size_t at = index * batch;
            for (const double value : sample(places.subspan(at, std::min(batch, places.size() - at)))) {
                samples[at++].value = value;
            }
        });
        return samples;
    };
}

/// The values below which these shares of the allowed samples lie, or of all if none is allowed. The range is
/// never empty.
std::pair<double, double> spread(const Samples& samples, double lowShare, double highShare)
{
    const bool anyAllowed = std::ranges::any_of(
        samples, [](const OverlaySample& sample) { return sample.allowed && std::isfinite(sample.value); });
    std::vector<double> finite;
    for (const auto& [value, allowed] : samples) {
        if ((allowed || !anyAllowed) && std::isfinite(value)) {
            finite.push_back(value);
        }
    }
    if (finite.empty()) {
        return {0, 1};
    }
    const auto quantile = [&](double share) {
        const auto nth =
            finite.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(finite.size() - 1));
        std::ranges::nth_element(finite, nth);
        return *nth;
    };
    const double low = quantile(lowShare);
    return {low, std::max(quantile(highShare), low + 0.01)};
}

QRgb withOpacity(QRgb color, double opacity)
{
    return qRgba(qRed(color), qGreen(color), qBlue(color),
                 static_cast<int>(255 * std::clamp(opacity, 0.0, 1.0)));
}

Legend legendFor(const OverlaySubject& subject, const Samples& samples, bool dark)
{
    const Project& project = *subject.project;
    if (subject.kind == Overlay::WindSpeed) {
        // The free stream is clear, so that what lies under the map shows.
        return {Overlays::tr("Wind speed at %1, m/s").arg(lengthText(meanHubHeightM(project))),
                0.4 * subject.speedMs, subject.speedMs, [&scale = wakeScale(dark)](double fraction) {
                    return withOpacity(scale.rgb(std::min(fraction, 0.85)),
                                       std::min(0.82, (1 - fraction) / 0.2));
                }};
    }
    if (subject.kind == Overlay::WakeLoss) {
        const double high = std::max(spread(samples, 0, 0.98).second, 1.0);
        const double step = roundStep(high / 5);
        return {Overlays::tr("Mean wake loss, %"), 0, step * std::ceil(high / step), [](double fraction) {
                    return withOpacity(lossScale().rgb(fraction), std::min(0.7, 3 * fraction));
                }};
    }
    if (subject.kind == Overlay::Resource) {
        const auto [low, high] = spread(samples, 0, 1);
        return {Overlays::tr("Mean wind at %1, m/s").arg(lengthText(project.wind.heightM)), low, high,
                [](double fraction) { return withOpacity(valueScale().rgb(fraction), 0.75); }};
    }
    // The worst few places would otherwise take up most of the scale.
    const Objective objective = mappedObjective(project);
    const bool lowIsGood = objective == Objective::Coe;
    const auto [low, high] = lowIsGood ? spread(samples, 0, 0.95) : spread(samples, 0.05, 1);
    const QString title =
        subject.movedId.empty()
            ? Overlays::tr("%1 with one more, %2").arg(objectiveName(objective), objectiveUnit(project))
            : Overlays::tr("%1 with %2 there, %3")
                  .arg(objectiveName(objective), QString::fromStdString(subject.movedId),
                       objectiveUnit(project));
    return {title, low, high, [lowIsGood](double fraction) {
                return withOpacity(valueScale().rgb(lowIsGood ? 1 - fraction : fraction), 0.75);
            }};
}

Point cellCenter(const Box& box, QSize cells, std::size_t index)
{
    const auto width = static_cast<std::size_t>(cells.width());
    const std::size_t row = index / width;
    return {box.low.x + (static_cast<double>(index % width) + 0.5) * box.size().x / cells.width(),
            box.high.y - (static_cast<double>(row) + 0.5) * box.size().y / cells.height()};
}

/// Contours need an image as fine as the screen, even where there was time for fewer samples.
void shadeTermOverlay(OverlayPicture& picture, double cellPixels, bool dark, bool draft)
{
    const TermOverlay& overlay = *picture.subject.term;
    const auto [low, high] = overlay.range ? *overlay.range : spread(picture.samples, 0.005, 0.995);
    picture.legend = termLegend(overlay, picture.subject.project->economics.currency, low, high, dark);
    ValueRaster raster{picture.cells, {}, picture.box.size().x / picture.cells.width()};
    raster.values.reserve(picture.samples.size());
    for (const OverlaySample& sample : picture.samples) {
        const auto value = static_cast<float>(sample.value);
        raster.values.push_back(std::isfinite(value) ? value : std::numeric_limits<float>::quiet_NaN());
    }
    if (const int factor = qRound(cellPixels); factor > 1 && !draft) {
        raster = raster.enlarged(factor);
    }
    picture.image = shadedImage(raster, overlay, picture.legend, dark, draft);
}

void colorize(OverlayPicture& picture, bool dark)
{
    const QSize cells = picture.cells;
    picture.legend = legendFor(picture.subject, picture.samples, dark);
    std::array<QRgb, 256> colors{};
    std::array<QRgb, 256> faded{};
    for (std::size_t i = 0; i < colors.size(); ++i) {
        const QRgb color = picture.legend.ramp(static_cast<double>(i) / 255);
        colors[i] = qPremultiply(color);
        faded[i] = qPremultiply(withOpacity(color, 0.45));
    }
    picture.image = QImage(cells, QImage::Format_ARGB32_Premultiplied);
    auto* pixels = reinterpret_cast<QRgb*>(picture.image.bits());
    const double perUnit = 255 / (picture.legend.high - picture.legend.low);
    const double sign = picture.subject.project->optimization.objective == Objective::Coe ? -1 : 1;
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < picture.samples.size(); ++i) {
        const auto [value, allowed] = picture.samples[i];
        if (!std::isfinite(value)) {
            pixels[i] = 0;
            continue;
        }
        pixels[i] = (allowed ? colors : faded)[static_cast<std::size_t>(
            std::clamp((value - picture.legend.low) * perUnit + 0.5, 0.0, 255.0))];
        if (allowed && (!best || sign * value > sign * picture.samples[*best].value)) {
            best = i;
        }
    }
    if (best && picture.subject.kind == Overlay::Placement) {
        picture.bestPlace = cellCenter(picture.box, cells, *best);
    }
}

} // namespace

std::vector<TermOverlay> termOverlaysOf(const Evaluator& evaluator)
{
    std::vector<TermOverlay> overlays;
    for (const PreparedTerm& prepared : evaluator.terms()) {
        std::ranges::move(prepared.term->overlays(), std::back_inserter(overlays));
    }
    return overlays;
}

std::string termOfOverlay(const Evaluator& evaluator, std::string_view key)
{
    for (const PreparedTerm& prepared : evaluator.terms()) {
        if (findTermOverlay(prepared.term->overlays(), key)) {
            return prepared.settings->key();
        }
    }
    return {};
}

std::shared_ptr<const TermOverlay> findTermOverlay(const std::vector<TermOverlay>& overlays,
                                                   std::string_view key)
{
    const auto found = std::ranges::find_if(
        overlays, [key](const TermOverlay& overlay) { return key == overlay.quantity.key; });
    return found != overlays.end() ? std::make_shared<const TermOverlay>(*found) : nullptr;
}

bool OverlaySubject::isValid() const
{
    switch (kind) {
    case Overlay::Term:
        return figures && term;
    case Overlay::Resource:
        return std::holds_alternative<ResourceGrid>(project->wind.rose);
    case Overlay::Placement:
        return figures && !figures->project->site.regions.empty() && !project->turbineTypes.empty();
    case Overlay::WindSpeed:
    case Overlay::WakeLoss:
        return figures && (!project->layout.empty() || !project->neighbors.empty());
    case Overlay::None:
        break;
    }
    return false;
}

bool OverlaySubject::sameValues(const OverlaySubject& other) const
{
    if (kind != other.kind || !isValid() || !other.isValid()) {
        return false;
    }
    if (kind == Overlay::Resource) {
        return project->wind == other.project->wind;
    }
    if (&figures->evaluator.project() != &other.figures->evaluator.project()) {
        return false;
    }
    if (kind == Overlay::Term) {
        return termKey() == other.termKey() &&
               (!term->followsLayout || project->layout == other.project->layout);
    }
    if (kind == Overlay::WindSpeed) {
        return directionDeg == other.directionDeg && speedMs == other.speedMs &&
               project->layout == other.project->layout;
    }
    const auto sameButForMoved = [this](const Turbine& a, const Turbine& b) {
        return a.id == b.id && a.type == b.type && a.hubHeightM == b.hubHeightM &&
               a.rotorDiameterM == b.rotorDiameterM && (a.position == b.position || a.id == movedId);
    };
    return movedId == other.movedId &&
           project->optimization.objective == other.project->optimization.objective &&
           std::ranges::equal(figures->project->layout, other.figures->project->layout, sameButForMoved);
}

OverlayField::OverlayField(OverlaySubject of) : subject(std::move(of))
{
    if (subject.kind == Overlay::WindSpeed) {
        sample = windSpeedSampler(subject);
    } else if (subject.kind == Overlay::Term) {
        sample = termSampler(subject);
        extent = subject.term->extent;
    } else if (subject.kind == Overlay::Resource) {
        const ResourceMap map(std::get<ResourceGrid>(subject.project->wind.rose));
        sample = resourceSampler(map);
        extent = map.bounds();
    } else {
        sample = placementSampler(subject);
        extent = subject.kind == Overlay::Placement ? boundsOf(*subject.figures->project) : Box();
    }
}

std::optional<OverlayPicture> renderOverlay(const OverlayField& field, const Viewport& view,
                                            double mostSamples, double finestPixels, bool dark,
                                            const std::function<bool()>& abandoned)
{
    OverlayPicture picture{field.subject, view.visible()};
    Box& box = picture.box;
    if (const Box& extent = field.extent; !extent.empty()) {
        box = {{std::max(box.low.x, extent.low.x), std::max(box.low.y, extent.low.y)},
               {std::min(box.high.x, extent.high.x), std::min(box.high.y, extent.high.y)}};
    }
    if (box.size().x <= 0 || box.size().y <= 0) {
        return std::nullopt;
    }
    const double cellM =
        std::max(view.meters(finestPixels), std::sqrt(box.size().x * box.size().y / mostSamples));
    const QSize cells(static_cast<int>(std::ceil(box.size().x / cellM)),
                      static_cast<int>(std::ceil(box.size().y / cellM)));
    const std::size_t count = static_cast<std::size_t>(cells.width()) * cells.height();
    const std::size_t strips = abandoned ? 16 : 1;
    std::vector<Point> places;
    for (std::size_t strip = 1; strip <= strips; ++strip) {
        if (abandoned && abandoned()) {
            return std::nullopt;
        }
        places.clear();
        for (std::size_t i = picture.samples.size(); i < count * strip / strips; ++i) {
            places.push_back(cellCenter(box, cells, i));
        }
        const Samples samples = field.sample(places);
        picture.samples.insert(picture.samples.end(), samples.begin(), samples.end());
    }
    picture.cells = cells;
    if (field.subject.kind == Overlay::Term) {
        shadeTermOverlay(picture, cellM * view.pixelsPerMeter, dark, finestPixels > 1);
    } else {
        colorize(picture, dark);
    }
    return picture;
}

QString OverlayPicture::readout(Point place, const Figures* present) const
{
    if (!box.contains(place)) {
        return {};
    }
    const int column =
        std::min(static_cast<int>((place.x - box.low.x) / box.size().x * cells.width()), cells.width() - 1);
    const int row = std::min(static_cast<int>((box.high.y - place.y) / box.size().y * cells.height()),
                             cells.height() - 1);
    const auto [value, allowed] = samples[static_cast<std::size_t>(row) * cells.width() + column];
    if (!std::isfinite(value)) {
        return {};
    }
    if (subject.kind == Overlay::Term) {
        const Quantity& quantity = subject.term->quantity;
        const std::string unit = unitText(quantity.unit.symbol, subject.project->economics.currency);
        return QStringLiteral("%1: %2%3%4")
            .arg(QString::fromStdString(leeward::tr(quantity.label)),
                 numberText(value, quantity.unit.decimals), unit == "°" ? "" : " ",
                 QString::fromStdString(unit));
    }
    if (subject.kind == Overlay::WakeLoss) {
        return Overlays::tr("%1% wake loss").arg(numberText(value, 1));
    }
    if (subject.kind != Overlay::Placement) {
        return Overlays::tr("%1 m/s").arg(numberText(value, 2));
    }
    const Objective objective = mappedObjective(*subject.project);
    const int decimals = objective == Objective::Aep ? 2 : 3;
    QString text =
        QStringLiteral("%1 ≈ %2 %3")
            .arg(objectiveName(objective), numberText(value, decimals), objectiveUnit(*subject.project));
    if (present != nullptr && present->evaluation.coePerMwh) {
        const Evaluation& now = present->evaluation;
        const double change = value - shownObjective(objective, {.aepMwh = now.aepMwh,
                                                                 .coePerMwh = *now.coePerMwh,
                                                                 .annualProfit = now.annualProfit,
                                                                 .npv = now.npv.value_or(0)});
        text += QStringLiteral(" (%1)").arg(signedText(change, decimals));
    }
    return allowed ? text : text + u'\n' + Overlays::tr("A turbine here breaks a limit.");
}

} // namespace leeward::ui
