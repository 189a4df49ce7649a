// These take seconds to parse, so they are precompiled for the test programs. Not for clang-tidy,
// which a precompiled header makes up to five times slower.

#include <gtest/gtest.h>

#include <algorithm>
#include <deque>
#include <filesystem>
#include <fstream>
#include <functional>
#include <map>
#include <mutex>
#include <numeric>
#include <random>
#include <ranges>
#include <set>
#include <span>
#include <thread>

#include "keel/detail/kernel/number_types.hpp"
