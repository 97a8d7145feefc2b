#pragma once

#include "document/area_geometry.h"
#include "document/document.h"

#include <QCoreApplication>

#include <optional>
#include <string>

namespace leeward::ui {

void moveThings(Project& project, const Selection& things, const Motion& motion);

/// The editor's commands. Each is one undo step, and acts on the selection unless it says otherwise. None
/// moves or removes what is locked or hidden: Document::editBlocked() says so instead.
class Commands {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Commands)
public:
    /// Ends a gesture that is under way.
    explicit Commands(Document& document);

    /// Gives them fresh ids, and selects them.
    void addTurbines(Layout turbines);
    /// Numbers its name so that it is unique, and selects it. It goes to `layer` if that suits it.
    void addArea(const QString& step, AreaKind kind, Area area, int layer = 0);
    void repair(AreaRef area);

    /// Whether some of the selection is loose. If none is, it tells why.
    [[nodiscard]] bool mayChange() const;
    /// Tells why, if some of the selection is not loose.
    void tellLocks() const;
    /// Of the layers that the selection is in. Unlocking also shows them.
    void setLocked(bool locked);

    void remove();
    void duplicate();
    void nudge(Point offset);
    /// Puts the middle of the selection there.
    void moveTo(Point place);
    void rotate(double degrees);
    void setPinned(bool pinned);
    void setType(const std::string& type);
    /// Without a height, that of each turbine's type.
    void setHubHeight(std::optional<double> heightM);
    /// Makes the regions that stage's plot, and builds the turbines in it. 0 opens the regions to any stage.
    void setStage(int stage);

    /// For Leeward, and as a table of coordinates for other programs. The points of terms are left out.
    void copy() const;
    void cut();
    /// Around `place`, or else where the things were copied from.
    void paste(std::optional<Point> place);
    [[nodiscard]] static bool canPaste();

private:
    void copy(const Selection& chosen) const;
    /// Those things, with the types and layers that they need, as a project of their own.
    [[nodiscard]] Project extract(const Selection& chosen) const;
    void insert(const QString& step, const std::function<Project()>& things);
    void erase(const QString& step, const Selection& doomed);
    void move(const QString& step, const Motion& motion, const QString& mergeKey = {});
    void changeTurbines(const QString& step, const std::function<void(Turbine&)>& change);

    Document& document_;
};

} // namespace leeward::ui
