// Wigner 3jm, 6j, 9j and general 3n-j symbols and their kin: exact, or as the nearest double.
#pragma once

#include "wigner/families.hpp"
#include "wigner/general.hpp"
#include "wigner/half_int.hpp"
#include "wigner/input.hpp"
#include "wigner/rules.hpp"
#include "wigner/symbols.hpp"
#include "wigner/triads.hpp"
