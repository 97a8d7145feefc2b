#include "panels/turbine_sections.h"

#include "document/commands.h"
#include "document/layout_change.h"
#include "document/locks.h"
#include "forms/bindings.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "style/text.h"
#include "widgets/table_editor.h"

#include <array>
#include <memory>

namespace leeward::ui {
namespace {

/// The value that all selected turbines share, if they do. Setting it gives it to all.
template <class T>
Binding<std::optional<T>> bindSelected(Document& document, const std::function<T(const Turbine&)>& get,
                                       const std::function<void(Turbine&, const std::optional<T>&)>& set)
{
    return bindWith<std::optional<T>>(
        document,
        [&document, get](const Project& project) {
            std::optional<T> shared;
            for (const std::size_t index : document.selection().indicesIn(project.layout)) {
                const T value = get(project.layout[index]);
                if (shared.value_or(value) != value) {
                    return std::optional<T>();
                }
                shared = value;
            }
            return shared;
        },
        [&document, set](Project& project, const std::optional<T>& value) {
            for (const std::size_t index : document.selection().indicesIn(project.layout)) {
                set(project.layout[index], value);
            }
        });
}

void addIdAndPlace(Form& form, Document& document)
{
    const auto turbine = [&document](auto& project) -> auto& {
        return project.layout[*document.selection().onlyIndexIn(project.layout)];
    };
    const Binding<std::string> id = bindWith<std::string>(
        document, [turbine](const Project& project) { return turbine(project).id; },
        [&document](Project& project, const std::string& value) {
            renameTurbines(project, {{*document.selection().onlyIndexIn(project.layout), value}});
        });
    const NumberFormat meters{.unit = Text::tr("m"), .step = 10, .decimals = 3};
    form.onlyIf([&document] { return document.selection().turbines.size() == 1; });
    form.text(Text::tr("ID"), {id.get, [&document, id](const std::string& value, const EditName& name) {
                                   id.set(value, name);
                                   document.select({.turbines = {value}});
                               }});
    for (const auto& [label, axis] :
         {std::pair(Text::tr("x, east"), &Point::x), std::pair(Text::tr("y, north"), &Point::y)}) {
        form.number(
            label, meters,
            bindWith<double>(
                document,
                [turbine, axis = axis](const Project& project) { return turbine(project).position.*axis; },
                [turbine, axis = axis](Project& project, double value) {
                    requireLoose(project, {.turbines = {turbine(project).id}});
                    turbine(project).position.*axis = value;
                }));
    }
}

/// The modes that all selected turbines can run in. Generated ones take no room until something can depend on
/// them.
std::vector<std::string> modesOnOffer(const Document& document)
{
    const Project& project = document.project();
    const std::vector<std::size_t> selected = document.selection().indicesIn(project.layout);
    const auto isOfFirstType = [&](std::size_t index) {
        return project.layout[index].type == project.layout[selected.front()].type;
    };
    if (selected.empty() || !std::ranges::all_of(selected, isOfFirstType)) {
        return {};
    }
    const std::vector<OperatingMode>& modes = typeOf(project, project.layout[selected.front()]).modes;
    const bool matter = !project.terms.list.empty() || namesModes(project.layout) ||
                        !std::ranges::all_of(modes, &OperatingMode::approximate);
    std::vector<std::string> names(matter ? modes.size() : 0);
    std::ranges::transform(std::span(modes).first(names.size()), names.begin(), &OperatingMode::name);
    return names;
}

void addModeChoice(Form& form, Document& document, const QString& label, const char* key)
{
    const auto options = [&document] {
        Options all;
        for (const std::string& name : modesOnOffer(document)) {
            all.push_back({toQt(name), toQt(name)});
        }
        return all;
    };
    const auto mode = bindSelected<QVariant>(
        document,
        [&document, key](const Turbine& turbine) {
            return toQt(modeNameOf(document.project(), turbine, key));
        },
        [&document, key](Turbine& turbine, const std::optional<QVariant>& name) {
            turbine.state[key] = name->toString().toStdString();
            const TurbineType& type = typeOf(document.project(), turbine);
            setModes(turbine, type, modesOf(turbine, type));
        });
    form.choice(label, options, {[mode] { return mode.get().value_or(QVariant()); }, mode.set},
                Text::tr("mixed"));
}

/// Of the table of neighbors. The mode by night follows.
constexpr int firstModeColumn = 6;

Layout neighborsFrom(const TableRows& rows, const Project& project, const Layout& before)
{
    Layout turbines;
    for (const TableRow& row : rows) {
        Turbine& turbine = turbines.emplace_back();
        turbine.id = row[0].toString().toStdString();
        turbine.position = {row[1].toDouble(), row[2].toDouble()};
        turbine.type = row[3].toString().toStdString();
        if (turbine.type.empty() && !project.turbineTypes.empty()) {
            turbine.type = project.turbineTypes.front().name;
        }
        turbine.hubHeightM = row[4].isValid() ? std::optional(row[4].toDouble()) : std::nullopt;
        turbine.rotorDiameterM = row[5].isValid() ? std::optional(row[5].toDouble()) : std::nullopt;
        if (const auto same = std::ranges::find(before, turbine.id, &Turbine::id); same != before.end()) {
            turbine.state = same->state;
        }
        for (qsizetype column = firstModeColumn; column < row.size(); ++column) {
            const char* key = column == firstModeColumn ? dayModeKey : nightModeKey;
            turbine.state.erase(key);
            if (!row[column].toString().isEmpty()) {
                turbine.state[key] = row[column].toString().toStdString();
                modesOf(turbine, typeOf(project, turbine));
            }
        }
    }
    return turbines;
}

GridContent neighborContent(const ProjectPtr& project, std::size_t farm)
{
    return {{{.title = Text::tr("ID"), .editable = true, .text = true},
             {Text::tr("x (m)"), 1, true},
             {Text::tr("y (m)"), 1, true},
             {.title = Text::tr("Type"), .editable = true, .text = true, .optional = true},
             {.title = Text::tr("Hub (m)"), .editable = true, .optional = true},
             {.title = Text::tr("Rotor (m)"), .editable = true, .optional = true}},
            static_cast<int>(project->neighbors[farm].turbines.size()),
            [project, farm](int row, int column) {
                const Turbine& turbine = project->neighbors[farm].turbines[row];
                return std::array<QVariant, 6>{toQt(turbine.id),
                                               turbine.position.x,
                                               turbine.position.y,
                                               toQt(turbine.type),
                                               turbine.hubHeightM ? *turbine.hubHeightM : QVariant(),
                                               turbine.rotorDiameterM ? *turbine.rotorDiameterM : QVariant()}
                    .at(column);
            }};
}

/// Once something can depend on them.
GridContent withModeColumns(GridContent content, const ProjectPtr& project, std::size_t farm)
{
    if (project->terms.list.empty() || content.rows == 0) {
        return content;
    }
    for (const QString& title : {Text::tr("Mode by day"), Text::tr("Mode by night")}) {
        content.columns.push_back({.title = title, .editable = true, .text = true, .optional = true});
    }
    content.cell = [project, farm, plain = content.cell](int row, int column) {
        const auto& state = project->neighbors[farm].turbines[row].state;
        const auto named = state.find(column == firstModeColumn ? dayModeKey : nightModeKey);
        return column < firstModeColumn ? plain(row, column)
                                        : QVariant(named != state.end() ? toQt(named->second) : QString());
    };
    return content;
}

TableRow nextNeighbor(const TableRows& rows, std::size_t position)
{
    TableRow row =
        rows.empty() ? TableRow{QString(), 0.0, 0.0, QString(), QVariant(), QVariant()} : rows[position - 1];
    row[1] = row[1].toDouble() + 1000;
    std::size_t number = rows.size();
    do {
        row[0] = QStringLiteral("N%1").arg(++number);
    } while (std::ranges::any_of(rows, [&](const TableRow& other) { return other[0] == row[0]; }));
    return row;
}

void makeSelectionNeighbors(Document& document)
{
    editOrRefuse(document, {Text::tr("Make neighboring farm")}, [&](Project& project) {
        requireLoose(project, {.turbines = document.selection().turbines});
        NamedLayout farm{unusedName(Text::tr("Neighbor").toStdString(), project.neighbors)};
        const auto selected = [&](const Turbine& turbine) {
            return document.selection().turbines.contains(turbine.id);
        };
        std::ranges::copy_if(project.layout, std::back_inserter(farm.turbines), selected);
        std::erase_if(project.layout, selected);
        project.neighbors.push_back(std::move(farm));
    });
}

} // namespace

void addSelectedTurbines(Form& form, Document& document)
{
    const auto count = [&document] { return document.selection().turbines.size(); };
    form.section(Text::tr("Selection"));
    form.onlyIf([count] { return count() != 1; });
    form.note([count] {
        return count() == 0
                   ? Text::tr(
                         "Select turbines on the map to type their coordinates, or to change their type.")
                   : Text::tr("%L1 turbines are selected.").arg(count());
    });
    addIdAndPlace(form, document);

    form.onlyIf([count] { return count() > 0; });
    const auto types = [&document] {
        Options options;
        for (const TurbineType& type : document.project().turbineTypes) {
            options.push_back({toQt(type.name), toQt(type.name)});
        }
        return options;
    };
    const auto type =
        bindSelected<QVariant>(document, [](const Turbine& turbine) { return toQt(turbine.type); }, {});
    const auto setType = [&document](const QVariant& name, const EditName&) {
        Commands(document).setType(name.toString().toStdString());
    };
    form.choice(Text::tr("Type"), types, {[type] { return type.get().value_or(QVariant()); }, setType},
                Text::tr("mixed"));
    form.number(Text::tr("Hub height"), {.unit = Text::tr("m"), .step = 5},
                bindSelected<double>(
                    document,
                    [&document](const Turbine& turbine) { return hubHeightM(document.project(), turbine); },
                    [](Turbine& turbine, std::optional<double> heightM) { turbine.hubHeightM = heightM; }),
                Text::tr("mixed"));
    form.explain(Text::tr("Empty the field to go back to the type's hub height."));
    form.number(
        Text::tr("Rotor scaled to"), {.unit = Text::tr("m")},
        bindSelected<double>(
            document,
            [&document](const Turbine& turbine) { return rotorDiameterM(document.project(), turbine); },
            [](Turbine& turbine, std::optional<double> diameterM) { turbine.rotorDiameterM = diameterM; }),
        Text::tr("mixed"));
    form.explain(Text::tr("The rating and the power curve follow the swept area. Empty the field to go back "
                          "to the type's diameter."));
    form.number(Text::tr("Build stage"), {.least = 1, .most = limits::turbines, .whole = true},
                bindSelected<double>(document, &Turbine::stage,
                                     [](Turbine& turbine, std::optional<double> stage) {
                                         turbine.stage = static_cast<int>(stage.value_or(turbine.stage));
                                     }),
                Text::tr("mixed"));
    const auto pinned = bindSelected<bool>(
        document, &Turbine::pinned, [](Turbine& turbine, std::optional<bool> on) { turbine.pinned = *on; });
    form.flag(Text::tr("Pinned"), {[pinned] { return pinned.get().value_or(false); }, pinned.set});
    form.explain(Text::tr("The optimizer neither moves nor removes a pinned turbine."));
    form.onlyIf([&document] { return modesOnOffer(document).size() > 1; });
    addModeChoice(form, document, Text::tr("Mode by day"), dayModeKey);
    addModeChoice(form, document, Text::tr("Mode by night"), nightModeKey);
}

void addNeighbors(Form& form, Document& document)
{
    const auto chosen = std::make_shared<std::size_t>(0);
    const auto index = [&document, chosen] {
        return std::min(*chosen, document.project().neighbors.size() - 1);
    };
    const auto farm = [index](auto& project) -> auto& { return project.neighbors[index()]; };
    const auto any = [&document] { return !document.project().neighbors.empty(); };

    form.section(Text::tr("Neighboring farms"));
    form.onlyIf([any] { return !any(); });
    form.note(
        Text::tr("Neighbors cast wakes and need their spacing, but their energy is not ours. Import them, or "
                 "place turbines and turn them into a farm here."));
    form.onlyIf(any);
    const auto names = [&document] {
        QStringList titles;
        for (const NamedLayout& each : document.project().neighbors) {
            titles << QStringLiteral("%1 (%2)").arg(toQt(each.name), QString::number(each.turbines.size()));
        }
        return Form::numbered(titles);
    };
    form.wide().choice(Text::tr("Neighboring farm"), names,
                       Form::asVariant<std::size_t>(
                           {index, [chosen](std::size_t value, const EditName&) { *chosen = value; }}));
    form.text(Text::tr("Farm name"), bindAt(document, farm, &NamedLayout::name));
    const auto write = [&document, farm](const TableRows& rows) {
        editOrRefuse(document, {Text::tr("Edit neighbors")}, [&](Project& project) {
            farm(project).turbines = neighborsFrom(rows, project, farm(project).turbines);
        });
    };
    auto* table = new TableEditor(Text::tr("Neighboring turbines"), write, nextNeighbor);
    table->grid().fitRows(6);
    form.add(table, [&document, table, index] {
        table->grid().setContent(
            withModeColumns(neighborContent(document.snapshot(), index()), document.snapshot(), index()));
    });

    form.onlyIf();
    const auto adopt = [&document, chosen] {
        makeSelectionNeighbors(document);
        *chosen = document.project().neighbors.size() - 1;
    };
    const auto remove = [&document, index] {
        editOrRefuse(document, {Text::tr("Remove neighboring farm")}, [&](Project& project) {
            project.neighbors.erase(project.neighbors.begin() + static_cast<std::ptrdiff_t>(index()));
        });
    };
    form.buttons(
        {{Text::tr("From selection"), adopt, [&document] { return !document.selection().turbines.empty(); }},
         {Text::tr("Remove farm"), remove, any}});
}

} // namespace leeward::ui
