#include "terms/dwellings/dwelling_views.h"

#include "dialogs/imports.h"
#include "document/locks.h"
#include "forms/bindings.h"
#include "inner/evaluation.h"
#include "inner/files.h"
#include "terms/dwellings/chapters.h"
#include "terms/flicker/flicker.h"
#include "terms/noise/noise.h"
#include "widgets/labels.h"

#include <QTimer>

namespace leeward::ui {
namespace {

constexpr const char* dwellingToolName = "dwelling";

std::vector<std::size_t> selectedDwellings(const Document& document)
{
    return document.selection().pointsOf(DwellingSettings::key);
}

/// The map edits one point at a time, so the list is copied only while another project shares it.
std::vector<Dwelling>& dwellingsToChange(Project& project)
{
    const auto isUnshared = [](const auto& term) {
        return term.use_count() == 1 && term->key() == std::string_view(DwellingSettings::key);
    };
    if (std::ranges::none_of(project.terms.list, isUnshared)) {
        changeTerm<DwellingSettings>(project, [](DwellingSettings&) {});
    }
    return const_cast<std::vector<Dwelling>&>(dwellingsOf(project));
}

void changeDwellings(Project& project, const std::vector<std::size_t>& indices,
                     const std::function<void(Dwelling&)>& change)
{
    std::vector<Dwelling>& dwellings = dwellingsToChange(project);
    for (const std::size_t index : indices) {
        change(dwellings.at(index));
    }
}

/// What the selected dwellings have. Setting it gives it to all of them.
template <class T> struct SharedValue {
    Document& document;
    /// May be given a copy.
    std::function<T&(Dwelling&)> member;

    [[nodiscard]] std::set<T> values() const
    {
        std::set<T> all;
        for (const std::size_t index : selectedDwellings(document)) {
            Dwelling copy = dwellingsOf(document.project())[index];
            all.insert(member(copy));
            if (all.size() > 1) {
                break;
            }
        }
        return all;
    }

    [[nodiscard]] Binding<T> binding() const
    {
        return bindWith<T>(
            document,
            [*this](const Project&) {
                const std::set<T> all = values();
                return all.size() == 1 ? *all.begin() : T();
            },
            [*this](Project& project, const T& value) {
                changeDwellings(project, selectedDwellings(document),
                                [&](Dwelling& dwelling) { member(dwelling) = value; });
            });
    }
};

void moveDwelling(Dwelling& dwelling, const Motion& motion)
{
    dwelling.place = motion(dwelling.place);
    for (Point& corner : dwelling.outline) {
        corner = motion(corner);
    }
}

void addNameAndPlace(Form& form, Document& document)
{
    form.onlyIf([&document] { return selectedDwellings(document).size() == 1; });
    form.text(Text::tr("Name"), SharedValue<std::string>{document, &Dwelling::name}.binding());
    for (const auto& [label, axis] :
         {std::pair(Text::tr("x, east"), &Point::x), std::pair(Text::tr("y, north"), &Point::y)}) {
        const auto get = [&document, axis = axis](const Project& project) {
            return dwellingsOf(project)[selectedDwellings(document).front()].place.*axis;
        };
        const auto set = [&document, axis = axis](Project& project, double value) {
            requireLoose(project, {.points = document.selection().points});
            changeDwellings(project, selectedDwellings(document), [&](Dwelling& dwelling) {
                for (Point& corner : dwelling.outline) {
                    corner.*axis += value - dwelling.place.*axis;
                }
                dwelling.place.*axis = value;
            });
        };
        form.number(label, {.unit = Text::tr("m"), .step = 10, .decimals = 3},
                    bindWith<double>(document, get, set));
    }
}

/// The row of the field with that key, while some dwellings are selected and the project has the term that
/// uses it.
void addDwellingNumber(Form& form, Document& document, std::string_view key, const char* term)
{
    const auto fieldIn = [key](Dwelling& dwelling) {
        const std::vector<Field> fields = refTo(dwelling).fields();
        return *std::ranges::find_if(fields, [key](const Field& field) { return field.key == key; });
    };
    Dwelling usual;
    const Setting about = fieldIn(usual).about;
    const SharedValue<std::optional<double>> shared{document, [fieldIn](Dwelling& dwelling) -> auto& {
                                                        return *std::get<std::optional<double>*>(
                                                            fieldIn(dwelling).value);
                                                    }};
    form.onlyIf([&document, term] {
        return !selectedDwellings(document).empty() && findTerm(document.project().terms, term) != nullptr;
    });
    NumberField* field = form.number(toQt(leeward::tr(about.label)),
                                     {.unit = toQt(unitText(about.unit, {})),
                                      .least = about.least,
                                      .most = about.most,
                                      .step = about.step},
                                     shared.binding(), {});
    form.alsoUpdate([=] {
        field->setPlaceholderText(shared.values().size() > 1 ? Text::tr("mixed")
                                                             : toQt(leeward::tr(about.whenEmpty)));
    });
}

void addBackgroundChoice(Form& form, Document& document)
{
    const SharedValue<std::string> shared{document, &Dwelling::background};
    form.onlyIf([&document, shared] {
        const auto* noise = settingsOf<NoiseSettings>(document.project());
        return noise != nullptr && !selectedDwellings(document).empty() &&
               (!noise->backgrounds.empty() || shared.values() != std::set<std::string>{""});
    });
    const auto options = [&document] {
        Options all = {{Text::tr("None"), QString("")}};
        for (const Background& background : settingsOf<NoiseSettings>(document.project())->backgrounds) {
            all.push_back({toQt(background.name), toQt(background.name)});
        }
        return all;
    };
    const Binding<std::string> name = shared.binding();
    form.choice(
        Text::tr("Background noise"), options,
        {[shared, name] { return shared.values().size() > 1 ? QVariant() : QVariant(toQt(name.get())); },
         [name](const QVariant& value, const EditName& step) {
             name.set(value.toString().toStdString(), step);
         }},
        Text::tr("mixed"));
}

void addMissingTerms(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    form.onlyIf([&document] { return settingsOf<NoiseSettings>(document.project()) == nullptr; });
    form.buttons({{Text::tr("Add noise"), [&document] {
                       editOrRefuse(document, {Text::tr("Add noise")}, [](Project& project) {
                           changeTerm<NoiseSettings>(project, [](NoiseSettings&) {});
                       });
                   }}});
    form.onlyIf([&document] { return settingsOf<FlickerSettings>(document.project()) == nullptr; });
    form.buttons({{Text::tr("Add shadow flicker"), [&form, &workspace, &document] {
                       if (document.project().site.crs.empty()) {
                           askPlaceOnEarth(form.window(), workspace);
                           return;
                       }
                       editOrRefuse(document, {Text::tr("Add shadow flicker")}, [](Project& project) {
                           changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
                               flicker.limitHours = flicker.limitMinutes = std::nullopt;
                           });
                       });
                   }}});
}

