// The hypergeometric engine, and the evaluator of the functions that are built on it.
#include "../detail/formulas/formula_evaluator.ipp"
#include "../detail/formulas/primitives.ipp"
#include "../detail/formulas/series.ipp"
#include "../detail/formulas/value.ipp"
