#pragma once

// Polygons with holes, in any number of parts. keel/polygon/exact.hpp gives areas as rationals.

#include "keel/kernel.hpp"
#include "keel/polygon/measures.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/polygon/triangulate.hpp"
#include "keel/polygon/validate.hpp"
