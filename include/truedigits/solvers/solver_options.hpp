// How hard a solver tries. Include <truedigits/solvers.hpp>.
#pragma once

#include "../errors.hpp"

#include <concepts>
#include <cstdint>

namespace truedigits {

struct SolverOptions {
    /// A solver works with about twice the digits asked for, and this many more. It halves an interval only
    /// as often as those digits allow.
    std::int64_t effort = 300;

    /// The most calls of the formula, or evaluations of the polynomial.
    std::int64_t evaluations = 10'000'000;

    /// Called every few evaluations, with an estimate of the share that is done. It never falls.
    ProgressCallback progress = nullptr;
};

namespace detail::solving {

/// In place of the options, a solver takes the progress callback alone.
template <class T>
concept Steering = std::same_as<T, SolverOptions> || std::predicate<T&, double>;

inline const SolverOptions& optionsOf(const SolverOptions& options) {
    return options;
}

template <std::predicate<double> Progress>
SolverOptions optionsOf(const Progress& progress) {
    return {.progress = progress};
}

} // namespace detail::solving
} // namespace truedigits
