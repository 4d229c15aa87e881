// The bodies of short_kernels.hpp. Each reduces its argument by three fractions c_i = d_i / 256^i, which
// leaves less than 1.01 2^-24. The product of the three factors 1 + c_i, or 1 + i c_i, has 48 bits after the
// point, so it is applied in one pass. Errors are in ulps; with those of the series they stay within the
// spare bits.
#pragma once

#include "short_kernels.hpp"
#include "short_series.hpp"

namespace truedigits::detail::kernels {

using ShortDigits = std::array<Limb, 3>;

/// 2^48 (1 + c_1)(1 + c_2)(1 + c_3)
constexpr Limb factorOf(const ShortDigits& d) {
    return ((1 << 8) + d[0]) * ((1 << 16) + d[1]) * ((1 << 24) + d[2]);
}

/// 2^48 (1 + i c_1)(1 + i c_2)(1 + i c_3)
struct ShortTurn {
    explicit constexpr ShortTurn(const ShortDigits& d) {
        const Limb u = (1 << 24) - d[0] * d[1];
        const Limb v = (d[0] << 16) + (d[1] << 8);
        real = (u << 24) - v * d[2];
        imaginary = (v << 24) + u * d[2];
    }

    Limb real;
    Limb imaginary;
};

/// Adds the three entries to `sum`, which stays below 1.
template <class Width>
TRUEDIGITS_INLINE void addEntries(Limb* sum, const ShortTable& table, const ShortDigits& d, Width width) {
    TRUEDIGITS_UNROLL
    for (std::size_t level = 0; level < d.size(); ++level) {
        limbs::add(sum, sum, topOf(table[level][d[level]], width), width);
    }
}

/// With x = q ln 2 + log(1 + c_1) + log(1 + c_2) + log(1 + c_3) + t, it is 2^q (1 + c_1)(1 + c_2)(1 + c_3)
/// exp t.
template <class Width>
TRUEDIGITS_APART ExpScale expShort(ShortNumber& x, Width width) {
    Fraction<Width, 2> frame;
    if (x.negative) {
        limbs::sub(frame.data(), Fraction<Width, 2>{}.data(), x.limbs.data(), wider(wider(width)));
    } else {
        copyLimbs(frame.data(), x.limbs.data(), wider(wider(width)));
    }
    const Bits twos = reduceModulo(frame.data(), topOf(shortLn2, width + 1), width);

    // Each c is at most exp(t) - 1, so t stays positive. The terms left out are below 1/256 of a level's
    // unit, or at the first level far below c units, so that what remains has a digit of at most 257.
    Limb* t = frame.data() + 1;
    const Limb& top = t[width - 1];
    ShortDigits d;
    d[0] = firstExpDigit(top, 8);
    limbs::sub(t, t, topOf(shortLogs[0][d[0]], width), width);
    d[1] = (top + (top >> 32) * (top >> 32) / 2) >> 48;
    limbs::sub(t, t, topOf(shortLogs[1][d[1]], width), width);
    d[2] = top >> 40;
    limbs::sub(t, t, topOf(shortLogs[2][d[2]], width), width);

    const ShortSeries<Width, 24> series(t, width, x.bits + 1, expTaylor);
    limbs::add(t, t, series.template tail<expTaylor>().data(), width);

    // t is off by 2 from the cut and ln 2, and by 3 from the entries; the series adds its own. That grows to
    // y < 2.01.
    const Limb factor = factorOf(d) << 14;
    Fraction<Width, 1> y;
    y[width] = factor + limbs::mulLimb(y.data(), t, width, factor);
    x.limbs[width + 1] = limbs::mulLimb(x.limbs.data(), y.data(), wider(width), Limb{1} << ((twos + 2) & 63));
    x.negative = false;
    return {twos, (twos + 2) >> 6};
}

/// With x = 2^e f and f (1 + c_1)(1 + c_2)(1 + c_3) = 1 - t, it is e ln 2 - log(1 + c_1) - ... + log(1 - t).
template <class Width>
TRUEDIGITS_APART void logShort(ShortNumber& x, Bits twos, Width width) {
    const bool whole = x.limbs[width + 1] != 0;
    const Limb* source = x.limbs.data() + (whole ? 1 : 0);
    const int zeros = std::countl_zero(source[width]) & 63;
    twos += (whole ? limbBits : 0) - zeros;
    Fraction<Width, 1> frame;
    limbs::mulLimb(frame.data(), source, wider(width), Limb{1} << zeros);
    Limb* f = frame.data() + 1;

    // The digits come from 39 bits of f, rounded up, whose products are exact and at most 1. With a rest of
    // r, c is at most r + r^2, and leaves a unit and r^3: the next digit is at most 257.
    ShortDigits d;
    d[0] = firstLogDigit(f[width - 1], 8);
    const Limb once = ((f[width - 1] >> 25) + 1) * ((1 << 8) + d[0]);
    const Limb rest = (Limb{1} << 47) - once;
    d[1] = (rest + ((rest >> 16) * (rest >> 16) >> 15)) >> 31;
    d[2] = ((Limb{1} << 63) - once * ((1 << 16) + d[1])) >> 39;

    Fraction<Width, 1> product;
    product[width] = limbs::mulLimb(product.data(), f, width, factorOf(d) << 16);
    limbs::add(f, f, product.data() + 1, width);
    Limb* t = f;
    limbs::sub(t, Fraction<Width>{}.data(), f, width);

    // As f >= 1/2, its cut costs 3 and the product 1; the entries cost 3 and ln 2 one.
    const Fraction<Width> tail =
        ShortSeries<Width, 24>(t, width, x.bits, logTaylor).template tail<logTaylor>();
    addEntries(t, shortLogs, d, width);
    limbs::add(t, t, tail.data(), width);

    Limb* y = x.limbs.data() + 1;
    y[width] = limbs::mulLimb(y - 1, topOf(shortLn2, width + 1), wider(width), magnitudeOf(twos));
    x.negative = twos <= 0;
    if (x.negative) {
        y[width] += limbs::add(y, y, t, width);
    } else if (const Limb borrow = limbs::sub(y, y, t, width); borrow <= y[width]) {
        y[width] -= borrow;
    } else {
        // The logarithm is not negative, so zero is nearer to it.
        x.limbs = {};
    }
}

/// (p (1 - versine) +- q sine) / norm, whose true magnitude is at most 1. p and q are at most the norm.
template <class Width>
TRUEDIGITS_APART void writeProjection(ShortNumber& y, bool negative, limbs::Wide p, limbs::Wide q,
                                      bool subtract, const Limb* versine, const Limb* sine,
                                      const limbs::TopDivisor& norm, Width width) {
    const auto timesWide = [width](const Limb* fraction, limbs::Wide factor) {
        Fraction<Width, 3> product;
        product[width] = limbs::mulLimb(product.data(), fraction, width, factor.low);
        product[width + 1] = limbs::addMulLimb(product.data() + 1, fraction, width, factor.high);
        product[width + 2] = 0;
        return product;
    };
    const auto length = wider(wider(wider(width)));
    Fraction<Width, 3> sum{};
    sum[width] = p.low;
    sum[width + 1] = p.high;
    limbs::sub(sum.data(), sum.data(), timesWide(versine, p).data(), length);
    const Fraction<Width, 3> other = timesWide(sine, q);
    if (!subtract) {
        limbs::add(sum.data(), sum.data(), other.data(), length);
    } else if (limbs::sub(sum.data(), sum.data(), other.data(), length) != 0) [[unlikely]] {
        limbs::sub(sum.data(), Fraction<Width, 3>{}.data(), sum.data(), length);
        negative = !negative;
    }
    y.negative = negative;
    limbs::Wide remainder{sum[width], sum[width + 1]};
    if (sum[width + 2] != 0 || !isBelow(remainder, norm.value)) [[unlikely]] {
        y.limbs = {};
        y.limbs[width + 1] = 1;
        return;
    }
    y.limbs[0] = y.limbs[width + 1] = 0;
    for (std::size_t i = width; i > 0; --i) {
        y.limbs[i] = norm.step(remainder, sum[i - 1]);
    }
}

/// With x/2 = q pi/4 + atan c_1 + atan c_2 + atan c_3 + t/2 and a + ib = (1 + i c_1)(1 + i c_2)(1 + i c_3),
/// e^ix is i^q e^it (a + ib)^2 / (a^2 + b^2).
template <class Width>
TRUEDIGITS_APART void sinCosShort(const ShortNumber& x, ShortNumber* sin, ShortNumber* cos, Width width) {
    Fraction<Width, 2> frame;
    limbs::shiftRight(frame.data(), x.limbs.data(), wider(wider(width)), 1);
    const std::int64_t quadrant = reduceModulo(frame.data(), topOf(shortQuarterPi, width + 1), width);

    // Each c is at most tan t, so t stays positive, and what remains has a digit of at most 256.
    Limb* t = frame.data() + 1;
    ShortDigits d;
    TRUEDIGITS_UNROLL
    for (std::size_t level = 0; level < d.size(); ++level) {
        d[level] = level == 0 ? firstTanDigit(t[width - 1], 8) : t[width - 1] >> (56 - 8 * level);
        limbs::sub(t, t, topOf(shortAtans[level][d[level]], width), width);
    }
    limbs::add(t, t, t, width);

    // The turn is less than 2^-60 past pi/4, so b <= a. As c_1 <= 255/256, a^2 + b^2 lies in [1, 2): scaled
    // by 2^127, it just fills two limbs.
    const ShortTurn turn(d);
    const limbs::Wide a2 = limbs::mulWide(turn.real << 15, turn.real << 15);
    const limbs::Wide b2 = limbs::mulWide(turn.imaginary << 15, turn.imaginary << 15);
    const auto twice = [](limbs::Wide value) { return addWide(value, value); };
    const limbs::TopDivisor norm(twice(addWide(a2, b2)));
    const limbs::Wide real = twice(subWide(a2, b2));
    const limbs::Wide imaginary = twice(twice(limbs::mulWide(turn.real << 15, turn.imaginary << 15)));

    // t is off by twice 2 + 3, and the quotient by 1. The series' errors add as the sides
    // of a right angle.
    const ShortSeries<Width, 23> series(t, width, x.bits, cosTaylor);
    const Fraction<Width> versine = series.template tail<cosTaylor>();
    limbs::sub(t, t, series.template tail<sinTaylor>().data(), width);
    const auto write = [&](ShortNumber* y, std::int64_t turns, bool negative) {
        const bool odd = (turns & 1) != 0;
        writeProjection(*y, negative != ((turns & 2) != 0), odd ? real : imaginary, odd ? imaginary : real,
                        odd, versine.data(), t, norm, width);
    };
    if (sin != nullptr) {
        write(sin, quadrant, x.negative);
    }
    if (cos != nullptr) {
        write(cos, quadrant + 1, false);
    }
}

/// With (u + iv)(1 - i c_1)(1 - i c_2)(1 - i c_3) = w (1 + it), it is atan c_1 + atan c_2 + atan c_3 + atan
/// t.
template <class Width>
TRUEDIGITS_APART void angleShort(ShortNumber& y, const ShortNumber& x, Width width) {
    const bool steep = limbs::compare(y.limbs.data() + 1, x.limbs.data() + 1, width) > 0;
    const Limb* u = (steep ? y : x).limbs.data() + 1;
    const Limb* v = (steep ? x : y).limbs.data() + 1;

    // The digits come from a point in doubles that lies 2^-42 or more below the true one. Its roundings are
    // far smaller, so the true point is never turned past the axis; a rough one that is gets the digit 0.
    auto roughU = static_cast<double>(static_cast<std::int64_t>(u[width - 1]));
    auto roughV = static_cast<double>(static_cast<std::int64_t>(v[width - 1]) - (1 << 21));
    ShortDigits d;
    TRUEDIGITS_UNROLL
    for (std::size_t level = 0; level < d.size(); ++level) {
        const double units = 256 << (8 * level);
        const auto digit = static_cast<std::int32_t>(roughV * units / roughU);
        const double c = digit / units;
        d[level] = static_cast<Limb>(digit);
        roughV -= c * std::exchange(roughU, roughU + c * roughV);
    }

    const ShortTurn turn(d);
    Fraction<Width, 1> real;
    Fraction<Width, 1> imaginary;
    real[width] = limbs::mulLimb(real.data(), u, width, turn.real);
    real[width] += limbs::addMulLimb(real.data(), v, width, turn.imaginary);
    imaginary[width] = limbs::mulLimb(imaginary.data(), v, width, turn.real);
    imaginary[width] -= limbs::subMulLimb(imaginary.data(), u, width, turn.imaginary);
    const Limb scale = Limb{1} << (std::countl_zero(real[width]) & 63);
    limbs::mulLimb(real.data(), real.data(), wider(width), scale);
    limbs::mulLimb(imaginary.data(), imaginary.data(), wider(width), scale);
    Fraction<Width> t;
    limbs::divFraction(t.data(), imaginary.data() + 1, real.data() + 1, width);

    // The first cut turns the point by 8 sqrt(2) < 12 and the second by 3; the quotient costs 4,
    // the entries 3 and pi/2 two.
    const Fraction<Width> tail =
        ShortSeries<Width, 24>(t.data(), width, y.bits, atanTaylor).template tail<atanTaylor>();
    addEntries(t.data(), shortAtans, d, width);
    Limb* angle = y.limbs.data() + 1;
    limbs::sub(angle, t.data(), tail.data(), width);
    angle[-1] = angle[width] = 0;
    if (steep) {
        const Limb* quarterPi = topOf(shortQuarterPi, width);
        angle[width] = limbs::add(t.data(), quarterPi, quarterPi, width);
        angle[width] -= limbs::sub(angle, t.data(), angle, width);
    }
}

TRUEDIGITS_BODY ExpScale expShort(ShortNumber& x) {
    return withShortWidth(x.bits, [&](auto width) { return expShort(x, width); });
}

TRUEDIGITS_BODY void logShort(ShortNumber& x, Bits twos) {
    withShortWidth(x.bits, [&](auto width) { logShort(x, twos, width); });
}

TRUEDIGITS_BODY void sinCosShort(const ShortNumber& x, ShortNumber* sin, ShortNumber* cos) {
    withShortWidth(x.bits, [&](auto width) { sinCosShort(x, sin, cos, width); });
}

TRUEDIGITS_BODY void angleShort(ShortNumber& v, const ShortNumber& u) {
    withShortWidth(v.bits, [&](auto width) { angleShort(v, u, width); });
}

} // namespace truedigits::detail::kernels
