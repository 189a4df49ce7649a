#pragma once

// Names that a person types: of algorithms, formats, commands and flags. They are ASCII.

#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <string_view>

namespace keel::detail {

/// The position of `word`, in any letter case, among lower-case `names`. If it is none of them,
/// throws an error that suggests one and lists them all. `kind` is like "hull algorithm".
std::size_t position_of_name(std::string_view word, std::span<const std::string_view> names,
                             std::string_view kind);

/// The name that `word` most likely stands for: the only one that it starts, or else the nearest,
/// if a few slips of typing explain the difference.
std::optional<std::string_view> likely_name(std::string_view word,
                                            std::span<const std::string_view> names);

/// ASCII letters are lowered, whatever the locale, and other bytes are left alone.
std::string lower(std::string_view text);

/// "a, b, c".
template <std::ranges::input_range Names>
std::string listed(const Names& names) {
  std::string list;
  for (const std::string_view name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

}  // namespace keel::detail
