#pragma once

#include <QString>

#include <functional>
#include <string_view>

class QWidget;

namespace leeward::ui {

class Form;
struct Workspace;

/// What a term adds to the window beyond what its description gives. A term needs none.
struct TermView {
    std::string_view key;
    /// Of its page among the inputs.
    QString icon = "layers";
    /// Rows of its own, at the top of that page.
    std::function<void(Form&, Workspace&)> addRows;
    /// Its page among the details, in place of its plain tables.
    std::function<QWidget*(Workspace&)> makeDetails;
};

TermView termViewOf(std::string_view key);

} // namespace leeward::ui
