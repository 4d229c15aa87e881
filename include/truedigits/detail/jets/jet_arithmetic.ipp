// Constants, and the four operations on jets.
#pragma once

#include "jet_operators.hpp"
#include "number_balls.hpp"

namespace truedigits::detail::jets {

TRUEDIGITS_BODY Evaluation& evaluationOf(const Jet& a, const Jet& b) {
    if (running == nullptr) {
        throw std::logic_error(
            "Variable: it computes only inside a solver's formula, on the solver's thread");
    }
    if ((a.varies() && a.stamp != running->stamp) || (b.varies() && b.stamp != running->stamp)) {
        running->misused = true;
        running->report(Regularity::unbounded, "a Variable is from another call of a formula");
        throw std::logic_error("Variable: it is from another call of a formula; solvers do not nest");
    }
    return *running;
}

TRUEDIGITS_BODY Jet constant(const intervals::Operand& x) {
    return {.value = ballOf(x, evaluationOf().bits)};
}

TRUEDIGITS_BODY Jet constant(const Rational& x) {
    return {.value = ballOf(x, evaluationOf().bits)};
}

TRUEDIGITS_BODY Jet constant(Ball (*kernel)(Bits)) {
    return {.value = kernel(evaluationOf().bits)};
}

TRUEDIGITS_BODY Ball convolution(const Jet& a, const Jet& b, std::size_t k, std::size_t first, bool weighted,
                                 Bits bits) {
    const auto product = [&](std::size_t j) {
        return weighted && j > 1 ? times(mul(a.term(j), ballOfCount(j), bits), b.term(k - j), bits)
                                 : times(a.term(j), b.term(k - j), bits);
    };
    std::size_t j = std::max(first, k - std::min(k, b.tail.size()));
    const std::size_t last = std::min(k, a.tail.size());
    Ball sum = j <= last ? product(j) : Ball();
    while (++j <= last) {
        sum = add(sum, product(j), bits);
    }
    return sum;
}

TRUEDIGITS_BODY Jet negated(const Jet& x) {
    Jet y = x;
    y.value.negate();
    for (Ball& term : y.tail) {
        term.negate();
    }
    return y;
}

inline Jet sumOf(const Jet& a, const Jet& b, bool subtract) {
    const Evaluation& evaluation = evaluationOf(a, b);
    const Bits bits = evaluation.bits;
    Jet y{.value = addOrSubtract(a.value, b.value, subtract, bits), .stamp = a.stamp | b.stamp};
    if (evaluation.wide) {
        y.height = a.height + b.height;
        y.least = std::max(differenceBelow(a.least, b.upper()), differenceBelow(b.least, a.upper()));
    }
    const std::size_t order = std::min(std::max(a.tail.size(), b.tail.size()), evaluation.order);
    y.tail.reserve(order);
    for (std::size_t i = 0; i < order; ++i) {
        y.tail.push_back(i >= b.tail.size()   ? a.tail[i]
                         : i >= a.tail.size() ? Ball(b.tail[i]).negatedIf(subtract)
                                              : addOrSubtract(a.tail[i], b.tail[i], subtract, bits));
    }
    return y;
}

TRUEDIGITS_BODY Jet addRound(const Jet& x, const Jet& y) {
    return sumOf(x, y, false);
}

TRUEDIGITS_BODY Jet subtractRound(const Jet& x, const Jet& y) {
    return sumOf(x, y, true);
}

TRUEDIGITS_BODY Jet multiplyRound(const Jet& x, const Jet& y) {
    Evaluation& evaluation = evaluationOf(x, y);
    const Bits bits = evaluation.bits;
    const bool isSquare = &x == &y;
    Jet z{.value = isSquare ? squared(x.value, bits) : times(x.value, y.value, bits),
          .stamp = x.stamp | y.stamp};
    if (evaluation.wide) {
        // (a + is)(b + it) = ab - st + i(at + bs)
        if (const Bound both = x.height * y.height; isSquare && !both.isZero()) {
            z.value = sub(z.value, between({}, both), bits);
        } else {
            z.value.widen(both);
        }
        z.height = x.value.upper() * y.height + y.value.upper() * x.height;
        z.least = productBelow(x.lower(), y.lower());
    }
    const std::size_t order = std::min(x.tail.size() + y.tail.size(), evaluation.order);
    z.tail.reserve(order);
    for (std::size_t k = 1; k <= order; ++k) {
        z.tail.push_back(isSquare && k == 1 ? ldexp(times(x.value, x.tail[0], bits), 1)
                                            : convolution(x, y, k, 0, false, bits));
    }
    keepInRange(z, evaluation);
    return z;
}

/// 1 / x without its tail, where x.lower() is not zero.
inline Jet inverseOf(const Jet& x, Bits bits) {
    const Bound most = unity / x.lower();
    Jet y{.value = x.value.mayBeZero() ? Ball::within(most) : reciprocal(x.value, bits),
          .least = inverseBelow(x.upper()),
          .stamp = x.stamp};
    if (!x.height.isZero()) {
        // 1 / (a + is) = (1 - q / (1 + q)) / a - is / |a + is|^2, where q = s^2 / a^2.
        y.height = std::min(x.height * most * most, most);
        if (!x.value.mayBeZero()) {
            const Bound q = x.height * x.height / productBelow(x.value.lower(), x.value.lower());
            y.value = times(y.value, dip(std::min(q / sumBelow(unity, q), unity), bits), bits);
        }
    }
    if (most < y.value.radius()) {
        y.value = Ball::within(most);
    }
    return y;
}

TRUEDIGITS_BODY Jet divideRound(const Jet& x, const Jet& y) {
    Evaluation& evaluation = evaluationOf(x, y);
    const Bits bits = evaluation.bits;
    if (y.lower().isZero()) {
        return evaluation.fail("a divisor may be zero");
    }
    const bool plain = !isWide(y.value) && !y.value.isZero() && y.height.isZero();
    const Jet inverse = plain ? Jet() : inverseOf(y, bits);
    const auto over = [&](const Ball& a) {
        return plain ? div(a, y.value, bits) : times(a, inverse.value, bits);
    };
    Jet z{.value = over(x.value), .stamp = x.stamp | y.stamp};
    if (evaluation.wide) {
        z.value.widen(x.height * inverse.height);
        z.height = x.value.upper() * inverse.height + x.height / y.lower();
        z.least = productBelow(x.lower(), inverseBelow(y.upper()));
    }
    // From x = y z, term by term.
    const std::size_t order = y.tail.empty() ? std::min(x.tail.size(), evaluation.order) : evaluation.order;
    z.tail.reserve(order);
    for (std::size_t k = 1; k <= order; ++k) {
        Ball known = convolution(y, z, k, 1, false, bits);
        z.tail.push_back(over(k <= x.tail.size() ? sub(x.term(k), known, bits) : -std::move(known)));
    }
    keepInRange(z, evaluation);
    return z;
}

TRUEDIGITS_BODY Jet fma(const Jet& x, const Jet& y, const Jet& z) {
    return x * y + z;
}

} // namespace truedigits::detail::jets
