#include "dialogs/import_dialog.h"

#include "charts/plot_view.h"
#include "charts/rose_view.h"
#include "dialogs/import_form.h"
#include "dialogs/import_preview.h"
#include "document/background.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "widgets/grid.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace leeward::ui {
namespace {

struct Reading {
    io::FileSurvey survey;
    /// Null if the file could not be read so.
    std::shared_ptr<const io::Import> import;
    ImportPreview preview;
    QString refusal;
    /// Those of the reading before, if this one failed without asking.
    std::vector<io::Question> questions;
};

io::Import readAsking(const std::filesystem::path& path, const io::ImportOptions& options,
                      const Project& target, std::vector<io::Question>& questions)
{
    try {
        io::Import import = io::readImport(path, options, target);
        questions = import.questions;
        return import;
    } catch (const io::OpenQuestion& open) {
        questions = *open.questions;
        throw;
    }
}

class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)
public:
    ImportDialog(QWidget* parent, Workspace& workspace, const QString& path, const ImportPurpose& purpose)
        : QDialog(parent), workspace_(workspace), path_(path)
    {
        choices_.options.role = purpose.role;
        choices_.options.turbineType = purpose.turbineType;
        for (const TurbineType& type : workspace.document.project().turbineTypes) {
            choices_.turbineTypes.push_back(type.name);
        }
        setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
        addImportOptions(*options_, choices_, [this] { read(); });
        addNotes();
        arrange();
        options_->refresh();
        present();
        // Once it is laid out, so that the map has its size.
        QMetaObject::invokeMethod(this, &ImportDialog::read, Qt::QueuedConnection);
    }

    void accept() override
    {
        if (busy_ || !reading_.import) {
            return;
        }
        reading_.refusal = refusalOf([this] {
            editOrRefuse(workspace_.document,
                         {tr("Import %1").arg(toQt(io::roleTitle(reading_.import->role)))},
                         [this](Project& project) {
                             project = io::applyImport(project, *reading_.import, choices_.merge());
                         });
        });
        if (!reading_.refusal.isEmpty()) {
            present();
            return;
        }
        if (const std::string& overlay = reading_.import->overlay; !overlay.empty()) {
            workspace_.view.change([&](MapSettings& settings) {
                settings.overlay = Overlay::Term;
                settings.termOverlay = overlay;
            });
        }
        if (!reading_.preview.map.isNull()) {
            workspace_.view.reveal();
        }
        QDialog::accept();
    }

    void done(int result) override
    {
        QDialog::done(result);
        closed_ = true;
        // A reader cannot be interrupted, and deleting the dialog now would wait for it.
        if (!busy_) {
            deleteLater();
        }
    }

