#include "dialogs/import_form.h"

#include "inner/files.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/form.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTimer>
#include <QTreeWidget>

#include <algorithm>
#include <set>

namespace leeward::ui {
namespace {

using io::Role;

/// A survey names no more than this many features of a layer.
constexpr std::size_t mostFeaturesNamed = 1000;

class OptionRows {
    Q_DECLARE_TR_FUNCTIONS(ImportForm)
public:
    OptionRows(Form& form, ImportChoices& choices, const std::function<void()>& changed)
        : form_(form), choices_(choices), changed_(changed)
    {
    }

    void addPurpose()
    {
        ImportChoices& choices = choices_;
        const auto roles = [&choices] {
            Options options;
            for (const Role role : choices.survey.roles) {
                options.push_back({toQt(io::roleTitle(role)), static_cast<int>(role)});
            }
            return options;
        };
        form_.section(tr("Purpose"), Form::Fold::Open, [&choices] { return !choices.survey.roles.empty(); });
        form_.onlyIf([&choices] { return choices.options.reloadedLayer == 0; });
        form_.choice(tr("Import as"), roles,
                     bind([&choices] { return static_cast<int>(choices.role()); },
                          [&choices](const QVariant& role) {
                              const io::ImportOptions old = choices.options;
                              choices.questions.clear();
                              choices.options = {.role = static_cast<Role>(role.toInt()),
                                                 .decimalMark = old.decimalMark,
                                                 .crs = old.crs,
                                                 .overrideCrs = old.overrideCrs,
                                                 .layers = old.layers,
                                                 .features = old.features,
                                                 .flip = old.flip,
                                                 .noData = old.noData,
                                                 .layersAlone = old.layersAlone};
                          }));
    }

    /// Each reading may ask other questions, so their rows are a form of their own that is made anew.
    void addQuestions()
    {
        ImportChoices& choices = choices_;
        auto* holder = new QWidget;
        (new QVBoxLayout(holder))->setContentsMargins({});
        form_.onlyIf([&choices] { return !choices.questions.empty(); });
        form_.add(holder, [holder, &choices, changed = changed_, rows = static_cast<Form*>(nullptr),
                           shown = std::vector<std::string>()]() mutable {
            std::vector<std::string> keys(choices.questions.size());
            std::ranges::transform(choices.questions, keys.begin(), &io::Question::key);
            if (rows == nullptr || keys != shown) {
                delete rows;
                rows = new Form;
                rows->layout()->setContentsMargins({});
                for (const io::Question& question : choices.questions) {
                    OptionRows(*rows, choices, changed).addQuestion(question);
                }
                holder->layout()->addWidget(rows);
                shown = std::move(keys);
            }
            rows->refresh();
        });
    }

