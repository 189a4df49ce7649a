#include "support/corpus.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace keel::test {

std::filesystem::path source_path(const std::string& relative) {
  return std::filesystem::path(KEEL_SOURCE_DIR) / relative;
}

std::filesystem::path corpus_path(const std::string& relative) {
  const char* chosen = std::getenv("KEEL_CORPUS");
  return (chosen != nullptr ? chosen : source_path("../shared/corpus")) / relative;
}

std::string contents_of(const std::filesystem::path& file) {
  const std::ifstream in(file, std::ios::binary);
  if (!in) throw std::runtime_error("cannot read " + file.string());
  std::ostringstream contents;
  contents << in.rdbuf();
  return contents.str();
}

}  // namespace keel::test
