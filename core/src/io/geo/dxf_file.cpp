#include "base/limits.h"
#include "io/files.h"
#include "io/geo/dxf_entities.h"
#include "io/geo/line_closing.h"
#include "io/geo/place_source.h"
#include "io/geo/turbine_places.h"
#include "io/plan/manifest.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "io/units.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

// A drawing's sections, blocks and unit.

namespace leeward::io {
namespace {

/// Layers that are not chosen may hold more than a project can. Blocks within blocks multiply.
constexpr std::size_t mostDrawnVertices = 10 * limits::boundaryVertices;

struct DrawingUnit {
    int code;
    const char* name;
    double meters;
    /// Templates state it, whatever is drawn in them.
    bool ofTemplates = false;
};

constexpr std::array drawingUnits = {DrawingUnit{1, "in", 0.0254, true},
                                     DrawingUnit{2, "ft", 0.3048},
                                     DrawingUnit{3, "mi", 1609.344},
                                     DrawingUnit{4, "mm", 0.001, true},
                                     DrawingUnit{5, "cm", 0.01},
                                     DrawingUnit{6, "m", 1},
                                     DrawingUnit{7, "km", 1000},
                                     DrawingUnit{10, "yd", 0.9144},
                                     DrawingUnit{14, "dm", 0.1},
                                     DrawingUnit{15, "dam", 10},
                                     DrawingUnit{16, "hm", 100},
                                     DrawingUnit{21, "us-ft", 1200.0 / 3937},
                                     DrawingUnit{22, "us-in", 100.0 / 3937},
                                     DrawingUnit{23, "us-yd", 3600.0 / 3937}};

/// An entity, in the coordinates of the block that holds it.
struct Drawn {
    Feature feature;
    bool label = false;
    std::string unreadKind;
    /// Of a block reference: the block, and a placement for each cell of its array.
    std::string block;
    std::vector<Placement> placements;
    std::map<std::string, std::string> attributes;
};

struct DrawingBlock {
    Point base;
    std::vector<Drawn> entities;
};

std::vector<Placement> placementsOf(const DxfEntity& insert)
{
    const double turnRad = toRadians(insert.number(50));
    const Point along{std::cos(turnRad), std::sin(turnRad)};
    const Placement turned = planeOf(insert).after({insert.point(10), along, {-along.y, along.x}});
    const auto countIn = [&](int code) {
        return static_cast<int>(std::clamp(insert.number(code), 1.0, 3e4));
    };
    const int columns = countIn(70);
    const int rows = countIn(71);
    requireVertexLimit(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows));
    std::vector<Placement> placements;
    placements.reserve(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows));
    const Point step{insert.number(44), insert.number(45)};
    const Point scale{insert.number(41, 1), insert.number(42, 1)};
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            placements.push_back(turned.after({{column * step.x, row * step.y}, {scale.x, 0}, {0, scale.y}}));
        }
    }
    return placements;
}

bool isAnnotation(const DxfEntity& entity)
{
    return contains(entity.type, "DIMENSION") || entity.type.ends_with("LEADER") ||
           isOneOf(entity.type, {"TOLERANCE", "ACAD_TABLE", "WIPEOUT", "XLINE", "RAY"}) ||
           (entity.type == "POINT" && lowered(entity.text(8)) == "defpoints");
}

class Drawing : public PlaceSource {
public:
    Drawing(const std::filesystem::path& path, const ImportOptions& options) : options_(options)
    {
        std::string bytes = readBytes(path);
        if (bytes.starts_with("AutoCAD Binary DXF")) {
            throw Error(tr("Leeward does not read binary DXF. Save the drawing as ASCII DXF."));
        }
        parse(decodeText(std::move(bytes)));
        span_ = measureSpan();
        unitM_ = chosenUnit(Dimension::Length, options).value_or(likelyUnitM());
    }

    [[nodiscard]] std::string formatName() const override { return "DXF"; }
    [[nodiscard]] std::vector<std::string> attributes() const override { return fieldNames_; }

    void forEachRecord(const std::function<void(PlaceRecord&)>& visit) override
    {
        Walk walk{visit};
        for (const Drawn& drawn : entities_) {
            emit(drawn, {}, nullptr, walk);
        }
    }

