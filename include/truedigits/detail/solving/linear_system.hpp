// Proven solutions and determinants, for matrices of any library.
#pragma once

#include "../../solvers/solver_options.hpp"
#include "../intervals/interval.hpp"

#include <vector>

namespace truedigits::detail::solving {

/// The entries by rows. Each has `parts` operands: its real part, and if there are two its imaginary part.
struct MatrixOperands {
    std::size_t rows;
    std::size_t columns;
    std::size_t parts;
    std::vector<intervals::Operand> entries = {};
};

/// The entries of A^-1 B, in the same layout. Both have as many parts. The results fit the capacity.
std::vector<intervals::Interval> solveSystem(const char* name, const MatrixOperands& a,
                                             const MatrixOperands& b, std::int64_t capacity,
                                             const SolverOptions& options);

std::vector<intervals::Interval> determinantOf(const MatrixOperands& a, std::int64_t capacity,
                                               const SolverOptions& options);

} // namespace truedigits::detail::solving

#ifndef TRUEDIGITS_COMPILED
#include "linear_system.ipp"
#endif
