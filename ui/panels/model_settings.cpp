#include "panels/model_settings.h"

#include "widgets/number_text.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace leeward::ui {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(ModelSettings)
};

using Applies = std::function<bool(const Project&)>;

/// Completes `setting` for the value at the end of a chain of member pointers.
template <class... Members> ModelSetting at(ModelSetting setting, Members... members)
{
    using T = std::remove_reference_t<decltype((std::declval<Project&>().*....*members))>;
    using Kind = ModelSetting::Kind;
    if constexpr (std::is_same_v<T, std::optional<double>>) {
        setting.kind = Kind::OptionalNumber;
        setting.get = [=](const Project& project) { return (project.*....*members); };
        setting.set = [=](Project& project, T value) { (project.*....*members) = value; };
    } else {
        setting.kind = std::is_enum_v<T> ? Kind::Choice : std::is_same_v<T, bool> ? Kind::Flag : Kind::Number;
        setting.get = [=](const Project& project) { return static_cast<double>((project.*....*members)); };
        setting.set = [=](Project& project, std::optional<double> value) {
            (project.*....*members) = static_cast<T>(*value);
        };
    }
    return setting;
}

template <class... Members> ModelSetting ofWake(ModelSetting setting, Members... members)
{
    return at(std::move(setting), &Project::wakeModel, members...);
}

Applies with(const std::vector<Deficit>& deficits)
{
    return [deficits](const Project& project) {
        return std::ranges::count(deficits, project.wakeModel.deficit) > 0;
    };
}

Applies when(bool (*holds)(const WakeModel&))
{
    return [holds](const Project& project) { return holds(project.wakeModel); };
}

bool hasWeibull(const Project& project)
{
    return std::holds_alternative<WeibullRose>(project.wind.rose) ||
           std::holds_alternative<ResourceGrid>(project.wind.rose);
}

bool hasSectors(const Project& project)
{
    const auto* table = std::get_if<TableRose>(&project.wind.rose);
    return hasWeibull(project) || (table != nullptr && !table->discreteDirections);
}

NumberFormat percent(const QString& unit)
{
    return {.unit = unit, .least = 0, .most = 100, .step = 0.1, .scale = 100};
}

SettingGroup deficitSettings()
{
    const auto gaussian = [](const QString& title, double step, const QString& help,
                             double WakeModel::*member) {
        return ofWake({.title = title,
                       .format = {.step = step},
                       .help = help,
                       .applies = with({Deficit::Gaussian2016})},
                      member);
    };
    const QString growth = Text::tr("The wake grows at the rate ka × turbulence intensity + kb.");
    const QString start =
        Text::tr("With the thrust and the turbulence, α and β place the start of the far wake.");
    const auto hasRate = [](const WakeModel& model) {
        return model.deficit == Deficit::Jensen
                   ? model.decay == Decay::Constant
                   : model.deficit == Deficit::Bastankhah2014 || model.deficit == Deficit::Iea37;
    };
    const auto hasRoughness = [](const WakeModel& model) {
        return model.deficit == Deficit::Jensen && model.decay != Decay::Constant;
    };
    return {
        Text::tr("Speed deficit"),
        {ofWake({.title = Text::tr("Deficit model"),
                 .texts = {Text::tr("Gaussian 2016"), Text::tr("Bastankhah 2014"), Text::tr("IEA Task 37"),
                           Text::tr("Jensen (PARK)"), Text::tr("TurbOPark")}},
                &WakeModel::deficit),
         gaussian(Text::tr("Growth ka"), 0.01, growth, &WakeModel::ka),
         gaussian(Text::tr("Growth kb"), 0.001, growth, &WakeModel::kb),
         gaussian(Text::tr("Near wake α"), 0.01, start, &WakeModel::alpha),
         gaussian(Text::tr("Near wake β"), 0.001, start, &WakeModel::beta),
         ofWake({.title = Text::tr("Near wake width"),
                 .texts = {Text::tr("Interpolated"), Text::tr("Frozen")},
                 .applies = with({Deficit::Gaussian2016})},
                &WakeModel::nearWake),
         ofWake({.title = Text::tr("Decay from"),
                 .texts = {Text::tr("A constant"), Text::tr("Roughness"), Text::tr("Hub height")},
                 .applies = with({Deficit::Jensen})},
                &WakeModel::decay),
         ofWake({.title = Text::tr("Roughness length"),
                 .format = {.unit = Text::tr("m"), .step = 0.0001},
                 .applies = when(hasRoughness)},
                &WakeModel::roughnessM),
         ofWake({.title = Text::tr("Growth rate k"), .format = {.step = 0.005}, .applies = when(hasRate)},
                &WakeModel::expansion),
         ofWake({.title = Text::tr("Growth factor A"),
                 .format = {.step = 0.005},
                 .applies = with({Deficit::TurbOPark})},
                &WakeModel::expansion),
         ofWake({.title = Text::tr("Initial width factor"),
                 .format = {.step = 0.01},
                 .applies = with({Deficit::Bastankhah2014, Deficit::TurbOPark})},
                &WakeModel::initialWidth),
         ofWake({.title = Text::tr("Start at the expanded radius"),
                 .help = Text::tr("The wake starts as wide as the expanded stream tube, not as the rotor."),
                 .applies = with({Deficit::Jensen})},
                &WakeModel::expandedRadius),
         ofWake({.title = Text::tr("Thrust coefficient"),
                 .format = {.step = 0.01, .decimals = 6},
                 .texts = {Text::tr("from the curve")},
                 .help = Text::tr("A value here replaces every turbine's thrust curve.")},
                &WakeModel::fixedThrust)}};
}

