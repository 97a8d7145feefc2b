#pragma once

#include "map/tools/map_tool.h"

#include <optional>
#include <vector>

namespace leeward::ui {

class SketchTool;

/// Sees to it that what is being drawn is never lost without a word, and gives its points an undo.
class UnfinishedOutline {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::UnfinishedOutline)
public:
    explicit UnfinishedOutline(const ToolContext& context) : context_(context) {}

    /// Goes on with an outline that was left in such a tool. `tool` lives until leaveTool().
    void enterTool(MapTool& tool);
    /// Finishes the outline, or keeps it for the tool's return if it cannot be finished yet.
    void leaveTool();
    /// The project is about to be used. Finishes the outline if it can, and gives what the user is to know.
    QString complete();
    /// Such that undo() brings it back. False if there is none.
    bool discard();
    void forget();

    [[nodiscard]] bool isBegun() const;
    /// Each text is empty, and each step false, if it is the document's turn.
    [[nodiscard]] QString undoText() const;
    [[nodiscard]] QString redoText() const;
    bool undo();
    bool redo();

private:
    struct Draft {
        Tool tool = Tool::Select;
        Outline outline = Outline::Polygon;
        std::vector<Point> points;
    };

    /// A measurement or a cable's first end is not worth keeping.
    [[nodiscard]] bool isWorthKeeping() const;
    [[nodiscard]] bool canBringBack() const;
    /// Gives what the user is to know, if that has changed the project.
    QString finish();

    const ToolContext& context_;
    /// Null unless the present tool collects points.
    SketchTool* sketch_ = nullptr;
    Tool tool_ = Tool::Select;
    Outline outline_ = Outline::Polygon;
    std::vector<Draft> waiting_;
    std::optional<Draft> discarded_;
    /// Where the history stood then.
    int discardedAtStep_ = 0;
};

} // namespace leeward::ui
