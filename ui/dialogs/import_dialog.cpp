#include "dialogs/import_dialog.h"

#include "charts/plot_view.h"
#include "charts/rose_view.h"
#include "dialogs/import_effects.h"
#include "dialogs/import_form.h"
#include "dialogs/import_preview.h"
#include "document/background.h"
#include "document/workspace.h"
#include "inner/imports.h"
#include "style/text.h"
#include "widgets/form.h"
#include "widgets/grid.h"
#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>

#include <algorithm>
#include <memory>
#include <utility>

namespace leeward::ui {
namespace {

struct Reading {
    /// The user's, completed by the survey, the first guess and what the reader asked.
    ImportChoices choices;
    /// Null if the file could not be read so.
    std::shared_ptr<const io::ImportPlan> plan;
    ImportPreview preview;
    QString refusal;
    /// The ways to import it, if they are known.
    std::vector<io::MergeChoice> ways;
};

void surveyAndGuess(const std::filesystem::path& path, const Project& target, ImportChoices& choices)
{
    const bool first = choices.survey.roles.empty();
    // Only a table's survey depends on the options.
    if (first || !choices.survey.columns.empty()) {
        choices.survey = io::surveyFile(path, choices.options);
    }
    if (first) {
        choices.options = io::firstGuess(path, choices.survey, target, choices.options);
        if (auto& features = choices.options.features;
            features.size() == 1 && io::containsAny(features[0], {"=", "*"})) {
            choices.featureFilter = std::exchange(features, {})[0];
        }
    }
}

io::ImportPlan planAsking(const std::filesystem::path& path, const Project& target,
                          std::optional<io::Merge> merge, Reading& reading)
{
    ImportChoices& choices = reading.choices;
    io::ImportOptions options = choices.options;
    if (!choices.featureFilter.empty()) {
        options.features = {choices.featureFilter};
    }
    try {
        io::ImportPlan plan = io::planImport(path, options, target, merge);
        choices.questions = plan.import.questions;
        reading.ways = plan.choices;
        return plan;
    } catch (const io::OpenQuestion& open) {
        choices.questions = *open.questions;
        throw;
    } catch (const io::OpenChoice& open) {
        reading.ways = *open.choices;
        throw;
    }
}

QStringList bulleted(const std::vector<std::string>& sentences)
{
    QStringList lines;
    for (const std::string& sentence : sentences) {
        lines << "• " + toQt(sentence);
    }
    return lines;
}

class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)
public:
    ImportDialog(QWidget* parent, Workspace& workspace, const QString& path, const ImportPurpose& purpose,
                 qsizetype filesWaiting)
        : QDialog(parent), workspace_(workspace), path_(path)
    {
        choices_.options.role = purpose.role;
        choices_.options.turbineType = purpose.turbineType;
        choices_.options.reloadedLayer = purpose.layer;
        for (const TurbineType& type : workspace.document.project().turbineTypes) {
            choices_.turbineTypes.push_back(type.name);
        }
        const QString name = QFileInfo(path).fileName();
        setWindowTitle(filesWaiting > 0
                           ? tr("Import %1 (%2 more to come)").arg(name, QString::number(filesWaiting))
                           : tr("Import %1").arg(name));
        addImportOptions(*options_, choices_, [this] { read(); });
        addEffects();
        addNotes();
        arrange();
        addButtons(filesWaiting > 0);
        options_->refresh();
        present();
        // Once it is laid out, so that the map has its size.
        QMetaObject::invokeMethod(this, &ImportDialog::read, Qt::QueuedConnection);
    }

