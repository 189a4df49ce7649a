#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <vector>

#include "program/shell.hpp"

namespace keel::test {
namespace {

using Output = Shell;

/// Permissions, links, limits, devices and signals.
class PosixOutput : public Shell {
 protected:
  void SetUp() override {
#if defined(KEEL_PORTABLE)
    GTEST_SKIP() << "this build makes no system calls";
#else
    Shell::SetUp();
#endif
  }
};

TEST_F(Output, TheExtensionChoosesUnlessFormatDoes) {
  EXPECT_EQ(output_of("echo 1 2 | keel hull -o a.WKT && cat a.WKT"), "POINT (1 2)\n");
  EXPECT_EQ(output_of("echo 1 2 | keel hull -o a.ply --format wkt && cat a.ply"), "POINT (1 2)\n");
  EXPECT_EQ(output_of("echo 1 2 | keel hull -o /dev/stdout --format wkt"), "POINT (1 2)\n");
}

TEST_F(Output, AFailureLeavesTheOldFile) {
  save("old.obj", "old");
  expect_failure("echo 1 x | keel hull -o old.obj", 1, {"line 1"});
  expect_failure("echo 1 2 3 4 | keel hull -o old.obj", 1, {"dimension 4"});
  expect_failure("keel hull old.obj -o ./old.obj", 2, {"input"});
  EXPECT_EQ(contents_of(path("old.obj")), "old");
  EXPECT_EQ(files(), std::set<std::string>{"old.obj"});
  expect_failure("keel hull -o absent/a.json", 1, {"absent/a.json", "No such file"});
}

TEST_F(Output, ReplacesAFileWhoseNameIsNotAscii) {
  save("höhe-点.csv", "1,2\r\n");
  save("höhe-点.wkt", "old");
  EXPECT_EQ(output_of("keel hull höhe-点.csv -o höhe-点.wkt && cat höhe-点.wkt"), "POINT (1 2)\n");
  expect_failure("keel hull höhe-点.wkt -o höhe-点.wkt", 2, {"input"});
}

// In text mode, Windows drops a carriage return before a line feed, and ends the file at byte 26.
TEST_F(Output, BinaryDataPassesThroughPipes) {
  save("a.ply",
       "ply\nformat binary_little_endian 1.0\nelement vertex 2\nproperty uchar x\n"
       "property uchar y\nproperty uchar z\nend_header\n\r\n\x1a\x1b\x01\x02");
  const std::string answer = output_of("cat a.ply | keel hull --format json");
  EXPECT_TRUE(mentions(answer, {"[[13, 10, 26], [27, 1, 2]]"}));
  EXPECT_EQ(answer.find('\r'), std::string::npos);
}

TEST_F(PosixOutput, KnowsWhichFileIsOnStandardInput) {
  save("old.obj", "old");
  expect_failure("keel hull -o old.obj <old.obj", 2, {"input"});
  EXPECT_EQ(contents_of(path("old.obj")), "old");
  expect_failure("keel hull <.", 1, {"standard input", "directory"});
}

TEST_F(PosixOutput, AFullDiskLeavesTheOldFile) {
  save("old.obj", "old");
  expect_failure("ulimit -f 8; keel generate cube 1e4 -o old.obj", 1, {"old.obj", "too large"});
  EXPECT_EQ(contents_of(path("old.obj")), "old");
  EXPECT_EQ(files(), std::set<std::string>{"old.obj"});
  expect_failure("keel generate cube >/dev/full", 1, {"standard output", "No space"});
}

TEST_F(PosixOutput, ReplacingKeepsLinksAndPermissions) {
  save("real", "old");
  output_of("chmod 640 real && ln -s real link.wkt && echo 1 2 | keel hull -o link.wkt");
  EXPECT_TRUE(std::filesystem::is_symlink(path("link.wkt")));
  EXPECT_EQ(contents_of(path("real")), "POINT (1 2)\n");
  EXPECT_EQ(std::filesystem::status(path("real")).permissions(), std::filesystem::perms{0640});
}

/// The program, with its messages going to a terminal of its own.
class OnTerminal {
 public:
  explicit OnTerminal(std::vector<const char*> arguments)
      : terminal_(posix_openpt(O_RDWR | O_NOCTTY)) {
    if (terminal_ < 0 || grantpt(terminal_) != 0 || unlockpt(terminal_) != 0) return;
    const char* const device = ptsname(terminal_);
    arguments.insert(arguments.begin(), "keel");
    arguments.push_back(nullptr);
    process_ = fork();
    if (process_ != 0) return;
    std::signal(SIGINT, SIG_DFL);
    setenv("TERM", "xterm", 1);
    dup2(open(device, O_WRONLY | O_NOCTTY), STDERR_FILENO);
    execv(program_path.c_str(), const_cast<char* const*>(arguments.data()));
    _exit(127);
  }
  OnTerminal(const OnTerminal&) = delete;
  OnTerminal& operator=(const OnTerminal&) = delete;
  ~OnTerminal() { close(terminal_); }

  bool started() const { return process_ > 0; }

  /// What it shows until that holds `phrase`, or until it falls silent.
  std::string watch_for(const std::string& phrase) const {
    std::string shown;
    std::array<char, 256> bytes = {};
    for (pollfd event = {terminal_, POLLIN, 0}; shown.find(phrase) == std::string::npos;) {
      const ssize_t count =
          poll(&event, 1, 20000) > 0 ? read(terminal_, bytes.data(), bytes.size()) : 0;
      if (count <= 0) break;
      shown.append(bytes.begin(), bytes.begin() + count);
    }
    return shown;
  }

  /// Presses Ctrl-C, and returns the wait status.
  int interrupt() const {
    int status = 0;
    kill(process_, SIGINT);
    waitpid(process_, &status, 0);
    return status;
  }

 private:
  int terminal_;
  pid_t process_ = -1;
};

TEST_F(PosixOutput, LongWorkShowsABarAndCtrlCTidiesUp) {
  save("points.txt", "old");
  const std::string target = path("points.txt");
  const OnTerminal keel({"generate", "sphere", "2e7", "-d", "5", "-o", target.c_str()});
  if (!keel.started()) GTEST_SKIP() << "there is no terminal to open";
  EXPECT_TRUE(mentions(keel.watch_for("%"), {"writing [", "%"}));
  EXPECT_EQ(files().size(), 2);
  const int status = keel.interrupt();
  EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
  EXPECT_TRUE(mentions(keel.watch_for("\r\033[K"), {"\r\033[K"}));
  EXPECT_EQ(files(), std::set<std::string>{"points.txt"});
  EXPECT_EQ(contents_of(target), "old");
}

}  // namespace
}  // namespace keel::test
