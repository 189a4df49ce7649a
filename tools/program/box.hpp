#pragma once

#include <optional>
#include <string>

#include "io/exact_box.hpp"

namespace keel::program {

/// The value of --box, if it was given. The numbers mean what they would in the input.
std::optional<detail::io::ExactBox> parse_box(const std::optional<std::string>& text, bool exact);

}  // namespace keel::program