    void addMeasures()
    {
        ImportChoices& choices = choices_;
        io::ImportOptions& options = choices.options;
        const NumberFormat meters{.unit = tr("m"), .least = 0, .step = 5};
        const QString detected = tr("from the file");
        onlyAs({Role::Exclusions});
        NumberField* setback =
            form_.number(tr("Setback"), {.least = 0}, bindTo(options.bufferM, changed_), {});
        form_.explain(
            tr("Turbines keep this far from all of the layer's features. You can change it later."));
        form_.alsoUpdate([setback, &choices] {
            setback->setUnit(choices.options.bufferUnit == SetbackUnit::Meters ? tr("m") : "×");
            setback->setPlaceholderText(choices.reloads ? tr("as it is") : tr("none"));
        });
        form_.choice(tr("Measured in"), {tr("Meters"), tr("Tip heights"), tr("Rotor diameters")},
                     bindTo(options.bufferUnit, changed_));
        onlyAs({Role::Wind});
        form_.number(tr("Height of the data"), meters, bindTo(options.heightM, changed_), detected);
        form_.explain(tr("Of several heights, the nearest to this one is read."));
        form_.onlyIf([&choices] { return !choices.survey.roughnessesM.empty(); });
        form_.number(tr("Roughness length"), {.unit = tr("m"), .least = 0, .step = 0.01},
                     bindTo(options.roughnessM, changed_), tr("automatic"));
        form_.explain(
            tr("Of the ground around the site: 0 for water, 0.03 m for open farmland, 0.1 m with hedges, "
               "0.4 m or more for villages and forest."));
        form_.onlyIf([&choices] {
            return choices.role() == Role::Wind && (choices.survey.series || !choices.survey.columns.empty());
        });
        form_.number(tr("Sectors"), {.least = 1, .most = 360, .whole = true},
                     {[&options] { return std::optional<double>(options.sectors); },
                      [&options, changed = changed_](std::optional<double> count, const EditName&) {
                          options.sectors = count;
                          changed();
                      }},
                     tr("automatic"));
        form_.explain(tr("How many sectors a time series is binned into."));
        onlyAs({Role::Turbine});
        form_.number(tr("Hub height"), meters, bindTo(options.heightM, changed_), detected);
        form_.number(tr("Rotor diameter"), meters, bindTo(options.rotorDiameterM, changed_), detected);
        form_.number(tr("Rated power"), {.unit = tr("kW"), .least = 0, .step = 100},
                     bindTo(options.ratedPowerKw, changed_), detected);
        form_.number(tr("Air density"), {.unit = tr("kg/m³"), .step = 0.005},
                     bindTo(options.airDensityKgM3, changed_), detected);
        form_.onlyIf([&choices] { return choices.survey.curveTables.size() > 1; });
        const auto tables = [&choices] {
            QStringList titles = {tr("The table nearest in density")};
            for (const std::string& table : choices.survey.curveTables) {
                titles << toQt(table);
            }
            return Form::numbered(titles);
        };
        form_.wide().choice(
            tr("Curve table"), tables,
            bind([&options] { return options.curveTable ? static_cast<int>(*options.curveTable) + 1 : 0; },
                 [&options](const QVariant& number) {
                     options.curveTable =
                         number.toInt() > 0 ? std::optional<std::size_t>(number.toInt() - 1) : std::nullopt;
                 }));
    }

    void addSoundType()
    {
        ImportChoices& choices = choices_;
        const auto types = [&choices] {
            Options options = {{tr("Automatic"), QString("")}};
            for (const std::string& type : choices.turbineTypes) {
                options.push_back({toQt(type), toQt(type)});
            }
            return options;
        };
        onlyAs({Role::Sound});
        form_.choice(tr("For the type"), types,
                     bind([&choices] { return toQt(choices.options.turbineType); },
                          [&choices](const QVariant& name) {
                              choices.options.turbineType = name.toString().toStdString();
                          }));
    }

    void addAttributes()
    {
        form_.section(tr("Attributes"), Form::Fold::Open, [&choices = choices_] {
            return choices.role() == Role::Dwellings && !choices.survey.attributes.empty();
        });
        for (const io::Choice& quantity : io::dwellingQuantities()) {
            addColumn(quantity);
        }
    }

    void addRaster()
    {
        ImportChoices& choices = choices_;
        io::ImportOptions& options = choices.options;
        form_.section(tr("Raster"), Form::Fold::Open, [&choices] { return io::isRaster(choices.role()); });
        form_.choice(
            tr("Values grow"),
            [] {
                return Form::numbered({tr("Automatic"), tr("Upward, as heights"), tr("Downward, as depths")});
            },
            bind([&options] { return !options.positiveDown   ? 0
                                     : *options.positiveDown ? 2
                                                             : 1; },
                 [&options](const QVariant& way) {
                     options.positiveDown = way.toInt() > 0 ? std::optional(way.toInt() == 2) : std::nullopt;
                 }));
        addUnit(Role::Elevation, io::unitsOf(Role::Elevation).front().title, tr("Unit of the values"));
        form_.number(tr("No-data value"), {}, bindTo(options.noData, changed_), tr("from the file"));
        form_.explain(tr("A value that stands for missing data, besides the one that the file declares."));
        form_.flag(tr("Swap north and south"), bindTo(options.flip, changed_));
        form_.explain(tr("For a raster that shows upside down under the site."));
        form_.onlyIf(
            [&choices] { return choices.survey.layers.size() > 1 && choices.survey.columns.empty(); });
        addLayerChoice(tr("Variable"));
    }

