#pragma once

// Points from files, and results to them. docs/formats.md describes each format.

#include "keel/io/read.hpp"
#include "keel/io/write.hpp"
