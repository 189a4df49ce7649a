#include "support/real_rows.hpp"

#include <map>
#include <set>

#include "keel/error.hpp"
#include "keel/io/read.hpp"

namespace keel::bench {

namespace {

namespace fs = std::filesystem;

constexpr std::size_t fewest_points = 1000;

Row cloud_row(const fs::path& file, const PointCloud<double>& cloud) {
  return row_of(file.filename(), cloud.dimension, cloud.size(), 0,
                [coordinates = cloud.coordinates](std::size_t /*sets*/) { return coordinates; });
}

std::size_t count_distinct(PointView<double> points) {
  std::set<std::vector<double>> distinct;
  for (std::size_t i = 0; i < points.size(); ++i) {
    distinct.emplace(points[i], points[i] + points.dimension());
  }
  return distinct.size();
}

/// A row for each file of the folder that has enough points, in the order of their names.
void add_folder(std::vector<Row>& rows, const fs::path& folder, const std::string& what,
                std::vector<std::string>& notes) {
  if (!fs::is_directory(folder)) {
    notes.push_back("Skipped " + what + ": there is no folder `" + folder.string() + "`.");
    return;
  }
  // Formats round a model's decimals differently, so a copy is known by its number of points.
  std::map<std::size_t, std::string> name_by_distinct_points;
  for (const fs::path& file : std::set<fs::path>(fs::directory_iterator(folder), {})) {
    const std::string name = file.filename();
    if (name.starts_with("LICENSE")) continue;
    try {
      const PointCloud<double> cloud = read_points(file);
      if (cloud.size() < fewest_points) continue;
      const auto [first, is_new] =
          name_by_distinct_points.try_emplace(count_distinct(cloud.view()), name);
      if (is_new) {
        rows.push_back(cloud_row(file, cloud));
      } else {
        notes.push_back("Left out " + name + ": it is the model of " + first->second + ".");
      }
    } catch (const Error&) {
      notes.push_back("Skipped " + name + ": keel does not read it.");
    }
  }
}

std::vector<Row> meshes_and_scans(Sources& sources) {
  std::vector<Row> rows;
  add_folder(rows, sources.meshes, "the meshes of libcgal-demo", sources.notes);
  add_folder(rows, sources.corpus / "scans", "the scans", sources.notes);
  return rows;
}

void keep_x_and_y(std::vector<double>& coordinates, std::size_t dimension) {
  const std::size_t count = coordinates.size() / dimension;
  for (std::size_t i = 0; i < 2 * count; ++i) {
    coordinates[i] = coordinates[i / 2 * dimension + i % 2];
  }
  coordinates.resize(2 * count);
}

}  // namespace

std::vector<Row> real_rows(Sources& sources) {
  std::vector<Row> stored = meshes_and_scans(sources);
  add_folder(stored, sources.corpus / "trimesh", "the models of trimesh", sources.notes);
  add_folder(stored, sources.corpus / "assimp", "the models of assimp", sources.notes);
  std::vector<Row> rows;
  for (Row& row : stored) {
    row.target = 2.5;
    rows.push_back(row);
    rows.push_back(variant(row, "turned", [](std::vector<double>& points, std::size_t dimension) {
      turn(points, dimension);
      round_to_floats(points, dimension);
    }));
  }
  return rows;
}

std::vector<Row> real_rows_2d(Sources& sources) {
  std::vector<Row> rows;
  for (const Row& row : meshes_and_scans(sources)) {
    const Row plan = variant(row, "xy", keep_x_and_y);
    rows.push_back(row_of(plan.set, 2, plan.count, 0, plan.points));
  }
  add_folder(rows, sources.corpus / "maps", "the maps", sources.notes);
  return rows;
}

std::vector<Row> file_rows(Sources& sources) {
  std::vector<Row> rows;
  for (const std::string& file : sources.files) {
    rows.push_back(cloud_row(file, read_points(file)));
    rows.back().sets = 1;
  }
  return rows;
}

}  // namespace keel::bench
