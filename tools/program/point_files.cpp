#include "point_files.hpp"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <utility>

#include "detail/names.hpp"
#include "keel/error.hpp"
#include "platform/io/system.hpp"
#include "progress.hpp"

namespace keel::program {
namespace {

/// The first file that has a dimension sets it for all.
void agree_on_dimension(std::size_t& agreed, std::size_t found, const std::string& path) {
  if (agreed == 0) agreed = found;
  if (found == 0 || found == agreed) return;
  throw Error(name_in_messages(path) + ": its points have " + std::to_string(found) +
              " coordinates, but those of the files before it have " + std::to_string(agreed) +
              "; --columns keeps the same ones of each");
}

/// Names that are no axes leave the columns in the order of each file, which would mix them up.
void require_one_order(const std::vector<std::string>& agreed,
                       const std::vector<std::string>& found, const std::string& path) {
  if (found == agreed || !std::ranges::is_permutation(found, agreed)) return;
  throw Error(name_in_messages(path) + ": its columns are " + detail::listed(found) +
              ", but those of the files before it are " + detail::listed(agreed) +
              "; --columns with these names reads all in one order");
}

template <FileCoordinate T>
void append_cloud(PointCloud<T>& all, PointCloud<T> more, const std::string& path,
                  const ReadOptions& options) {
  agree_on_dimension(all.dimension, more.dimension, path);
  if (options.columns.empty()) require_one_order(all.columns, more.columns, path);
  if (all.columns.empty()) all.columns = std::move(more.columns);
  if (all.coordinates.empty()) {
    all.coordinates = std::move(more.coordinates);
  } else {
    std::ranges::move(more.coordinates, std::back_inserter(all.coordinates));
  }
}

}  // namespace

void PointFiles::declare(Arguments& arguments) {
  input_.declare(arguments, "The points");
  arguments.texts("MORE", "More files for the same hull; indices count on through them",
                  more_paths_);
}

std::vector<std::string> PointFiles::paths() const {
  std::vector<std::string> all = {input_.path};
  all.insert(all.end(), more_paths_.begin(), more_paths_.end());
  if (std::ranges::count(all, "-") > 1) {
    throw UsageError("only one of the files can be standard input");
  }
  return all;
}

bool PointFiles::are_typed_in() const {
  return std::ranges::count(paths(), "-") > 0 && detail::is_terminal(stdin);
}

std::vector<std::string> PointFiles::readable_paths() const {
  std::vector<std::string> all = paths();
  for (const std::string& path : all) {
    // Opening a pipe would take from it, so only files are tried.
    if (path == "-" || detail::is_stream_path(path)) continue;
    std::ifstream file;
    detail::open_for_reading(file, path);
  }
  return all;
}

template <FileCoordinate T>
PointCloud<T> PointFiles::read() const {
  PointCloud<T> all;
  for (const std::string& path : readable_paths()) {
    append_cloud(all, input_.read<T>(path), path, input_.options);
  }
  return all;
}

template <FileCoordinate T>
PointCloud<T> PointFiles::stream(Progress& progress,
                                 const std::function<void(PointView<T>)>& consume) const {
  PointCloud<T> all;
  ReadOptions options = input_.options;
  options.progress = [&](std::uint64_t done, std::uint64_t total) { progress.report(done, total); };
  for (const std::string& path : readable_paths()) {
    const std::function<void(PointView<T>)> take = [&](PointView<T> chunk) {
      agree_on_dimension(all.dimension, chunk.dimension(), path);
      consume(chunk);
    };
    with_input(path, [&](std::istream& in, const std::string& name) {
      append_cloud(all, read_chunks<T>(in, name, options, take), path, options);
    });
  }
  return all;
}

#define KEEL_INSTANTIATE(T)                                                                      \
  template PointCloud<T> PointFiles::read() const;                                               \
  template PointCloud<T> PointFiles::stream(Progress&, const std::function<void(PointView<T>)>&) \
      const;
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(Rational)
#undef KEEL_INSTANTIATE

}  // namespace keel::program
