#pragma once

#include "inner/searches.h"

#include <vector>

namespace leeward::ui {

class Document;
class Form;

/// The methods by group, in the order of their first members, and a line that explains the chosen one.
void addMethodPicker(Form& form, Document& document, const std::vector<MethodInfo>& methods);
/// A section with the chosen method's options, made from its own description of them.
void addMethodOptions(Form& form, Document& document, const std::vector<MethodInfo>& methods);

} // namespace leeward::ui