private:
    void arrange()
    {
        QWidget* options = scrolling(options_);
        options->setFixedWidth(330);
        map_->setAlignment(Qt::AlignCenter);
        map_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        map_->setAccessibleName(tr("Map of the import"));
        summary_->setFont(scaledFont(font(), 1, QFont::DemiBold));
        summary_->setObjectName("summary");
        refusal_->setObjectName("reason");
        sample_->fitRows(4);
        auto* pictures = new QHBoxLayout(stage_);
        pictures->setContentsMargins({});
        pictures->addWidget(map_, 1);
        pictures->addWidget(rose_, 2);
        pictures->addWidget(plot_, 3);
        QWidget* notes = scrolling(notes_);
        notes->setFixedHeight(120);

        auto* preview = new QVBoxLayout;
        preview->addWidget(summary_);
        preview->addWidget(refusal_);
        preview->addWidget(stage_, 1);
        preview->addWidget(sample_);
        preview->addWidget(notes);
        auto* body = new QHBoxLayout;
        body->addWidget(options);
        body->addLayout(preview, 1);

        progress_->setRange(0, 0);
        progress_->setFixedSize(160, 6);
        progress_->setTextVisible(false);
        progress_->setAccessibleName(tr("Reading the file"));
        buttons_->button(QDialogButtonBox::Ok)->setText(tr("Import"));
        buttons_->button(QDialogButtonBox::Ok)->setDefault(true);
        buttons_->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* footer = new QHBoxLayout;
        footer->addSpacing(10);
        footer->addWidget(format_, 1);
        footer->addWidget(progress_);
        footer->addWidget(buttons_);

        auto* column = new QVBoxLayout(this);
        column->addLayout(body, 1);
        column->addLayout(footer);
        resize(1020, 660);
    }

    void addNotes()
    {
        const auto listed = [this](std::vector<std::string> io::Notes::*member) {
            QStringList lines;
            for (const std::string& line :
                 reading_.import ? reading_.import->notes.*member : std::vector<std::string>()) {
                lines << "• " + toQt(io::withoutFlags(line));
            }
            return lines.join(u'\n');
        };
        notes_->layout()->setContentsMargins({});
        notes_->add(new Notice(Notice::Kind::Warning), [listed] { return listed(&io::Notes::warnings); });
        notes_->add(new Notice(Notice::Kind::Info), [this, listed] {
            const QString assumed = listed(&io::Notes::assumptions);
            return !reading_.import    ? QString()
                   : assumed.isEmpty() ? tr("Nothing had to be assumed.")
                                       : tr("Assumed, and noted in the project:") + u'\n' + assumed;
        });
    }

    void read()
    {
        if (closed_) {
            return;
        }
        ImportChoices choices = choices_;
        if (!choices.featureFilter.empty()) {
            choices.options.features = {choices.featureFilter};
        }
        const auto work = [choices, path = std::filesystem::path(path_.toStdU16String()),
                           target = workspace_.document.snapshot(), size = stage_->size(),
                           ratio = devicePixelRatioF(), theme = currentTheme()](const std::stop_token& stop) {
            Reading reading{.survey = choices.survey, .questions = choices.questions};
            reading.refusal = refusalOf([&] {
                // Only a table's survey depends on the options.
                if (reading.survey.roles.empty() || !reading.survey.columns.empty()) {
                    reading.survey = io::surveyFile(path, choices.options);
                }
                if (choices.nothingChosen) {
                    refuse(tr("Tick at least one layer."));
                }
                const auto import = std::make_shared<const io::Import>(
                    readAsking(path, choices.options, *target, reading.questions));
                if (!stop.stop_requested()) {
                    reading.preview = previewOf(*import, io::applyImport(*target, *import, choices.merge()),
                                                size, ratio, theme);
                    reading.import = import;
                }
            });
            return reading;
        };
        reader_.replace(jobOf(work, [this](Reading reading) { take(std::move(reading)); }));
        busy_ = true;
        showBusy();
    }

    void take(Reading reading)
    {
        busy_ = false;
        if (closed_) {
            deleteLater();
            return;
        }
        reading_ = std::move(reading);
        choices_.survey = reading_.survey;
        choices_.questions = reading_.questions;
        // An answer to what is no longer asked could not be taken back.
        const auto isStale = [this](const auto& answer) {
            return std::ranges::count(choices_.questions, answer.first, &io::Question::key) == 0;
        };
        if (reading_.import && std::erase_if(choices_.options.answers, isStale) > 0) {
            read();
            return;
        }
        choices_.columnsRead =
            reading_.import ? reading_.import->columns : std::map<std::string, std::string>();
        // The folder's name would only crowd the reason out.
        reading_.refusal.replace(path_, QFileInfo(path_).fileName());
        options_->refresh();
        present();
    }

    void showBusy()
    {
        progress_->setVisible(busy_);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!busy_ && reading_.import != nullptr);
        format_->setText(busy_ ? tr("Reading…") : toQt(choices_.survey.format));
    }

    void present()
    {
        const ImportPreview& preview = reading_.preview;
        summary_->setText(preview.summary);
        refusal_->setText(toQt(io::withoutFlags(reading_.refusal.toStdString())));
        rose_->setRose(preview.rose);
        rose_->setVisible(!rose_->isEmpty());
        plot_->setPlot(preview.plot);
        plot_->setVisible(!plot_->isEmpty());
        map_->setPixmap(QPixmap::fromImage(preview.map));
        map_->setVisible(plot_->isEmpty());

        std::vector<GridColumn> columns;
        columns.reserve(choices_.survey.columns.size());
        for (const std::string& title : choices_.survey.columns) {
            columns.push_back({.title = toQt(title), .text = true});
        }
        sample_->setContent({columns, static_cast<int>(choices_.survey.sampleRows.size()),
                             [rows = choices_.survey.sampleRows](int row, int column) {
                                 return column < std::ssize(rows[row]) ? toQt(rows[row][column]) : QString();
                             }});
        sample_->setVisible(!columns.empty());
        notes_->refresh();
        showBusy();

        // The rows above and below have settled only now, and the map is drawn to the room that is left.
        layout()->activate();
        if (const QSizeF drawn = preview.map.deviceIndependentSize(); drawn.height() > stage_->height()) {
            map_->setPixmap(QPixmap::fromImage(preview.map.scaledToHeight(
                qRound(stage_->height() * preview.map.devicePixelRatio()), Qt::SmoothTransformation)));
        }
    }

    Workspace& workspace_;
    QString path_;
    ImportChoices choices_;
    Reading reading_;
    bool busy_ = false;
    bool closed_ = false;
    Form* options_ = new Form;
    Form* notes_ = new Form;
    QLabel* summary_ = plainLabel();
    QLabel* format_ = noteLabel();
    Notice* refusal_ = new Notice(Notice::Kind::Error);
    QWidget* stage_ = new QWidget;
    QLabel* map_ = new QLabel;
    RoseView* rose_ = new RoseView;
    PlotView* plot_ = new PlotView;
    Grid* sample_ = new Grid(tr("First rows of the file"));
    QProgressBar* progress_ = new QProgressBar;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    LatestJob reader_;
};

} // namespace

QDialog* openImportDialog(QWidget* parent, Workspace& workspace, const QString& path,
                          const ImportPurpose& purpose)
{
    auto* dialog = new ImportDialog(parent, workspace, path, purpose);
    dialog->open();
    return dialog;
}

} // namespace leeward::ui