    void addLayers()
    {
        ImportChoices& choices = choices_;
        const auto hasFeatures = [&choices] {
            return std::ranges::any_of(choices.survey.layers, [](const io::LayerSurvey& layer) {
                return layer.polygons + layer.lines + layer.points > 0;
            });
        };
        form_.onlyIf([&choices, hasFeatures] {
            const bool variables = io::isRaster(choices.role()) && choices.survey.columns.empty();
            return choices.survey.layers.size() > 1 && !hasFeatures() && !variables;
        });
        addLayerChoice(tr("Sheet"));

        auto* tree = new QTreeWidget;
        tree->setAccessibleName(tr("Layers and features"));
        tree->setColumnCount(2);
        tree->setHeaderHidden(true);
        tree->setUniformRowHeights(true);
        tree->header()->setStretchLastSection(false);
        tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        tree->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        tree->setFixedHeight(150);
        // Ticking a layer changes each of its features in turn.
        auto* settled = new QTimer(tree);
        settled->setSingleShot(true);
        QObject::connect(tree, &QTreeWidget::itemChanged, settled, qOverload<>(&QTimer::start));
        QObject::connect(settled, &QTimer::timeout, tree, [tree, &choices, changed = changed_] {
            readTicks(*tree, choices);
            changed();
        });
        form_.section(tr("Layers and features"), Form::Fold::Open, hasFeatures);
        form_.add(tree, [tree, &choices] {
            if (tree->topLevelItemCount() == 0) {
                listLayers(*tree, choices.survey.layers, choices.options);
            }
        });
        form_.text(tr("Only where"), bindTo(choices.featureFilter, changed_))
            ->setPlaceholderText(tr("FIELD=VALUE"));
    }

    void addTable()
    {
        ImportChoices& choices = choices_;
        form_.section(tr("Columns"), Form::Fold::Open,
                      [&choices] { return !choices.survey.columns.empty(); });
        for (const Role role :
             {Role::Boundary, Role::Exclusions, Role::Layout, Role::Neighbors, Role::Wind, Role::Turbine,
              Role::Dwellings, Role::Sound, Role::Substations, Role::CableTypes}) {
            onlyAs({role});
            for (const io::Choice& quantity : io::quantitiesOf(role)) {
                addColumn(quantity);
            }
            std::set<std::string> dimensions;
            for (const io::Choice& unit : io::unitsOf(role)) {
                if (dimensions.insert(unit.title).second) {
                    addUnit(role, unit.title, tr("Unit: %1").arg(toQt(unit.title)));
                }
            }
        }
        onlyAs({Role::Elevation, Role::Depth});
        for (const io::Choice& quantity : io::quantitiesOf(Role::Elevation)) {
            addColumn(quantity);
        }
        form_.onlyIf();
        form_.choice(
            tr("Decimal mark"),
            [] {
                return Options{{tr("Automatic"), 0}, {tr("Point"), int{'.'}}, {tr("Comma"), int{','}}};
            },
            bind([&choices] { return int{choices.options.decimalMark.value_or(0)}; },
                 [&choices](const QVariant& mark) {
                     choices.options.decimalMark =
                         mark.toInt() != 0 ? std::optional(static_cast<char>(mark.toInt())) : std::nullopt;
                 }));
    }

    void addCoordinates()
    {
        ImportChoices& choices = choices_;
        form_.section(tr("Coordinates"), Form::Fold::Open, [&choices] {
            const bool placeless = choices.role() == Role::Turbine || choices.role() == Role::Sound ||
                                   choices.role() == Role::CableTypes ||
                                   (choices.role() == Role::Wind &&
                                    (choices.survey.series || !choices.survey.roughnessesM.empty() ||
                                     !choices.survey.columns.empty()));
            return !choices.survey.roles.empty() && !placeless;
        });
        form_.note([&choices] {
            return choices.survey.crsName.empty()
                       ? tr("The file states no coordinate system.")
                       : tr("The file states %1.").arg(toQt(choices.survey.crsName));
        });
        form_.onlyIf([&choices] { return !choices.survey.crsName.empty(); });
        form_.flag(tr("That is wrong"), bindTo(choices.options.overrideCrs, changed_));
        form_.onlyIf([&choices] { return choices.survey.crsName.empty() || choices.options.overrideCrs; });
        form_.text(tr("System of the file"), bindTo(choices.options.crs, changed_))
            ->setPlaceholderText(tr("such as EPSG:25832"));
        form_.onlyIf([&choices] { return choices.survey.format == "DXF"; });
        addUnit(Role::Boundary, io::unitsOf(Role::Boundary).front().title, tr("Unit of the drawing"));
    }

private:
    void onlyAs(const std::set<Role>& roles)
    {
        form_.onlyIf([&choices = choices_, roles] { return roles.contains(choices.role()); });
    }