void addDwellingRows(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    const auto selectAll = [&document] {
        Selection all;
        for (std::size_t index = 0; index < dwellingsOf(document.project()).size(); ++index) {
            all.points.insert({DwellingSettings::key, index});
        }
        document.select(all);
    };
    form.buttons({{Text::tr("Place"), [&workspace] { workspace.view.setTermTool(dwellingToolName); }},
                  {Text::tr("Import…"),
                   [&form, &workspace] { askAndImport(form.window(), workspace, {io::Role::Dwellings}); }},
                  {Text::tr("Select all"), selectAll}});
    addMissingTerms(form, workspace);
    form.onlyIf([&document] { return selectedDwellings(document).size() != 1; });
    form.note([&document] {
        const std::size_t count = selectedDwellings(document).size();
        return count > 0
                   ? Text::tr("%L1 dwellings are selected.").arg(count)
                   : Text::tr("Dwellings: %L1. Select some on the map to give them limits of their own.")
                         .arg(dwellingsOf(document.project()).size());
    });
    addNameAndPlace(form, document);
    addDwellingNumber(form, document, "ground_m", DwellingSettings::key);
    for (const char* key : {"night_limit_dba", "day_limit_dba", "height_m"}) {
        addDwellingNumber(form, document, key, NoiseSettings::key);
    }
    addBackgroundChoice(form, document);
    for (const char* key :
         {"flicker_limit_hours", "flicker_limit_minutes", "window_height_m", "facing_deg"}) {
        addDwellingNumber(form, document, key, FlickerSettings::key);
    }
    form.section(Text::tr("All dwellings"));
}

