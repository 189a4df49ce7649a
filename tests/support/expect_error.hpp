#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <initializer_list>
#include <string>

#include "keel/error.hpp"

namespace keel::test {

/// Whether the text holds each of the phrases.
inline testing::AssertionResult mentions(const std::string& text,
                                         std::initializer_list<std::string> phrases) {
  for (const std::string& phrase : phrases) {
    if (text.find(phrase) == std::string::npos) {
      return testing::AssertionFailure() << '"' << text << "\" lacks \"" << phrase << '"';
    }
  }
  return testing::AssertionSuccess();
}

/// Whether the call throws a keel::Error that holds each of the phrases.
inline testing::AssertionResult throws_mentioning(const std::function<void()>& call,
                                                  std::initializer_list<std::string> phrases) {
  try {
    call();
  } catch (const Error& error) {
    return mentions(error.what(), phrases);
  }
  return testing::AssertionFailure() << "nothing was thrown";
}

}  // namespace keel::test
