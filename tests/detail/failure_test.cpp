#include "keel/failure.hpp"

#include <gtest/gtest.h>

#include <new>
#include <stdexcept>

#include "keel/limits.hpp"

namespace keel {
namespace {

template <std::copyable Thrown>
void expect_failure(const Thrown& thrown, FailureKind kind, const char* message) {
  const std::optional<CallFailure> failure = failure_of([&] { throw Thrown(thrown); });
  ASSERT_TRUE(failure.has_value());
  EXPECT_EQ(failure->kind, kind);
  EXPECT_EQ(failure->message, message);
}

TEST(FailureOf, TellsTheClassesApart) {
  expect_failure(Error("a"), FailureKind::bad_input, "a");
  expect_failure(FacetLimitExceeded("b"), FailureKind::limit_exceeded, "b");
  expect_failure(Stopped("c"), FailureKind::stopped, "c");
  expect_failure(OutOfMemory("d"), FailureKind::out_of_memory, "d");
  expect_failure(std::bad_alloc(), FailureKind::out_of_memory, "out of memory");
  expect_failure(std::logic_error("e"), FailureKind::other, "e");
  expect_failure(7, FailureKind::other, "an exception that is no std::exception");
}

}  // namespace
}  // namespace keel
