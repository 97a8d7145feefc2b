#include "panels/crs_section.h"

#include "document/background.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "inner/files.h"
#include "style/quantities.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace leeward::ui {
namespace {

/// The form in which a project stores the system. Throws Error unless it is known and in meters.
std::string metricSystem(const std::string& typed)
{
    const io::CrsInfo info = io::describeCrs(typed);
    if (info.geographic || info.unitM != 1) {
        refuse(
            QObject::tr("%1 is not in meters. Files in that system can be imported, and are then converted.")
                .arg(toQt(info.name)));
    }
    return info.definition;
}

/// Shows what either answer would do before the user gives it.
class ReprojectDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ReprojectDialog)
public:
    ReprojectDialog(QWidget* parent, Workspace& workspace, const std::string& crs, Point middle)
        : QDialog(parent), workspace_(workspace), crs_(crs)
    {
        setWindowTitle(tr("Change the Coordinate System"));
        setObjectName("reproject");
        setAttribute(Qt::WA_DeleteOnClose);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        reproject_ = buttons->addButton(tr("Reproject"), QDialogButtonBox::AcceptRole);
        reproject_->setDefault(true);
        QPushButton* relabel = buttons->addButton(tr("Only Relabel"), QDialogButtonBox::DestructiveRole);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(reproject_, &QPushButton::clicked, this,
                [this] { apply(tr("Reproject"), [moved = moved_](Project& project) { project = *moved; }); });
        connect(relabel, &QPushButton::clicked, this, [this] {
            apply(tr("Relabel the coordinate system"), [this](Project& project) { project.site.crs = crs_; });
        });

        auto* column = new QVBoxLayout(this);
        column->setSpacing(10);
        column->setSizeConstraint(QLayout::SetFixedSize);
        column->addStrut(520);
        column->addWidget(plainLabel(tr("The new system is %1.").arg(toQt(io::describeCrs(crs).name))));
        column->addWidget(plainLabel(
            tr("Reproject converts all coordinates, so that everything keeps its place on Earth.")));
        column->addWidget(changes_);
        column->addWidget(plainLabel(whatRelabelingDoes(middle)));
        column->addWidget(refusal_);
        column->addWidget(buttons);

        connect(&workspace.document, &Document::changed, this, &ReprojectDialog::prepare);
        connect(&workspace.runs, &RunController::runningChanged, this, &ReprojectDialog::prepare);
        prepare();
    }

private:
    struct Outcome {
        ProjectPtr project;
        QString changes;
    };

    [[nodiscard]] QString whatRelabelingDoes(Point middle) const
    {
        QString text = tr("Only Relabel keeps the numbers, and is for a project whose old code was wrong.");
        Point moved = middle;
        const std::string& old = workspace_.document.project().site.crs;
        if (refusalOf([&] { io::reproject({&moved, 1}, old, crs_); }).isEmpty()) {
            text += u' ' + tr("It moves the site on Earth by about %1 km.")
                               .arg(numberText(distance(moved, middle) / 1000, 1));
        }
        return text;
    }

    static QString whyNotNow() { return tr("Let the running search or study end first, or stop it."); }

    void prepare()
    {
        reproject_->setEnabled(false);
        changes_->setKind(Notice::Kind::Info);
        if (workspace_.runs.isRunning()) {
            job_.cancel();
            changes_->setText(whyNotNow());
            return;
        }
        changes_->setText(tr("Finding out what changes…"));
        const auto work = [before = workspace_.document.snapshot(), crs = crs_](const std::stop_token& stop) {
            Project after = *before;
            const std::vector<std::string> changes = io::reprojectProject(after, crs);
            QStringList lines;
            for (const auto& sentences : {changes, io::compareReprojected(*before, after, stop)}) {
                for (const std::string& sentence : sentences) {
                    lines << "• " + toQt(sentence);
                }
            }
            return Outcome{std::make_shared<const Project>(std::move(after)), lines.join(u'\n')};
        };
        const auto done = [this](const Outcome& outcome) {
            moved_ = outcome.project;
            changes_->setText(outcome.changes);
            reproject_->setEnabled(true);
            reproject_->setFocus();
        };
        job_.replace(jobOf(work, done, [this](const QString& reason) {
            changes_->setKind(Notice::Kind::Error);
            changes_->setText(reason);
        }));
    }

    void apply(const QString& step, const Document::Change& change)
    {
        refusal_->setText(refusalOf([&] {
            // Their results would arrive in the old coordinates.
            if (workspace_.runs.isRunning() || workspace_.studies.running()) {
                refuse(whyNotNow());
            }
            editOrRefuse(workspace_.document, {step}, change);
            job_.cancel();
            accept();
        }));
    }

    Workspace& workspace_;
    std::string crs_;
    ProjectPtr moved_;
    Notice* changes_ = new Notice(Notice::Kind::Info);
    Notice* refusal_ = new Notice(Notice::Kind::Error);
    QPushButton* reproject_ = nullptr;
    LatestJob job_;
};

} // namespace

void addCoordinateSystem(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    const auto set = [&form, &workspace, &document](const std::string& typed, const EditName& name) {
        const std::string crs = typed.empty() ? typed : metricSystem(typed);
        const std::string old = document.project().site.crs;
        const std::optional<Point> middle =
            old.empty() || crs.empty() || crs == old ? std::nullopt : io::middleOfProject(document.project());
        if (!middle) {
            editOrRefuse(document, name, [&](Project& project) { project.site.crs = crs; });
            if (crs.empty() && !old.empty()) {
                document.tell(Text::tr("The site has no place on Earth now, and a new code would only "
                                       "relabel it. To reproject, undo this and type over the old code."));
            }
        } else if (const auto* open = form.findChild<QDialog*>("reproject");
                   open == nullptr || open->isHidden()) {
            (new ReprojectDialog(&form, workspace, crs, *middle))->open();
        }
    };
    form.text(Text::tr("Coordinate system"), {[&document] { return document.project().site.crs; }, set})
        ->setPlaceholderText(Text::tr("Plain meters"));
    form.explain(
        Text::tr("A metric system, such as EPSG:32632. If the project has one already, you are asked "
                 "whether to convert its coordinates."));

    // After a reprojection, and after undoing one, the site is no longer where the map looks.
    QObject::connect(&document, &Document::changed, &form,
                     [&workspace, shown = document.project().site.crs](Parts parts) mutable {
                         const std::string& crs = workspace.document.project().site.crs;
                         if (std::exchange(shown, crs) != crs && parts.testFlag(Part::Assumptions)) {
                             workspace.view.reveal();
                         }
                     });
}

} // namespace leeward::ui
