#pragma once

#include <cstdint>

// Lists of coordinate types for explicit instantiation. The last two need keel/rational.hpp.

#define KEEL_FOR_BUILTIN_COORDINATES(X) X(double) X(float) X(std::int32_t) X(std::int64_t)
#define KEEL_FOR_COORDINATES(X) KEEL_FOR_BUILTIN_COORDINATES(X) X(Rational) X(BigInt)
#define KEEL_FOR_WIDE_COORDINATES(X) X(double) X(std::int64_t) X(Rational)
