// Decimal, a number that knows which of its digits are true, with its arithmetic, rounding and text.
#pragma once

#include "decimal/arithmetic.hpp"
#include "decimal/cmath.hpp"
#include "decimal/decimal_class.hpp"
#include "decimal/io.hpp"
#include "decimal/literals.hpp"
#include "decimal/not_a_float.hpp"
#include "decimal/numeric_limits.hpp"
#include "decimal/order.hpp"
#include "decimal/rounding.hpp"