    void describe(Reading& reading) const override
    {
        if (onPaper_ > 0) {
            reading.assume(
                tr("Entities in paper space are no part of the site, and were left out: %1.", onPaper_));
        }
        if (annotations_ > 0) {
            reading.assume(tr("Dimensions and other annotations were left out: %1.", annotations_));
        }
        if (chosenUnit(Dimension::Length, options_)) {
            return;
        }
        if (stated_ == nullptr) {
            if (options_.crs.empty()) {
                reading.assume(tr("The drawing states no unit of a map; meters were assumed (--unit)."));
            }
        } else if (unitM_ == stated_->meters) {
            reading.statedUnitM = unitM_;
            if (unitM_ != 1) {
                reading.assume(tr("The drawing's unit is %1, as it states (--unit).", stated_->name));
            }
        } else if (constexpr double smallestSiteM = 200; span_ * stated_->meters < smallestSiteM) {
            reading.assume(tr("The drawing states the unit %1, in which it is too small for a map; meters "
                              "were assumed (--unit).",
                              stated_->name));
        } else if (options_.crs.empty()) {
            reading.warn(tr("The drawing states the unit %1, as templates do whatever is drawn in them. "
                            "Meters were assumed; choose the unit if that is wrong (--unit).",
                            stated_->name));
        }
    }

private:
    struct Walk {
        const std::function<void(PlaceRecord&)>& visit;
        /// Those of the block references that lead here.
        std::vector<std::string> layers;
        bool inSymbol = false;
        /// Before the unit is known, symbols cannot be told from groups.
        bool measuring = false;
        std::size_t work = 0;
        std::int64_t number = 0;
    };

    void parse(std::string_view text)
    {
        DxfReader reader(text);
        std::string_view section;
        DrawingBlock* block = nullptr;
        bool whole = false;
        for (DxfEntity entity; reader.next(entity);) {
            if (entity.type == "SECTION") {
                section = entity.text(2);
                readUnit(entity);
            } else if (entity.type == "ENDSEC") {
                whole = whole || section == "ENTITIES";
                section = {};
            } else if (entity.type == "LAYER") {
                // Frozen, or switched off by a negative color.
                if (entity.hasFlag(70, 1) || entity.number(62) < 0) {
                    hiddenLayers_.insert(lowered(plainDxfText(entity.text(2))));
                }
            } else if (entity.type == "BLOCK") {
                // The content of an external reference is in another file.
                constexpr int external = 4;
                block =
                    entity.hasFlag(70, external) ? nullptr : &blocks_[lowered(plainDxfText(entity.text(2)))];
                if (block != nullptr) {
                    *block = {entity.point(10)};
                }
            } else if (entity.type == "ENDBLK") {
                block = nullptr;
            } else if (section == "ENTITIES" && entity.number(67) != 0) {
                ++onPaper_;
            } else if (isAnnotation(entity)) {
                annotations_ += section == "ENTITIES" ? 1 : 0;
            } else if (section == "ENTITIES" || (section == "BLOCKS" && block != nullptr)) {
                add(entity, section == "ENTITIES" ? entities_ : block->entities);
            }
        }
        if (!whole) {
            throw Error(tr("The file cannot be read as %1.", "DXF") + " " +
                        tr("Its section of entities is missing or cut short."));
        }
    }

    void readUnit(const DxfEntity& header)
    {
        const auto name = std::ranges::find(header.groups, "$INSUNITS", &DxfGroup::value);
        if (header.groups.end() - name > 1) {
            const auto* unit = std::ranges::find(drawingUnits, name[1].number(), &DrawingUnit::code);
            stated_ = unit == drawingUnits.end() ? nullptr : unit;
        }
    }

