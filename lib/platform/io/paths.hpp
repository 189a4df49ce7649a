#pragma once

#include <filesystem>
#include <string>

// File names are UTF-8. On Windows, a path that is made from a plain string may take it for another
// encoding.

namespace keel::detail {

inline std::filesystem::path path_named(const std::string& name) {
  return {std::u8string(name.begin(), name.end())};
}

inline std::string name_of_path(const std::filesystem::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

}  // namespace keel::detail
