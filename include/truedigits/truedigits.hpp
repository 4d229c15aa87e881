// The whole library, but for the adapters that need a further dependency.
#pragma once

#include "bernoulli.hpp"
#include "complex.hpp"
#include "constants.hpp"
#include "decimal.hpp"
#include "elementary.hpp"
#include "evaluate.hpp"
#include "ifactor.hpp"
#include "prime.hpp"
#include "rational.hpp"
#include "registry.hpp"
#include "special.hpp"
#include "surd.hpp"
#include "text.hpp"
#include "version.hpp"
#include "wigner3j.hpp"
