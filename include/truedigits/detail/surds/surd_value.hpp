// The numerical value of a sum of surds.
#pragma once

#include "../../surd/single.hpp"

#include <span>

namespace truedigits::detail::surds {

using kernels::Ball;
using kernels::Bits;

/// The sum, with an error near 2^-bits times its largest term.
Ball sumOfTerms(std::span<const BigSurd> terms, Bits bits);

/// A sum that is known not to be zero, with a relative error below 2^-bits however far the terms cancel.
Ball enclose(std::span<const BigSurd> terms, Bits bits);

/// The double nearest to the midpoint, which is not zero.
std::optional<double> nearestToMidpoint(const Ball& x);

/// The double nearest to an irrational sum. Being irrational it is no tie, so the loop ends.
double irrationalToDouble(std::span<const BigSurd> terms);

BigDecimal irrationalToDecimal(std::span<const BigSurd> terms, const Digits& digits);

} // namespace truedigits::detail::surds

#ifndef TRUEDIGITS_COMPILED
#include "surd_value.ipp"
#endif
