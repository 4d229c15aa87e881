# Answers that school algebra gives exactly. closed_forms.cpp sets random ones against Arb.
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

expect(ARGS "sin(pi)" "cos(pi/3)" "sqrt(2)*sqrt(2)-2" "floor(log(128)/log(2))" "floor(1/(sqrt(2)-1)-sqrt(2))"
  OUTPUT 0 0.5 0 7 1)
expect(ARGS "cbrt(2)^3" "2^(1/3)*4^(1/3)" "sqrt(pi)^2 - pi" "exp(log(5))" "log(e^3)" "2^log2(3)" "log(1000, 10)"
            "log(6) - log(2) - log(3)" "log(1000003^4)/log(1000003)" "hypot(sqrt(2), sqrt(7))" "abs(-1/3)*3"
  OUTPUT 2 2 0 5 3 3 3 0 4 3 1)
expect(ARGS "asin(1/2)/deg" "acos(-1/2)/deg" "atan(2 - sqrt(3))/deg" "4 atan(1) - pi" "asin(sin(pi/2))/pi"
            "4 sin(18 deg) - sqrt(5)" "tan(-45 deg)" "cos(10^100 pi)"
  OUTPUT 30 120 15 0 0.5 -1 -1 1)
expect(ARGS "exp(i pi)" "e^(i pi/2)" "exp(i pi/3)^3" "(1 + sqrt(2) i)*(1 - sqrt(2) i)" OUTPUT -1 0+1i -1 3)
expect(ARGS -d 5 -r down "sqrt(2)^2" "sqrt(2)^2/3" "sin(pi) + 1.5" OUTPUT 2 0.66666 1.5)
expect(ARGS "tan(90 deg)" "cot(-pi)" "1/(sqrt(2)^2 - 2)" "log(sin(pi))" STATUS 1
  ERRORS "tan(90 deg): the argument is a pole" "cot(-180 deg)" "division by zero" "log(0)")

# What is nearly such a number is not taken for it. The values are mpmath's.
expect(ARGS -d 5 "sin(pi + 10^-300)" "sqrt(2 + 10^-300)*sqrt(2) - 2" "floor(log(2^300 - 1)/log(2))" "tan(pi/2 - 10^-90)"
  OUTPUT -1.0000e-300 5.0000e-301 299 1.0000e+90)

# The logarithms of three numbers that are too long to factor hide a zero, which must not cancel.
set(zero "(log((2^89 - 1)*(2^107 - 1)) - log(2^89 - 1) - log(2^107 - 1))")
expect(ARGS --effort 100 "${zero}/${zero}" STATUS 1 ERRORS "holds zero")

# A form that grows too long is dropped, and the digits stay right.
expect(ARGS -d 10 "(sqrt(2) - 1)^100000" "exp(10^9 log(2))" "(pi + e + ln2 + sqrt(3))^40"
  OUTPUT 2.700637002e-38278 4.612976001e+301029995 5.393273732e+36)
