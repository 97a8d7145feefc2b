#include "document/document.h"

#include "document/layout_index.h"
#include "document/term_editor.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "inner/money.h"
#include "leeward/error.h"
#include "widgets/typing.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace leeward::ui {
namespace {

/// Makes in `base` the changes that led from `before` to `after.layout`.
Layout replayEdit(const Layout& base, const Layout& before, const Project& after)
{
    const LayoutIndex inBase(base);
    const LayoutIndex inBefore(before);
    const LayoutIndex inAfter(after.layout);
    Layout result;
    for (Turbine turbine : base) {
        const Turbine* was = inBefore.find(turbine.id);
        const Turbine* is = inAfter.find(turbine.id);
        if (is != nullptr && (was == nullptr || *was != *is)) {
            const bool placed = was == nullptr || was->position != is->position || was->pinned != is->pinned;
            const Point position = placed ? is->position : turbine.position;
            turbine = *is;
            turbine.position = position;
        }
        const bool deleted = was != nullptr && is == nullptr;
        const bool typeExists = std::ranges::count(after.turbineTypes, turbine.type, &TurbineType::name) > 0;
        if (!deleted && typeExists) {
            result.push_back(std::move(turbine));
        }
    }
    for (const Turbine& turbine : after.layout) {
        const Turbine* was = inBefore.find(turbine.id);
        if (inBase.find(turbine.id) == nullptr && (was == nullptr || *was != turbine)) {
            result.push_back(turbine);
        }
    }
    return result;
}

/// Where a term has gained or lost points, they are told apart by their places.
std::set<PointRef> pointsCarriedOver(const std::set<PointRef>& points, const Project& before,
                                     const Project& after)
{
    std::set<PointRef> kept;
    std::string_view term;
    std::vector<Point> were;
    std::vector<Point> are;
    for (const PointRef point : points) {
        if (std::exchange(term, point.term) != point.term) {
            were = placesOf(before, term);
            are = placesOf(after, term);
        }
        if (point.index >= were.size()) {
            continue;
        }
        if (were.size() == are.size()) {
            kept.insert(point);
        } else if (const auto same = std::ranges::find(are, were[point.index]); same != are.end()) {
            kept.insert({term, static_cast<std::size_t>(same - are.begin())});
        }
    }
    return kept;
}

/// What is left of a selection in `before` once the project has become `after`.
Selection carriedOver(const Selection& selection, const Project& before, const Project& after)
{
    Selection kept{.points = pointsCarriedOver(selection.points, before, after)};
    for (const std::size_t index : selection.indicesIn(after.layout)) {
        kept.turbines.insert(after.layout[index].id);
    }
    for (const AreaRef area : selection.areas) {
        const std::vector<Area>& were = areasOf(before.site, area.kind);
        const std::vector<Area>& are = areasOf(after.site, area.kind);
        if (area.index >= were.size()) {
            continue;
        }
        if (were.size() == are.size()) {
            kept.areas.insert(area);
        } else if (const auto same = std::ranges::find(are, were[area.index]); same != are.end()) {
            kept.areas.insert({area.kind, static_cast<std::size_t>(same - are.begin())});
        }
    }
    return kept;
}

} // namespace

/// Keeps only the parts that it changes, so that moving turbines does not copy a large site each time.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, const Project& before, const Project& after, Parts parts,
         QString mergeKey, bool joinsLast)
        : QUndoCommand(name), document_(document), parts_(parts), mergeKey_(std::move(mergeKey)),
          joinsLast_(joinsLast)
    {
        copyParts(parts, before, before_);
        copyParts(parts, after, after_);
    }

    void undo() override { document_.restore(parts_, before_); }

    void redo() override
    {
        // The stack calls this on push, when the change has already been made.
        if (std::exchange(pushed_, true)) {
            document_.restore(parts_, after_);
        }
    }

    [[nodiscard]] int id() const override { return 0; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = static_cast<const Step&>(*command);
        if (!next.joinsLast_ && (document_.sealed_ || mergeKey_.isEmpty() || mergeKey_ != next.mergeKey_)) {
            return false;
        }
        copyParts(next.parts_ & ~parts_, next.before_, before_);
        copyParts(next.parts_, next.after_, after_);
        parts_ |= next.parts_;
        setObsolete(!differingParts(before_, after_));
        return true;
    }

private:
    Document& document_;
    Parts parts_;
    Project before_;
    Project after_;
    QString mergeKey_;
    bool joinsLast_;
    bool pushed_ = false;
};