    [[nodiscard]] Binding<QVariant> bind(const std::function<QVariant()>& get,
                                         const std::function<void(const QVariant&)>& set) const
    {
        return {get, [set, changed = changed_](const QVariant& value, const EditName&) {
                    set(value);
                    changed();
                }};
    }

    void addQuestion(const io::Question& question)
    {
        ImportChoices& choices = choices_;
        const std::string& key = question.key;
        const auto latest = [&choices, key] {
            const auto found = std::ranges::find(choices.questions, key, &io::Question::key);
            return found != choices.questions.end() ? *found : io::Question();
        };
        const auto answers = [latest] {
            Options options;
            for (const io::Choice& answer : latest().answers) {
                options.push_back({toQt(answer.title), toQt(answer.name)});
            }
            return options;
        };
        form_.choice(toQt(question.title), answers,
                     bind(
                         [&choices, key, latest] {
                             const auto& given = choices.options.answers;
                             return toQt(given.contains(key) ? given.at(key) : latest().taken);
                         },
                         [&choices, key](const QVariant& name) {
                             choices.options.answers[key] = name.toString().toStdString();
                         }),
                     tr("Choose…"));
    }

    void addLayerChoice(const QString& label)
    {
        ImportChoices& choices = choices_;
        const auto layers = [&choices] {
            Options options = {{tr("Automatic"), QString("")}};
            for (const io::LayerSurvey& layer : choices.survey.layers) {
                options.push_back({toQt(layer.name), toQt(layer.name)});
            }
            return options;
        };
        form_.choice(label, layers,
                     bind(
                         [&choices] {
                             return choices.options.layers.empty() ? QString("")
                                                                   : toQt(choices.options.layers.front());
                         },
                         [&choices](const QVariant& name) {
                             choices.options.layers.assign(name.toString().isEmpty() ? 0 : 1,
                                                           name.toString().toStdString());
                             choices.options.columns.clear();
                             choices.options.answers.clear();
                         }));
    }

    /// The value is the column's number from 1, 0 for none and -1 to leave it to the reader.
    void addColumn(const io::Choice& quantity)
    {
        ImportChoices& choices = choices_;
        auto& chosen = choices.options.columns;
        const std::string name = quantity.name;
        const auto columns = [&choices, &chosen, name] {
            const auto read = choices.columnsRead.find(name);
            const QString detected = choices.columnsRead.empty() || chosen.contains(name) ? tr("Automatic")
                                     : read == choices.columnsRead.end()
                                         ? tr("Not found")
                                         : tr("%1 (found)").arg(toQt(read->second));
            Options options = {{detected, -1}, {tr("None"), 0}};
            for (const std::string& title :
                 choices.survey.columns.empty() ? choices.survey.attributes : choices.survey.columns) {
                options.push_back({toQt(title), static_cast<int>(options.size()) - 1});
            }
            return options;
        };
        form_.choice(toQt(quantity.title), columns,
                     bind(
                         [&chosen, name, columns] {
                             if (!chosen.contains(name)) {
                                 return QVariant(-1);
                             }
                             // A layer that the command line made may remember a title.
                             const int number = toQt(chosen.at(name)).toInt();
                             const Options all = columns();
                             const auto titled = std::ranges::find(all, toQt(chosen.at(name)), &Option::text);
                             return number == 0 && titled != all.end() ? titled->value : QVariant(number);
                         },
                         [&chosen, name](const QVariant& column) {
                             chosen.erase(name);
                             if (const int number = column.toInt(); number >= 0) {
                                 chosen[name] = number > 0 ? std::to_string(number) : "";
                             }
                         }));
    }

