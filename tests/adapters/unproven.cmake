# Each unproven routine of Eigen must give a warning, also where the headers are installed ones, and a proven one none.
# The traits that a call would instantiate stand in for the calls, which take half a minute to compile.
set(solve "Eigen::internal::evaluator_traits<Eigen::Solve<Eigen::@, Matrix>>")
set(solvers "CompleteOrthogonalDecomposition<Matrix>" "FullPivHouseholderQR<Matrix>" "ConjugateGradient<Matrix>")
set(routines "Eigen::AngleAxis<Scalar>" "Eigen::Quaternion<Scalar>"
             "Eigen::LDLT<Matrix>" "Eigen::internal::evaluator_traits<Eigen::SparseMatrix<Scalar>>"
             "Eigen::internal::apply_rotation_in_the_plane_selector<Scalar, Scalar, -1, 0, false>")
foreach(solver IN LISTS solvers ITEMS "HouseholderQR<Matrix>")
  string(REPLACE @ "${solver}" routine "${solve}")
  list(APPEND routines "${routine}")
endforeach()
list(TRANSFORM routines REPLACE ".+" "static_assert(sizeof(\\0) > 0)")
file(WRITE unproven.cpp "#include <truedigits/adapters/eigen.hpp>\n#include <Eigen/IterativeLinearSolvers>
using Scalar = truedigits::Decimal<20>;\nusing Matrix = Eigen::MatrixX<Scalar>;\n${routines};\n")

list(TRANSFORM INCLUDES PREPEND -isystem)
list(TRANSFORM BOOST PREPEND -I)
execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C
  ${COMPILER} -std=c++20 -fsyntax-only -DTRUEDIGITS_COMPILED ${INCLUDES} ${BOOST} unproven.cpp
  ERROR_VARIABLE report RESULT_VARIABLE failed)
string(REGEX MATCHALL "warning: [^\n]*digits that are not proven" warnings "${report}")
list(LENGTH warnings count)
if(failed OR NOT count EQUAL 8)
  message(FATAL_ERROR "eight unproven routines and a proven one gave ${count} warnings:\n${report}")
endif()
