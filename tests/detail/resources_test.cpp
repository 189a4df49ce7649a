// The limits of control groups, read from trees that stand in for /proc and /sys, and the number of
// threads that follows from a quota and an affinity mask.

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <string>

#include "detail/control_groups.hpp"
#include "detail/usable_processors.hpp"
#include "keel/detail/parallel.hpp"
#include "platform/resources.hpp"

#if defined(__linux__)
#include <sched.h>
#endif

namespace keel::detail {
namespace {

class ControlGroups : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root_); }

  void write(const std::string& path, const std::string& text) const {
    std::filesystem::create_directories(std::filesystem::path(root_ + path).parent_path());
    std::ofstream(root_ + path, std::ios::binary) << text << '\n';
  }

  void write_version_1_quota(const std::string& folder, const char* quota) const {
    write(folder + "/cpu.cfs_quota_us", quota);
    write(folder + "/cpu.cfs_period_us", "100000");
  }

  std::optional<std::uint64_t> processors() const { return control_group_processors(root_); }
  std::optional<std::uint64_t> memory() const { return control_group_memory(root_); }

 private:
  std::string root_ = testing::TempDir() + "keel-groups-" + std::to_string(std::random_device()());
};

TEST_F(ControlGroups, SetNoLimitWhereThereAreNone) {
  EXPECT_EQ(processors(), std::nullopt);
  EXPECT_EQ(memory(), std::nullopt);
}

TEST_F(ControlGroups, RoundAQuotaUp) {
  write("/proc/self/cgroup", "0::/");
  for (const auto& [text, expected] : {std::pair("1000 100000", 1U),
                                       {"200000 100000", 2U},
                                       {"200001 100000", 3U},
                                       {"200000 50000", 4U}}) {
    write("/sys/fs/cgroup/cpu.max", text);
    EXPECT_EQ(processors(), expected) << text;
  }
}

TEST_F(ControlGroups, IgnoreWhatIsUnlimitedOrMalformed) {
  write("/proc/self/cgroup", "\nnonsense\n1:cpu\n0::relative\n0::/");
  write("/proc/self/mountinfo", "\n1 2\n1 2 0:1 /\\ /x\\0 rw\n1 2 0:1 / /x rw -");
  for (const char* text : {"max 100000", "", "100000", "100000 0", "0 100000", "-1 100000",
                           "1e5 100000", "99999999999999999999999 1"}) {
    write("/sys/fs/cgroup/cpu.max", text);
    EXPECT_EQ(processors(), std::nullopt) << text;
  }
  write("/sys/fs/cgroup/cpu.max", "100000 100000");
  EXPECT_EQ(processors(), 1U);
}

TEST_F(ControlGroups, TakeTheLeastOfNestedLimitsInVersion2) {
  write("/proc/self/cgroup", "0::/pods/pod:1/job");
  write("/proc/self/mountinfo", "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw");
  write("/sys/fs/cgroup/pods/cpu.max", "800000 100000");
  write("/sys/fs/cgroup/pods/pod:1/cpu.max", "150000 50000");
  write("/sys/fs/cgroup/pods/pod:1/job/cpu.max", "max 100000");
  write("/sys/fs/cgroup/pods/other/cpu.max", "100000 100000");
  write("/sys/fs/cgroup/pods/memory.max", "5000000000");
  write("/sys/fs/cgroup/pods/pod:1/memory.max", "max");
  write("/sys/fs/cgroup/pods/pod:1/job/memory.max", "6000000000");
  EXPECT_EQ(processors(), 3U);
  EXPECT_EQ(memory(), 5'000'000'000U);
}

TEST_F(ControlGroups, TakeTheLeastOfNestedLimitsInVersion1) {
  write("/proc/self/cgroup",
        "5:cpuset:/c\n4:memory:/m/n\n3:cpu,cpuacct:/a/b\n1:name=systemd:/\n0::/");
  write_version_1_quota("/sys/fs/cgroup/cpuset/c", "100000");
  write_version_1_quota("/sys/fs/cgroup/cpu,cpuacct", "-1");
  write_version_1_quota("/sys/fs/cgroup/cpu,cpuacct/a", "250000");
  write_version_1_quota("/sys/fs/cgroup/cpu,cpuacct/a/b", "-1");
  write("/sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712");
  write("/sys/fs/cgroup/memory/m/n/memory.limit_in_bytes", "4096");
  EXPECT_EQ(processors(), 3U);
  EXPECT_EQ(memory(), 4096U);
}

TEST_F(ControlGroups, AreFoundWhereAContainerMountsOnlyItsOwn) {
  write("/proc/self/cgroup", "3:cpu,cpuacct:/docker/abc/job");
  write("/proc/self/mountinfo",
        "1 0 0:1 / /cpuset ro - cgroup cgroup rw,cpuset\n"
        "2 0 0:2 /docker/ab /sibling ro - cgroup cgroup rw,cpu,cpuacct\n"
        "3 0 0:2 /docker/abc /my\\040groups ro master:9 - cgroup cgroup rw,cpu,cpuacct\n"
        "4 0 0:2 /docker/abc/job /narrower ro - cgroup cgroup rw,cpu,cpuacct");
  write_version_1_quota("/cpuset", "100000");
  write_version_1_quota("/sibling", "100000");
  write_version_1_quota("/my groups", "400000");
  EXPECT_EQ(processors(), 4U);
  write_version_1_quota("/my groups/job", "200000");
  EXPECT_EQ(processors(), 2U);
}

TEST_F(ControlGroups, DoNotBindAProcessOutsideTheNamespace) {
  write("/proc/self/cgroup", "0::/../other");
  write("/sys/fs/cgroup/cpu.max", "100000 100000");
  EXPECT_EQ(processors(), std::nullopt);
}

TEST(UsableProcessors, StayWithinTheQuota) {
  const unsigned all = processors_in_affinity_mask().value_or(10'000);
  EXPECT_EQ(usable_processors(10'000, std::nullopt), all);
  EXPECT_EQ(usable_processors(10'000, std::uint64_t{1} << 32U), all);
  EXPECT_EQ(usable_processors(10'000, 1), 1U);
  EXPECT_EQ(usable_processors(1, 8), 1U);
  EXPECT_EQ(usable_processors(0, 8), 1U);
}

#if defined(__linux__)
TEST(UsableProcessors, FollowTheAffinityMaskUnlessANumberIsAskedFor) {
  cpu_set_t before;
  if (!processors_in_affinity_mask() || usable_threads(0) == 1 ||
      sched_getaffinity(0, sizeof before, &before) != 0) {
    GTEST_SKIP() << "there are no threads to take away";
  }
  cpu_set_t one;
  CPU_ZERO(&one);
  CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
  EXPECT_EQ(usable_threads(0), 1U);
  EXPECT_EQ(usable_threads(3), 3U);
  ASSERT_EQ(sched_setaffinity(0, sizeof before, &before), 0);
  EXPECT_GT(usable_threads(0), 1U);
}
#endif

}  // namespace
}  // namespace keel::detail