    void accept() override
    {
        if (!commitTyping()) {
            return;
        }
        // The click has committed what was typed, and the file is being read with it.
        importsWhenRead_ = busy_;
        if (busy_ || !reading_.plan) {
            return;
        }
        const io::ImportPlan& plan = *reading_.plan;
        const QString name = QFileInfo(path_).fileName();
        reading_.refusal = refusalOf([&] {
            const bool movesSite = plan.merge == io::Merge::NewSite ||
                                   (plan.merge == io::Merge::Replace && plan.import.role == io::Role::Plant);
            // Their results would arrive for a site that is gone.
            if (movesSite && (workspace_.runs.isRunning() || workspace_.studies.running())) {
                refuse(tr("Let the running search or study end first, or stop it."));
            }
            workspace_.document.editOrThrow(
                plan.merge == io::Merge::Reload ? tr("Reload %1").arg(name) : tr("Import %1").arg(name),
                [&](Project& project) { project = io::applyImport(project, plan.import, plan.merge); });
        });
        if (!reading_.refusal.isEmpty()) {
            present();
            return;
        }
        if (const std::string& overlay = plan.import.overlay; !overlay.empty()) {
            workspace_.view.change([&](MapSettings& settings) {
                settings.overlay = Overlay::Term;
                settings.termOverlay = overlay;
            });
        }
        if (!reading_.preview.map.isNull()) {
            workspace_.view.reveal();
        }
        if (const QStringList removed = linesOf(reading_, Effect::Removed); !removed.isEmpty()) {
            workspace_.document.tell(
                tr("The import removed: %1")
                    .arg(removed.mid(0, 3).join("; ") + (removed.size() > 3 ? "; …" : "")));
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
    using Effect = io::Difference::Kind;

    static QStringList linesOf(const Reading& reading, Effect kind)
    {
        return reading.plan ? differenceLines(reading.plan->differences, kind) : QStringList();
    }

    void arrange()
    {
        QWidget* options = scrolling(options_);
        options->setFixedWidth(320);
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
        notes->setFixedHeight(140);

        auto* preview = new QVBoxLayout;
        preview->addWidget(summary_);
        preview->addWidget(refusal_);
        preview->addWidget(stage_, 1);
        preview->addWidget(sample_);
        preview->addWidget(notes);
        auto* body = new QHBoxLayout;
        body->addWidget(options);
        body->addLayout(preview, 1);
        QWidget* effects = scrolling(effects_);
        effects->setFixedWidth(330);
        body->addWidget(effects);

        progress_->setRange(0, 0);
        progress_->setFixedSize(160, 6);
        progress_->setTextVisible(false);
        progress_->setAccessibleName(tr("Reading the file"));
        auto* footer = new QHBoxLayout;
        footer->addSpacing(10);
        footer->addWidget(format_, 1);
        footer->addWidget(progress_);
        footer->addWidget(buttons_);

        auto* column = new QVBoxLayout(this);
        column->addLayout(body, 1);
        column->addLayout(footer);
        resize(1240, 660);
    }

    void addButtons(bool moreFiles)
    {
        buttons_->button(QDialogButtonBox::Ok)->setText(tr("Import"));
        buttons_->button(QDialogButtonBox::Ok)->setDefault(true);
        buttons_->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        if (moreFiles) {
            QPushButton* all = buttons_->addButton(tr("Cancel All"), QDialogButtonBox::DestructiveRole);
            all->setAutoDefault(false);
            connect(all, &QPushButton::clicked, this, [this] { done(allCanceled); });
        }
        // What is being typed may be just what a refused file lacks.
        for (const QLineEdit* field : options_->findChildren<QLineEdit*>()) {
            connect(field, &QLineEdit::textEdited, this,
                    [this] { buttons_->button(QDialogButtonBox::Ok)->setEnabled(true); });
        }
    }

    void addEffects()
    {
        const auto ways = [this] {
            Options options;
            for (const io::MergeChoice& way : ways_) {
                options.push_back({toQt(way.title), static_cast<int>(way.merge)});
            }
            return options;
        };
        const auto chosen = [this] {
            const std::optional<io::Merge> merge =
                busy_ || !reading_.plan ? chosenMerge_ : reading_.plan->merge;
            return merge ? QVariant(static_cast<int>(*merge)) : QVariant();
        };
        const auto choose = [this](const QVariant& merge, const EditName&) {
            chosenMerge_ = static_cast<io::Merge>(merge.toInt());
            read();
        };
        effects_->section(tr("What the import does"), Form::Fold::Open, [this] { return !ways_.empty(); });
        effects_->onlyIf([this] { return ways_.size() > 1 || chosenMerge_ || !reading_.plan; });
        effects_->wide().choice(tr("How to import"), ways, {chosen, choose}, tr("Choose…"));
        effects_->onlyIf([this] { return reading_.plan != nullptr; });
        effects_->add(new Notice(Notice::Kind::Warning), [this] {
            const io::ImportPlan& plan = *reading_.plan;
            const QStringList doubts = bulleted(plan.import.notes.warnings) + bulleted(plan.remarks.warnings);
            return doubts.isEmpty() ? QString() : tr("Check first") + u'\n' + doubts.join(u'\n');
        });
        const auto addList = [this](Notice::Kind tint, const QString& title,
                                    const std::function<QStringList()>& lines) {
            effects_->add(new Notice(tint), [title, lines] {
                const QStringList listed = lines();
                return listed.isEmpty() ? QString() : title + "\n• " + listed.join("\n• ");
            });
        };
        addList(Notice::Kind::Error, tr("Removed"), [this] { return linesOf(reading_, Effect::Removed); });
        addList(Notice::Kind::Warning, tr("Changed"), [this] { return linesOf(reading_, Effect::Changed); });
        addList(Notice::Kind::Good, tr("Added"), [this] { return linesOf(reading_, Effect::Added); });
        effects_->add(new Notice(Notice::Kind::Good), [this] {
            const bool idle = reading_.plan && linesOf(reading_, Effect::Kept).size() ==
                                                   std::ssize(reading_.plan->differences);
            return idle ? tr("Nothing changes. The project has all this already.") : QString();
        });
        addList(Notice::Kind::Info, tr("Figures"), [this] { return reading_.preview.figures; });
        addList(Notice::Kind::Info, tr("Kept", "by an import"),
                [this] { return linesOf(reading_, Effect::Kept); });
    }

    void addNotes()
    {
        notes_->layout()->setContentsMargins({});
        notes_->onlyIf([this] { return reading_.plan != nullptr; });
        notes_->add(new Notice(Notice::Kind::Info),
                    [this] { return bulleted(reading_.plan->remarks.assumptions).join(u'\n'); });
        notes_->add(new Notice(Notice::Kind::Info), [this] {
            const QStringList assumed = bulleted(reading_.plan->import.notes.assumptions);
            return assumed.isEmpty() ? tr("Nothing had to be assumed.")
                                     : tr("Assumed, and noted in the project:") + u'\n' + assumed.join(u'\n');
        });
    }

    void read()
    {
        if (closed_) {
            return;
        }
        importsWhenRead_ = false;
        // To replace one kind of thing is no wish to replace another.
        if (std::exchange(roleRead_, choices_.role()) != choices_.role()) {
            chosenMerge_.reset();
        }
        const auto work = [choices = choices_, merge = chosenMerge_, figures = figures_,
                           path = std::filesystem::path(path_.toStdU16String()),
                           target = workspace_.document.snapshot(), size = stage_->size(),
                           ratio = devicePixelRatioF(), theme = currentTheme()](const std::stop_token& stop) {
            Reading reading{choices};
            reading.refusal = refusalOf([&] {
                surveyAndGuess(path, *target, reading.choices);
                if (choices.nothingChosen) {
                    refuse(tr("Tick at least one layer."));
                }
                const auto plan =
                    std::make_shared<const io::ImportPlan>(planAsking(path, *target, merge, reading));
                if (!stop.stop_requested()) {
                    reading.preview = previewOf(plan->import, plan->result, size, ratio, theme);
                    reading.preview.figures = figures->lines(target, plan->result, stop);
                    reading.plan = plan;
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
        const bool wanted = importsWhenRead_;
        choices_ = reading.choices;
        roleRead_ = choices_.role();
        // An answer to what is no longer asked could not be taken back.
        const auto isStale = [this](const auto& answer) {
            return std::ranges::count(choices_.questions, answer.first, &io::Question::key) == 0;
        };
        if (reading.plan && std::erase_if(choices_.options.answers, isStale) > 0) {
            read();
            importsWhenRead_ = wanted;
            return;
        }
        // Nothing goes that the user has neither seen listed nor chosen to replace.
        const bool foreseen = (reading.plan && reading.plan->merge == chosenMerge_) ||
                              linesOf(reading, Effect::Removed).isEmpty() ||
                              linesOf(reading, Effect::Removed) == linesOf(reading_, Effect::Removed);
        reading_ = std::move(reading);
        hasRead_ = true;
        const io::ImportPlan* plan = reading_.plan.get();
        // A way that fails must stay on show, so that another can be chosen.
        ways_ = reading_.ways.empty() && chosenMerge_ ? ways_ : reading_.ways;
        choices_.reloads = plan != nullptr && plan->merge == io::Merge::Reload;
        choices_.columnsRead = plan != nullptr ? plan->import.columns : std::map<std::string, std::string>();
        // The folder's name would only crowd the reason out.
        reading_.refusal.replace(path_, QFileInfo(path_).fileName());
        options_->refresh();
        present();
        // While Import was disabled, the focus fell to Cancel.
        if (buttons_->isAncestorOf(focusWidget()) && plan != nullptr) {
            buttons_->button(QDialogButtonBox::Ok)->setFocus();
        }
        if (wanted && foreseen) {
            accept();
        }
    }

    void showBusy()
    {
        progress_->setVisible(busy_);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(busy_ ? hasRead_ : reading_.plan != nullptr);
        format_->setText(busy_ ? tr("Reading…") : toQt(choices_.survey.format));
    }

    void present()
    {
        const ImportPreview& preview = reading_.preview;
        summary_->setText(preview.summary);
        refusal_->setText(reading_.refusal);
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
        effects_->refresh();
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
    /// Absent until the user chooses, so that the harmless way holds.
    std::optional<io::Merge> chosenMerge_;
    std::vector<io::MergeChoice> ways_;
    io::Role roleRead_ = io::Role::Plant;
    bool hasRead_ = false;
    bool importsWhenRead_ = false;
    bool busy_ = false;
    bool closed_ = false;
    Form* options_ = new Form;
    Form* effects_ = new Form;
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

    /// Only the reader's thread uses it.
    std::shared_ptr<FigureComparison> figures_ = std::make_shared<FigureComparison>();
    LatestJob reader_;
};

} // namespace

QDialog* openImportDialog(QWidget* parent, Workspace& workspace, const QString& path,
                          const ImportPurpose& purpose, qsizetype filesWaiting)
{
    auto* dialog = new ImportDialog(parent, workspace, path, purpose, filesWaiting);
    dialog->open();
    return dialog;
}

} // namespace leeward::ui
