#pragma once

#include "document/term_editor.h"
#include "map/tools/map_tool.h"

#include <QKeySequence>
#include <QString>

#include <functional>
#include <string_view>

class QWidget;

namespace leeward::ui {

class Form;

namespace report {
struct Section;
struct Subject;
} // namespace report

/// An entry of a menu: a command, or a tool of the map.
struct TermCommand {
    enum class Menu { Site, Optimize, Study };

    /// Unique among the window's actions.
    QString name;
    QString text;
    /// One of these two.
    std::function<void()> run;
    ToolMaker makeTool;
    QString icon;
    QKeySequence key;
    QString help;
    std::function<bool()> enabled;
    std::function<bool()> checked;
    Menu menu = Menu::Site;
    /// The others are hidden while the project lacks the term.
    bool startsTerm = false;
    /// While it is enabled and something is selected.
    bool inMapMenu = false;
};

/// What a term adds to the window beyond what its description gives. A term needs none.
struct TermView {
    std::string_view key;
    /// Of its page among the inputs.
    QString icon = "layers";
    /// Rows of its own, at the top of that page.
    std::function<void(Form&, Workspace&)> addRows;
    /// Its page among the details, in place of its plain tables.
    std::function<QWidget*(Workspace&)> makeDetails;
    /// Its key need not be set.
    TermEditor editor;
    /// Called once for each window.
    std::function<std::vector<TermCommand>(Workspace&, QWidget& window)> commands;
    /// Whether its page among the details shows. Without it, that shows while the term has tables.
    std::function<bool(const Workspace&)> showsDetails;
    /// That page is the one of StudyKind::Term.
    bool detailsAreStudy = false;
    /// Changes the chapter that it gets in the report. It may run on any thread.
    std::function<void(const report::Subject&, report::Section&)> reviseChapter;
};

TermView termViewOf(std::string_view key);

} // namespace leeward::ui
