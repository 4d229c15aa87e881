// The name Float, for the headers that must know it before its definition.
#pragma once

#include <boost/multiprecision/number.hpp>

namespace truedigits {

template <unsigned Digits10>
class FloatBackend;

/// A binary floating-point number with at least so many decimal digits. Each operation is correctly rounded,
/// but there is no radius: it proves nothing about a whole calculation.
template <unsigned Digits10>
using Float = boost::multiprecision::number<FloatBackend<Digits10>, boost::multiprecision::et_off>;

} // namespace truedigits
