#include "panels/pages.h"

#include "charts/project_charts.h"
#include "charts/rose_view.h"
#include "dialogs/imports.h"
#include "document/alternatives.h"
#include "document/background.h"
#include "forms/setting_rows.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "panels/panel.h"
#include "panels/rose_edits.h"
#include "panels/rose_tables.h"
#include "panels/stand_in_notice.h"
#include "style/quantities.h"
#include "widgets/labels.h"

#include <QMenu>

namespace leeward::ui {
namespace {

struct RoseSummary {
    RoseChart chart;
    double totalProbability = 1;
    double meanSpeedMs = 0;
    std::size_t unevenNodes = 0;
    QString northNote;
};

class WindPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(WindPanel)
public:
    explicit WindPanel(Workspace& shared) : Panel(shared, Part::Wind | Part::Site)
    {
        addStandInNotice(form(),
                         tr("This rose is made up. Import the site's, or confirm it once it is yours."),
                         bindMember(document(), &Project::wind, &Wind::standIn));
        addRose();
        addWholeRose();
        form().section(tr("Table"), Form::Fold::Open, [this] { return kind() != RoseKind::Grid; });
        addRoseTables(form(), document());
        const std::vector<SettingGroup> groups = titledGroups(sourceOf(&Project::wind));
        addSettings(form(), document(), std::vector(groups.begin(), groups.begin() + 1));
        form().onlyIf([this] { return !summary_.northNote.isEmpty(); });
        form().note([this] { return summary_.northNote; });
        form().onlyIf();
        addSettings(form(), document(), std::vector(groups.begin() + 1, groups.begin() + 2));
        form().onlyIf([this] {
            Wind usual = project().wind;
            useUsualAir(usual, project().economics.kind);
            return project().economics.kind != FarmKind::Unstated && usual == project().wind;
        });
        form().note(tr("The shear and the turbulence are the usual ones for the kind of farm."));
        form().onlyIf();
        addSettings(form(), document(), std::vector(groups.begin() + 2, groups.end()));
    }

private:
    [[nodiscard]] RoseKind kind() const { return kindOf(project().wind.rose); }

    /// A grid's nodes, and directions from grid north, hold in one coordinate system only.
    [[nodiscard]] Alternatives<Rose>& roses() const
    {
        return document().aside<Alternatives<Rose>>("rose in " + project().site.crs);
    }

    void changeKindOfRose(Wind& wind, RoseKind wanted) const
    {
        wind.rose = roses().switchFrom(
            wind.rose, Kept::UntilEdited, [wanted](const Rose& rose) { return kindOf(rose) == wanted; },
            [&](const Rose&) { return converted(wind.rose, wanted, wind.speedStepMs); });
    }

    void changeSectorCount(Wind& wind, int count) const
    {
        const auto fits = [&](const Rose& rose) {
            return kindOf(rose) == kind() && sectorCount(rose) == count;
        };
        wind.rose = roses().switchFrom(wind.rose, Kept::UntilEdited, fits, [&](const Rose& original) {
            return withSectorCount(
                kindOf(original) == kind() ? original : converted(original, kind(), wind.speedStepMs), count);
        });
    }

    void usePreset(const Rose& rose)
    {
        const bool wasReal = !project().wind.standIn;
        const bool used = document().edit(tr("Use wind preset"), [&](Project& changed) {
            changed.wind.rose = rose;
            changed.wind.standIn = true;
            io::forgetSource(changed, io::Role::Wind);
        });
        if (used && wasReal) {
            document().tell(tr("A made-up rose has replaced the site's."));
        }
    }

    void refresh(Parts changed) override
    {
        if (!changed) {
            return;
        }
        const auto work = [shown = document().snapshot()](const std::stop_token&) {
            const Rose& rose = shown->wind.rose;
            const auto* grid = std::get_if<ResourceGrid>(&rose);
            return RoseSummary{frequencyRose(rose), totalProbability(rose), meanSpeedMs(rose),
                               grid != nullptr ? unevenNodes(*grid).count : 0, toQt(northNote(*shown))};
        };
        summarizing_.follow(jobOf(work, [this](RoseSummary summary) {
            summary_ = std::move(summary);
            invalidate();
        }));
    }

