// Captions for the algorithms that wrap the hull edge by edge.

#include <algorithm>

#include "draw/storyboard.hpp"
#include "keel/detail/hull/distinct.hpp"

namespace keel::detail::draw {
namespace {

/// Tells how the point fares against the best edge so far, and updates that. The edge's end is
/// no_index before the first offer. The caption goes on from `lead`, which names the point.
void narrate_offer(Storyboard& board, Corners& edge, Index point, const std::string& lead) {
  const Index from = edge[0];
  const Index best = edge[1];
  const bool beats = board.next_is(HullStep::pop) && board.next_is(HullStep::push, 1);
  board.show(Style::secondary, {point});
  if (best == no_index) {
    edge = board.take(HullStep::push);
    board.say(lead + " With nothing to beat, {} → {} is the first candidate.",
              {point, from, point});
    return;
  }
  const bool in_line = board.turn(from, best, point) == Sign::zero;
  if (beats) {
    board.take(HullStep::pop);
    edge = board.take(HullStep::push);
    board.say(lead + (in_line ? " It lies farther along" : " It lies to the right of") +
                  " {} → {}, so {} → {} is the better candidate.",
              {point, from, best, from, point});
    return;
  }
  board.show(Style::fresh, edge);
  board.show_dashed(Style::secondary, from, point);
  board.say(lead + (in_line ? " It lies on" : " It lies to the left of") +
                " {} → {}, so that candidate stands.",
            {point, from, best});
}

void narrate_edge_found(Storyboard& board, const Corners& edge, Index start) {
  board.show(Style::fresh, edge);
  board.show_dots(Style::fresh, edge);
  board.say(std::string("No point lies to the right of {} → {}, so it is an edge of the hull. ") +
                (edge[1] == start ? "It leads back to the start." : "Go on from its end."),
            edge);
}

/// Plays the hulls of groups of `size` points, each in its colour, and returns those hulls.
std::vector<Corners> take_groups(Storyboard& board, const Corners& points, std::size_t size) {
  std::vector<Corners> hulls;
  for (std::size_t first = 0; first < points.size(); first += size) {
    const auto group = static_cast<Index>(hulls.size());
    const auto members = std::span(points).subspan(first, std::min(size, points.size() - first));
    for (const Index point : members) board.hold(Style::muted, {point}, group);
    Corners& hull = hulls.emplace_back();
    if (members.size() == 1) hull = {members[0]};  // it has no edge to report
    for (bool closed = members.size() == 1; !closed;) {
      const Corners edge = board.take(HullStep::push, Style::muted, group);
      hull.push_back(edge[0]);
      closed = edge[1] == hull[0];
    }
    board.show(Style::secondary, hull, group);
  }
  return hulls;
}

void show_group_of(Storyboard& board, const std::vector<Corners>& hulls, Index vertex) {
  for (Index group = 0; group < hulls.size(); ++group) {
    if (std::ranges::count(hulls[group], vertex) == 0) continue;
    board.show(Style::secondary, hulls[group], group);
  }
}

/// One round of Chan's algorithm, which ends when the hull closes or the guess proves too small.
/// Returns the points that are left for the next.
Corners narrate_round(Storyboard& board, const Corners& points, std::size_t round,
                      std::size_t guess) {
  const std::string name = "Round " + std::to_string(round) + ", m = " + std::to_string(guess);
  board.set_phase(name + ": hulls of groups");
  const std::vector<Corners> hulls = take_groups(board, points, guess);
  board.say("Guess that the hull has at most " + std::to_string(guess) +
            " vertices. Split the points into groups of that many, just as they come, and find "
            "each group's hull by monotone chain.");

  board.set_phase(name + ": wrap");
  const Index start = board.peek(HullStep::consider)[0];
  Corners edge;
  std::size_t edges = 0;
  for (; board.next_is(HullStep::consider); ++edges) {
    edge = {board.take(HullStep::consider)[0], no_index};
    while (board.next_is(HullStep::tangent)) {
      const Index touched = board.take(HullStep::tangent)[1];
      show_group_of(board, hulls, touched);
      narrate_offer(board, edge, touched,
                    "A binary search finds the tangent to the next group, at {}.");
    }
    narrate_edge_found(board, edge, start);
  }

  const bool closed = edge[1] == start;
  for (std::size_t i = 0; !closed && i < edges; ++i) board.take(HullStep::pop);
  board.take_all(HullStep::pop, Style::muted);
  board.release();
  Corners left;
  for (const Corners& hull : hulls) left.insert(left.end(), hull.begin(), hull.end());
  for (const Index point : points) {
    if (std::ranges::count(left, point) == 0) board.rule_out(point);
  }
  board.say(closed ? "The hull closed after " + counted(edges, "edge") + ", within the guess."
                   : counted(edges, "edge") +
                         " have not closed the hull, so the guess was too small. Square it, and "
                         "start again with only the vertices of the groups' hulls.");
  return left;
}

}  // namespace

void narrate_jarvis(Storyboard& board) {
  board.explain(Style::secondary, "point in hand");
  board.say(
      "Wrap a string round the points. From a vertex, the next is the point that has no other to "
      "its right. Each of the h edges takes one pass over the points: O(nh).");
  const auto& events = board.events();
  Index from = std::ranges::find(events, HullStep::push, &HullEvent::step)->points[0];
  const Index start = from;
  board.show(Style::secondary, {start});
  board.say("Start at the leftmost point, {}, which must be a vertex.", {start});
  for (std::size_t number = 1; !board.done(); ++number) {
    board.set_phase("Edge " + std::to_string(number));
    Corners edge = {from, no_index};
    while (board.next_is(HullStep::consider)) {
      const Index point = board.take(HullStep::consider)[0];
      if (point != from) narrate_offer(board, edge, point, "Try point {}.");
    }
    narrate_edge_found(board, board.take(HullStep::tangent), start);
    from = edge[1];
  }
}

void narrate_chan(Storyboard& board) {
  board.explain(Style::secondary, "tangent");
  board.explain(Style::cells, "groups");
  board.explain(Style::muted, "ruled out");
  board.say(
      "Wrap as Jarvis does, but round the hulls of groups of m points, where one binary search "
      "stands for a whole group. Squaring m until the hull closes within m edges costs O(n log "
      "h).");
  Corners points = all_indices(board.point_count());
  std::size_t guess = 4;
  for (std::size_t round = 1; !board.done(); ++round) {
    points = narrate_round(board, points, round, guess);
    guess = std::min(guess * guess, board.point_count());
  }
}

}  // namespace keel::detail::draw
