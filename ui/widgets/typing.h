#pragma once

// What is typed is what is used: nothing acts on a value while its new text still waits in a field.

namespace leeward::ui {

/// Commits what is being typed into a field or a table's cell. False if that is refused; the reason then
/// shows, and the caller must not go on.
bool commitTyping();

/// Whoever shows why an input was refused calls this, so that commitTyping() learns of it.
void noteRefusal();

/// From now on, each click and each shortcut first commits what is being typed, and is dropped if that is
/// refused. The wheel no longer changes a choice. Calling it again does nothing.
void guardInput();

} // namespace leeward::ui
