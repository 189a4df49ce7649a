// Captions for the algorithms that divide and conquer.

#include <algorithm>

#include "draw/storyboard.hpp"

namespace keel::detail::draw {
namespace {

void narrate_first_chord(Storyboard& board) {
  board.explain(Style::secondary, "beyond the chord");
  board.explain(Style::muted, "ruled out");
  board.set_phase("First chord");
  const Corners chord = board.take_all(HullStep::push).at(0);
  const std::size_t on_chord = board.take_discards();
  board.say(
      "The leftmost point, {}, and the rightmost, {}, are vertices. The chord between them "
      "parts the points below from those above." +
          (on_chord > 0 ? " That rules out " + counted(on_chord, "point") + " on it." : ""),
      chord);
}

/// Marks the chord and the points beyond it, and returns how many there are.
std::size_t show_beyond(Storyboard& board, const Corners& chord) {
  std::size_t count = 0;
  for (Index point = 0; point < board.point_count(); ++point) {
    if (board.turn(chord[0], chord[1], point) != Sign::negative) continue;
    board.show(Style::secondary, {point});
    ++count;
  }
  board.show(Style::secondary, chord);
  return count;
}

/// The next chord to be replaced. It is reported only after the search beyond it.
class ChordQueue {
 public:
  explicit ChordQueue(const Storyboard& board) : events_(board.events()) {}

  const Corners& next() {
    while (events_.at(position_).step != HullStep::pop) ++position_;
    return events_[position_++].points;
  }