SettingGroup combinationSettings()
{
    return {Text::tr("Combining wakes"),
            {ofWake({.title = Text::tr("Superposition"),
                     .texts = {Text::tr("Sum of squares"), Text::tr("Linear sum")}},
                    &WakeModel::superposition),
             ofWake({.title = Text::tr("Deficit relative to"),
                     .texts = {Text::tr("Free stream"), Text::tr("Its own rotor")},
                     .help = Text::tr("The speed that a deficit is a fraction of.")},
                    &WakeModel::reference),
             ofWake({.title = Text::tr("Mirror wakes in the ground")}, &WakeModel::groundImage)}};
}

SettingGroup turbulenceSettings()
{
    const auto crespo = [](const QString& title, double CrespoHernandez::*member) {
        return ofWake({.title = title, .format = {.step = 0.01}, .applies = when([](const WakeModel& model) {
                                                                     return model.turbulence !=
                                                                            AddedTurbulence::None;
                                                                 })},
                      &WakeModel::crespo, member);
    };
    return {
        Text::tr("Added turbulence"),
        {ofWake({.title = Text::tr("Crespo–Hernández"),
                 .texts = {Text::tr("Off"), Text::tr("By slowed points"), Text::tr("By disc overlap")},
                 .help = Text::tr("How a wake's turbulence is weighted on a rotor that it partly covers.")},
                &WakeModel::turbulence),
         crespo(Text::tr("Turbulence factor"), &CrespoHernandez::constant),
         crespo(Text::tr("Induction exponent"), &CrespoHernandez::inductionExponent),
         crespo(Text::tr("Intensity exponent"), &CrespoHernandez::intensityExponent),
         crespo(Text::tr("Distance exponent"), &CrespoHernandez::distanceExponent)}};
}

SettingGroup rotorSettings()
{
    const auto overlaps = [](const WakeModel& model) {
        return model.rotor == RotorSampling::Disc && model.deficit == Deficit::Jensen;
    };
    return {
        Text::tr("Rotor average"),
        {ofWake({.title = Text::tr("Rotor sampled at"),
                 .texts = {Text::tr("The hub"), Text::tr("3 × 3 points"), Text::tr("4 points"),
                           Text::tr("100 points"), Text::tr("The whole disc")}},
                &WakeModel::rotor),
         ofWake({.title = Text::tr("Average the cubed speed"),
                 .applies = when([](const WakeModel& model) { return model.rotor != RotorSampling::Hub; })},
                &WakeModel::cubicMean),
         ofWake({.title = Text::tr("Overlap weights the squared deficit"), .applies = when(overlaps)},
                &WakeModel::overlapWeightsSquare),
         ofWake({.title = Text::tr("Apply shear twice"),
                 .help = Text::tr("Only for reproducing Stanley and Ning (2019), whose program does so."),
                 .applies = when([](const WakeModel& model) {
                     return model.doubleShear || model.nearWake == NearWake::Frozen;
                 })},
                &WakeModel::doubleShear)}};
}

template <class Cost> auto coefficientsOf(CostModel model, Cost Economics::*cost)
{
    return [model, cost](const QString& title, const NumberFormat& format, double Cost::*member) {
        return at(
            {.title = title,
             .format = format,
             .applies = [model](const Project& project) { return project.economics.costModel == model; }},
            &Project::economics, cost, member);
    };
}

} // namespace

QString ModelSetting::unit(const Project& project) const
{
    return QString(format.unit).replace("%1", QString::fromStdString(project.economics.currency));
}

QString ModelSetting::valueText(const Project& project) const
{
    const std::optional<double> value = get(project);
    if (!value || kind == Kind::Choice) {
        return texts.value(static_cast<qsizetype>(value.value_or(0)));
    }
    if (kind == Kind::Flag) {
        return *value != 0 ? Text::tr("Yes") : Text::tr("No");
    }
    return (typedText(std::round(*value * format.scale * 1e8) / 1e8) + u' ' + unit(project)).trimmed();
}

