// Captions for the algorithms that take the points once each, in sorted order.

#include "draw/storyboard.hpp"

namespace keel::detail::draw {
namespace {

/// The points in the order in which they are taken up.
Corners scan_order(const Storyboard& board) {
  Corners order;
  for (const HullEvent& event : board.events()) {
    if (event.step != HullStep::consider) continue;
    if (order.size() < board.point_count()) order.push_back(event.points[0]);
  }
  return order;
}

void tell_sort_by_x(Storyboard& board) {
  const Corners order = scan_order(board);
  for (std::size_t i = 1; i < order.size(); ++i) {
    board.show_dashed(Style::secondary, order[i - 1], order[i]);
  }
  board.set_phase("Sort");
  board.say("Sort the points from left to right, and upward where x is equal: from {} to {}.",
            {order.front(), order.back()});
}

/// One pass over all the points, with a stack that keeps only left turns. `goal` is what it makes.
void tell_scan(Storyboard& board, const std::string& goal) {
  Corners stack;
  for (std::size_t taken = 0; taken < board.point_count(); ++taken) {
    const Index point = board.take(HullStep::consider)[0];
    for (; board.next_is(HullStep::pop); stack.pop_back()) {
      const Corners edge = board.take(HullStep::pop);
      const bool straight = board.turn(edge[0], edge[1], point) == Sign::zero;
      board.show_dashed(Style::secondary, edge[1], point);
      board.show(Style::secondary, {point});
      board.show(Style::highlight, {edge[1]});
      board.say(std::string("{} → {} → {} ") + (straight ? "goes straight on" : "turns right") +
                    ", so {} is no corner of the " + goal + ". Pop it from the stack.",
                {edge[0], edge[1], point, edge[1]});
    }
    board.show(Style::secondary, {point});
    if (!stack.empty()) board.take(HullStep::push);
    if (stack.empty()) {
      board.say("Start the " + goal + " with {} on the stack.", {point});
    } else if (stack.size() == 1) {
      board.say("Only {} is on the stack, so there is no turn to test. Push {}.",
                {stack[0], point});
    } else {
      board.say("{} → {} → {} turns left, so the chain stays convex. Push {}.",
                {stack.end()[-2], stack.back(), point, point});
    }
    stack.push_back(point);
  }
}

}  // namespace

void tell_monotone_chain(Storyboard& board) {
  board.explain(Style::secondary, "point in hand");
  board.say(
      "The lower and the upper side of a hull each turn only left. Build one after the other, on a "
      "stack from which any other turn is popped. The sort sets the cost: O(n log n).");
  tell_sort_by_x(board);
  board.set_phase("Lower hull, left to right");
  tell_scan(board, "lower hull");
  board.say("The lower hull is complete. The same scan, run backward, gives the upper hull.");
  board.set_phase("Upper hull, right to left");
  tell_scan(board, "upper hull");
}

void tell_graham(Storyboard& board) {
  board.explain(Style::secondary, "point in hand");
  board.say(
      "Visit the points by their angle about one vertex, and keep on a stack only those at which "
      "the walk turns left. The sort sets the cost: O(n log n).");
  const Corners order = scan_order(board);
  for (const Index point : order) board.show_dashed(Style::secondary, order[0], point);
  board.show(Style::secondary, {order[0]});
  board.set_phase("Sort");
  board.say(
      "The leftmost point, {}, must be a vertex. Sort the others counterclockwise about it, from "
      "{} "
      "to {}. A left-or-right test compares two, so no angle is computed.",
      {order[0], order[1], order.back()});
  board.set_phase("Scan");
  tell_scan(board, "hull");
  board.say("No points remain. The edge from {} back to {} closes the hull.",
            board.take(HullStep::push));
}

void tell_incremental(Storyboard& board) {
  board.explain(Style::secondary, "point in hand, tangents");
  board.explain(Style::muted, "ruled out");
  board.say(
      "Add the points from left to right, so that each lies outside the hull so far. Join it to "
      "that hull by two tangents, found by binary search: O(n log n).");
  tell_sort_by_x(board);
  board.set_phase("Add the points");
  const Index first = board.take(HullStep::consider)[0];
  board.show(Style::secondary, {first});
  board.say("The hull of the first point, {}, is that point.", {first});
  while (!board.done()) {
    const Index point = board.take(HullStep::consider)[0];
    const Index from = board.take(HullStep::tangent)[0];
    const Index to = board.take(HullStep::tangent)[1];
    board.show(Style::secondary, {point});
    board.show_dashed(Style::secondary, from, point);
    if (from == to) {
      board.say("Next is {}. All points so far lie on a line, so both tangents touch {}.",
                {point, from});
    } else {
      board.show_dashed(Style::secondary, point, to);
      board.say("Next is {}. Its tangents touch the hull so far at {} and {}.", {point, from, to});
    }
    const std::vector<Corners> hidden = board.take_all(HullStep::pop);
    for (std::size_t i = 1; i < hidden.size(); ++i) board.rule_out(hidden[i][0]);
    board.take_all(HullStep::push);
    board.show(Style::secondary, {point});
    if (hidden.empty()) {
      board.say("The hull is now the segment from {} to {}.", {from, point});
    } else {
      board.say("The tangents become edges, in place of the " + counted(hidden.size(), "edge") +
                    " that {} sees between them.",
                {point});
    }
  }
}

}  // namespace keel::detail::draw
