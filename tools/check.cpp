#include "detail/names.hpp"
#include "io/claim.hpp"
#include "io/text_output.hpp"
#include "keel/rational.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

std::string checked_parts(const HullClaim& claim) {
  std::vector<std::string_view> parts = {"vertices"};
  if (claim.dimension) parts.emplace_back("dimension");
  if (claim.facets) parts.emplace_back("facets");
  if (claim.simplices) parts.emplace_back("simplices");
  return detail::listed(parts);
}

class CheckCommand : public Subcommand {
 public:
  std::string name() const override { return "check"; }
  std::string summary() const override { return "Whether a claimed hull is exactly right"; }

  void declare(Arguments& arguments) override {
    input_.declare(arguments, "The points");
    arguments.text("HULL", "",
                   "The claim: JSON as keel hull writes it, a JSON list of vertices, or the output "
                   "of qconvex Fx",
                   claim_path_);
    output_.declare(arguments, {OutputFormat::text, OutputFormat::json});
    arguments.examples(
        "  keel check points.csv hull.json\n"
        "  qconvex Fx < points.txt | keel check points.txt -");
  }

  int run() override {
    if (input_.path == "-" && claim_path_ == "-") {
      throw UsageError("give the points and the claimed hull; only one can be standard input");
    }
    output_.prepare({input_.path, claim_path_});
    detail::io::ClaimFile file;
    with_input(claim_path_, [&](std::istream& in, const std::string& name) {
      file = detail::io::read_claim(in, name);
    });
    const Verdict verdict =
        input_.with_points([&](const auto& points) { return judge(points, file); });
    output_.write([&](std::ostream& out) { write(out, verdict, file.claim); });
    return verdict ? 0 : 1;
  }

 private:
  template <FileCoordinate T>
  static Verdict judge(const PointCloud<T>& points, const detail::io::ClaimFile& file) {
    const Progress progress("checking");
    return detail::io::judge_claim(points.view(), file);
  }

  void write(std::ostream& out, const Verdict& verdict, const HullClaim& claim) const {
    detail::io::TextOutput text(out);
    if (output_.format() == OutputFormat::json) {
      detail::io::JsonObject json(text);
      json.member("valid") << (verdict ? "true" : "false");
      if (!verdict) json.string("problem", verdict.problem);
      json.close();
    } else if (verdict) {
      text << "the hull is right (checked: " << checked_parts(claim) << ")\n";
    } else {
      text << "the hull is wrong: " << verdict.problem << '\n';
    }
    text.flush();
  }

  Input input_;
  Output output_;
  std::string claim_path_ = "-";
};

}  // namespace

std::unique_ptr<Subcommand> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace keel::program
