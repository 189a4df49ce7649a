#pragma once

// The choices of the library's build that change its headers. In a build tree CMake passes them as
// flags, and it installs this file with them written in, so that a program cannot disagree with the
// library that it links.
//
//   KEEL_WITHOUT_GMP      BigInt and Rational are Boost's own types.
//   KEEL_PORTABLE         Standard C++ stands in for every extension and system call.
//   KEEL_OWN_STOP_TOKEN   The standard library had no std::stop_token.
