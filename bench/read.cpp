// How fast files are read, on one thread and from the page cache; and `keel hull` beside qconvex as
// whole processes, on the same text file.

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "keel/generate.hpp"
#include "keel/io.hpp"
#include "support/race.hpp"

namespace {

namespace fs = std::filesystem;
using keel::bench::Race;

constexpr std::size_t point_count = 1'000'000;

struct Sample {
  std::string name;
  std::function<void(std::ostream&, keel::PointView<double>)> write;
  std::uintmax_t bytes = 0;
};

Sample written_by_keel(const std::string& name, keel::OutputFormat format) {
  return {name, [format](std::ostream& out, keel::PointView<double> points) {
            keel::write_points(out, points, format);
          }};
}

/// As other programs write tables: six decimals, and perhaps an id.
Sample with_six_decimals(const std::string& name, const std::string& header, char delimiter,
                         char mark) {
  return {name, [=](std::ostream& out, keel::PointView<double> points) {
            out << header;
            for (std::size_t i = 0; i < points.size(); ++i) {
              std::string row = header.empty() ? "" : std::to_string(i) + delimiter;
              for (std::size_t axis = 0; axis < 3; ++axis)
                row += std::to_string(points[i][axis]) + delimiter;
              row.back() = '\n';
              for (const char c : row) out << (c == '.' ? mark : c);
            }
          }};
}

void enter_reading(Race& race, Sample& sample, const fs::path& file) {
  race.enter(sample.name, "keel", [&sample, file] {
    const auto values = keel::generate_points(keel::PointSet::ball, point_count, 3);
    std::ofstream out(file);
    sample.write(out, {values.data(), point_count, 3});
    out.close();
    sample.bytes = fs::file_size(file);
    return [file] {
      if (keel::read_points(file).size() != point_count)
        throw std::runtime_error("points are lost");
    };
  });
}

void enter_process(Race& race, keel::PointSet set, const std::string& contender,
                   const std::string& command, const fs::path& file) {
  race.enter("process-" + std::string(name_of(set)), contender, [=] {
    const auto values = keel::generate_points(set, point_count, 3);
    std::ofstream out(file);
    keel::write_points(out, {values.data(), point_count, 3}, keel::OutputFormat::qhull);
    return [line = command + " <'" + file.string() + "' >/dev/null"] {
      if (std::system(line.c_str()) != 0) throw std::runtime_error("this failed: " + line);
    };
  });
}

void print_tables(const Race& race, const std::vector<Sample>& samples,
                  const std::vector<keel::PointSet>& sets) {
  using keel::bench::duration_text;
  std::puts("| 10^6 points in 3D | MB | time | MB/s |\n| --- | --- | --- | --- |");
  for (const Sample& sample : samples) {
    const double megabytes = static_cast<double>(sample.bytes) / 1e6;
    if (const auto seconds = race.seconds(sample.name, "keel")) {
      std::printf("| %s | %.0f | %s | %.0f |\n", sample.name.c_str(), megabytes,
                  duration_text(seconds).c_str(), megabytes / *seconds);
    }
  }
  std::puts("\n| whole process | keel hull | qconvex | ratio |\n| --- | --- | --- | --- |");
  for (const keel::PointSet set : sets) {
    const std::string name(name_of(set));
    const auto ours = race.seconds("process-" + name, "keel");
    const auto theirs = race.seconds("process-" + name, "qconvex");
    std::printf("| %s | %s | %s | %s |\n", name.c_str(), duration_text(ours).c_str(),
                duration_text(theirs).c_str(), keel::bench::ratio_text(theirs, ours).c_str());
  }
}

void run_benchmarks(Race& race, const fs::path& file) {
  using enum keel::OutputFormat;
  std::vector<Sample> samples = {with_six_decimals("rows-6-decimals", "", ' ', '.'),
                                 with_six_decimals("csv-with-ids", "id,x,y,z\n", ',', '.'),
                                 with_six_decimals("decimal-commas", "id;x;y;z\n", ';', ',')};
  for (const auto format : {text, csv, qhull, off, obj, ply, json, wkt}) {
    samples.push_back(written_by_keel(std::string(name_of(format)), format));
  }
  for (Sample& sample : samples) enter_reading(race, sample, file);
  const std::vector sets = {keel::PointSet::cube, keel::PointSet::ball};
#ifdef KEEL_PROGRAM
  for (const keel::PointSet set : sets) {
    enter_process(race, set, "keel", "'" KEEL_PROGRAM "' hull --threads 1 --format qhull-i", file);
    enter_process(race, set, "qconvex", "qconvex Qt i", file);
  }
#endif
  race.run();
  print_tables(race, samples, sets);
}

}  // namespace

int main(int argc, char** argv) {
  Race race(argc, argv);
  std::string folder = fs::temp_directory_path() / "keel-bench-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) {
    std::perror(folder.c_str());
    return 1;
  }
  int status = 0;
  try {
    run_benchmarks(race, fs::path(folder) / "points");
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    status = 1;
  }
  fs::remove_all(folder);
  return status;
}
