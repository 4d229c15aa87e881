# Runs the program WIGNER as a user would. Expected values are from SymPy and from known_3nj.tsv.
cmake_minimum_required(VERSION 3.21)

# OUT is the whole standard output. ERR is a regular expression for the standard error, else empty.
function(expect)
  cmake_parse_arguments(PARSE_ARGV 0 it "" "STATUS;INPUT;OUT;ERR" "ARGS")
  set(input ${CMAKE_CURRENT_BINARY_DIR}/wigner_program_input.txt)
  file(WRITE ${input} "${it_INPUT}")
  execute_process(COMMAND ${WIGNER} ${it_ARGS} INPUT_FILE ${input}
    RESULT_VARIABLE status OUTPUT_VARIABLE out ERROR_VARIABLE err)
  if(NOT DEFINED it_ERR)
    set(it_ERR "^$")
  endif()
  if(NOT status EQUAL it_STATUS OR NOT out STREQUAL "${it_OUT}" OR NOT err MATCHES "${it_ERR}")
    message(SEND_ERROR "wigner ${it_ARGS}: status ${status}\nout: ${out}\nerr: ${err}")
  endif()
endfunction()

expect(ARGS 6j 3/2 2 0.5 1.5 1 1/2 STATUS 0 OUT "1/4\t0.25\n")
expect(ARGS 3j 1 1/2 1/2 1 -1/2 -0.5 --latex -d 5 STATUS 0 OUT "-\\frac{1}{3}\\sqrt{3}\t-0.57735\n")
expect(ARGS --csv --digits 3 cg 1 0 1/2 -1/2 1/2 -1/2 STATUS 0
  OUT "j1,m1,j2,m2,J,M,exact,decimal\n1,0,0.5,-0.5,0.5,-0.5,1/3*sqrt(3),0.577\n")
expect(ARGS racah 1 2 2 1 2 1 -d 4 STATUS 0 OUT "-1/10\t-0.1\n")
expect(ARGS gaunt 1 0 1 1 0 -1 -d 30 STATUS 0 OUT "-1/2/sqrt(pi)\t-0.282094791773878143474039725780\n")
expect(ARGS 9j 3/2 3/2 1 2 2 2 1/2 1/2 1 -d 30 STATUS 0 OUT "1/300*sqrt(210)\t0.0483045891539647952457288805239\n")
expect(ARGS 15j-5 2 1 2 2 1 2 1 1 2 2 2 1 2 1 1 -d 3 STATUS 0 OUT "1/7500\t0.000133\n")
expect(ARGS 12j-2 1 1 1 1 1 1 1 1 1 1 1 1 -d 3 STATUS 0 OUT "1/54\t0.0185\n")
expect(ARGS 6j 1 2 STATUS 2 ERR "6j takes 6 values .*found 2")
expect(ARGS 6j --triads --formula STATUS 0 OUT "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -6\n# {j1 j2 j3; j4 j5 j6}\n")
expect(ARGS 6j 1 1 3 1 1 1 STATUS 0 OUT "0\t0\n" ERR "at most the sum .*j1 = 1, j2 = 1, j3 = 3")

expect(ARGS 6j 1 1 1 1 1 0.3 STATUS 1 ERR "0.3.*not a multiple of 1/2")
expect(ARGS 6j 1 1 1 1 1 -1 STATUS 1 ERR "j = -1 is negative")
expect(ARGS 7j 1 2 STATUS 2 ERR "'7j' is not the name of a symbol")
expect(ARGS --digits 0 STATUS 2 ERR "--digits")
expect(ARGS no-such-file STATUS 1 ERR "cannot open no-such-file")

set(header "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -6\n")
expect(ARGS ${CMAKE_CURRENT_LIST_DIR}/../../examples/wigner/6j.txt -d 3 STATUS 0
  OUT "4 5 2 4 3 2\t1/4\t0.25\n3 2 4 4 5 5\t-1/20*sqrt(10)\t-0.158\n4 3 4 5 2 3\t1/60*sqrt(30)\t0.0913\n")
expect(ARGS --csv INPUT "${header}4 5 2\n\n4,5,2,4,3,2\r\n" STATUS 1
  OUT "line,j1,j2,j3,j4,j5,j6,exact,decimal\n6,1.5,2,0.5,1.5,1,0.5,1/4,0.25\n"
  ERR "line 4: expected 6 values of 2j\\+1, found 3")
expect(ARGS --spreadsheet -d 3 INPUT "${header}3 2 4 4 5 5\n" STATUS 0
  OUT "line,j1,j2,j3,j4,j5,j6,exact,decimal\n4,1,0.5,1.5,1.5,2,2,\"=\"\"-1/20*sqrt(10)\"\"\",-0.158\n")
expect(ARGS 6j 1 1 1 1 1 1 --csv --spreadsheet -d 3 STATUS 0
  OUT "j1,j2,j3,j4,j5,j6,exact,decimal\n1,1,1,1,1,1,\"=\"\"1/6\"\"\",0.167\n")
# This exact value is too long for a formula.
execute_process(COMMAND ${WIGNER} 6j 200 200 200 200 200 200 --csv OUTPUT_VARIABLE plain)
string(REGEX REPLACE ",([0-9]+/)" ",'\\1" marked "${plain}")
expect(ARGS 6j 200 200 200 200 200 200 --spreadsheet STATUS 0 OUT "${marked}")
expect(INPUT "6\n1 2 -3 -1 5 6\n4 -5 3 -4 -2 -2\n" STATUS 1 ERR "line 3: index 2 is used 3 times")
expect(INPUT "3\n1 2 3\n-1 -2 3\n3 3 3\n" STATUS 0 OUT "3 3 3\t1/3\t0.3333333333333333\n"
  ERR "warning: the same sign twice on index 3")
expect(INPUT "${header}" STATUS 0 ERR "no line of values")

# A slow line first, and then more lines than may wait behind it: the order must hold on any number of threads.
set(slow "4001 4001 4001 4001 4001 4001")
execute_process(COMMAND ${WIGNER} 6j 2000 2000 2000 2000 2000 2000 -d 3 OUTPUT_VARIABLE slowValue)
string(REPEAT "4 5 2 4 3 2\n3 2 4 4 5 5\n" 10000 lines)
string(REPEAT "4 5 2 4 3 2\t1/4\t0.25\n3 2 4 4 5 5\t-1/20*sqrt(10)\t-0.158\n" 10000 values)
foreach(threads 1 4)
  expect(ARGS - -d 3 --threads ${threads} INPUT "${header}${slow}\n${lines}" STATUS 0 OUT "${slow}\t${slowValue}${values}")
endforeach()
