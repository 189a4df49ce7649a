#include <algorithm>

#include "io/column_order.hpp"
#include "io/text_output.hpp"
#include "keel/convex/exact.hpp"
#include "program/facet_limit.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class HalfspacesCommand : public Subcommand {
 public:
  std::string name() const override { return "halfspaces"; }
  std::string summary() const override { return "The intersection of half-spaces, exactly"; }

  void declare(Arguments& arguments) override {
    input_.options.axes_by_name = false;
    limit_.declare(arguments, "points and rays");
    input_.declare(arguments, "Rows a1 ... ad b, each meaning a.x + b <= 0");
    output_.declare(arguments, {OutputFormat::text, OutputFormat::json});
    arguments.examples(
        "  keel halfspaces constraints.txt\n"
        "  keel halfspaces --exact constraints.txt --format json");
  }

  int run() override {
    output_.prepare({input_.path});
    const ConvexPolyhedron found = input_.with_points([&](auto rows) { return compute(rows); });
    output_.write([&](std::ostream& stream) {
      detail::io::TextOutput out(stream);
      if (output_.format() == OutputFormat::json) {
        write_json(out, found);
      } else {
        write_summary(out, found);
      }
      out.flush();
    });
    return 0;
  }

 private:
  template <FileCoordinate T>
  ConvexPolyhedron compute(PointCloud<T>& rows) const {
    if (rows.dimension == 0) throw Error("the input has no rows, so its dimension is unknown");
    if (input_.options.columns.empty()) {
      detail::io::order_columns(rows, detail::io::names_of_coefficients(rows.dimension));
    }
    Progress progress("intersecting");
    return intersect_halfspaces(rows.view(), limit_.for_hull(rows.dimension, progress));
  }

  static std::string_view status_name(Extent status) {
    if (status == Extent::empty) return "empty";
    return status == Extent::bounded ? "bounded" : "unbounded";
  }

  static void write_json(detail::io::TextOutput& out, const ConvexPolyhedron& found) {
    detail::io::JsonObject object(out);
    const auto list = [&](std::string_view key, const ConvexPolyhedron::Vectors& vectors) {
      object.points(key, detail::ViewedPoints<Rational>(vectors).view());
    };
    object.string("status", status_name(found.status));
    object.member("dimension") << found.dimension;
    list("vertices", found.vertices);
    list("base_points", found.base_points);
    list("rays", found.rays);
    list("lines", found.lines);
    object.close();
  }

  static void write_summary(detail::io::TextOutput& out, const ConvexPolyhedron& found) {
    out.label("status") << status_name(found.status) << '\n';
    if (found.status == Extent::empty) return;
    out.label("dimension") << found.dimension << '\n';
    write_list(out, "vertices", found.vertices);
    if (!found.lines.empty()) write_list(out, "base points", found.base_points);
    if (!found.rays.empty()) write_list(out, "rays", found.rays);
    if (!found.lines.empty()) write_list(out, "lines", found.lines);
  }

  static void write_list(detail::io::TextOutput& out, std::string_view label,
                         const ConvexPolyhedron::Vectors& vectors) {
    constexpr std::size_t most_shown = 12;
    out.label(label) << vectors.size() << '\n';
    for (std::size_t i = 0; i < std::min(vectors.size(), most_shown); ++i) {
      out << "  (";
      out.join(vectors[i].data(), vectors[i].size(), ", ");
      out << ")\n";
    }
    if (vectors.size() > most_shown) out << "  ... (--format json lists them all)\n";
  }

  Input input_;
  Output output_;
  FacetLimit limit_;
};

}  // namespace

std::unique_ptr<Subcommand> halfspaces_command() { return std::make_unique<HalfspacesCommand>(); }

}  // namespace keel::program
