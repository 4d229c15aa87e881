// Eigen's matrices as the operands of the proven linear algebra, and its results as Eigen's matrices.
#pragma once

#include "../calls/complex_call.hpp"
#include "../solving/linear_system.hpp"
#include "eigen_scalar.hpp"

namespace truedigits::detail::interop {

template <class T>
concept OurNumber = calls::IsComplex<T> || std::same_as<T, Decimal<T::capacity>>;

template <class Matrix>
concept OfOurNumbers = OurNumber<typename Matrix::Scalar>;

/// The type of a sum of two scalars.
template <class A, class B>
using CommonScalar = decltype(std::declval<typename A::Scalar>() + std::declval<typename B::Scalar>());

template <class Scalar>
inline constexpr std::size_t partCount = calls::IsComplex<Scalar> ? 2 : 1;

/// They refer to the matrix, which must be one that holds its entries.
template <class Plain>
solving::MatrixOperands operandsOf(const Plain& matrix, std::size_t parts) {
    solving::MatrixOperands operands{static_cast<std::size_t>(matrix.rows()),
                                     static_cast<std::size_t>(matrix.cols()), parts};
    operands.entries.reserve(operands.rows * operands.columns * parts);
    for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
        for (Eigen::Index j = 0; j < matrix.cols(); ++j) {
            const calls::ComplexSource<typename Plain::Scalar> entry(matrix(i, j));
            operands.entries.push_back(entry.re());
            if (parts == 2) {
                operands.entries.push_back(entry.im());
            }
        }
    }
    return operands;
}

template <class Scalar>
Scalar scalarOf(intervals::Interval* parts) {
    if constexpr (calls::IsComplex<Scalar>) {
        return calls::wrapComplex<Scalar>({std::move(parts[0]), std::move(parts[1])}, Scalar::capacity);
    } else {
        return calls::Access::wrap<Scalar>(std::move(parts[0]));
    }
}

template <class A, class B>
auto solveAs(const char* name, const A& a, const B& b, const SolverOptions& options) {
    using Scalar = CommonScalar<A, B>;
    constexpr std::size_t parts = partCount<Scalar>;
    std::vector<intervals::Interval> entries =
        solving::solveSystem(name, operandsOf(a, parts), operandsOf(b, parts), Scalar::capacity, options);
    Eigen::Matrix<Scalar, B::RowsAtCompileTime, B::ColsAtCompileTime> x;
    x.resize(b.rows(), b.cols());
    for (Eigen::Index i = 0; i < x.size(); ++i) {
        x(i / x.cols(), i % x.cols()) = scalarOf<Scalar>(&entries[static_cast<std::size_t>(i) * parts]);
    }
    return x;
}

} // namespace truedigits::detail::interop