Document::Document(QObject* parent)
    : QObject(parent), shown_(std::make_shared<const Project>(newProject())), recorded_(shown_)
{
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document()
{
    // A stack announces that it is clean as it is destroyed.
    history_.disconnect();
}

bool Document::edit(const QString& name, const Change& change, const QString& mergeKey)
{
    try {
        editOrThrow(name, change, mergeKey);
    } catch (const Error& error) {
        noteRefusal();
        emit editRefused(QString::fromUtf8(error.what()));
        return false;
    }
    return true;
}

void Document::editOrThrow(const QString& name, const Change& change, const QString& mergeKey)
{
    auto next = std::make_shared<Project>(*shown_);
    change(*next);
    forgetLostModes(*next);
    forgetLostViews(*next);
    validate(*next);
    groupIntoLayers(next->site, false);
    settleSetbacks(*next);
    letCostsFollow(shown_->economics, *next);
    letModesFollow(shown_->turbineTypes, next->turbineTypes);
    letTermsFollow(inGesture() ? *gestureStart_ : *shown_, *next);
    const Parts parts = differingParts(*shown_, *next);
    if (!parts) {
        return;
    }

    const ProjectPtr before = std::exchange(shown_, std::move(next));
    if (inGesture()) {
        announce(*before, parts);
    } else {
        // Whoever hears of the new step must not find the selection naming what has gone.
        Selection selected = std::exchange(selection_, carriedOver(selection_, *before, *shown_));
        record(name, before, mergeKey);
        selection_ = std::move(selected);
        announce(*before, parts);
        emit edited(*before, parts);
    }
}

void Document::beginGesture(const QString& name)
{
    endGesture();
    gestureStart_ = shown_;
    gestureName_ = name;
    emit gestureBegan();
}

void Document::endGesture()
{
    if (const ProjectPtr before = std::exchange(gestureStart_, nullptr)) {
        record(gestureName_, before, {});
        if (const Parts parts = differingParts(*before, *shown_)) {
            emit edited(*before, parts);
        }
        emit gestureEnded();
    }
}

void Document::cancelGesture()
{
    if (inGesture()) {
        show(gestureStart_);
        gestureStart_ = nullptr;
        emit gestureEnded();
    }
}

void Document::showProvisional(Layout layout)
{
    if (inGesture() || layout == shown_->layout) {
        return;
    }
    const bool wasModified = isModified();
    auto next = std::make_shared<Project>(*shown_);
    next->layout = std::move(layout);
    show(std::move(next));
    if (!wasModified) {
        emit fileStateChanged();
    }
}

void Document::commitProvisional(const QString& name, const std::optional<RunRecord>& run, bool joinLastStep)
{
    const ProjectPtr before = shown_;
    if (run) {
        auto next = std::make_shared<Project>(*shown_);
        next->lastRun = run;
        shown_ = std::move(next);
    }
    push(name, shown_, {}, joinLastStep);
    announce(*before, differingParts(*before, *shown_));
    emit fileStateChanged();
}

void Document::undo()
{
    if (inGesture()) {
        cancelGesture();
        return;
    }
    emit aboutToTravel();
    history_.undo();
}

void Document::redo()
{
    if (!inGesture() && history_.canRedo()) {
        emit aboutToTravel();
        history_.redo();
    }
}

void Document::select(Selection selection)
{
    selection = carriedOver(selection, *shown_, *shown_);
    if (selection != selection_) {
        selection_ = std::move(selection);
        emit selectionChanged();
    }
}

void Document::reset(Project project, const QString& filePath, bool modified)
{
    cancelGesture();
    emit aboutToReset();
    select({});
    groupIntoLayers(project.site, false);
    settleSetbacks(project);
    shown_ = recorded_ = std::make_shared<const Project>(std::move(project));
    filePath_ = filePath;
    history_.clear();
    aside_.clear();
    if (modified) {
        history_.resetClean();
    }
    emit changed(allParts);
    emit wasReset();
    emit fileStateChanged();
}

void Document::setSaved(const ProjectPtr& saved, const QString& filePath)
{
    filePath_ = filePath;
    if (saved == recorded_) {
        history_.setClean();
    } else {
        // The file holds a passing state of a run, which no step leads back to.
        history_.resetClean();
    }
    emit fileStateChanged();
}

QString Document::displayName() const
{
    if (!filePath_.isEmpty()) {
        return QFileInfo(filePath_).completeBaseName();
    }
    return shown_->name.empty() ? tr("Untitled") : QString::fromStdString(shown_->name);
}

bool Document::isModified() const
{
    return !history_.isClean() || shown_ != recorded_;
}

void Document::show(ProjectPtr project)
{
    const ProjectPtr before = std::exchange(shown_, std::move(project));
    announce(*before, differingParts(*before, *shown_));
}

void Document::announce(const Project& before, Parts parts)
{
    if (!parts) {
        return;
    }
    Selection kept = carriedOver(selection_, before, *shown_);
    const bool selectionDiffers = kept != selection_;
    selection_ = std::move(kept);
    emit changed(parts);
    if (selectionDiffers) {
        emit selectionChanged();
    }
}

void Document::record(const QString& name, const ProjectPtr& before, const QString& mergeKey)
{
    if (before == recorded_) {
        push(name, shown_, mergeKey, false);
        return;
    }
    // A search is moving the turbines. This step takes the edit alone, and the search's step the rest.
    auto withoutSearch = std::make_shared<Project>(*shown_);
    withoutSearch->layout = replayEdit(recorded_->layout, before->layout, *shown_);
    push(name, std::move(withoutSearch), mergeKey, false);
}

void Document::push(const QString& name, ProjectPtr after, const QString& mergeKey, bool joinLastStep)
{
    const ProjectPtr before = std::exchange(recorded_, std::move(after));
    if (const Parts parts = differingParts(*before, *recorded_)) {
        history_.push(new Step(*this, name, *before, *recorded_, parts, mergeKey, joinLastStep));
        sealed_ = false;
    }
}

void Document::restore(Parts parts, const Project& values)
{
    auto next = std::make_shared<Project>(*recorded_);
    copyParts(parts, values, *next);
    recorded_ = std::move(next);
    show(recorded_);
}

} // namespace leeward::ui

#include "moc_document.cpp" // NOLINT(bugprone-suspicious-include)
