#pragma once

// The colours and sizes of the styles, for the SVG and the page alike.

#include <array>
#include <string>
#include <string_view>

#include "draw/scene.hpp"

namespace keel::detail::draw {

using Colour = std::array<double, 3>;

struct Look {
  std::string_view ink;  ///< of dots, edges and labels
  Colour fill;           ///< of a planar polygon, or of a face in full light
  Colour shadow;         ///< of a face turned from the light
  double radius;         ///< of a dot, in pixels
  double width;          ///< of an edge
};

/// In the order of Style.
inline constexpr std::array<Look, 7> looks = {{
    {"#4b5868", {203, 211, 221}, {92, 105, 122}, 2.8, 1.3},
    {"#b9c1cc", {226, 230, 236}, {160, 169, 181}, 3.2, 1.0},
    {"#1c56b8", {176, 212, 252}, {38, 92, 184}, 4.2, 2.0},
    {"#d47a06", {253, 220, 160}, {205, 125, 20}, 4.2, 1.8},
    {"#d92c3c", {254, 178, 178}, {200, 52, 64}, 5.6, 2.8},
    {"#11905a", {170, 236, 196}, {24, 140, 90}, 5.0, 2.8},
    {"#5d6b7d", {200, 222, 250}, {110, 130, 160}, 2.8, 1.1},
}};

inline constexpr std::array<std::string_view, 7> cell_fills = {
    "#a9cdf7", "#fbd596", "#aee3c2", "#f7b7bd", "#cdbff2", "#a5e0e6", "#e6e39c"};

/// For the groups of a trace, by turns. They keep clear of the styles' blue, amber, red and green.
inline constexpr std::array<std::string_view, 8> group_inks = {
    "#8a3ffc", "#00a3b4", "#e5489f", "#8a5a2b", "#8f9a00", "#4a1d7a", "#f08a6c", "#5aa9f0"};

inline constexpr double polygon_opacity = 0.5;
inline constexpr double dense_polygon_opacity = 0.75;
inline constexpr double group_opacity = 0.2;
inline constexpr double face_opacity = 0.74;
inline constexpr double hidden_edge_opacity = 0.45;

/// A point that is less far behind a face, by a fraction of a pixel, looks as if it were on it and
/// keeps its label. The picture runs from -1 to 1.
inline constexpr double least_hidden_depth = 1e-3;

/// Toward the light, as the camera sees it: above the viewer's left shoulder.
inline constexpr Position light = {-0.48, 0.64, 0.6};

inline const Look& look_of(Style style) { return looks[static_cast<std::size_t>(style)]; }

}  // namespace keel::detail::draw
