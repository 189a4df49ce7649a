#include "draw/storyboard.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "draw/frame.hpp"
#include "keel/error.hpp"

namespace keel::detail::draw {
namespace {

constexpr std::size_t for_ever = std::numeric_limits<Index>::max();

[[noreturn]] void throw_unexpected_event() {
  throw Error("the algorithm reported a step that the trace cannot explain");
}

/// A face may be reported from any of its corners.
Corners from_lowest(Corners corners) {
  if (corners.size() > 2) std::ranges::rotate(corners, std::ranges::min_element(corners));
  return corners;
}

}  // namespace

Storyboard::Storyboard(Trace& trace, std::vector<HullEvent> events, Turn turn)
    : trace_(trace),
      events_(std::move(events)),
      turn_(std::move(turn)),
      point_count_(trace.dots.size()) {}

bool Storyboard::next_is(HullStep step, std::size_t ahead) const {
  return next_ + ahead < events_.size() && events_[next_ + ahead].step == step;
}

const Corners& Storyboard::peek(HullStep step) const {
  if (!next_is(step)) throw_unexpected_event();
  return events_[next_].points;
}

std::vector<Corners> Storyboard::peek_all(HullStep step) const {
  std::vector<Corners> coming;
  while (next_is(step, coming.size())) coming.push_back(events_[next_ + coming.size()].points);
  return coming;
}

Corners Storyboard::take(HullStep step, Style style, Index group) {
  const Corners& points = peek(step);
  ++next_;
  switch (step) {
    case HullStep::push:
    case HullStep::add_facet:
      add(style, points, group);
      break;
    case HullStep::pop:
    case HullStep::visible:
      remove(style, points);
      break;
    case HullStep::discard:
      for (const Index point : points) rule_out(point);
      break;
    case HullStep::consider:
    case HullStep::tangent:
    case HullStep::horizon:
      break;
  }
  return points;
}

std::vector<Corners> Storyboard::take_all(HullStep step, Style style) {
  std::vector<Corners> taken;
  while (next_is(step)) taken.push_back(take(step, style));
  return taken;
}

std::size_t Storyboard::take_discards() {
  std::size_t count = 0;
  for (const Corners& points : take_all(HullStep::discard)) {
    show_dots(Style::highlight, points);
    count += points.size();
  }
  return count;
}

void Storyboard::add(Style style, const Corners& corners, Index group) {
  const bool fresh = style == Style::result;
  if (fresh) show(Style::fresh, corners);
  lasting_[{style, from_lowest(corners)}] = trace_.marks.size();
  trace_.marks.push_back({style, corners, now() + (fresh ? 1 : 0), for_ever, false, group});
}

void Storyboard::remove(Style style, const Corners& corners) {
  const auto found = lasting_.find({style, from_lowest(corners)});
  if (found == lasting_.end()) throw_unexpected_event();
  trace_.marks[found->second].until = now();
  lasting_.erase(found);
  if (style == Style::result) {
    trace_.marks.push_back({Style::highlight, corners, now(), now() + 1, corners.size() == 2});
  }
}

void Storyboard::show(Style style, Corners corners, Index group) {
  trace_.marks.push_back({style, std::move(corners), now(), now() + 1, false, group});
}

void Storyboard::show_dashed(Style style, Index from, Index to) {
  trace_.marks.push_back({style, {from, to}, now(), now() + 1, true});
}

void Storyboard::show_dots(Style style, std::span<const Index> points) {
  for (const Index point : points) show(style, {point});
}

void Storyboard::hold(Style style, Corners corners, Index group) {
  held_.push_back(trace_.marks.size());
  trace_.marks.push_back({style, std::move(corners), now(), for_ever, false, group});
}

void Storyboard::release() {
  for (const std::size_t mark : held_) trace_.marks[mark].until = now();
  held_.clear();
}

Corners Storyboard::vertical_between(Index a, Index b) {
  Box box;
  for (const Dot& other : trace_.dots) box.add(other.at);
  const double x = std::midpoint(trace_.dots[a].at[0], trace_.dots[b].at[0]);
  const auto first = static_cast<Index>(trace_.dots.size());
  trace_.dots.insert(trace_.dots.end(), {Dot{{x, box.low[1], 0}}, Dot{{x, box.high[1], 0}}});
  return {first, first + 1};
}

std::size_t Storyboard::add_list(std::string name) {
  trace_.lists.push_back({std::move(name)});
  return trace_.lists.size() - 1;
}

void Storyboard::enlist(std::size_t list, Style style, Index point) {
  trace_.lists[list].marks.push_back({style, {point}, now(), for_ever});
}

void Storyboard::show_in(std::size_t list, Style style, Index point) {
  trace_.lists[list].marks.push_back({style, {point}, now(), now() + 1});
}

void Storyboard::delist(std::size_t list, Index point) {
  for (Trace::Mark& mark : trace_.lists[list].marks) {
    if (mark.corners[0] == point) mark.until = std::min(mark.until, now());
  }
}

void Storyboard::rule_out(Index point) {
  trace_.marks.push_back({Style::muted, {point}, now(), for_ever});
}

void Storyboard::clear() {
  for (const auto& [shape, mark] : lasting_) trace_.marks[mark].until = now();
  lasting_.clear();
  release();
}

void Storyboard::say(const std::string& caption, const Corners& named) {
  std::string text = caption;
  for (const Index point : named) {
    const std::size_t gap = text.find("{}");
    if (gap != std::string::npos) text.replace(gap, 2, std::to_string(trace_.dots[point].index));
  }
  trace_.steps.push_back({phase_, std::move(text), named});
}

void Storyboard::explain(Style style, std::string meaning) {
  trace_.legend.push_back({style, std::move(meaning)});
}

}  // namespace keel::detail::draw
