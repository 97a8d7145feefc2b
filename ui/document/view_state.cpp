#include "document/view_state.h"

namespace leeward::ui {

void ViewState::change(const std::function<void(MapSettings&)>& change)
{
    MapSettings next = settings_;
    change(next);
    if (next != settings_) {
        settings_ = std::move(next);
        emit settingsChanged();
    }
}

void ViewState::setTool(Tool tool)
{
    if (tool != tool_) {
        tool_ = tool;
        emit toolChanged();
    }
}

void ViewState::setTermTool(const QString& name)
{
    if (name != termTool()) {
        tool_ = Tool::Term;
        termTool_ = name;
        emit toolChanged();
    }
}

void ViewState::setOutline(Outline outline)
{
    if (outline != outline_) {
        outline_ = outline;
        emit toolChanged();
    }
}

void ViewState::setPreview(LayoutPreview preview)
{
    preview_ = std::move(preview);
    emit previewChanged();
}

void ViewState::endPreview()
{
    if (preview_) {
        preview_.reset();
        emit previewChanged();
    }
}

} // namespace leeward::ui

#include "moc_view_state.cpp" // NOLINT(bugprone-suspicious-include)
