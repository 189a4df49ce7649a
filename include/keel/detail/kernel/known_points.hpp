#pragma once

// The types that keel reads with no PointTraits from the user. Other libraries' types are known by
// their members, so none of their headers is needed.

#include <array>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <type_traits>

#include "keel/kernel/coordinate.hpp"

namespace keel::detail {

template <class T>
concept CoordinateOrReference = AnyCoordinate<std::remove_cvref_t<T>>;

/// Any of Eigen's matrices, vectors and expressions. An extent is negative if it is dynamic.
template <class M>
concept EigenObject = requires(const M& object) {
  int{M::RowsAtCompileTime};
  int{M::ColsAtCompileTime};
  int{M::IsVectorAtCompileTime};
  object.rows();
  object.cols();
};

template <class M>
concept EigenMatrix = EigenObject<M> && (int{M::IsVectorAtCompileTime} == 0);

/// Eigen gives strides only to what lies in memory.
template <class M>
concept HasStorage = requires(const M& matrix) {
  matrix.data();
  matrix.rowStride();
  matrix.colStride();
};

/// A type such as Eigen::Matrix3Xd, whose columns are points by Eigen's convention.
template <class M>
concept ColumnsOfPoints =
    EigenMatrix<M> && (int{M::ColsAtCompileTime}<0 || int{M::ColsAtCompileTime}> 4) &&
    (int{M::RowsAtCompileTime} >= 2) && (int{M::RowsAtCompileTime} <= 4);

template <class M>
concept MatrixOfPoints =
    EigenMatrix<M> && HasStorage<M> && !ColumnsOfPoints<M> && requires(const M& matrix) {
      { *matrix.data() } -> CoordinateOrReference;
    };

/// Eigen's matrices declare size() and operator[] too, but only its vectors can use them.
template <class P>
concept Subscripted = !EigenMatrix<P> && requires(const P& point) {
  { point.size() } -> std::convertible_to<std::size_t>;
  requires CoordinateOrReference<decltype(point[0])>;
};

template <class P>
concept FixedEigenVector = EigenObject<P> && Subscripted<P> && (int{P::RowsAtCompileTime} > 0) &&
                           (int{P::ColsAtCompileTime} > 0);

template <class P>
using MemberType = std::remove_cvref_t<decltype(std::declval<const P&>().x)>;

template <class Member, class P>
concept LikeX = std::same_as<std::remove_cvref_t<Member>, MemberType<P>>;

template <class P>
concept HasZ = requires(const P& point) { point.z; } || requires(const P& point) { point.z(); };

template <class P>
concept HasW = requires(const P& point) { point.w; } || requires(const P& point) { point.w(); };

/// With no z, a w is more likely a width or a weight.
template <class P>
concept HasZAndW = HasZ<P> && HasW<P>;

template <class P>
concept ContainerOfOtherThings =
    requires(const P& range) { requires !CoordinateOrReference<decltype(*std::begin(range))>; };

/// A struct with x and y, and perhaps z and then w. A z or w of another type makes it unsuitable,
/// since to leave out a coordinate would give wrong answers with no warning.
template <class P>
concept NamedMembers =
    !EigenObject<P> && !Subscripted<P> && !ContainerOfOtherThings<P> && requires(const P& point) {
      requires AnyCoordinate<MemberType<P>> && LikeX<decltype(point.y), P>;
      requires !HasZ<P> || LikeX<decltype(point.z), P>;
      requires !HasZAndW<P> || LikeX<decltype(point.w), P>;
    };

template <class Declared, class Address>
concept Ordinary = !std::is_reference_v<Declared> && std::convertible_to<Address, const void*>;

/// No coordinate is a bit-field, which has no address, or a reference, which may lead anywhere.
template <class P>
concept OrdinaryMembers = requires(const P& p) {
  requires Ordinary<decltype(p.x), decltype(&p.x)> && Ordinary<decltype(p.y), decltype(&p.y)>;
  requires !HasZ<P> || Ordinary<decltype(p.z), decltype(&p.z)>;
  requires !HasZAndW<P> || Ordinary<decltype(p.w), decltype(&p.w)>;
};

/// Has the members of PointTraits. It is a separate template, so that no specialization by the user
/// can be ambiguous with these.
template <class P>
struct KnownPoint {};

template <AnyCoordinate T, std::size_t D>
struct KnownPoint<std::array<T, D>> {
  static constexpr std::size_t dimension = D;
  static const T& get(const std::array<T, D>& point, std::size_t axis) { return point[axis]; }
};

template <AnyCoordinate T, std::size_t D>
struct KnownPoint<T[D]> {
  static constexpr std::size_t dimension = D;
  static const T& get(const T (&point)[D], std::size_t axis) { return point[axis]; }
};

template <FixedEigenVector P>
struct KnownPoint<P> {
  static constexpr auto dimension = static_cast<std::size_t>(P::RowsAtCompileTime) *
                                    static_cast<std::size_t>(P::ColsAtCompileTime);

  using Given = decltype(std::declval<const P&>()[0]);
  using T = std::remove_cvref_t<Given>;

  // A reference lets a range be read in place. That is wrong for an Eigen::Ref, which is larger
  // than its coordinates and holds them in some objects but not in others.
  static constexpr bool is_plain = std::is_reference_v<Given> && sizeof(P) == dimension * sizeof(T);

  static std::conditional_t<is_plain, const T&, T> get(const P& point, std::size_t axis) {
    return point[static_cast<decltype(point.size())>(axis)];
  }
};

template <NamedMembers P>
struct KnownPoint<P> {
  static constexpr std::size_t dimension = HasZAndW<P> ? 4 : (HasZ<P> ? 3 : 2);

  // A reference to a bit-field or to a member of a packed struct would be to a temporary.
  static MemberType<P> get(const P& point, std::size_t axis) {
    if constexpr (HasZAndW<P>) {
      if (axis == 3) return point.w;
    }
    if constexpr (HasZ<P>) {
      if (axis == 2) return point.z;
    }
    return axis == 0 ? point.x : point.y;
  }

  static const void* member_address(const P& point, std::size_t axis)
    requires OrdinaryMembers<P>
  {
    if constexpr (HasZAndW<P>) {
      if (axis == 3) return &point.w;
    }
    if constexpr (HasZ<P>) {
      if (axis == 2) return &point.z;
    }
    if (axis == 1) return &point.y;
    return &point.x;
  }
};

}  // namespace keel::detail
