# Expressions as people type them.
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

expect(ARGS -d 6 "2π" "2 pi" "4(2+3)" "(1+2)(3+4)" "2sqrt(9)" "-2(3+4)" "2(1+2)^2" "2(1+2)/3" "1/2*pi" "2e" "2e3" "2i^2"
  OUTPUT 6.28319 6.28319 20 21 6 -14 18 2 1.57080 5.43656 2000 -2)
expect(ARGS "3²" "-3²" "(1+1)¹⁰" "10⁻³" "2²(1+2)" "2^3 (1+2)" "sin(30°)" "sin(30 deg)" "sin(30 +/- 1°)" OUTPUT 9 -9 1024 0.001 12 24 0.5 0.5 0.50)
expect(ARGS "4!!" "9!!" "(4!)!" "0!!" "(-1)!!" "log(8, 2)" "log(1/9, 3)" "min(3, 1/2, 2)" "max(-1, -2)" "3 min(1/3, 1)"
  OUTPUT 8 945 620448401733239439360000 1 1 3 -2 0.5 -1 1)
expect(ARGS "4!!!" "(-2)!!" "(10^9)!!" "30°^2" "log(8, 1)" STATUS 1
  ERRORS "expected an operator" "below -1" maxFactorial "needs parentheses" "division by zero")

# Rounding.
expect(ARGS "round(5/2)" "round(-5/2)" "round(2.4) * 1000" "round(100 pi)" OUTPUT 3 -3 2000 314)
expect(ARGS "round(2.5)" OUTPUT 3 ERRORS "also rounds to another integer")
expect(ARGS -i "round(2.5)" OUTPUT "3 +/- 1" ERRORS "also rounds")
expect(ARGS -d 9 "round(2.5)" "roundToPlaces(2.5, 0)" "roundToPlaces(2.5, 0, halfUp)" "roundToPlaces(-2.561, 2, floor)"
            "round(pi, 3, up)"
  OUTPUT 3 2 3 -2.57 3.15)
expect(ARGS "roundToPlaces(1.25, 1, halfUp)" "roundToPlaces(1.25, 1, nearest)" STATUS 1 OUTPUT 1.3 ERRORS "halfEven, halfUp")

expect(ARGS "fraction(0.333)" "fraction(-0.25)" OUTPUT 333/1000 -1/4 ERRORS "the simpler 1/3" "takes -0.25 as exact\n")
expect(ARGS "round(2.5, 0)" "arcsin(1)" STATUS 1 ERRORS "write roundToPlaces" "did you mean asin?")
expect(ARGS "fraction(pi)" STATUS 1 ERRORS "fraction(exact(x))")

# Digits in parentheses straight after a number's digits are its uncertainty.
expect(ARGS -i "2.5(3)" OUTPUT "2.5 +/- 0.3")
expect(ARGS -i "4(2)" "0.5(9.81)" OUTPUT "4 +/- 2" "0.5 +/- 9.81" ERRORS "for a product write *")

# What is ambiguous is refused with both readings.
foreach(row IN ITEMS "1/2x|(1/2)*x or 1/(2*x)" "6/2(1+2)|(6/2)*(1+2) or 6/(2*(1+2))" "1/2π|(1/2)*π or 1/(2*π)"
                     "e^i pi|(e^i)*pi or e^(i*pi)" "1/2^3 x|(1/2^3)*x or 1/(2^3*x)" "2^3x|(2^3)*x or 2^(3*x)"
                     "1/2i|(1/2)*i or 1/(2*i)" "1 + e^-2x|(e^-2)*x or e^(-2*x)" "1/2°|(1/2)*° or 1/(2*°)"
                     "pi(100)|pi*(100) or primePi(100)"
                     "6.674 (15)|6.674*(15) or 6.674(15)" "1.5e3(2)|1.5e3*(2) or 1.5(2)e3" "2E-1|2*E-1 or 2*10^-1")
  string(REPLACE "|" ";" row "${row}")
  list(POP_FRONT row expression readings)
  expect(ARGS "x = 3" "E = 5" "${expression}" STATUS 1 OUTPUT 3 5 ERRORS "ambiguous: write ${readings}")
endforeach()
expect(ARGS "2 +/- 1 pi" STATUS 1 ERRORS parentheses)

expect(ARGS help zeta OUTPUT "zeta(s): Riemann's zeta function" "  Its arguments may be complex."
                             "  In C++: <truedigits/special.hpp>" "  Manual: docs/reference/special.md")
expect(ARGS "help(gamma)" STATUS 1 ERRORS "did you mean Gamma?")
expect(ARGS 1/2x STATUS 1 ERRORS "ambiguous: write (1/2)*x or 1/(2*x)")
