# Each use of a bare double must give one error, and the compiler must quote the advice for each.
set(misuses
  "x + 0.5" "0.5 - x" "x * 2.0" "1.0f / x" "x *= 2.0" "x == 0.0" "x < 1.0" "1.0 >= x"
  "pow(x, 0.5)" "multiplyRound(x, 0.5)" "addRound(1, 0.5, truedigits::Digits{5})"
  "sqrt(2.0, truedigits::Digits{5})" "hypot(x, 0.5)")
list(LENGTH misuses count)
list(TRANSFORM misuses REPLACE ".+" "(void)(\\0)")
file(WRITE misuse.cpp "#include <truedigits/elementary.hpp>\nvoid misuse(truedigits::Decimal<> x) {\n${misuses};\n}\n")

# Without complex.hpp, each of these must give a warning.
file(APPEND misuse.cpp "void unproven(std::complex<truedigits::Decimal<>> z) {\nz = sqrt(z);\nz = std::pow(z, z.real());\n}\n")

list(TRANSFORM BOOST PREPEND -I)
execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C
  ${COMPILER} -std=c++20 -fsyntax-only -DTRUEDIGITS_COMPILED -I${ROOT}/include ${BOOST} misuse.cpp ERROR_VARIABLE report)

string(REGEX MATCHALL "error: [^\n]*deleted" errors "${report}")
string(REGEX MATCHALL "write exact" advice "${report}")
list(LENGTH errors errorCount)
list(LENGTH advice adviceCount)
if(NOT errorCount EQUAL count OR adviceCount LESS count)
  message(FATAL_ERROR "${count} misuses gave ${errorCount} errors and ${adviceCount} lines of advice:\n${report}")
endif()

string(REGEX MATCHALL "warning: [^\n]*may show false digits" warnings "${report}")
list(LENGTH warnings warningCount)
if(warningCount LESS 2)
  message(FATAL_ERROR "two calls on a std::complex gave ${warningCount} warnings:\n${report}")
endif()
