// The 3n-j symbol of any cubic graph: the sum over all m of the product of (-1)^(j - m) for each j and
// of the 3jm symbol of each triad, in which a negative index negates that m.
#pragma once

#include "../errors.hpp"
#include "half_int.hpp"
#include "symbol_type.hpp"
#include "triads.hpp"

#include <span>

namespace truedigits {

/// It is called every few milliseconds.
using WignerCallback = ProgressCallback;

/// By reduction to 6j symbols, or by the plain sum if an index has the same sign twice.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner3nj(const Triads& triads, std::span<const HalfInt> js, const WignerCallback& progress = {});

/// The same value by the plain sum over all m: a slow, independent check.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner3njPlainSum(const Triads& triads, std::span<const HalfInt> js,
                         const WignerCallback& progress = {});

/// Of kind 1 or 2.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner12j(int kind, std::span<const HalfInt> js, const WignerCallback& progress = {});

/// Of a kind from 1 to 5.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner15j(int kind, std::span<const HalfInt> js, const WignerCallback& progress = {});

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_general.ipp"
#endif
