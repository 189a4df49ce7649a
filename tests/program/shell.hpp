#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <string>

#include "support/corpus.hpp"
#include "support/expect_error.hpp"

namespace keel::test {

#ifdef KEEL_PROGRAM
/// The variable may name a program that runs one built for another system.
inline const std::string program_path =
    std::getenv("KEEL_PROGRAM") != nullptr ? std::getenv("KEEL_PROGRAM") : KEEL_PROGRAM;
#else
inline const std::string program_path;
#endif

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs shell commands in an empty folder, where `keel` is the program that was built.
class Shell : public testing::Test {
 protected:
  void SetUp() override {
    if (program_path.empty()) GTEST_SKIP() << "the program is not built";
    std::string pattern = std::filesystem::temp_directory_path() / "keel-test-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    root_ = pattern;
    std::filesystem::create_directory(path(""));
  }

  void TearDown() override {
    if (!root_.empty()) std::filesystem::remove_all(root_);
  }

  std::filesystem::path path(const std::string& name) const { return root_ / "work" / name; }

  void save(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name)) << bytes;
  }

  std::set<std::string> files() const {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(path("")))
      names.insert(entry.path().filename());
    return names;
  }

  Outcome run(const std::string& command) const {
    const std::string script = "keel() { '" + program_path + "' \"$@\"; }; cd '" +
                               path("").string() + "' && (" + command +
                               ") </dev/null >../out 2>../err";
    const int status = std::system(script.c_str());
    return {WEXITSTATUS(status), contents_of(root_ / "out"), contents_of(root_ / "err")};
  }

  /// The output of a command that must succeed with no message.
  std::string output_of(const std::string& command) const {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.status, 0) << command;
    EXPECT_EQ(outcome.err, "") << command;
    return outcome.out;
  }

  /// Expects this status, no output, and a message with these phrases.
  void expect_failure(const std::string& command, int status,
                      std::initializer_list<std::string> phrases) const {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.status, status) << command;
    EXPECT_EQ(outcome.out, "") << command;
    EXPECT_TRUE(mentions(outcome.err, phrases)) << command;
  }

 private:
  std::filesystem::path root_;
};

}  // namespace keel::test
