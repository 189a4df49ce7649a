#pragma once

#include "c/arrays.hpp"
#include "keel/hull.hpp"

struct keel_hull {
  keel::Hull<double> result;
  keel::detail::c_api::FlatTable facets = {};
  keel::detail::c_api::FlatTable neighbours = {};
  keel::detail::c_api::FlatTable simplices = {};
};
