#include "detail/control_groups.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <memory>
#include <string_view>

namespace keel::detail {
namespace {

using GroupLimit = std::optional<std::uint64_t>;

/// Is empty if the file cannot be read. A stream would take a failed allocation for the file's end.
std::string system_file(const std::string& path) {
  const auto closer = [](std::FILE* file) { static_cast<void>(std::fclose(file)); };
  const std::unique_ptr<std::FILE, decltype(closer)> file(std::fopen(path.c_str(), "rb"), closer);
  std::string text;
  std::array<char, 1024> block = {};
  while (file) {
    const std::size_t size = std::fread(block.data(), 1, block.size(), file.get());
    text.append(block.data(), size);
    if (size < block.size()) break;
  }
  return text;
}

/// Removes the text up to the first separator, and the separator, and returns that text.
std::string_view take_field(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), field.size() + 1));
  return field;
}

bool list_has(std::string_view list, std::string_view name) {
  while (!list.empty()) {
    if (take_field(list, ',') == name) return true;
  }
  return false;
}

/// Is nothing for "max" and "-1", which mean no limit.
GroupLimit limit_from(std::string_view text) {
  text = take_field(text, '\n');
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// mountinfo writes a space, a tab, a line break or a backslash in a path as three octal digits.
std::string unescaped_path(std::string_view text) {
  std::string path(take_field(text, '\\'));
  while (text.size() >= 3) {
    unsigned code = 0;
    std::from_chars(text.data(), text.data() + 3, code, 8);
    text.remove_prefix(3);
    path.append(1, static_cast<char>(code)).append(take_field(text, '\\'));
  }
  return path;
}

/// A group's folder is `mount + path`, where the path is empty or starts with a slash.
struct GroupFolder {
  std::string mount;
  std::string path;
};

/// Finds the mount that shows most of what is above the group. A container often has only its own
/// part of the hierarchy mounted. `controller` is empty for version 2.
///
/// A line of mountinfo is "id parent device top mount options... - type source controllers".
std::optional<GroupFolder> mounted_folder(std::string_view mounts, std::string_view controller,
                                          std::string_view group) {
  std::optional<GroupFolder> found;
  while (!mounts.empty()) {
    std::string_view line = take_field(mounts, '\n');
    for (int skipped = 0; skipped < 3; ++skipped) take_field(line, ' ');
    std::string top = unescaped_path(take_field(line, ' '));
    const std::string_view mount = take_field(line, ' ');
    while (!line.empty() && take_field(line, ' ') != "-") {
    }
    const std::string_view type = take_field(line, ' ');
    take_field(line, ' ');
    if (controller.empty() ? type != "cgroup2" : type != "cgroup" || !list_has(line, controller)) {
      continue;
    }
    if (top == "/") top.clear();
    if (!group.starts_with(top)) continue;
    const std::string_view path = group.substr(top.size());
    if (!path.empty() && path.front() != '/') continue;
    if (!found || path.size() >= found->path.size()) {
      found = GroupFolder{unescaped_path(mount), std::string(path)};
    }
  }
  return found;
}

/// Reads one group's limit from its folder.
using LimitReader = GroupLimit (*)(const std::string& folder);

/// A line of /proc/self/cgroup is "number:controllers:group", with no controllers in version 2.
GroupLimit least_group_limit(const std::string& root, std::string_view controller,
                             LimitReader version_1, LimitReader version_2) {
  const std::string groups = system_file(root + "/proc/self/cgroup");
  const std::string mounts = system_file(root + "/proc/self/mountinfo");
  GroupLimit least;
  for (std::string_view rest = groups; !rest.empty();) {
    std::string_view group = take_field(rest, '\n');
    take_field(group, ':');
    const std::string_view controllers = take_field(group, ':');
    const bool is_version_2 = controllers.empty();
    if (!group.starts_with('/') || !(is_version_2 || list_has(controllers, controller))) continue;
    if (group == "/") group = {};

    const GroupFolder usual = {"/sys/fs/cgroup/" + std::string(controllers), std::string(group)};
    GroupFolder folder =
        mounted_folder(mounts, is_version_2 ? "" : controller, group).value_or(usual);
    // The process is outside its namespace's groups, so the limits that it can see are not its own.
    if ((folder.path + '/').starts_with("/../")) continue;
    while (true) {
      const LimitReader limit_in = is_version_2 ? version_2 : version_1;
      if (const GroupLimit limit = limit_in(root + folder.mount + folder.path)) {
        least = std::min(least.value_or(*limit), *limit);
      }
      if (folder.path.empty()) break;
      folder.path.erase(folder.path.rfind('/'));
    }
  }
  return least;
}

/// A group may run for `quota` microseconds, summed over its processors, in each `period`.
GroupLimit processors_for_quota(GroupLimit quota, GroupLimit period) {
  if (quota.value_or(0) == 0 || period.value_or(0) == 0) return std::nullopt;
  return (*quota - 1) / *period + 1;
}

}  // namespace

std::optional<std::uint64_t> control_group_memory(const std::string& root) {
  const auto version_1 = [](const std::string& folder) {
    return limit_from(system_file(folder + "/memory.limit_in_bytes"));
  };
  const auto version_2 = [](const std::string& folder) {
    return limit_from(system_file(folder + "/memory.max"));
  };
  return least_group_limit(root, "memory", version_1, version_2);
}

std::optional<std::uint64_t> control_group_processors(const std::string& root) {
  const auto version_1 = [](const std::string& folder) {
    return processors_for_quota(limit_from(system_file(folder + "/cpu.cfs_quota_us")),
                                limit_from(system_file(folder + "/cpu.cfs_period_us")));
  };
  const auto version_2 = [](const std::string& folder) {
    const std::string text = system_file(folder + "/cpu.max");
    std::string_view period = text;
    const std::string_view quota = take_field(period, ' ');
    return processors_for_quota(limit_from(quota), limit_from(period));
  };
  return least_group_limit(root, "cpu", version_1, version_2);
}

}  // namespace keel::detail
