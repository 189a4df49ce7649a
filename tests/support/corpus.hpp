#pragma once

#include <filesystem>
#include <string>

namespace keel::test {

/// A path inside the checkout.
std::filesystem::path source_path(const std::string& relative);

/// A path inside the folder of public test files, which is $KEEL_CORPUS, or else ../shared/corpus
/// beside the checkout. It may be absent.
std::filesystem::path corpus_path(const std::string& relative = "");

/// The whole file. Throws if it cannot be read.
std::string contents_of(const std::filesystem::path& file);

}  // namespace keel::test

/// Starts a GoogleTest test that reads the corpus.
#define KEEL_SKIP_WITHOUT_CORPUS()                               \
  if (!std::filesystem::is_directory(keel::test::corpus_path())) \
  GTEST_SKIP() << "no corpus at " << keel::test::corpus_path()
