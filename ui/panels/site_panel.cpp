#include "panels/pages.h"

#include "document/area_geometry.h"
#include "document/background.h"
#include "forms/choices.h"
#include "forms/setting_rows.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "panels/crs_section.h"
#include "panels/panel.h"
#include "panels/site_sections.h"
#include "style/icons.h"
#include "style/quantities.h"
#include "widgets/labels.h"
#include "widgets/table_editor.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QToolButton>

namespace leeward::ui {
namespace {

struct SiteSurvey {
    double regionsM2 = 0;
    double buildableM2 = 0;
    std::vector<CrossingNote> crossings;
    std::string crsName;
};

class SitePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(SitePanel)
public:
    explicit SitePanel(Workspace& shared)
        : Panel(shared, Part::Name | Part::Site | Part::Constraints | Part::TurbineTypes | Part::Assumptions |
                            Part::Terms | Part::Wind | Part::Economics)
    {
        refreshOn(document(), &Document::selectionChanged);
        refreshOn(shared.view, &ViewState::settingsChanged);

        form().section(tr("Regions and exclusions"));
        addAreaList(form(), shared);
        addSurvey();
        addAreaSection(form(), document());
        addDistances();
        addBackdrops();
        addProject();
    }

private:
    void refresh(Parts changed) override
    {
        if (!(changed & (Part::Site | Part::Terms))) {
            return;
        }
        const auto work = [project = document().snapshot()](const std::stop_token&) {
            const Site& site = project->site;
            SiteSurvey survey{areaM2(coveredPolygons(site.regions)),
                              areaM2(polygonsWithout(buildablePolygons(site), polygonsExcludedBy(*project))),
                              findCrossings(site)};
            if (!site.crs.empty()) {
                const QString reason = refusalOf([&] { survey.crsName = io::describeCrs(site.crs).name; });
                survey.crsName += reason.toStdString();
            }
            return survey;
        };
        const auto show = [this](const SiteSurvey& survey) {
            survey_ = survey;
            invalidate();
        };
        surveying_.follow(jobOf(work, show, [this](const QString&) {
            survey_.reset();
            invalidate();
        }));
    }

    void addSurvey()
    {
        auto* crossing = new Notice(Notice::Kind::Warning);
        crossing->setAction(tr("Repair"), [this, crossing] { repair(crossing); });
        form().add(crossing, [this] {
            return survey_ && !survey_->crossings.empty() ? survey_->crossings.front().message : QString();
        });
        form().onlyIf([this] { return !project().site.regions.empty(); });
        form().readout(tr("Area of regions"),
                       [this] { return survey_ ? areaText(survey_->regionsM2) : "…"; });
        form().readout(tr("Buildable area"),
                       [this] { return survey_ ? areaText(survey_->buildableM2) : "…"; });
        form().explain(
            tr("The regions, less the exclusions, the setbacks and the ground that other limits close."));
    }

    void repair(Notice* notice)
    {
        const ProjectPtr before = document().snapshot();
        const auto work = [before](const std::stop_token&) {
            Site site = before->site;
            if (const std::vector<CrossingNote> crossings = findCrossings(site); !crossings.empty()) {
                repairOutline(site, crossings.front().area);
            }
            return site;
        };
        const auto apply = [this, before](const Site& site) {
            if (project().site == before->site) {
                document().edit(tr("Repair outline"), [&](Project& changed) { changed.site = site; });
            }
        };
        repairing_.replace(jobOf(work, apply, [this, notice](const QString& reason) {
            form().attempt(notice, [&] { refuse(reason); });
        }));
    }

