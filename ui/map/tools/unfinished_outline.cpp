#include "map/tools/unfinished_outline.h"

#include "map/tools/sketch_tool.h"

#include <algorithm>
#include <utility>

namespace leeward::ui {

void UnfinishedOutline::enterTool(MapTool& tool)
{
    sketch_ = dynamic_cast<SketchTool*>(&tool);
    tool_ = context_.workspace.view.tool();
    outline_ = context_.workspace.view.outline();
    const auto draft = std::ranges::find_if(
        waiting_, [this](const Draft& left) { return left.tool == tool_ && left.outline == outline_; });
    if (draft != waiting_.end()) {
        sketch_->resume(std::move(draft->points));
        waiting_.erase(draft);
    }
}

void UnfinishedOutline::leaveTool()
{
    if (isWorthKeeping() && sketch_->isFinishable()) {
        context_.workspace.document.tell(finish());
    } else if (isWorthKeeping()) {
        waiting_.push_back({tool_, outline_, sketch_->fixedPoints()});
        context_.notify(
            tr("The outline cannot be finished yet. Its points wait until you choose that tool again."));
    }
    sketch_ = nullptr;
}

QString UnfinishedOutline::complete()
{
    if (!isWorthKeeping()) {
        return {};
    }
    return sketch_->isFinishable()
               ? finish()
               : tr("The outline cannot be finished yet, so it is no part of the project.");
}

bool UnfinishedOutline::discard()
{
    if (!isWorthKeeping()) {
        return false;
    }
    discarded_ = Draft{tool_, outline_, sketch_->fixedPoints()};
    discardedAtStep_ = context_.workspace.document.history().index();
    return sketch_->cancel();
}

void UnfinishedOutline::forget()
{
    waiting_.clear();
    discarded_.reset();
    if (sketch_ != nullptr) {
        sketch_->cancel();
    }
}

bool UnfinishedOutline::isBegun() const
{
    return sketch_ != nullptr && !sketch_->fixedPoints().empty();
}

QString UnfinishedOutline::undoText() const
{
    return isBegun() ? tr("Add Point") : canBringBack() ? tr("Discard Outline") : QString();
}

QString UnfinishedOutline::redoText() const
{
    return sketch_ != nullptr && sketch_->canRestorePoint() ? tr("Add Point") : QString();
}

bool UnfinishedOutline::undo()
{
    if (isBegun()) {
        return sketch_->retract();
    }
    if (!canBringBack()) {
        return false;
    }
    Draft draft = *std::exchange(discarded_, std::nullopt);
    context_.workspace.view.setOutline(draft.outline);
    context_.workspace.view.setTool(draft.tool);
    sketch_->resume(std::move(draft.points));
    return true;
}

bool UnfinishedOutline::redo()
{
    if (redoText().isEmpty()) {
        return false;
    }
    sketch_->restorePoint();
    return true;
}

bool UnfinishedOutline::isWorthKeeping() const
{
    return isBegun() && tool_ != Tool::Measure && tool_ != Tool::Term;
}

bool UnfinishedOutline::canBringBack() const
{
    const Document& document = context_.workspace.document;
    return discarded_ && document.history().index() == discardedAtStep_ && !document.inGesture() &&
           !document.isProvisional();
}

QString UnfinishedOutline::finish()
{
    const Document& document = context_.workspace.document;
    const ProjectPtr before = document.snapshot();
    sketch_->finish();
    return document.snapshot() != before ? tr("The outline that you were drawing was finished as it stood.")
                                         : QString();
}

} // namespace leeward::ui