void appendDwelling(Project& project, Point place)
{
    const std::vector<Dwelling>& present = dwellingsOf(project);
    std::string name;
    for (std::size_t number = present.size() + 1;
         name.empty() || std::ranges::count(present, name, &Dwelling::name) > 0; ++number) {
        name = Text::tr("House %1").arg(number).toStdString();
    }
    io::mergeDwellings(project, {{name, place}}, io::Merge::Add);
}

/// Shows what the first dwellings bring, and asks for what they lack.
void welcomeDwellings(Workspace& workspace, QWidget& window)
{
    QObject::connect(
        &workspace.document, &Document::edited, &window, [&workspace, &window](const Project& before) {
            const Project& project = workspace.document.project();
            if (settingsOf<DwellingSettings>(before) != nullptr || dwellingsOf(project).empty()) {
                return;
            }
            showTermOverlay(workspace, NoiseSettings::key);
            if (settingsOf<FlickerSettings>(project) == nullptr && project.site.crs.empty()) {
                QTimer::singleShot(0, &window,
                                   [&workspace, &window] { askPlaceOnEarth(&window, workspace); });
            }
        });
}

std::vector<TermCommand> dwellingCommands(Workspace& workspace, QWidget& window)
{
    welcomeDwellings(workspace, window);
    const auto makeTool = [](const ToolContext& context) {
        return makePointTool(context, {DwellingSettings::key, Text::tr("Click to place a dwelling."),
                                       Text::tr("Place Dwelling"), appendDwelling});
    };
    return {{.name = dwellingToolName,
             .text = Text::tr("Place D&wellings"),
             .makeTool = makeTool,
             .icon = "house",
             .key = Qt::Key_N,
             .help = Text::tr("Homes, at which noise and shadow flicker are found and limited."),
             .startsTerm = true},
            {.name = "import-dwellings",
             .text = Text::tr("Import Dwellings…"),
             .run = [&workspace, &window] { askAndImport(&window, workspace, {io::Role::Dwellings}); },
             .help = Text::tr("Points or the outlines of buildings, with their limits."),
             .startsTerm = true}};
}

std::optional<TermListing> listDwellings(const Project& project)
{
    TermListing listing{Text::tr("Dwellings"), "house", {}, settingsOf<DwellingSettings>(project)->setbackM};
    for (const Dwelling& dwelling : dwellingsOf(project)) {
        listing.points << toQt(dwelling.name);
    }
    return listing.points.isEmpty() ? std::nullopt : std::optional(listing);
}

TermEditor dwellingEditor()
{
    return {.places =
                [](const Project& project) {
                    std::vector<Point> places(dwellingsOf(project).size());
                    std::ranges::transform(dwellingsOf(project), places.begin(), &Dwelling::place);
                    return places;
                },
            .move =
                [](Project& project, std::size_t index, const Motion& motion) {
                    changeDwellings(project, {index},
                                    [&](Dwelling& dwelling) { moveDwelling(dwelling, motion); });
                },
            .remove =
                [](Project& project, std::size_t index) {
                    std::vector<Dwelling>& dwellings = dwellingsToChange(project);
                    dwellings.erase(dwellings.begin() + static_cast<std::ptrdiff_t>(index));
                },
            .listing = listDwellings};
}

} // namespace

void showTermOverlay(Workspace& workspace, const std::string& key)
{
    workspace.view.change([&](MapSettings& settings) {
        settings.overlay = Overlay::Term;
        settings.termOverlay = key;
    });
}

TermView dwellingView()
{
    return {.key = DwellingSettings::key,
            .icon = "house",
            .addRows = addDwellingRows,
            .makeDetails = makeDwellingTable,
            .editor = dwellingEditor(),
            .commands = dwellingCommands,
            .showsDetails =
                [](const Workspace& workspace) { return !dwellingsOf(workspace.document.project()).empty(); },
            .reviseChapter = report::reviseDwellingChapter};
}

} // namespace leeward::ui
