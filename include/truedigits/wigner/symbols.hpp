// The symbols with a fixed number of arguments, in the convention of Condon and Shortley. Each is exact
// as a BigSurd, or the nearest double. A broken selection rule gives 0.
#pragma once

#include "half_int.hpp"
#include "symbol_type.hpp"

namespace truedigits {

/// (j1 j2 j3; m1 m2 m3).
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner3j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1, HalfInt m2, HalfInt m3);

/// <j1 m1 j2 m2 | j m>.
template <detail::recoupling::SymbolType Result = BigSurd>
Result clebschGordan(HalfInt j1, HalfInt m1, HalfInt j2, HalfInt m2, HalfInt j, HalfInt m);

/// {j1 j2 j3; j4 j5 j6}.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner6j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5, HalfInt j6);

/// W(a b c d; e f) = (-1)^(a + b + c + d) {a b e; d c f}.
template <detail::recoupling::SymbolType Result = BigSurd>
Result racahW(HalfInt a, HalfInt b, HalfInt c, HalfInt d, HalfInt e, HalfInt f);

/// {j1 j2 j3; j4 j5 j6; j7 j8 j9}.
template <detail::recoupling::SymbolType Result = BigSurd>
Result wigner9j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5, HalfInt j6, HalfInt j7,
                HalfInt j8, HalfInt j9);

/// The integral of Y(l1, m1) Y(l2, m2) Y(l3, m3) over the sphere. A BigSurd cannot hold its factor
/// 1 / sqrt(pi) and leaves it out; the double is the whole integral.
template <detail::recoupling::SymbolType Result = BigSurd>
Result gaunt(HalfInt l1, HalfInt l2, HalfInt l3, HalfInt m1, HalfInt m2, HalfInt m3);

/// The whole integral, correctly rounded, from the BigSurd that `gaunt` gave.
BigDecimal gauntToDecimal(const BigSurd& timesRootPi, Digits digits);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_symbols.ipp"
#endif
