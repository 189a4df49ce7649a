#pragma once

#include <concepts>
#include <type_traits>
#include <vector>

#include "convex/floating/vector.hpp"

namespace keel::detail::floating {

/// Stands for a width that is known only at run time.
inline constexpr std::size_t run_time_width = 0;

/// Wolfe's algorithm in doubles, as Corral is in rationals: a few labelled points, and positive
/// weights that give the point of their hull nearest the origin. It only guesses, and whoever uses
/// the guess must check it.
template <std::size_t Width, std::regular Label>
class FloatCorral {
 public:
  explicit FloatCorral(std::size_t width = Width) : width_(width) {
    if constexpr (Width == run_time_width) {
      const std::size_t most = width + 1;
      for (auto* rows : {&points_, &basis_, &parts_}) rows->resize(most * most);
      for (auto* row : {&inverse_squares_, &weights_, &target_, &nearest_}) row->resize(most);
      labels_.resize(most);
    }
  }

  std::size_t width() const { return Width == run_time_width ? width_ : Width; }
  std::size_t size() const { return size_; }
  const double* point(std::size_t i) const { return &points_[i * width()]; }
  const Label& label(std::size_t i) const { return labels_[i]; }
  double weight(std::size_t i) const { return weights_[i]; }
  const double* nearest() const { return nearest_.data(); }
  double squared_distance() const { return dot(nearest(), nearest(), width()); }

  bool has(const Label& label) const {
    return std::find(labels_.data(), labels_.data() + size_, label) != labels_.data() + size_;
  }

  void start(const double* first, const Label& label) {
    size_ = 0;
    append(first, label);
    weights_[0] = 1;
    std::copy_n(first, width(), nearest_.begin());
    factored_ = 1;
  }

  /// Takes in a point that should bring nearest() closer. Returns false if rounding prevents that.
  bool add(const double* next, const Label& label) {
    if (size_ > width()) return false;
    append(next, label);
    settle();
    return labels_[size_ - 1] == label;
  }

  /// Moves every point by the same step, to point_of(label). Their edges need no new basis.
  template <std::invocable<Label> PointOf>
  void shift(const PointOf& point_of) {
    for (std::size_t i = 0; i < size_; ++i) {
      std::copy_n(point_of(labels_[i]), width(), &points_[i * width()]);
    }
    settle();
  }

 private:
  template <std::regular Item, std::size_t Count>
  using Store =
      std::conditional_t<Width == run_time_width, std::vector<Item>, std::array<Item, Count>>;
  using Rows = Store<double, (Width + 1) * (Width + 1)>;
  using Row = Store<double, Width + 1>;

  void append(const double* next, const Label& label) {
    std::copy_n(next, width(), &points_[size_ * width()]);
    labels_[size_] = label;
    weights_[size_++] = 0;
  }

  /// Drops points until the nearest point of their flat lies inside their hull.
  void settle() {
    do {
      while (!factor()) drop(factored_);
      find_affine_minimum();
    } while (!move_to_target());
  }

  void drop(std::size_t i) {
    for (std::size_t j = i + 1; j < size_; ++j) {
      std::copy_n(point(j), width(), &points_[(j - 1) * width()]);
      labels_[j - 1] = labels_[j];
      weights_[j - 1] = weights_[j];
    }
    --size_;
    factored_ = std::clamp<std::size_t>(i, 1, factored_);
  }

  /// Takes from the vector its parts along basis vectors 1 to `end` - 1, and stores those parts.
  /// If little remains, a second pass makes its direction accurate.
  void project(double* vector, std::size_t end, double* parts) const {
    const double little = 0x1p-8 * dot(vector, vector, width());
    std::fill_n(parts, width() + 1, 0.0);
    for (int pass = 0; pass < 2; ++pass) {
      if (pass == 1 && dot(vector, vector, width()) > little) break;
      for (std::size_t j = 1; j < end; ++j) {
        const double* axis = &basis_[j * width()];
        const double part = dot(vector, axis, width()) * inverse_squares_[j];
        add_scaled(vector, -part, axis, width());
        parts[j] += part;
      }
    }
  }

  /// Gram-Schmidt on the edges from point 0. It stops at an edge that depends on those before it.
  bool factor() {
    for (; factored_ < size_; ++factored_) {
      double* edge = &basis_[factored_ * width()];
      for (std::size_t k = 0; k < width(); ++k) edge[k] = point(factored_)[k] - point(0)[k];
      const double before = dot(edge, edge, width());
      project(edge, factored_, &parts_[factored_ * (width() + 1)]);
      const double after = dot(edge, edge, width());
      if (!(after > roundoff * roundoff * before + 0x1p-900)) return false;
      inverse_squares_[factored_] = 1 / after;
    }
    return true;
  }

  void find_affine_minimum() {
    std::copy_n(point(0), width(), nearest_.begin());
    project(nearest_.data(), size_, target_.data());
    if (size_ > width()) std::fill_n(nearest_.begin(), width(), 0.0);
    target_[0] = 1;
    for (std::size_t i = size_ - 1; i > 0; --i) {
      target_[i] = -target_[i];
      for (std::size_t k = i + 1; k < size_; ++k) {
        target_[i] -= target_[k] * parts_[k * (width() + 1) + i];
      }
      target_[0] -= target_[i];
    }
  }

  /// Moves the weights until one is zero, and drops that point. Returns whether they arrived.
  bool move_to_target() {
    double share = infinity;
    std::size_t blocker = size_;
    for (std::size_t i = 0; i < size_; ++i) {
      if (target_[i] > 0) continue;
      const double reach = weights_[i] > 0 ? weights_[i] / (weights_[i] - target_[i]) : 0;
      if (!(reach >= share)) {
        share = reach;
        blocker = i;
      }
    }
    if (blocker == size_) {
      std::copy_n(target_.begin(), size_, weights_.begin());
      return true;
    }
    for (std::size_t i = 0; i < size_; ++i) weights_[i] += share * (target_[i] - weights_[i]);
    drop(blocker);
    return false;
  }

  std::size_t width_;
  std::size_t size_ = 0;
  std::size_t factored_ = 0;  // the points whose edges are in the basis
  Rows points_ = {};
  Rows basis_ = {};
  Rows parts_ = {};  // of each edge along the basis vectors before its own
  Row inverse_squares_ = {};
  Row weights_ = {};
  Row target_ = {};
  Row nearest_ = {};
  Store<Label, Width + 1> labels_ = {};
};

}  // namespace keel::detail::floating
