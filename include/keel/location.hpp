#pragma once

namespace keel {

/// Where a point lies with respect to a closed set.
enum class Location { inside, boundary, outside };

}  // namespace keel
