include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

string(ASCII 239 187 191 mark)
file(WRITE lines.txt "${mark}1 + 1\r\n\r\n# a comment\r\n\t1.50 * 2 # another\r\nfoo\r\n7")
expect(INPUT lines.txt STATUS 1 OUTPUT 2 3.00 7 ERRORS "line 5: unknown name foo")

string(ASCII 176 latinDegree)
file(WRITE lines.txt "sin(30${latinDegree})")
expect(INPUT lines.txt STATUS 1 ERRORS "not in UTF-8")

expect(INPUT ${CMAKE_CURRENT_LIST_DIR}/utf16.txt OUTPUT -1 3.4212)

string(REPEAT " " 80000001 blanks)
file(WRITE long.txt "${blanks}")
expect(INPUT long.txt STATUS 1 ERRORS "past the limit maxLineBytes")
file(REMOVE long.txt)
