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

void narrate_sort_by_x(Storyboard& board) {
  const Corners order = scan_order(board);
  for (std::size_t i = 1; i < order.size(); ++i) {
    board.show_dashed(Style::secondary, order[i - 1], order[i]);
  }
  board.set_phase("Sort");
  board.say("Sort the points from left to right, and upward where x is equal: from {} to {}.",
            {order.front(), order.back()});
}

/// The lists that stand beside the picture of a scan.
struct ScanLists {
  explicit ScanLists(Storyboard& board)
      : sorted(board.add_list("Sorted")),
        stack(board.add_list("Stack, from the bottom")),
        popped(board.add_list("Popped")) {
    board.explain(Style::secondary, "point in hand");
    board.explain(Style::muted, "popped");
  }

  std::size_t sorted;
  std::size_t stack;
  std::size_t popped;
};

/// Empties the stack and the popped points, and lists all points as not yet taken.
void reset_lists(Storyboard& board, const ScanLists& lists) {
  board.release();
  for (const Index point : scan_order(board)) {
    board.delist(lists.stack, point);
    board.delist(lists.popped, point);
    board.enlist(lists.sorted, Style::input, point);
  }
}

void show_in_hand(Storyboard& board, const ScanLists& lists, Index point) {
  board.show(Style::secondary, {point});
  board.show_in(lists.sorted, Style::secondary, point);
}

void narrate_pop(Storyboard& board, const ScanLists& lists, Index point, const std::string& goal) {
  const Corners edge = board.take(HullStep::pop);
  const Index top = edge[1];
  const bool straight = board.turn(edge[0], top, point) == Sign::zero;
  show_in_hand(board, lists, point);
  board.show_dashed(Style::secondary, top, point);
  board.show(Style::highlight, {top});
  board.show_in(lists.stack, Style::highlight, top);
  board.say(std::string("{} → {} → {} ") + (straight ? "goes straight on" : "turns right") +
                ", so {} is no corner of the " + goal + ". Pop it from the stack.",
            {edge[0], top, point, top});
  board.delist(lists.stack, top);
  board.enlist(lists.popped, Style::muted, top);
  board.enlist(lists.sorted, Style::muted, top);
  board.hold(Style::muted, {top});
}

/// One pass over all the points, with a stack that keeps only left turns. `goal` is what it makes.
void narrate_scan(Storyboard& board, const ScanLists& lists, const std::string& goal) {
  Corners stack;
  for (std::size_t taken = 0; taken < board.point_count(); ++taken) {
    const Index point = board.take(HullStep::consider)[0];
    for (; board.next_is(HullStep::pop); stack.pop_back()) narrate_pop(board, lists, point, goal);
    board.enlist(lists.sorted, Style::result, point);
    board.enlist(lists.stack, Style::result, point);
    board.show_in(lists.stack, Style::fresh, point);
    show_in_hand(board, lists, point);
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

void narrate_monotone_chain(Storyboard& board) {
  const ScanLists lists(board);
  board.say(
      "The lower and the upper side of a hull each turn only left. Build one after the other, on a "
      "stack from which any other turn is popped. The sort sets the cost: O(n log n).");
  reset_lists(board, lists);
  narrate_sort_by_x(board);
  board.set_phase("Lower hull, left to right");
  narrate_scan(board, lists, "lower hull");
  board.say("The lower hull is complete. The same scan, run backward, gives the upper hull.");
  reset_lists(board, lists);
  board.set_phase("Upper hull, right to left");
  narrate_scan(board, lists, "upper hull");
}

void narrate_graham(Storyboard& board) {
  const ScanLists lists(board);
  board.say(
      "Visit the points by their angle about one vertex, and keep on a stack only those at which "
      "the walk turns left. The sort sets the cost: O(n log n).");
  const Corners order = scan_order(board);
  for (const Index point : order) board.show_dashed(Style::secondary, order[0], point);
  board.show(Style::secondary, {order[0]});
  reset_lists(board, lists);
  board.set_phase("Sort");
  board.say(
      "The leftmost point, {}, must be a vertex. Sort the others counterclockwise about it, from "
      "{} to {}. A left-or-right test compares two, so no angle is computed.",
      {order[0], order[1], order.back()});
  board.set_phase("Scan");
  narrate_scan(board, lists, "hull");
  board.say("No points remain. The edge from {} back to {} closes the hull.",
            board.take(HullStep::push));
}

void narrate_incremental(Storyboard& board) {
  board.explain(Style::secondary, "point in hand, tangents");
  board.explain(Style::muted, "ruled out");
  board.say(
      "Add the points from left to right, so that each lies outside the hull so far. Join it to "
      "that hull by two tangents, found by binary search: O(n log n).");
  narrate_sort_by_x(board);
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
