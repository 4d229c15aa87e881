# Decimal values were computed with mpmath.
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

# Exact stays exact, and what is written reads back.
expect(ARGS "i^2" "sqrt(3+4i)" "(1+i)/(1-i)" "(1+2i)/3*3" "conj(1+2i)" "re(3-4i) + im(3-4i)" "abs(3+4i)" "(1/2+surd(3)/2*i)*(1/2+surd(3)/2*i)"
  OUTPUT -1 2+1i 0+1i 1+2i 1-2i -1 5 "-1/2+(1/2*sqrt(3))*i")
expect(ARGS "exp(1.000+2.000i)" "(1.2 +/- 0.1)+(3.4 +/- 0.01)i" "1.0i*1.0i" OUTPUT -1.131+2.472i 1.2+3.40i -1.0)
expect(ARGS "1 +/- 2i" "floor(i)" "factorial(i)" STATUS 1 ERRORS parentheses "real numbers only")

# Without --complex a real call stays real.
expect(ARGS "sqrt(-1)" STATUS 1 ERRORS "--complex")
expect(ARGS "(-8)^(1/3)" OUTPUT -2)
expect(ARGS --complex -d 5 "sqrt(-1)" "(-8)^(1/3)" "cbrt(-8)" "log(-1)" "sqrt(2)" "arg(-i)" OUTPUT 0+1i 1+1.7321i -2 0+3.1416i 1.4142 -1.5708)

# Each of these has tripped another library.
expect(ARGS --complex -d 30 "asin(1e-220*i)" "log(0.6+0.8*i)" "acos(-2)" "1/(1e300+1e300*i)" "logGamma(-300*i)" "zeta(0.4+453*i)"
  OUTPUT 0+1.00000000000000000000000000000e-220i 0+0.927295218001612232428512462922i
         3.14159265358979323846264338328-1.31695789692481670862504634731i 5e-301-5e-301i
         -473.171850742592413557331791829-1410.34906645558221075693080464i
         5.59563179471669348555997108393-4.99458442058844757330041537559i)

# One part may stay open while the other is settled.
execute_process(COMMAND ${PROGRAM} -d 5 --effort 100 "exp(i)^pi" OUTPUT_VARIABLE output ERROR_VARIABLE errors)
if(NOT output MATCHES "^-1.0000\\+\\(0 \\+/- [0-9.]+e-1[0-9][0-9]\\)i" OR NOT errors MATCHES "cannot be decided")
  message(SEND_ERROR "exp(i)^pi gave\n${output}${errors}")
endif()
