// Float in odeint, on the oscillator x'' = -x from 0 to 1.
#include "closeness.hpp"

#include <truedigits/adapters/odeint.hpp>

#include <boost/numeric/odeint.hpp>

namespace {

namespace odeint = boost::numeric::odeint;

template <class State, class Stepper>
double digitsOf(const Stepper& stepper) {
    State x{0, 1};
    const auto slope = [](const State& y, State& dy, const Real& /*t*/) {
        dy[0] = y[1];
        dy[1] = -y[0];
    };
    odeint::integrate_adaptive(stepper, slope, x, Real(0), Real(1), Real(1) / 1024);
    return agreement(x[0], byMpfr(mpfr_sin, 1.0));
}

} // namespace

TEST_CASE("steppers of fixed and of controlled size") {
    using Array = std::array<Real, 2>;
    using Vector = std::vector<Real>;
    const Real loose("1e-20");
    const Real tight("1e-35");
    CHECK(digitsOf<Array>(odeint::runge_kutta4<Array, Real>()) > 13);
    CHECK(digitsOf<Array>(odeint::adams_bashforth_moulton<5, Array, Real>()) > 13);
    CHECK(digitsOf<Vector>(
              odeint::make_dense_output(loose, loose, odeint::runge_kutta_dopri5<Vector, Real>())) > 18);
    CHECK(digitsOf<Array>(
              odeint::make_controlled(tight, tight, odeint::runge_kutta_fehlberg78<Array, Real>())) > 30);
    CHECK(digitsOf<Vector>(odeint::bulirsch_stoer<Vector, Real>(tight, tight)) > 32);
}
