# propagate, integrate, findRoots and derivative. Decimal values are closed forms, worked out with mpmath.
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

# A variable that occurs twice has one value. x (1 - x) runs from 0.24 to 0.25, and a plain evaluation to 0.36.
expect(ARGS "x = 0.5 +/- 0.1" "x - x" "x (1 - x)" "y = 2x" "y - x" "1/(x - x + 1/16)" "sum((-1)^k x, k, 1, 10)"
  OUTPUT 0.5 0 0.25 1 0.5 16 0)
expect(ARGS "x = 1.50" "x - exact(x)" "abs(x + i) - x" OUTPUT 1.50 0.00 0.30 ERRORS "counts as independent")

expect(ARGS -d 20 "integrate(exp(-x^2), x, 0, 1)" "integrate(sin(t), t, 0, pi/3) + pi" "integrate(abs(x - pi), x, 0, 4)"
            "integrate(sum(x^k/k!, k, 0, 3), x, 0, 1)" "sum(integrate(x^k, x, 0, 1), k, 0, 2)" "integrate(sqrt(x), x, 0, 1)"
  OUTPUT 0.74682413281242702540 3.6415926535897932385 5.3032337867301856650 1.7083333333333333333
         1.8333333333333333333 0.66666666666666666667)
expect(ARGS -d 5 -r floor "-integrate(1/x, x, 1, 2)" "integrate(10^60 (exp(x/10^60) - 1), x, 0, 1/3)" OUTPUT -0.69315 0.055555)
expect(ARGS -d 15 "derivative(x^x, x, 2)" "derivative(log(x), x, 3, 4)" "derivative(sin(a), a, pi/7)"
  OUTPUT 6.77258872223978 -0.0740740740740741 0.900968867902419)
expect(ARGS -d 10 "findRoots(sin(x), x, -1, 7)" "findRoots(x^2 + 1, x, -9, 9)" "r = findRoots(cos(x) - x, x, 0, 1)" "10^30 r - floor(10^30 r)"
  OUTPUT "0, 3.141592654, 6.283185307" "no root" 0.7390851332 0.8734040134)
expect(ARGS -d 10 "findRoots(besselJ(0, x), x, 1, 6)" "derivative(Gamma(x), x, 1)" "integrate(besselJ(1, x), x, 0, 2)"
  OUTPUT "2.404825558, 5.520078110" -0.5772156649 0.7761092209)

# Uncertain data give the digits that they justify.
expect(ARGS "integrate(x, x, 0, 2.000)" "derivative(1.500 x^2, x, 1)" "findRoots(x^2 - 2.000, x, -2, 2)"
  OUTPUT 2.000 3.000 "-1.4142, 1.4142")

# An integral that is zero is not called zero.
execute_process(COMMAND ${PROGRAM} "integrate(sin(x), x, 0, 2 pi)" OUTPUT_VARIABLE output ERROR_VARIABLE errors)
if(NOT output MATCHES "^0 \\+/- [0-9.]+e-[0-9][0-9][0-9]\n" OR NOT errors MATCHES "cannot be decided")
  message(SEND_ERROR "a zero integral gave\n${output}${errors}")
endif()

expect(ARGS "integrate(1/x, x, -1, 1)" "findRoots(sin(x), x, 1, 7) + 1" "integrate(x!, x, 0, 1)" "integrate(i x, x, 0, 1)"
            "integrate(derivative(t^2, t, x), x, 0, 1)" "integrate(sum(x^k, k, 1, 10^5), x, 0, 1)"
  STATUS 1 ERRORS "near x = 0" "2 roots" "factorial cannot depend" "real numbers only" "derivative cannot depend" maxTraceCalls)
string(REPEAT "integrate(x, x, 0, " 30 opening)
string(REPEAT ")" 30 closing)
expect(ARGS "${opening}1${closing}" STATUS 1 ERRORS maxSolverNesting)
