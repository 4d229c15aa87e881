// All the symbols that differ in one argument. A recurrence makes each cost far less than its own call.
#pragma once

#include "half_int.hpp"
#include "symbol_type.hpp"

#include <vector>

namespace truedigits {

/// `values[i]` is the symbol whose running argument is `first + i`. Outside them the symbol is 0.
template <class Result = BigSurd>
struct WignerFamily {
    HalfInt first;
    std::vector<Result> values;
};

/// (j1 j2 j3; m1 m2 -m1-m2) for all j3.
template <detail::recoupling::SymbolType Result = BigSurd>
WignerFamily<Result> wigner3jAllJ3(HalfInt j1, HalfInt j2, HalfInt m1, HalfInt m2);

/// (j1 j2 j3; m1 m2 -m1-m2) for all m2.
template <detail::recoupling::SymbolType Result = BigSurd>
WignerFamily<Result> wigner3jAllM2(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1);

/// {j1 j2 j3; j4 j5 j6} for all j3.
template <detail::recoupling::SymbolType Result = BigSurd>
WignerFamily<Result> wigner6jAllJ3(HalfInt j1, HalfInt j2, HalfInt j4, HalfInt j5, HalfInt j6);

} // namespace truedigits

#ifndef TRUEDIGITS_COMPILED
#include "../detail/bodies/wigner_families.ipp"
#endif
