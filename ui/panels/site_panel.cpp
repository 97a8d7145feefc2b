#include "panels/pages.h"

#include "document/area_geometry.h"
#include "document/background.h"
#include "forms/choices.h"
#include "forms/setting_rows.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "panels/crs_section.h"
#include "panels/layer_sections.h"
#include "panels/panel.h"
#include "panels/site_sections.h"
#include "style/quantities.h"
#include "widgets/labels.h"
#include "widgets/table_editor.h"

#include <QHeaderView>

namespace leeward::ui {
namespace {

struct SiteSurvey {
    GroundSurvey ground;
    std::vector<CrossingNote> crossings;
    std::string crsName;
};

class SitePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(SitePanel)
public:
    explicit SitePanel(Workspace& shared)
        : Panel(shared, Part::Name | Part::Site | Part::Constraints | Part::TurbineTypes | Part::Assumptions |
                            Part::Terms | Part::Wind | Part::Economics | Part::Layers | Part::Neighbors)
    {
        refreshOn(document(), &Document::selectionChanged);
        refreshOn(shared.view, &ViewState::settingsChanged);

        form().section(tr("Layers"));
        LayerTree& tree = addLayerTree(form(), shared);
        addSurvey();
        addLayerSection(form(), shared, tree, [this] { return survey_ ? &survey_->ground : nullptr; });
        addPictureSection(form(), shared, tree);
        addAreaSection(form(), document());
        addDistances();
        addProject();
    }

private:
    void refresh(Parts changed) override
    {
        if (!(changed & (Part::Site | Part::Terms))) {
            return;
        }
        const auto work = [project = document().snapshot()](const std::stop_token& stop) {
            const Site& site = project->site;
            SiteSurvey survey{surveyGround(*project, stop), findCrossings(site)};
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
                       [this] { return survey_ ? areaText(survey_->ground.regionsM2) : "…"; });
        form().readout(tr("Buildable area"),
                       [this] { return survey_ ? areaText(survey_->ground.buildableM2) : "…"; });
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
