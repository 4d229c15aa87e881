// Inverse functions, by Halley's iteration at a rising precision and one proven step of Newton's.
#pragma once

#include "../formulas/primitives.hpp"

namespace truedigits::detail::formulas {

struct Tangent {
    Value residual;
    Value slope;
};

/// A ball that holds the only root near `start` of an analytic f, for all the data in f's balls; or else
/// unknown. `tangent(x)` gives f and f' at x's precision, and `bend(x)` gives f'' / f' on a ball. About
/// `known` bits of the start are right.
///
/// With the step s = f / f' and d = 2 |s|, let e = d max |f'' / f'| within d of x. There f' is f'(x) e^t with
/// |t| <= e. For e <= 1/4 each mean slope's inverse is within 2 e of 1 / f'(x), relatively, so Newton's map
/// takes the disc into itself.
template <class Evaluate, class Bend>
Value provenRoot(const Value& start, Bits known, Bits bits, const Evaluate& tangent, const Bend& bend) {
    Value x = start.midpoint();
    for (int iteration = 0; iteration < 80 && x.isFinite(); ++iteration) {
        const Value curve = bend(x.at(32));
        if (!curve.isFinite()) {
            break;
        }
        // Errors count against the smaller of |x| and the distance over which f' changes.
        const Bits strain = std::max<Bits>(curve.ball.exponent() + x.ball.exponent(), 0);
        const bool isLast = 2 * known >= bits;
        x.context.bits = (isLast ? bits : std::min(3 * known + 16, bits / 2 + 16)) + 2 * strain;
        const auto [residual, slope] = tangent(x);
        const Value step = (residual / slope).at(x.bits() - (isLast ? bits / 4 : 0));
        const Bits size = x.ball.exponent() - strain - step.ball.exponent();
        if (!step.isFinite()) {
            break;
        }
        if ((isLast && 2 * size >= bits) || (isLast && step.ball.lower() < ldexp(step.ball.radius(), 2))) {
            const Bound reach = ldexp(step.ball.upper(), 1);
            const Bound drift =
                reach * bend(x.at(32).widened(reach, x.isReal() && step.isReal())).ball.upper();
            return drift.exponent() > -2 ? Value::unknown()
                                         : (x - step).widened(reach * drift, x.isReal() && step.isReal());
        }
        x = (x - step / (1 - half(step * bend(x)))).midpoint();
        known = step.mayBeZero() && step.ball.radius().exponent() > x.ball.exponent() - x.bits() + 16
                    ? bits
                    : bitsBetween(std::min(size, bits) * 3 - 2, 4, x.bits() - 2 * strain - 6);
    }
    return Value::unknown();
}

/// A start from doubles.
inline Value valueOf(Rough z) {
    const auto ballOf = [](double x) {
        int exponent = 0;
        const double mantissa = std::frexp(x, &exponent);
        return ldexp(Ball(static_cast<std::int64_t>(mantissa * 0x1p53)), exponent - 53);
    };
    return {{ballOf(z.real()), ballOf(z.imag())}, {limbBits}};
}

} // namespace truedigits::detail::formulas
