#pragma once

// The inner interface. What an import would do to a project, before it is done.

#include "io/merge/first_guess.h"
#include "io/merge/import_plan.h"