    void add(const DxfEntity& entity, std::vector<Drawn>& entities)
    {
        // A dynamic block keeps the parts of its other states, made invisible.
        constexpr int invisible = 60;
        if (isOneOf(entity.type, {"ATTDEF", "VIEWPORT"}) ||
            (&entities != &entities_ && entity.hasFlag(invisible, 1))) {
            return;
        }
        Drawn& drawn = entities.emplace_back();
        if (entity.type == "INSERT") {
            drawn.block = plainDxfText(entity.text(2));
            drawn.placements = placementsOf(entity);
            for (const DxfEntity& attribute : entity.parts) {
                addAttribute(drawn, plainDxfText(attribute.text(2)), attribute.text(1));
            }
        } else if (entity.type == "TEXT" || entity.type == "MTEXT") {
            // Text that is centered or right-aligned hangs on its second point.
            const bool line = entity.type == "TEXT";
            const bool aligned =
                line && !entity.text(11).empty() && entity.number(72) + entity.number(73) > 0;
            drawn.label = true;
            drawn.feature = {
                .name = plainDxfText(entity.text(1), !line),
                .points = {(line ? planeOf(entity) : Placement())(entity.point(aligned ? 11 : 10))}};
        } else if (auto shape = shapeOf(entity)) {
            drawn.feature = std::move(*shape);
        } else {
            drawn.unreadKind = entity.type;
        }
        addPlanCells(drawn, entity);
        drawn.feature.layer = entity.text(8).empty() ? "0" : plainDxfText(entity.text(8));
        spend(vertices_, vertexCount(drawn.feature) + drawn.placements.size());
    }

    void addAttribute(Drawn& drawn, const std::string& tag, std::string_view text)
    {
        constexpr std::size_t mostFields = 500;
        drawn.attributes[lowered(tag)] = plainDxfText(text);
        if (fieldNames_.size() < mostFields && std::ranges::count(fieldNames_, tag) == 0 &&
            !fieldNamed(fieldNames_, tag)) {
            fieldNames_.push_back(tag);
        }
    }

    /// Leeward's own drawings have each entity's cells as extended data: texts of the form NAME=VALUE.
    void addPlanCells(Drawn& drawn, const DxfEntity& entity)
    {
        bool own = false;
        for (const DxfGroup& group : entity.groups) {
            own = group.code == 1001 ? lowered(group.value) == manifestMark : own;
            if (const std::size_t equals = group.value.find('=');
                own && group.code == 1000 && equals != std::string_view::npos) {
                addAttribute(drawn, std::string(group.value.substr(0, equals)),
                             group.value.substr(equals + 1));
            }
        }
    }

    static void spend(std::size_t& work, std::size_t vertices)
    {
        work += vertices;
        if (work > mostDrawnVertices) {
            throw Error(tr("There are more vertices than the limit of %1.", limits::boundaryVertices));
        }
    }

    /// How wide the bulk of the drawing is, in its own unit. A stray entity at the origin does not count.
    double measureSpan()
    {
        std::vector<Point> places;
        double widest = 0;
        const std::function<void(PlaceRecord&)> include = [&](PlaceRecord& record) {
            if (const Box box = boundsOf(record.feature); !box.empty() && std::isfinite(length(box.size()))) {
                places.push_back(box.center());
                const Feature& feature = record.feature;
                if (feature.lines.empty() || isNearlyClosed(feature.lines[0])) {
                    widest = std::max({widest, box.size().x, box.size().y});
                }
            }
        };
        Walk walk{.visit = include, .measuring = true};
        for (std::size_t at = 0; stated_ != nullptr && stated_->ofTemplates && at < entities_.size(); ++at) {
            emit(entities_[at], {}, nullptr, walk);
        }
        return places.empty() ? 0 : std::max(widest, 2 * bulkOf(places).radius);
    }

    [[nodiscard]] double likelyUnitM() const
    {
        constexpr double widestSiteM = 150'000;
        return stated_ == nullptr || (stated_->ofTemplates && span_ < widestSiteM) ? 1 : stated_->meters;
    }

    /// A symbol marks the spot at which it is inserted. A group holds things that have places of their own.
    [[nodiscard]] bool isSymbol(const DrawingBlock& block, const Placement& placement) const
    {
        constexpr double reachM = 150;
        constexpr double apartM = 30;
        const double meters = unitM_ * length(placement.xAxis);
        Box extent;
        std::map<std::string, Point> firstOfKind;
        bool symbol = true;
        const auto mark = [&](const std::string& kind, Point place) {
            const Point first = firstOfKind.try_emplace(kind, place).first->second;
            symbol = symbol && meters * distance(place, block.base) <= reachM &&
                     (kind.empty() || meters * distance(place, first) <= apartM);
            extent.include(place);
        };
        for (const Drawn& drawn : block.entities) {
            for (const Placement& inner : drawn.placements) {
                mark(drawn.block, inner.origin);
            }
            for (const Circle& circle : drawn.feature.circles) {
                mark("", circle.center);
            }
            if (!drawn.label && !drawn.feature.points.empty()) {
                mark("", drawn.feature.points[0]);
            }
            if (const Box box = boundsOf(drawn.feature); !drawn.label && !box.empty()) {
                extent.include(box.low);
                extent.include(box.high);
            }
        }
        return symbol && (extent.empty() || extent.grown(reachM / meters).contains(block.base));
    }

