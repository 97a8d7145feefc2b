#include "terms/cables/cable_parts.h"

#include "document/latest_job.h"
#include "style/text.h"
#include "terms/cables/design.h"
#include "terms/cables/stored_network.h"
#include "widgets/labels.h"
#include "widgets/prompts.h"
#include "widgets/refusal.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

#include <atomic>
#include <numeric>

namespace leeward::ui {
namespace {

/// Shows a routing's progress. Its networks appear on the map as one gesture, which Cancel takes back.
class RoutingDialog : public QDialog {
public:
    /// Without substations to place, it only routes.
    RoutingDialog(Document& document, QWidget& window, const QString& title, std::vector<std::size_t> toPlace)
        : QDialog(&window), document_(document)
    {
        setWindowTitle(title);
        setAttribute(Qt::WA_DeleteOnClose);
        QLabel* label = plainLabel();
        label->setText(toPlace.empty() ? Text::tr("Searching for the cheapest network…")
                                       : Text::tr("Searching for the place with the cheapest network…"));
        bar_->setAccessibleName(Text::tr("Progress"));
        bar_->setTextVisible(false);
        bar_->setMinimumWidth(320);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* keep =
            buttons->addButton(Text::tr("Keep the best so far"), QDialogButtonBox::ActionRole);
        keep->setDefault(true);
        connect(keep, &QPushButton::clicked, this, [this] { *stopAndKeep_ = true; });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* column = new QVBoxLayout(this);
        column->addWidget(label);
        column->addWidget(bar_);
        column->addWidget(buttons);

        document.beginGesture(title);
        connect(&document, &Document::gestureEnded, this, &QDialog::reject);
        connect(this, &QDialog::finished, this, [this](int result) {
            worker_.cancel();
            document_.disconnect(this);
            result == Accepted ? document_.endGesture() : document_.cancelGesture();
        });
        start(std::move(toPlace));
        open();
        // Off the middle of the map, where the network is.
        move(x(), window.mapToGlobal(window.rect().bottomLeft()).y() - height() - 60);
    }

private:
    void start(std::vector<std::size_t> toPlace)
    {
        // Routing again is worth it only with another seed.
        const auto seed =
            document_.project().optimization.seed + static_cast<std::uint64_t>(document_.history().index());
        worker_.replace([this, project = document_.project(), toPlace = std::move(toPlace), seed,
                         keep = stopAndKeep_](const std::stop_token& stop,
                                              const LatestJob::Deliver& deliver) mutable {
            cables::RoutingBudget budget{.seed = seed};
            budget.seconds *=
                std::max(1.0, static_cast<double>(project.layout.size()) / 200) * (toPlace.empty() ? 1 : 2);
            QElapsedTimer sinceReport;
            sinceReport.start();
            budget.progress = [&](double share, const cables::Network& best) {
                if (sinceReport.hasExpired(100)) {
                    sinceReport.start();
                    deliver([this, share, best] { showProgress(share, best); });
                }
                return !stop.stop_requested() && !*keep;
            };
            const QString failure = refusalOf([&] {
                if (toPlace.empty()) {
                    project.layout =
                        cables::routed(cables::CablePlant(project), project.layout, budget).layout;
                } else {
                    cables::moveToBestPlaces(project, toPlace, budget);
                }
            });
            deliver([this, project, failure] { conclude(project, failure); });
        });
    }

    void showProgress(double share, const cables::Network& best)
    {
        bar_->setValue(static_cast<int>(100 * share));
        if (best.valid && !best.links.empty() && std::exchange(shownCost_, best.cost) != best.cost) {
            document_.edit({}, [&](Project& project) {
                cables::writeNetwork(best.links, *settingsOf<CableSettings>(project), project.layout);
            });
        }
    }

    void conclude(const Project& routed, const QString& failure)
    {
        if (failure.isEmpty()) {
            document_.edit({},
                           [&](Project& project) { copyParts(Part::Layout | Part::Terms, routed, project); });
            accept();
        } else {
            reject();
            showFailure(parentWidget(), Text::tr("The cables could not be routed."), failure);
        }
    }

    Document& document_;
    QProgressBar* bar_ = new QProgressBar;
    double shownCost_ = 0;
    std::shared_ptr<std::atomic<bool>> stopAndKeep_ = std::make_shared<std::atomic<bool>>(false);
    LatestJob worker_;
};

} // namespace

bool canRoute(const Workspace& workspace)
{
    return hasNetwork(workspace.document.project()) && !workspace.runs.isRunning();
}

void routeCables(Workspace& workspace, QWidget& window)
{
    new RoutingDialog(workspace.document, window, Text::tr("Route Cables"), {});
}

void findBestPlaces(Workspace& workspace, QWidget& window)
{
    std::vector<std::size_t> toPlace = workspace.document.selection().pointsOf(CableSettings::key);
    if (toPlace.empty()) {
        toPlace.resize(substationsOf(workspace.document.project()).size());
        std::iota(toPlace.begin(), toPlace.end(), 0);
    }
    new RoutingDialog(workspace.document, window, Text::tr("Best Place"), std::move(toPlace));
}

} // namespace leeward::ui