    void addRose()
    {
        auto* view = new RoseView;
        view->setFixedHeight(232);
        view->setEmptyText(tr("There is no wind yet. Pick a preset, paste a table or import a file."));
        form().add(view, [this, view] {
            view->setRose(summary_.chart);
            view->setEditable(kind() != RoseKind::Grid);
            view->setAccessibleName(tr("Wind rose"));
        });
        connect(view, &RoseView::dragBegan, this, [this] {
            beforeDrag_ = project().wind.rose;
            document().beginGesture(tr("Drag petal"));
        });
        connect(view, &RoseView::petalDragged, this, [this](const RosePetal& petal, double percent) {
            if (document().inGesture()) {
                document().edit({}, [&](Project& changed) {
                    changed.wind.rose = withPetal(beforeDrag_, petal, percent / 100);
                });
            }
        });
        connect(view, &RoseView::dragEnded, this,
                [this](bool kept) { kept ? document().endGesture() : document().cancelGesture(); });

        auto* sum = new Notice(Notice::Kind::Warning);
        sum->setAction(tr("Scale to 100%"), [this, sum] {
            form().attempt(sum, [this] { setRose(tr("Scale wind rose"), normalized(project().wind.rose)); });
        });
        form().add(sum, [this] {
            if (summary_.unevenNodes > 0) {
                return tr("Nodes whose times do not add up to 100%: %L1. They are used as they stand.")
                    .arg(summary_.unevenNodes);
            }
            const double total = summary_.totalProbability;
            return total > 0 && std::abs(total - 1) > 5e-4
                       ? tr("The times add up to %1%, and are used as they stand.")
                             .arg(numberText(100 * total, 1))
                       : QString();
        });

        auto* presets = new QMenu(this);
        for (const RosePreset& preset : rosePresets()) {
            presets->addAction(preset.title, this, [this, rose = preset.rose] { usePreset(rose); });
        }
        form().buttons({{.text = tr("Presets"), .menu = presets},
                        {tr("Paste…"), [this] { importClipboard(this, workspace(), io::Role::Wind); }},
                        {tr("Import…"), [this] { askAndImport(this, workspace(), {io::Role::Wind}); }}});
    }

    void setRose(const QString& name, const Rose& rose)
    {
        editOrRefuse(document(), {name}, [&](Project& changed) { changed.wind.rose = rose; });
    }

    /// The value that all sectors share, if they do. Setting it gives it to all.
    Binding<std::optional<double>> bindAllSectors(double WeibullSector::*member)
    {
        return bindWith<std::optional<double>>(
            document(),
            [member](const Project& shown) {
                const auto& sectors = std::get<WeibullRose>(shown.wind.rose).sectors;
                const bool shared = !sectors.empty() && std::ranges::count(sectors, sectors[0].*member,
                                                                           member) == std::ssize(sectors);
                return shared ? std::optional(sectors[0].*member) : std::nullopt;
            },
            [member](Project& changed, std::optional<double> value) {
                for (WeibullSector& sector : std::get<WeibullRose>(changed.wind.rose).sectors) {
                    sector.*member = value.value_or(sector.*member);
                }
            });
    }

