// The types in which a Wigner symbol is given. Include <truedigits/wigner3j.hpp>.
#pragma once

#include "../surd.hpp"

namespace truedigits::detail::recoupling {

template <class T>
concept SymbolType =
    std::same_as<T, BigSurd> || std::same_as<T, double>; // BigSurd::toDecimal gives more digits

} // namespace truedigits::detail::recoupling
