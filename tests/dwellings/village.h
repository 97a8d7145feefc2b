#pragma once

#include "core/fixtures.h"
#include "term/result.h"
#include "terms/dwellings/dwellings.h"
#include "terms/flicker/flicker.h"
#include "terms/noise/noise.h"

#include <functional>

namespace leeward::test {

/// Eight turbines on smallProject()'s square, with houses around it and one within. It is too loud as it
/// stands.
Project villageProject();

/// Adds flicker at that latitude, limited to 40 hours a year.
void addFlicker(Project& project, double latitudeDeg = 52);

/// Gives the ground a valley and a ridge.
void addHills(Project& project);

/// A column of the table of dwellings, with NaN where a cell is empty.
std::vector<double> dwellingColumn(const Evaluation& evaluation, std::string_view key);
double figureOf(const Evaluation& evaluation, std::string_view key);

/// The message of the Error that `work` throws, or nothing.
std::string errorOf(const std::function<void()>& work);

} // namespace leeward::test
