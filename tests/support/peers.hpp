// GMP, MPFR, FLINT and Arb, wherever the installed version keeps its headers.
#pragma once

#include <gmp.h>
#include <mpfr.h>

#if __has_include(<flint/arb.h>)
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#include <flint/bernoulli.h>
#else
#include <arb.h>
#include <arb_hypgeom.h>
#include <bernoulli.h>
#endif
#include <flint/fmpq.h>
#include <flint/fmpz.h>