    void send(PlaceRecord record, const Drawn* reference, Walk& walk) const
    {
        record.outerLayers = walk.layers;
        record.fieldNames = fieldNames_;
        const auto isHidden = [&](const std::string& layer) {
            return hiddenLayers_.contains(lowered(layer));
        };
        record.hidden = isHidden(record.feature.layer) || std::ranges::any_of(walk.layers, isHidden);
        record.number = ++walk.number;
        record.field = [&](std::size_t field) {
            if (field == 0 || reference == nullptr) {
                return field == 0 ? record.feature.layer : std::string();
            }
            const auto found = reference->attributes.find(lowered(fieldNames_[field]));
            return field == 1 ? reference->block : found == reference->attributes.end() ? "" : found->second;
        };
        if (record.part == PlaceRecord::Part::SymbolPlace) {
            const auto name = fieldFor(fieldNames_, "id", options_);
            record.feature.name = name ? record.field(*name) : "";
        }
        walk.visit(record);
    }

    void emit(const Drawn& drawn, const Placement& placement, const Drawn* reference, Walk& walk) const
    {
        using Part = PlaceRecord::Part;
        constexpr std::size_t workOfRecord = 4;
        spend(walk.work, workOfRecord + vertexCount(drawn.feature));
        // Within a block, the layer 0 stands for that of the reference.
        const std::string layer =
            drawn.feature.layer == "0" && !walk.layers.empty() ? walk.layers.back() : drawn.feature.layer;
        if (drawn.placements.empty()) {
            PlaceRecord record{.feature = drawn.feature,
                               .part = drawn.label     ? Part::Label
                                       : walk.inSymbol ? Part::SymbolContent
                                                       : Part::Whole,
                               .unreadKind = drawn.unreadKind};
            record.feature.layer = layer;
            placement.apply(record.feature);
            // Every turbine's symbol has the same text.
            if (!drawn.label || !walk.inSymbol) {
                send(std::move(record), drawn.attributes.empty() ? reference : &drawn, walk);
            }
            return;
        }
        if (walk.layers.size() >= limits::nesting) {
            throw Error(tr("The nesting is deeper than the limit of %1 levels.", limits::nesting));
        }
        const auto block = blocks_.find(lowered(drawn.block));
        if (block == blocks_.end()) {
            send({.feature = {.name = drawn.block, .layer = layer}, .unreadKind = "INSERT"}, &drawn, walk);
            return;
        }
        const bool wasInSymbol = walk.inSymbol;
        const bool symbol =
            !wasInSymbol && !walk.measuring && isSymbol(block->second, placement.after(drawn.placements[0]));
        for (const Placement& cell : drawn.placements) {
            spend(walk.work, workOfRecord);
            const Placement placed = placement.after(cell);
            if (symbol) {
                send({.feature = {.points = {placed.origin}, .layer = layer}, .part = Part::SymbolPlace},
                     &drawn, walk);
            }
            walk.layers.push_back(layer);
            walk.inSymbol = wasInSymbol || symbol;
            for (const Drawn& inner : block->second.entities) {
                emit(inner, placed.after({-1 * block->second.base}), &drawn, walk);
            }
            walk.inSymbol = wasInSymbol;
            walk.layers.pop_back();
        }
    }

    const ImportOptions& options_;
    std::map<std::string, DrawingBlock> blocks_;
    std::vector<Drawn> entities_;
    std::set<std::string> hiddenLayers_;
    std::vector<std::string> fieldNames_ = {"Layer", "Block"};
    const DrawingUnit* stated_ = nullptr;
    double span_ = 0;
    double unitM_ = 1;
    std::size_t vertices_ = 0;
    std::size_t onPaper_ = 0;
    std::size_t annotations_ = 0;
};

} // namespace

std::unique_ptr<PlaceSource> openDrawing(const std::filesystem::path& path, const ImportOptions& options)
{
    return std::make_unique<Drawing>(path, options);
}

} // namespace leeward::io