    void addUnit(Role role, const std::string& dimension, const QString& label)
    {
        std::vector<std::string>& chosen = choices_.options.units;
        Options units = {{tr("Automatic"), QString("")}};
        for (const io::Choice& unit : io::unitsOf(role)) {
            if (unit.title == dimension) {
                units.push_back({toQt(unit.name), toQt(unit.name)});
            }
        }
        const auto isListed = [units](const std::string& unit) {
            return std::ranges::count(units, toQt(unit), &Option::text) > 0;
        };
        form_.choice(
            label, [units] { return units; },
            bind(
                [&chosen, isListed] {
                    const auto unit = std::ranges::find_if(chosen, isListed);
                    return unit != chosen.end() ? toQt(*unit) : QString("");
                },
                [&chosen, isListed](const QVariant& unit) {
                    std::erase_if(chosen, isListed);
                    if (!unit.toString().isEmpty()) {
                        chosen.push_back(unit.toString().toStdString());
                    }
                }));
    }

    static void listLayers(QTreeWidget& tree, const std::vector<io::LayerSurvey>& layers,
                           const io::ImportOptions& options)
    {
        const auto stateOf = [](const std::string& name, const std::vector<std::string>& chosen) {
            return chosen.empty() || std::ranges::count(chosen, name) > 0 ? Qt::Checked : Qt::Unchecked;
        };
        const QSignalBlocker quiet(tree);
        // Features are picked by name across all layers, which takes knowing every name.
        const bool allNamed = std::ranges::all_of(
            layers, [](const io::LayerSurvey& layer) { return layer.features.size() < mostFeaturesNamed; });
        for (const io::LayerSurvey& layer : layers) {
            QStringList counts;
            for (const auto& [count, pattern] : {std::pair(layer.polygons, tr("Areas: %L1")),
                                                 {layer.lines, tr("Lines: %L1")},
                                                 {layer.points, tr("Points: %L1")}}) {
                if (count > 0) {
                    counts << pattern.arg(count);
                }
            }
            auto* item = new QTreeWidgetItem(&tree, {toQt(layer.name), counts.join(", ")});
            item->setFlags(item->flags() | Qt::ItemIsAutoTristate);
            item->setSizeHint(0, {0, tree.fontMetrics().height() + 6});
            item->setToolTip(0, plainToolTip(toQt(layer.name)));
            const Qt::CheckState state = stateOf(layer.name, options.layers);
            item->setCheckState(0, state);
            for (std::size_t i = 0; allNamed && i < layer.features.size(); ++i) {
                (new QTreeWidgetItem(item, {toQt(layer.features[i])}))
                    ->setCheckState(0, std::min(state, stateOf(layer.features[i], options.features)));
            }
            item->setExpanded(layers.size() == 1);
        }
    }

    static void readTicks(const QTreeWidget& tree, ImportChoices& choices)
    {
        std::vector<std::string> layers;
        std::vector<std::string> features;
        bool partly = false;
        for (int row = 0; row < tree.topLevelItemCount(); ++row) {
            const QTreeWidgetItem& layer = *tree.topLevelItem(row);
            partly = partly || layer.checkState(0) == Qt::PartiallyChecked;
            if (layer.checkState(0) != Qt::Unchecked) {
                layers.push_back(layer.text(0).toStdString());
            }
            for (int child = 0; child < layer.childCount(); ++child) {
                if (layer.child(child)->checkState(0) == Qt::Checked) {
                    features.push_back(layer.child(child)->text(0).toStdString());
                }
            }
        }
        choices.nothingChosen = layers.empty();
        choices.options.layersAlone = true;
        choices.options.layers =
            std::ssize(layers) < tree.topLevelItemCount() ? layers : std::vector<std::string>();
        choices.options.features = partly ? features : std::vector<std::string>();
    }

    Form& form_;
    ImportChoices& choices_;
    const std::function<void()>& changed_;
};

} // namespace

io::Role ImportChoices::role() const
{
    return options.role.value_or(survey.roles.empty() ? io::Role::Plant : survey.roles.front());
}

void addImportOptions(Form& form, ImportChoices& choices, const std::function<void()>& changed)
{
    OptionRows rows(form, choices, changed);
    rows.addPurpose();
    rows.addQuestions();
    rows.addMeasures();
    rows.addSoundType();
    rows.addLayers();
    rows.addAttributes();
    rows.addRaster();
    rows.addTable();
    rows.addCoordinates();
}

} // namespace leeward::ui
