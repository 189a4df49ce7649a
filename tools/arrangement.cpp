#include "keel/arrangement.hpp"

#include <algorithm>

#include "draw/arrangement_scene.hpp"
#include "io/column_order.hpp"
#include "io/write_arrangement.hpp"
#include "program/box.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class ArrangementCommand : public Subcommand {
 public:
  std::string name() const override { return "arrangement"; }
  std::string summary() const override { return "The subdivision of the plane by lines"; }

  void declare(Arguments& arguments) override {
    arguments.flag("--list", "List the vertices, edges and faces in JSON, beside their counts",
                   writing_.list);
    arguments.option("--box", "X0,Y0,X1,Y1", "Clip the faces to the box with these two corners",
                     [this](const std::string& text) { box_ = text; });
    arguments.flag("--exact-vertices", "Write the vertices in JSON as rationals, as --exact does",
                   exact_vertices_);
    arguments.flag("--dual", "Read points p q, and arrange their dual lines px + y + q = 0", dual_);
    arguments.flag("--collinear", "Read points, and only find three of them on one line, if any",
                   collinear_);
    arguments.count("--max-edges",
                    "Give up past this many edges; 0 for no limit. The default suits the memory of "
                    "this machine",
                    options_.max_edges);
    input_.declare(arguments, "Rows a b c, each the line ax + by + c = 0");
    output_.declare(arguments, arrangement_formats(), picture_formats());
    arguments.examples(
        "  keel arrangement lines.txt --format json\n"
        "  keel arrangement lines.txt --exact --list --format json\n"
        "  keel arrangement lines.txt --box=-5,-5,5,5 -o faces.svg\n"
        "  keel arrangement points.csv --collinear");
  }

  int run() override try {
    output_.prepare({input_.path});
    input_.options.axes_by_name = dual_ || collinear_;
    return collinear_ ? find_collinear() : arrange();
  } catch (const LimitExceeded& error) {
    throw Error(std::string(error.what()) +
                "; if there is memory for more, --max-edges raises this limit");
  }

 private:
  int arrange() {
    if (writing_.list && output_.format_name() != "json") {
      throw UsageError("--list is for JSON; add --format json");
    }
    writing_.box = parse_box(box_, input_.exact);
    const Arrangement lines = input_.with_points([&](auto rows) {
      const Progress progress("arranging");
      if (input_.options.columns.empty()) {
        detail::io::order_columns(rows, detail::io::names_of_coefficients(3));
      }
      return dual_ ? arrangement(dual_lines(rows.view()), options_)
                   : arrangement(rows.view(), options_);
    });
    if (output_.wants_picture()) {
      const auto [low, high] = writing_.box ? *writing_.box : detail::io::box_around_most(lines);
      output_.draw(detail::draw::arrangement_scene(lines, clip(lines, low, high)));
      return 0;
    }
    writing_.format = output_.format();
    writing_.list = writing_.list || exact_vertices_;
    writing_.exact = exact_vertices_ || input_.exact;
    output_.write([&](std::ostream& out) { write_arrangement(out, lines, writing_); });
    return 0;
  }

  int find_collinear() const {
    if (box_ || writing_.list ||
        (output_.format_name() != "text" && output_.format_name() != "json")) {
      throw UsageError("--collinear answers in text or json, and takes neither --box nor --list");
    }
    std::size_t count = 0;
    const auto triple = input_.with_points([&](const auto& points) {
      const Progress progress("searching");
      count = points.size();
      return collinear_triple(points.view(), options_);
    });
    output_.write([&](std::ostream& out) {
      detail::io::write_collinear_triple(out, count, triple, output_.format());
    });
    return 0;
  }

  Input input_;
  Output output_;
  ArrangementOptions options_;
  ArrangementWriteOptions writing_;
  std::optional<std::string> box_;
  bool exact_vertices_ = false;
  bool dual_ = false;
  bool collinear_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> arrangement_command() { return std::make_unique<ArrangementCommand>(); }

}  // namespace keel::program
