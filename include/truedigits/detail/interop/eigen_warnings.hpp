// The parts of Eigen that stop at a tolerance, or take 0.000 for zero, warn when they are used on our
// numbers. Each warning hangs on a small template that only such a part instantiates.
#pragma once

#include "eigen_systems.hpp"

#include <Eigen/Dense>

namespace Eigen {
template <class Scalar, int Options, class StorageIndex>
class SparseMatrix;
template <class Decomposition, class Rhs, class Guess>
class SolveWithGuess;
} // namespace Eigen

// A compiler hides the warnings of installed headers. The line marker makes the rest of this one the user's
// own, and the pragma keeps the marker from being called an extension.
// clang-format off
#if defined(__GNUC__) && __INCLUDE_LEVEL__ > 0
#pragma GCC system_header
# 22 "truedigits/detail/interop/eigen_warnings.hpp"
#endif
// clang-format on

namespace truedigits::detail::interop {

template <class Routine>
[[deprecated("this part of Eigen may show digits that are not proven: use truedigits::solve, inverse or "
             "determinant, or Float<N> where no proof is needed")]] constexpr bool
mayShowFalseDigits() {
    return true;
}

template <class Routine>
struct Unproven {
    static_assert(mayShowFalseDigits<Routine>());
};

/// Told by their members, since their template parameters differ between versions.
template <class Solver>
concept Iterative = requires(const Solver& solver) {
    solver.tolerance();
};

template <class Solver>
concept GuessesRank = requires(const Solver& solver) {
    solver.matrixZ();
}
|| requires(const Solver& solver) {
    solver.rowsTranspositions();
};

template <class Solver>
concept ComplexReflections = calls::IsComplex<typename Solver::Scalar> && requires(const Solver& solver) {
    solver.hCoeffs();
};

template <class Solver>
concept UnprovenSolver = OfOurNumbers<Solver> &&
    (Iterative<Solver> || GuessesRank<Solver> || ComplexReflections<Solver>);

template <class Expression>
struct UnprovenExpression : Eigen::internal::evaluator_traits_base<Expression>, Unproven<Expression> {};

} // namespace truedigits::detail::interop

namespace Eigen::internal {

template <truedigits::detail::interop::UnprovenSolver Solver, class Rhs>
struct evaluator_traits<Solve<Solver, Rhs>>
    : truedigits::detail::interop::UnprovenExpression<Solve<Solver, Rhs>> {};

template <truedigits::detail::interop::UnprovenSolver Solver, class Rhs, class Guess>
struct evaluator_traits<SolveWithGuess<Solver, Rhs, Guess>>
    : truedigits::detail::interop::UnprovenExpression<SolveWithGuess<Solver, Rhs, Guess>> {};

template <truedigits::detail::interop::UnprovenSolver Solver>
struct evaluator_traits<Inverse<Solver>> : truedigits::detail::interop::UnprovenExpression<Inverse<Solver>> {
};

template <truedigits::detail::interop::OurNumber Scalar, int Options, class StorageIndex>
struct evaluator_traits<SparseMatrix<Scalar, Options, StorageIndex>>
    : truedigits::detail::interop::UnprovenExpression<SparseMatrix<Scalar, Options, StorageIndex>> {};

template <truedigits::detail::interop::OfOurNumbers MatrixType, int UpLo>
struct traits<LDLT<MatrixType, UpLo>> : traits<MatrixType>,
                                        truedigits::detail::interop::Unproven<LDLT<MatrixType, UpLo>> {
    using XprKind = MatrixXpr;
    using StorageKind = SolverStorage;
    using StorageIndex = int;
    enum { Flags = 0 };
};

/// Near a half turn or none, the rotations change their formulas at a tolerance.
template <truedigits::detail::interop::OurNumber Number>
struct traits<AngleAxis<Number>> : truedigits::detail::interop::Unproven<AngleAxis<Number>> {
    using Scalar = Number;
};

template <truedigits::detail::interop::OurNumber Number, int Options>
struct traits<Quaternion<Number, Options>>
    : truedigits::detail::interop::Unproven<Quaternion<Number, Options>> {
    using PlainObject = Quaternion<Number, Options>;
    using Scalar = Number;
    using Coefficients = Matrix<Number, 4, 1, Options>;
    enum { Alignment = traits<Coefficients>::Alignment, Flags = LvalueBit };
};

/// The unsymmetric eigensolvers, the Schur and QZ forms, and the update of LLT all turn planes.
template <truedigits::detail::interop::OurNumber Scalar, class Other, int Size, int Alignment>
struct apply_rotation_in_the_plane_selector<Scalar, Other, Size, Alignment, false>
    : truedigits::detail::interop::Unproven<JacobiRotation<Other>> {
    static void run(Scalar* x, Index xStride, Scalar* y, Index yStride, Index size, const Other& c,
                    const Other& s) {
        for (; size > 0; --size, x += xStride, y += yStride) {
            const Scalar first = *x;
            *x = c * first + numext::conj(s) * *y;
            *y = numext::conj(c) * *y - s * first;
        }
    }
};

} // namespace Eigen::internal
