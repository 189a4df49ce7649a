// Captions for the algorithms that wrap the hull edge by edge.

#include <algorithm>

#include "draw/storyboard.hpp"

namespace keel::detail::draw {
namespace {

/// Tells how the point fares against the best edge so far, and updates that. The edge's end is
/// no_index before the first offer. The caption goes on from `lead`, which names the point.
void tell_offer(Storyboard& board, Corners& edge, Index point, const std::string& lead) {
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

void tell_edge_found(Storyboard& board, const Corners& edge, Index start) {
  board.show(Style::fresh, edge);
  board.show_dots(Style::fresh, edge);
  board.say(std::string("No point lies to the right of {} → {}, so it is an edge of the hull. ") +
                (edge[1] == start ? "It leads back to the start." : "Go on from its end."),
            edge);
}

/// Marks the cycle of edges through the vertex.
void show_group(Storyboard& board, const std::vector<Corners>& edges, Index vertex) {
  for (Index from = vertex;;) {
    const auto edge = std::ranges::find(edges, from, [](const Corners& ends) { return ends[0]; });
    if (edge == edges.end()) return;  // a group of one point
    board.show(Style::secondary, *edge);
    from = (*edge)[1];
    if (from == vertex) return;
  }
}

/// One round of Chan's algorithm, which ends when the hull closes or the guess proves too small.
void tell_round(Storyboard& board, std::size_t round, std::size_t guess) {
  const std::string name = "Round " + std::to_string(round) + ", m = " + std::to_string(guess);
  board.set_phase(name + ": hulls of groups");
  const std::vector<Corners> group_edges = board.take_all(HullStep::push, Style::muted);
  for (const Corners& edge : group_edges) board.show(Style::secondary, edge);
  board.say("Guess that the hull has at most " + std::to_string(guess) +
            " vertices. Split the points into groups of that many, in input order, and find each "
            "group's hull by monotone chain.");

  board.set_phase(name + ": wrap");
  const Index start = board.peek(HullStep::consider)[0];
  Corners edge;
  std::size_t edges = 0;
  for (; board.next_is(HullStep::consider); ++edges) {
    edge = {board.take(HullStep::consider)[0], no_index};
    while (board.next_is(HullStep::tangent)) {
      const Index touched = board.take(HullStep::tangent)[1];
      show_group(board, group_edges, touched);
      tell_offer(board, edge, touched,
                 "A binary search finds the tangent to the next group, at {}.");
    }
    tell_edge_found(board, edge, start);
  }

  const bool closed = edge[1] == start;
  for (std::size_t i = 0; !closed && i < edges; ++i) board.take(HullStep::pop);
  board.take_all(HullStep::pop, Style::muted);
  board.say(closed ? "The hull closed after " + counted(edges, "edge") + ", within the guess."
                   : counted(edges, "edge") +
                         " have not closed the hull, so the guess was too small. Square it, and "
                         "start again with only the vertices of the groups' hulls.");
}

}  // namespace

void tell_jarvis(Storyboard& board) {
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
      if (point != from) tell_offer(board, edge, point, "Try point {}.");
    }
    tell_edge_found(board, board.take(HullStep::tangent), start);
    from = edge[1];
  }
}

void tell_chan(Storyboard& board) {
  board.explain(Style::secondary, "group in hand");
  board.explain(Style::muted, "other groups");
  board.say(
      "Wrap as Jarvis does, but round the hulls of groups of m points, where one binary search "
      "stands for a whole group. Squaring m until the hull closes within m edges costs O(n log "
      "h).");
  std::size_t guess = 4;
  for (std::size_t round = 1; !board.done(); ++round) {
    tell_round(board, round, guess);
    guess = std::min(guess * guess, board.point_count());
  }
}

}  // namespace keel::detail::draw
