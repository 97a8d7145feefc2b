#pragma once

namespace leeward::ui {

class Document;
class Form;

/// Adds a table for each kind of rose that has one. Only that of the project's kind shows.
void addRoseTables(Form& form, Document& document);

} // namespace leeward::ui
