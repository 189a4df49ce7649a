#include "keel/generate.hpp"

#include "detail/names.hpp"
#include "io/text_output.hpp"
#include "keel/error.hpp"
#include "platform/io/decimal.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

double parse_share(const std::string& text) {
  double share = -1;
  const char* const end =
      detail::parse_finite_double(text.data(), text.data() + text.size(), share);
  if (end == text.data() + text.size() && share >= 0 && share <= 1) return share;
  throw Error("\"" + text + "\" is not a number from 0 to 1");
}

class GenerateCommand : public Subcommand {
 public:
  std::string name() const override { return "generate"; }
  std::string summary() const override { return "Random points, the same for the same seed"; }

  void declare(Arguments& arguments) override {
    std::vector<std::string_view> sets;
    for (const PointSet set : point_sets()) sets.push_back(name_of(set));
    arguments.option("SET", "", "One of " + detail::listed(sets),
                     [this](const std::string& name) { set_ = point_set_named(name); });
    arguments.require_last();
    arguments.count("COUNT,-n,--count", "How many points; 1000 by default", count_);
    arguments.count("-d,--dimension", "Coordinates a point; 2 by default", dimension_, 1,
                    max_dimension);
    arguments.count("--seed", "The seed; 1 by default", options_.seed);
    arguments.option("--alpha", "SHARE",
                     "The share of the set alpha that is on the sphere; 0.5 by default",
                     [this](const std::string& text) { options_.alpha = parse_share(text); });
    output_.declare(arguments, point_formats());
    arguments.examples(
        "  keel generate ball 1e6 -d 3 -o ball.txt\n"
        "  keel generate alpha 200000 --alpha 0.1 --seed 7 | keel hull\n"
        "  keel generate cube 100 -d 4 --format qhull | qconvex Fx");
  }

  int run() override {
    output_.prepare();
    output_.write([&](std::ostream& out, Progress& progress) {
      detail::io::PointWriter writer(out, output_.format(), count_, dimension_);
      std::size_t done = 0;
      generate_chunks(set_, count_, dimension_, options_, [&](std::span<const double> rows) {
        const PointView<double> points(rows.data(), rows.size() / dimension_, dimension_);
        writer.write(points);
        done += points.size();
        progress.report(done, count_);
      });
      writer.finish();
    });
    return 0;
  }

 private:
  PointSet set_ = PointSet::cube;
  std::size_t count_ = 1000;
  std::size_t dimension_ = 2;
  GenerateOptions options_;
  Output output_;
};

}  // namespace

std::unique_ptr<Subcommand> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace keel::program
