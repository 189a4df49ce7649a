#pragma once

// Turns a hull algorithm's events into a trace. A narrator takes events, which change the lasting
// marks, adds marks for the moment, and closes each step by saying its caption.

#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "draw/scene.hpp"
#include "keel/hull/observer.hpp"
#include "keel/kernel/sign.hpp"

namespace keel::detail::draw {

/// Positions in Trace::dots.
using Corners = std::vector<Index>;

struct HullEvent {
  HullStep step;
  Corners points;
};

class Storyboard {
 public:
  using Turn = std::function<Sign(Index, Index, Index)>;

  /// `turn` is the exact orientation of three of the trace's dots, in the plane.
  Storyboard(Trace& trace, std::vector<HullEvent> events, Turn turn);

  const std::vector<HullEvent>& events() const { return events_; }
  bool done() const { return next_ == events_.size(); }
  bool next_is(HullStep step, std::size_t ahead = 0) const;

  /// The points of the next event. Throws unless it is of this kind.
  const Corners& peek(HullStep step) const;

  /// The same, and plays the event. An edge or face that comes is green at first and then lasts in
  /// `style`; one that goes is red for a step; a discarded point turns pale.
  Corners take(HullStep step, Style style = Style::result, Index group = no_index);

  /// The points of the next events, for as long as they are of this kind. They are not played.
  std::vector<Corners> peek_all(HullStep step) const;

  /// Takes events for as long as they are of this kind.
  std::vector<Corners> take_all(HullStep step, Style style = Style::result);

  /// Takes the discards that come next, and returns how many points went.
  std::size_t take_discards();

  /// Marks for this step alone.
  void show(Style style, Corners corners, Index group = no_index);
  void show_dashed(Style style, Index from, Index to);
  void show_dots(Style style, std::span<const Index> points);

  /// Marks from now until release() ends them all.
  void hold(Style style, Corners corners, Index group = no_index);
  void release();

  /// The ends of a vertical line across the picture, half way between two points.
  Corners vertical_between(Index a, Index b);

  /// Adds an empty list beside the picture, and returns its number.
  std::size_t add_list(std::string name);

  /// Puts a point at the end of a list, or gives it this style if it is there.
  void enlist(std::size_t list, Style style, Index point);

  /// The same for this step alone.
  void show_in(std::size_t list, Style style, Index point);

  /// Takes a point off a list from this step on.
  void delist(std::size_t list, Index point);

  /// Turns a point pale from now on.
  void rule_out(Index point);

  /// Ends the lasting edges and faces, and the marks that are held.
  void clear();

  void set_phase(std::string phase) { phase_ = std::move(phase); }

  /// Closes the step. Each {} in the caption becomes the input index of the next of `named`.
  void say(const std::string& caption, const Corners& named = {});

  /// Adds a line to the legend.
  void explain(Style style, std::string meaning);

  std::size_t point_count() const { return point_count_; }
  Sign turn(Index a, Index b, Index c) const { return turn_(a, b, c); }

 private:
  std::size_t now() const { return trace_.steps.size(); }
  void add(Style style, const Corners& corners, Index group);
  void remove(Style style, const Corners& corners);

  Trace& trace_;
  std::vector<HullEvent> events_;
  Turn turn_;
  std::size_t point_count_;
  std::size_t next_ = 0;
  std::string phase_;
  std::map<std::pair<Style, Corners>, std::size_t> lasting_;  // positions in trace_.marks
  std::vector<std::size_t> held_;                             // likewise
};

// The narrators. Each takes all the events of its algorithm.
void narrate_monotone_chain(Storyboard& board);
void narrate_graham(Storyboard& board);
void narrate_incremental(Storyboard& board);
void narrate_jarvis(Storyboard& board);
void narrate_chan(Storyboard& board);
void narrate_mergehull(Storyboard& board);
void narrate_quickhull(Storyboard& board);
void narrate_kirkpatrick_seidel(Storyboard& board);
void narrate_quickhull_3d(Storyboard& board);

}  // namespace keel::detail::draw