 private:
  const std::vector<HullEvent>& events_;
  std::size_t position_ = 0;
};

/// Plays the discards that come next, and returns a sentence on them, if there are any.
std::string rule_out_enclosed(Storyboard& board) {
  const std::size_t inside = board.take_discards();
  return inside == 0 ? "" : " That encloses, and so rules out, " + counted(inside, "point") + ".";
}

/// Plays a chord's replacement, and returns a sentence on the points that this rules out.
std::string replace_chord(Storyboard& board) {
  board.take(HullStep::pop);
  board.take_all(HullStep::push);
  return rule_out_enclosed(board);
}

/// Shows a bridge's ends as they walk outward from `start`, the nearest points of the halves. The
/// algorithm reports only the bridge and the two paths that it replaces, so this retraces
/// find_bridge along those paths.
void narrate_walk(Storyboard& board, const Corners& bridge, const Corners& start,
                  const std::string& side, const std::string& beyond) {
  Corners first = {bridge[0]};  // each path has the walking end at its back
  Corners second = {start[1]};
  for (const Corners& edge : board.peek_all(HullStep::pop)) {
    (first.back() == start[0] ? second : first).push_back(edge[1]);
  }
  std::ranges::reverse(second);
  std::vector<Corners> tried;
  const auto show_tries = [&] {
    for (const Corners& ends : tried) board.show_dashed(Style::muted, ends[0], ends[1]);
    tried.push_back({first.back(), second.back()});
    board.show(Style::secondary, tried.back());
    board.show_dots(Style::secondary, tried.back());
  };
  show_tries();
  board.say("Start the " + side + " bridge at {} and {}, the points next to the dividing line.",
            start);
  while (first.size() > 1 || second.size() > 1) {
    const Corners ends = tried.back();
    const bool first_walks =
        first.size() > 1 && board.turn(first.end()[-2], ends[0], ends[1]) != Sign::positive;
    Corners& path = first_walks ? first : second;
    const Index from = path.back();
    path.pop_back();
    const bool in_line = board.turn(ends[0], ends[1], path.back()) == Sign::zero;
    show_tries();
    board.say("{} lies " + (in_line ? "on" : beyond) +
                  " the line through {} and {}, so the end at {} walks on to it.",
              {path.back(), ends[0], ends[1], from});
  }
}

void narrate_bridge(Storyboard& board, const Corners& start, const std::string& side,
                    const std::string& beyond) {
  const Corners bridge = board.take(HullStep::tangent);
  narrate_walk(board, bridge, start, side, beyond);
  const std::size_t gone = board.take_all(HullStep::pop).size();
  board.take(HullStep::push);
  board.say("The " + side + " bridge joins {} and {}, since no point of either half lies " +
                beyond + " it." + (gone == 0 ? "" : " It replaces " + counted(gone, "edge") + "."),
            bridge);
}

void narrate_merge(Storyboard& board, const Corners& left, const Corners& right) {
  board.set_phase("Merge " + std::to_string(left.size()) + " + " + std::to_string(right.size()));
  if (left.size() + right.size() == 2) {
    for (int side = 0; side < 2; ++side) {
      board.take(HullStep::tangent);
      board.take(HullStep::push);
    }
    board.say("The halving ends at single points. {} and {} merge into a segment.",
              {left[0], right[0]});
    return;
  }
  board.hold(Style::input, board.vertical_between(left.back(), right[0]));
  for (const Index point : left) board.hold(Style::result, {point}, 0);
  for (const Index point : right) board.hold(Style::result, {point}, 1);
  board.say("Both halves have their hulls: " + counted(left.size(), "point") +
            " left of the dividing line and " + std::to_string(right.size()) +
            " right of it. Two bridges will join them.");
  narrate_bridge(board, {left.back(), right[0]}, "lower", "below");
  narrate_bridge(board, {right[0], left.back()}, "upper", "above");
  board.release();
}

void narrate_cone(Storyboard& board) {
  const Index apex = board.take(HullStep::consider)[0];
  const auto say = [&](const std::string& caption) {
    board.show(Style::secondary, {apex});
    board.say(caption, {apex});
  };
  say("Take a face that still has points outside it. The farthest of them is {}.");
  const std::size_t seen = board.take_all(HullStep::visible).size();
  say("Point {} sees " + counted(seen, "face") + ". A face that it sees cannot stay on the hull.");

  const std::vector<Corners> horizon = board.take_all(HullStep::horizon);
  for (const Corners& edge : horizon) {
    board.show(Style::secondary, edge);
    board.show_dashed(Style::secondary, edge[0], apex);
  }
  say("Remove what {} sees. The rim of the hole is the horizon, a loop of " +
      counted(horizon.size(), "edge") + ".");

  const std::size_t added = board.take_all(HullStep::add_facet).size();
  const std::string enclosed = rule_out_enclosed(board);
  say("Join {} to the horizon by " + counted(added, "new face") +
      ", which take over the points outside the old." + enclosed);
}

}  // namespace

void narrate_quickhull(Storyboard& board) {
  board.say(
      "The point farthest beyond a chord of the hull is a vertex, and it splits the chord in two. "
      "Repeat until no chord has points beyond it: O(n log h) if the splits are even, O(nh) at "
      "worst.");
  narrate_first_chord(board);
  board.set_phase("Split the chords");
  while (!board.done()) {
    const Index farthest = board.take(HullStep::consider)[0];
    const Corners chord = board.peek(HullStep::pop);
    const std::size_t beyond = show_beyond(board, chord);
    board.show(Style::fresh, {farthest});
    board.say("The chord {} → {} has " + counted(beyond, "point") +
                  " beyond it. The farthest, {}, must be a vertex.",
              {chord[0], chord[1], farthest});
    board.say("Replace the chord by {} → {} → {}." + replace_chord(board),
              {chord[0], farthest, chord[1]});
  }
}

void narrate_kirkpatrick_seidel(Storyboard& board) {
  board.say(
      "Marriage before conquest: split the points at their median x, find the hull's edge across "
      "the split first, and only then turn to what is left on each side. O(n log h).");
  narrate_first_chord(board);
  board.set_phase("Find the bridges");
  for (ChordQueue chords(board); !board.done();) {
    const Corners& chord = chords.next();
    const Index median = board.take(HullStep::consider)[0];
    const std::size_t beyond = show_beyond(board, chord);
    const Corners split = board.vertical_between(median, median);
    board.show_dashed(Style::input, split[0], split[1]);
    board.say("The chord {} → {} has " + counted(beyond, "point") +
                  " beyond it. Split at the median x, that of {}.",
              {chord[0], chord[1], median});

    const Corners bridge = board.take(HullStep::tangent);
    board.show_dashed(Style::input, split[0], split[1]);
    board.show(Style::fresh, bridge);
    board.say(
        "The bridge, the hull's edge across the split, is {} → {}. Prune and search finds it in "
        "linear time: pair the points, test the median slope, drop a quarter, and repeat.",
        bridge);
    board.say("Replace the chord by a path over the bridge {} → {}." + replace_chord(board),
              bridge);
  }
}

void narrate_mergehull(Storyboard& board) {
  board.explain(Style::secondary, "bridge on its walk");
  board.explain(Style::cells, "halves");
  board.say(
      "Sort the points by x, and halve them again and again. The hulls of two halves merge in "
      "linear time, by a lower and an upper bridge: O(n log n).");
  std::vector<Corners> parts;
  while (!board.done()) {
    for (Corners& point : board.take_all(HullStep::consider)) parts.push_back(std::move(point));
    const Corners right = std::move(parts.back());
    parts.pop_back();
    narrate_merge(board, parts.back(), right);
    parts.back().insert(parts.back().end(), right.begin(), right.end());
  }
}

void narrate_quickhull_3d(Storyboard& board) {
  board.explain(Style::secondary, "point in hand, horizon");
  board.explain(Style::muted, "ruled out");
  board.say(
      "Grow a solid from a tetrahedron. Each point outside waits at one face that it sees, and the "
      "farthest point of a face is added next. About O(n log n), and O(n²) at worst.");
  board.set_phase("First tetrahedron");
  board.take_all(HullStep::add_facet);
  const std::string enclosed = rule_out_enclosed(board);
  board.say("Four points that lie far apart, and not in a plane, make the first solid." + enclosed);
  for (std::size_t round = 1; !board.done(); ++round) {
    board.set_phase("Round " + std::to_string(round));
    narrate_cone(board);
  }
}

}  // namespace keel::detail::draw
