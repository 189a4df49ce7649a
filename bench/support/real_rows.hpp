#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/rows.hpp"

// The rows of the hull benchmark that come from files.

namespace keel::bench {

struct Sources {
  std::filesystem::path meshes;  ///< a folder of meshes from the data archive of libcgal-demo
  std::filesystem::path corpus;  ///< the folder of public test files
  std::vector<std::string> files;

  /// What was left out, and why.
  std::vector<std::string> notes;
};

/// Meshes and scans, each as stored, and turned and then rounded to float.
std::vector<Row> real_rows(Sources& sources);

/// The x and y of scans and meshes, and the vertices of maps.
std::vector<Row> real_rows_2d(Sources& sources);

std::vector<Row> file_rows(Sources& sources);

}  // namespace keel::bench
