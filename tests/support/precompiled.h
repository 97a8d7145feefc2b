#pragma once

// Parsed once for all of the core's tests. Each file still includes what it uses.

#include <gmock/gmock.h>

#include <filesystem>
#include <fstream>
#include <numbers>
#include <numeric>
#include <span>
#include <stop_token>