    void addDistances()
    {
        addSettings(form(), document(), settingGroups(sourceOf(&Project::site)));

        form().section(tr("Spacing"));
        form().choice(tr("Shape"), {tr("Circle"), tr("Ellipse")}, bindSpacingShape(document()));
        addSettings(form(), document(), settingsAt(sourceOf(&Project::constraints), "spacing"));
        form().onlyIf([this] { return !project().turbineTypes.empty(); });
        form().note([this] {
            const double diameterM = project().turbineTypes.front().rotorDiameterM;
            const Spacing& rule = project().constraints.spacing;
            const QString across = lengthText(rule.diameters * diameterM);
            return tr("D is the rotor diameter, which makes this %1 between hubs.")
                .arg(rule.alongDiameters
                         ? tr("%1 by %2").arg(lengthText(*rule.alongDiameters * diameterM), across)
                         : across);
        });
    }

    void addBackdrops()
    {
        const auto chosen = [this](auto& any) -> auto& {
            return any.site.backdrops[std::min(backdrop_, any.site.backdrops.size() - 1)];
        };
        const auto names = [this] {
            QStringList titles;
            for (const Backdrop& backdrop : project().site.backdrops) {
                titles << toQt(backdrop.name);
            }
            backdrop_ = std::min(backdrop_, project().site.backdrops.size() - 1);
            return Form::numbered(titles);
        };
        const NumberFormat meters{.unit = tr("m"), .step = 10, .decimals = 2};
        form().section(tr("Background pictures"), Form::Fold::Closed,
                       [this] { return !project().site.backdrops.empty(); });
        form().wide().choice(tr("Picture"), names, Form::asVariant(bindTo(backdrop_, [] {})));
        form().number(tr("West edge"), meters, bindAt(document(), chosen, &Backdrop::southWest, &Point::x));
        form().number(tr("East edge"), meters, bindAt(document(), chosen, &Backdrop::northEast, &Point::x));
        form().number(tr("South edge"), meters, bindAt(document(), chosen, &Backdrop::southWest, &Point::y));
        form().number(tr("North edge"), meters, bindAt(document(), chosen, &Backdrop::northEast, &Point::y));
        form().buttons({{tr("Remove picture"), [this, chosen] {
                             editOrRefuse(document(), {tr("Remove picture")}, [&](Project& changed) {
                                 std::vector<Backdrop>& all = changed.site.backdrops;
                                 all.erase(all.begin() + (&chosen(changed) - all.data()));
                             });
                         }}});
    }

    void addProject()
    {
        form().section(tr("Project"));
        form().text(tr("Project name"), bindMember(document(), &Project::name));
        addCoordinateSystem(form(), workspace());
        form().onlyIf([this] { return survey_ && !survey_->crsName.empty(); });
        form().note([this] { return toQt(survey_->crsName); });

        form().section(tr("Assumptions"));
        form().note([this] {
            QStringList lines;
            for (const std::string& assumption : assumptionsOf(project())) {
                lines << "• " + toQt(assumption);
            }
            return lines.isEmpty()
                       ? tr("What an import has to assume is noted here, and goes into the report.")
                       : lines.join(u'\n');
        });
        const auto write = [this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit assumptions")}, [&](Project& changed) {
                changed.assumptions.clear();
                for (const TableRow& row : rows) {
                    changed.assumptions.push_back(row[0].toString().toStdString());
                }
            });
        };
        auto* table = new TableEditor(tr("Assumptions"), write, [](const TableRows&, std::size_t) {
            return TableRow{tr("New assumption")};
        });
        table->grid().horizontalHeader()->hide();
        table->grid().fitRows(6);
        form().flag(tr("Edit the assumptions"), bindTo(editingAssumptions_, [] {}));
        form().onlyIf([this] { return editingAssumptions_; });
        form().add(table, [this, table] {
            table->grid().setContent(
                {{{.title = tr("Assumption"), .editable = true, .text = true}},
                 static_cast<int>(project().assumptions.size()),
                 [all = project().assumptions](int row, int) { return toQt(all[row]); }});
        });
    }

    std::optional<SiteSurvey> survey_;
    std::size_t backdrop_ = 0;
    bool editingAssumptions_ = false;
    LatestJob surveying_;
    LatestJob repairing_;
};

} // namespace

QWidget* makeSitePanel(Workspace& workspace)
{
    return new SitePanel(workspace);
}

} // namespace leeward::ui
