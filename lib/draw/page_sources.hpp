#pragma once

// The files of lib/draw/page, which the build embeds.

#include <string_view>

namespace keel::detail::draw {

/// Has a {{name}} wherever something is to be filled in.
extern const std::string_view page_markup;
extern const std::string_view page_style;
extern const std::string_view page_script;

}  // namespace keel::detail::draw
