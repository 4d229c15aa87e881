// Must not compile: each line is refused once, with advice to use Float.
#include <truedigits/elementary.hpp>

#include <boost/math/special_functions/erf.hpp>
#include <boost/numeric/odeint/stepper/bulirsch_stoer.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4.hpp>

using truedigits::Decimal;

const auto special = boost::math::erf(Decimal<30>(1));
const boost::numeric::odeint::runge_kutta4<std::array<Decimal<31>, 2>, Decimal<31>> fixed;
const boost::numeric::odeint::bulirsch_stoer<std::array<Decimal<32>, 2>, Decimal<32>> controlled(1, 1);
