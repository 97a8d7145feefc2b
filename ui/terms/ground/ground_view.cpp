#include "terms/ground/ground_view.h"

#include "dialogs/imports.h"
#include "document/workspace.h"
#include "style/quantities.h"
#include "style/text.h"
#include "terms/ground/ground.h"
#include "widgets/form.h"
#include "widgets/labels.h"

namespace leeward::ui {
namespace {

void addGroundRows(Form& form, Workspace& workspace)
{
    form.note([&workspace] {
        const auto* ground = settingsOf<GroundSettings>(workspace.document.project());
        if (ground == nullptr || ground->heights.columns == 0) {
            return Text::tr("There is no raster yet.");
        }
        const PackedHeights& heights = ground->heights;
        return toQt(heights.source) + u'\n' +
               Text::tr("%L1 × %L2 cells of %3 × %4 m")
                   .arg(heights.columns)
                   .arg(heights.rows)
                   .arg(numberText(heights.cellXM, 1), numberText(heights.cellYM, 1));
    });
    const auto show = [&workspace] {
        workspace.view.change([](MapSettings& settings) {
            settings.overlay = Overlay::Term;
            settings.termOverlay = GroundSettings::reliefKey;
        });
    };
    const auto replace = [&form, &workspace] {
        askAndImportAny(form.window(), workspace, Text::tr("Elevation or water depth"),
                        {io::Role::Elevation, io::Role::Depth});
    };
    form.buttons({{Text::tr("Show on the map"), show}, {Text::tr("Replace…"), replace}});
    form.add(new Notice(Notice::Kind::Info),
             [] { return Text::tr("The ground does not yet bend the wind."); });
}

std::optional<TermListing> listRaster(const Project& project)
{
    const PackedHeights& heights = settingsOf<GroundSettings>(project)->heights;
    if (heights.columns == 0) {
        return std::nullopt;
    }
    return TermListing{.title = Text::tr("Elevation or water depth"),
                       .icon = "ground",
                       .overlay = GroundSettings::reliefKey};
}

} // namespace

TermView groundView()
{
    return {.key = GroundSettings::key,
            .icon = "ground",
            .addRows = addGroundRows,
            .editor = {.listing = listRaster}};
}

} // namespace leeward::ui