std::vector<SettingGroup> airSettings()
{
    const auto ofWind = [](const QString& title, const NumberFormat& format, const QString& help,
                           double Wind::*member, const Applies& applies = {}) {
        return at({.title = title, .format = format, .help = help, .applies = applies}, &Project::wind,
                  member);
    };
    return {{Text::tr("Air"),
             {ofWind(Text::tr("Shear exponent"), {.step = 0.01},
                     Text::tr("Of the power law that takes speeds from the rose's height to the rotors."),
                     &Wind::shearExponent),
              ofWind(Text::tr("Turbulence intensity"), percent("%"), Text::tr("Of the undisturbed wind."),
                     &Wind::turbulenceIntensity),
              ofWind(Text::tr("Air density"), {.unit = Text::tr("kg/m³"), .step = 0.005},
                     Text::tr("Power curves are adjusted to it."), &Wind::airDensityKgM3)}},
            {Text::tr("Resolution"),
             {ofWind(Text::tr("Direction step"), {.unit = "°"},
                     Text::tr("Sectors are spread over directions this far apart, so that no turbine can "
                              "hide between them."),
                     &Wind::directionStepDeg, hasSectors),
              ofWind(Text::tr("Speed step"), {.unit = Text::tr("m/s"), .step = 0.25},
                     Text::tr("The width of the bins into which Weibull distributions are cut."),
                     &Wind::speedStepMs, hasWeibull)}}};
}

std::vector<SettingGroup> wakeSettings()
{
    return {deficitSettings(), combinationSettings(), turbulenceSettings(), rotorSettings()};
}

std::vector<ModelSetting> costSettings()
{
    const auto plant = coefficientsOf(CostModel::Stanley2021, &Economics::stanley2021);
    const auto chen = coefficientsOf(CostModel::Chen, &Economics::chen);
    const auto surface = coefficientsOf(CostModel::Dupont2013, &Economics::dupont2013);
    const NumberFormat millions{.unit = Text::tr("M%1"), .step = 0.001};
    const NumberFormat millionsPerMw{.unit = Text::tr("M%1/MW"), .step = 0.01};
    const NumberFormat perMeter{.unit = Text::tr("%1/m"), .step = 100};
    const NumberFormat perArea{.unit = Text::tr("%1/m²"), .step = 10};
    return {
        plant(Text::tr("Turbine cost"), {.unit = Text::tr("%1/kW"), .step = 10}, &PlantCost::turbinePerKw),
        plant(Text::tr("Operation"), {.unit = Text::tr("%1/kW/yr")}, &PlantCost::operationPerKwYear),
        plant(Text::tr("Fixed charge rate"), percent(Text::tr("%/yr")), &PlantCost::fixedChargeRate),
        chen(Text::tr("a, fixed"), millions, &ChenCost::fixedMillion),
        chen(Text::tr("b, by rating"), millionsPerMw, &ChenCost::perRatingMwMillion),
        chen(Text::tr("c, by turbine"), millions, &ChenCost::perTurbineMillion),
        chen(Text::tr("d, by capacity"), millionsPerMw, &ChenCost::perMwMillion),
        chen(Text::tr("Fixed charge rate"), percent(Text::tr("%/yr")), &ChenCost::fixedChargeRate),
        surface(Text::tr("Constant"), {.unit = "%1", .step = 10'000}, &SurfaceCost::constant),
        surface(Text::tr("Times R"), perMeter, &SurfaceCost::perRadius),
        surface(Text::tr("Times H"), perMeter, &SurfaceCost::perHeight),
        surface(Text::tr("Times R²"), perArea, &SurfaceCost::perRadiusSquared),
        surface(Text::tr("Times R H"), perArea, &SurfaceCost::perRadiusHeight),
        surface(Text::tr("Times H²"), perArea, &SurfaceCost::perHeightSquared),
        surface(Text::tr("Operation, of revenue"), percent("%"), &SurfaceCost::operationShareOfRevenue),
        surface(Text::tr("Lifetime"), {.unit = Text::tr("years")}, &SurfaceCost::lifetimeYears)};
}

QStringList costModelTitles()
{
    return {Text::tr("By capacity (Stanley et al. 2021)"), Text::tr("By count and rating (Chen)"),
            Text::tr("By rotor and tower (DuPont 2013)")};
}

QString explanationOf(CostModel model)
{
    if (model == CostModel::Stanley2021) {
        return Text::tr(
            "Each year costs a fixed charge on the capital, plus operation. The capital is the turbines and "
            "the balance of station, which gets cheaper with size.");
    }
    if (model == CostModel::Chen) {
        return Text::tr(
            "The capital for N turbines of P megawatts is a + b P + c N + d P N. Each year costs a fixed "
            "charge on it.");
    }
    return Text::tr(
        "A turbine's capital is a quadratic in its rotor radius R and its hub height H, spread evenly over "
        "the lifetime.");
}

} // namespace leeward::ui
