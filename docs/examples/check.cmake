# Runs PROGRAM, and fails unless the tutorial shows both its SOURCE and its output, word for word.

execute_process(COMMAND "${PROGRAM}" OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
file(READ "${SOURCE}" code)
file(READ "${CMAKE_CURRENT_LIST_DIR}/../tutorial.md" tutorial)
string(FIND "${tutorial}" "```cpp\n${code}```\n\n```text\n${output}```" place)
if(place EQUAL -1)
  message(FATAL_ERROR "docs/tutorial.md does not show ${SOURCE} followed by its output:\n${output}")
endif()
