#include "keel/locate.hpp"

#include "draw/location_scene.hpp"
#include "io/write_locations.hpp"
#include "keel/rational.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class LocateCommand : public Subcommand {
 public:
  std::string name() const override { return "locate"; }
  std::string summary() const override {
    return "Whether points are inside, on or outside a polygon or a closed mesh";
  }

  void declare(Arguments& arguments) override {
    arguments.flag("--even-odd", "Take any rings, also crossing ones, by the even-odd rule",
                   even_odd_);
    arguments.threads(options_.threads);
    input_.declare_shape_and_points(
        arguments, {"SHAPE", "A polygon (WKT, GeoJSON, JSON) or a mesh (OFF, OBJ, PLY, STL)"},
        {"POINTS", "The points to locate"});
    output_.declare(arguments, detail::io::location_formats(), picture_formats());
    arguments.examples(
        "  keel locate county.geojson shops.csv --columns lon,lat -o where.csv\n"
        "  keel locate part.stl samples.xyz --format json\n"
        "  keel locate --exact outline.wkt points.txt -o picture.svg");
  }

  int run() override {
    output_.prepare(input_.both_paths());
    input_.exact ? run_as<Rational>() : run_as<double>();
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_as() const {
    const detail::io::Shape<T> shape = input_.read_shape<T>(input_.path);
    const PointCloud<T> points = input_.read<T>(input_.second_path);
    std::visit([&](const auto& given) { run_on(given, points.view()); }, shape);
  }

  template <FileCoordinate T>
  void run_on(const Polygon& polygon, PointView<T> points) const {
    const FillRule fill = even_odd_ ? FillRule::even_odd : FillRule::strict;
    const auto locations = located(points, [&] { return PreparedPolygon(polygon, {fill}); });
    if (!output_.wants_picture()) return write(locations);
    output_.draw(detail::draw::location_scene(polygon, detail::exact_points(points), locations));
  }

  template <FileCoordinate T>
  void run_on(const IndexedMesh<T>& mesh, PointView<T> points) const {
    const PointView<T> vertices = mesh.points.view();
    const auto locations = located(points, [&] {
      if (mesh.faces.empty() && !vertices.empty()) {
        throw Error("there are points but no faces; the shape comes first, and then the points");
      }
      return PreparedPolyhedron(vertices, mesh.faces);
    });
    if (!output_.wants_picture()) return write(locations);
    output_.draw(detail::draw::location_scene(vertices, mesh.faces, points, locations));
  }

  /// An error gets the name of the file that it is about.
  template <FileCoordinate T, std::invocable Prepare>
  std::vector<Location> located(PointView<T> points, const Prepare& prepare) const {
    const Progress progress("locating");
    const std::string* file = &input_.path;
    try {
      const auto prepared = prepare();
      file = &input_.second_path;
      return prepared.locate_each(points, options_);
    } catch (const Error& error) {
      throw Error(name_in_messages(*file) + ": " + error.what());
    }
  }

  void write(const std::vector<Location>& locations) const {
    output_.write(
        [&](std::ostream& out) { detail::io::write_locations(out, locations, output_.format()); });
  }

  Input input_;
  Output output_;
  LocateOptions options_;
  bool even_odd_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> locate_command() { return std::make_unique<LocateCommand>(); }

}  // namespace keel::program
