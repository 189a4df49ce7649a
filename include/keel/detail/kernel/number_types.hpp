#pragma once

#include <boost/config.hpp>
#include <boost/version.hpp>
#include <version>

#include "keel/detail/platform/build_options.hpp"

// Before Boost 1.81, only this keeps its hashes from std::unary_function, which libc++ has dropped.
#if defined(_LIBCPP_VERSION) && BOOST_VERSION < 108100 && !defined(BOOST_NO_CXX98_FUNCTION_BASE)
#define BOOST_NO_CXX98_FUNCTION_BASE
#endif

#if defined(KEEL_WITHOUT_GMP)

#include <boost/multiprecision/cpp_int.hpp>

namespace keel::detail {
using BackendInteger = boost::multiprecision::cpp_int;
using BackendRational = boost::multiprecision::cpp_rational;
}  // namespace keel::detail

#if BOOST_VERSION < 107800
namespace boost::multiprecision::backends {

/// Before Boost 1.78, cpp_rational(a, b) throws for a negative b, which GMP's type takes.
inline void assign_components(cpp_rational_backend& result, const cpp_int_backend<>& above,
                              const cpp_int_backend<>& below) {
  const int sign = below.sign() ? -1 : 1;
  result.data().assign(sign * cpp_int(above), sign * cpp_int(below));
}

}  // namespace boost::multiprecision::backends
#endif

#else

#include <boost/multiprecision/gmp.hpp>

namespace keel::detail {
using BackendInteger = boost::multiprecision::mpz_int;
using BackendRational = boost::multiprecision::mpq_rational;
}  // namespace keel::detail

#endif
