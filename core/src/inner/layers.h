#pragma once

// The inner interface. The site's layers, their setbacks and the ground that those take.

#include "project/ground_survey.h"
#include "project/setbacks.h"
#include "site/layer_grouping.h"
#include "site/site_layers.h"