    void addWholeRose()
    {
        const auto kinds = [this] {
            QStringList titles = {tr("Weibull sectors"), tr("Table of speeds"), tr("Discrete states")};
            const auto isGrid = [](const Rose& rose) { return kindOf(rose) == RoseKind::Grid; };
            const bool hasGrid = kind() == RoseKind::Grid ||
                                 roses().recall(project().wind.rose, Kept::UntilEdited, isGrid) != nullptr;
            return Form::numbered(hasGrid ? titles << tr("Resource grid") : titles);
        };
        form().choice(
            tr("Kind of rose"), kinds,
            Form::asVariant(bindWith<RoseKind>(
                document(), [](const Project& shown) { return kindOf(shown.wind.rose); },
                [this](Project& changed, RoseKind wanted) { changeKindOfRose(changed.wind, wanted); })));
        form().add(new Notice(Notice::Kind::Info), [this] {
            return roses().isConverted(project().wind.rose)
                       ? tr("Converted. Until you edit it, the former kind and sectors bring the original "
                            "back; only the one shown is saved.")
                       : QString();
        });
        form().number(
            tr("Mean speed"), {.unit = tr("m/s"), .least = 0.1, .most = 50, .step = 0.1, .decimals = 2},
            bindWith<double>(
                document(),
                [this](const Project& shown) {
                    return kind() == RoseKind::Grid ? summary_.meanSpeedMs : meanSpeedMs(shown.wind.rose);
                },
                [](Project& changed, double meanMs) {
                    changed.wind.rose = withMeanSpeed(changed.wind.rose, meanMs);
                }));
        form().explain(tr("Over the whole rose, at its height. Changing it scales every speed."));
        addSettings(form(), document(), settingsAt(sourceOf(&Project::wind), "height_m"));

        form().onlyIf([this] { return kind() == RoseKind::Weibull || kind() == RoseKind::Table; });
        form().number(tr("Sectors"), {.least = 1, .most = 360, .whole = true},
                      bindWith<double>(
                          document(), [](const Project& shown) { return sectorCount(shown.wind.rose); },
                          [this](Project& changed, double count) {
                              changeSectorCount(changed.wind, static_cast<int>(count));
                          }));

        const auto weibull = [](auto& any) -> auto& { return std::get<WeibullRose>(any.wind.rose); };
        form().onlyIf([this] { return kind() == RoseKind::Weibull; });
        form().number(tr("Weibull A"), {.unit = tr("m/s"), .step = 0.1, .decimals = 3},
                      bindAllSectors(&WeibullSector::scaleMs), tr("by sector"));
        form().number(tr("Weibull k"), {.step = 0.1, .decimals = 3}, bindAllSectors(&WeibullSector::shape),
                      tr("by sector"));
        form().number(tr("First sector from"), {.unit = "°", .step = 5},
                      bindAt(document(), weibull, &WeibullRose::firstDirectionDeg));
        form().explain(tr("The center of the first sector. Changing it turns the whole rose."));

        const auto table = [](auto& any) -> auto& { return std::get<TableRose>(any.wind.rose); };
        form().onlyIf([this] { return kind() == RoseKind::Table; });
        form().flag(tr("Exact directions, not sectors"),
                    bindAt(document(), table, &TableRose::discreteDirections));
        form().explain(tr("For benchmark cases. An optimizer will hide turbines between exact directions."));

        const auto grid = [](auto& any) -> auto& { return std::get<ResourceGrid>(any.wind.rose); };
        form().onlyIf([this] { return kind() == RoseKind::Grid; });
        form().number(tr("First sector from"), {.unit = "°", .step = 5},
                      bindAt(document(), grid, &ResourceGrid::firstDirectionDeg));
        form().note([this, grid] {
            return tr("The wind varies over the site: %L1 nodes of %L2 sectors. The rose shown is their "
                      "mean.")
                .arg(grid(project()).nodes->size())
                .arg(grid(project()).sectorCount);
        });
        form().buttons({{tr("Show the grid on the map"), [this] {
                             workspace().view.change(
                                 [](MapSettings& settings) { settings.overlay = Overlay::Resource; });
                         }}});
    }

    RoseSummary summary_;
    Rose beforeDrag_;
    LatestJob summarizing_;
};

} // namespace

QWidget* makeWindPanel(Workspace& workspace)
{
    return new WindPanel(workspace);
}

} // namespace leeward::ui
