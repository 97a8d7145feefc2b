#include "terms/dwellings/dwelling_views.h"

#include "inner/evaluation.h"
#include "panels/editor_window.h"
#include "panels/panel.h"
#include "panels/turbine_sections.h"
#include "terms/dwellings/chapters.h"
#include "terms/flicker/flicker.h"
#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/table_editor.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace leeward::ui {
namespace {

constexpr int monthsInYear = 12;

class PlaceDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PlaceDialog)
public:
    PlaceDialog(QWidget* parent, Document& document) : QDialog(parent), document_(document)
    {
        setWindowTitle(tr("Place on Earth"));
        setAttribute(Qt::WA_DeleteOnClose);
        const auto changed = [] {};
        form_->note(tr("Shadow flicker follows the sun, and this project has no coordinate system to say "
                       "where the site lies."));
        form_->number(tr("Latitude"), {.unit = "°", .least = -90, .most = 90}, bindTo(latitudeDeg_, changed),
                      tr("negative in the south"));
        form_->number(tr("Longitude"), {.unit = "°", .least = -180, .most = 180},
                      bindTo(longitudeDeg_, changed), tr("negative in the west"));
        form_->number(tr("Grid north"), {.unit = "°", .least = -180, .most = 180},
                      bindTo(gridNorthDeg_, changed));
        form_->explain(tr("The true bearing of the y axis, clockwise."));
        buttons_->addButton(tr("Add Flicker"), QDialogButtonBox::AcceptRole)->setDefault(true);
        buttons_->addButton(tr("Leave Flicker Out"), QDialogButtonBox::RejectRole)->setAutoDefault(false);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* column = new QVBoxLayout(this);
        column->addWidget(form_, 1);
        column->addWidget(buttons_);
        form_->refresh();
        resize(420, 250);
    }

    void accept() override
    {
        if (!commitTyping()) {
            return;
        }
        form_->attempt(buttons_, [this] {
            if (!latitudeDeg_ || !longitudeDeg_) {
                refuse(tr("Give the latitude and the longitude."));
            }
            editOrRefuse(document_, {Text::tr("Add shadow flicker")}, [this](Project& project) {
                changeTerm<FlickerSettings>(project, [this](FlickerSettings& flicker) {
                    flicker.limitHours = flicker.limitMinutes = std::nullopt;
                    flicker.latitudeDeg = latitudeDeg_;
                    flicker.longitudeDeg = longitudeDeg_;
                    flicker.gridNorthDeg = gridNorthDeg_;
                });
            });
            QDialog::accept();
        });
    }

private:
    Document& document_;
    std::optional<double> latitudeDeg_;
    std::optional<double> longitudeDeg_;
    double gridNorthDeg_ = 0;
    Form* form_ = new Form;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(this);
};

class SunshineEditor : public Panel {
    Q_DECLARE_TR_FUNCTIONS(SunshineEditor)
public:
    explicit SunshineEditor(Workspace& shared) : Panel(shared, Part::Terms)
    {
        auto* table = new TableEditor(tr("Sunshine by month"), [this](const TableRows& rows) {
            const auto given =
                std::ranges::find_if(rows, [](const TableRow& row) { return row[1].isValid(); });
            std::vector<double> shares;
            for (std::size_t month = 0; given != rows.end() && month < rows.size(); ++month) {
                shares.push_back((rows[month][1].isValid() ? rows[month] : *given)[1].toDouble());
            }
            put(shares);
        });
        form().note(tr("The share of each month's daylight in which the sun shines. It gives the expected "
                       "flicker, and what shutdowns cost. "
                       "The first value that you type fills all months."));
        form().onlyIf([this] { return settingsOf<FlickerSettings>(project()) != nullptr; });
        const auto show = [this, table] {
            table->grid().setContent(
                {{{.title = tr("Month"), .text = true},
                  {.title = tr("Sunshine (%)"), .editable = true, .scale = 100, .optional = true}},
                 monthsInYear,
                 [shares = settingsOf<FlickerSettings>(project())->sunshine](int month, int column) {
                     return column == 0      ? QLocale().standaloneMonthName(month + 1)
                            : shares.empty() ? QVariant()
                                             : QVariant(shares[month]);
                 }});
        };
        form().add(table, show, 1);
        form().buttons({{tr("Only the worst case"), [this] { put({}); }}});
    }

private:
    void put(const std::vector<double>& shares)
    {
        editOrRefuse(document(), {tr("Edit sunshine")}, [&](Project& changed) {
            changeTerm<FlickerSettings>(changed,
                                        [&](FlickerSettings& flicker) { flicker.sunshine = shares; });
        });
    }

    void refresh(Parts /*changed*/) override { window()->setWindowTitle(tr("Sunshine by month")); }
};

void addFlickerRows(Form& form, Workspace& workspace)
{
    form.buttons(
        {{Text::tr("Show on the map"), [&workspace] { showTermOverlay(workspace, FlickerSettings::key); }},
         {Text::tr("Sunshine…"), [&form, &workspace] {
              openEditorWindow(form.window(), workspace, new SunshineEditor(workspace), {380, 560});
          }}});
    form.add(new Notice(Notice::Kind::Error), [&workspace] { return workspace.evaluation.error(); });
    Document& document = workspace.document;
    form.onlyIf([&document] {
        const auto* flicker = settingsOf<FlickerSettings>(document.project());
        return flicker != nullptr && !flicker->limitHours && !flicker->limitMinutes &&
               !flicker->limitExpectedHours;
    });
    const auto setUsualLimits = [](Project& project) {
        changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
            flicker.limitHours = FlickerSettings::usualHours;
            flicker.limitMinutes = FlickerSettings::usualMinutes;
            flicker.remedy = FlickerRemedy::Shutdown;
        });
    };
    form.buttons({{Text::tr("Set the usual limits"), [&document, setUsualLimits] {
                       editOrRefuse(document, {Text::tr("Set the usual limits")}, setUsualLimits);
                   }}});
    form.note(Text::tr("30 hours a year and 30 minutes a day, kept by shutting turbines down."));
    form.onlyIf();
}

} // namespace

void askPlaceOnEarth(QWidget* parent, Workspace& workspace)
{
    (new PlaceDialog(parent, workspace.document))->open();
}

TermView flickerView()
{
    return {.key = FlickerSettings::key,
            .icon = "flicker",
            .addRows = addFlickerRows,
            .reviseChapter = report::reviseFlickerChapter};
}

} // namespace leeward::ui
