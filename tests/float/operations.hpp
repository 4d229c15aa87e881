// Every operation of Float beside the same one of MPFR, at sizes that are chosen at run time.
#pragma once

#include "support/catch.hpp"

#include "mpfr_twin.hpp"

namespace twin {

// clang-format off

/// ROW(name, arguments, largest exponent that MPFR takes in good time, ours, MPFR's)
#define TWIN_ONE(ROW, name, most) ROW(name, 1, most, name(x), mpfr_##name(r, x, MPFR_RNDN))
#define TWIN_TWO(ROW, name, theirs) ROW(name, 2, any, name(x, y), theirs(r, x, y, MPFR_RNDN))
#define TWIN_OPERATIONS(ROW) \
    ROW(add, 2, any, x + y, mpfr_add(r, x, y, MPFR_RNDN)) \
    ROW(subtract, 2, any, x - y, mpfr_sub(r, x, y, MPFR_RNDN)) \
    ROW(multiply, 2, any, x * y, mpfr_mul(r, x, y, MPFR_RNDN)) \
    ROW(square, 1, any, x * x, mpfr_sqr(r, x, MPFR_RNDN)) \
    ROW(divide, 2, any, x / y, mpfr_div(r, x, y, MPFR_RNDN)) \
    ROW(subtractTemporary, 2, any, x - Float<N>(y), mpfr_sub(r, x, y, MPFR_RNDN)) \
    ROW(multiplyInPlace, 2, any, Float<N>(x) *= y, mpfr_mul(r, x, y, MPFR_RNDN)) \
    ROW(divideInPlace, 2, any, Float<N>(x) /= y, mpfr_div(r, x, y, MPFR_RNDN)) \
    ROW(fma, 3, any, fma(x, y, z), mpfr_fma(r, x, y, z, MPFR_RNDN)) \
    ROW(less, 2, any, Float<N>(x < y ? 1 : x == y ? 0 : -1), \
        mpfr_set_si(r, mpfr_less_p(x, y) != 0 ? 1 : mpfr_equal_p(x, y) != 0 ? 0 : -1, MPFR_RNDN)) \
    TWIN_ONE(ROW, sqrt, any) TWIN_ONE(ROW, rint, any) \
    ROW(floor, 1, any, floor(x), mpfr_rint(r, x, MPFR_RNDD)) \
    ROW(ceil, 1, any, ceil(x), mpfr_rint(r, x, MPFR_RNDU)) \
    ROW(trunc, 1, any, trunc(x), mpfr_rint(r, x, MPFR_RNDZ)) \
    ROW(round, 1, any, round(x), mpfr_rint(r, x, MPFR_RNDNA)) \
    TWIN_TWO(ROW, fmin, mpfr_min) TWIN_TWO(ROW, fmax, mpfr_max) TWIN_TWO(ROW, fdim, mpfr_dim) \
    TWIN_TWO(ROW, fmod, remainderOf<mpfr_fmod>) TWIN_TWO(ROW, remainder, remainderOf<mpfr_remainder>) \
    TWIN_TWO(ROW, pow, mpfr_pow) TWIN_TWO(ROW, hypot, mpfr_hypot) TWIN_TWO(ROW, atan2, mpfr_atan2) \
    TWIN_ONE(ROW, cbrt, any) TWIN_ONE(ROW, exp, any) TWIN_ONE(ROW, exp2, any) TWIN_ONE(ROW, expm1, any) \
    TWIN_ONE(ROW, log, any) TWIN_ONE(ROW, log2, any) TWIN_ONE(ROW, log10, any) TWIN_ONE(ROW, log1p, any) \
    TWIN_ONE(ROW, sin, 5000) TWIN_ONE(ROW, cos, 5000) TWIN_ONE(ROW, tan, 5000) \
    TWIN_ONE(ROW, asin, any) TWIN_ONE(ROW, acos, any) TWIN_ONE(ROW, atan, any) \
    TWIN_ONE(ROW, sinh, any) TWIN_ONE(ROW, cosh, any) TWIN_ONE(ROW, tanh, any) \
    TWIN_ONE(ROW, asinh, any) TWIN_ONE(ROW, acosh, any) TWIN_ONE(ROW, atanh, any) \
    ROW(tgamma, 1, any, tgamma(x), mpfr_gamma(r, x, MPFR_RNDN)) \
    ROW(lgamma, 1, any, lgamma(x), logGamma(r, x)) \
    TWIN_ONE(ROW, erf, any) TWIN_ONE(ROW, erfc, any)

// clang-format on

inline constexpr long any = floats::maxExponent;

inline void logGamma(mpfr_ptr r, mpfr_srcptr x) {
    int sign = 0;
    mpfr_lgamma(r, &sign, x, MPFR_RNDN);
}

/// MPFR would shift y by the whole gap to find that a far smaller x is its own remainder.
template <auto Reduce>
void remainderOf(mpfr_ptr r, const Mpfr& x, const Mpfr& y, mpfr_rnd_t rounding) {
    const bool apart = x.isRegular() && y.isRegular() && x.exponent() < y.exponent() - 10'000;
    apart ? (mpfr_set)(r, x, rounding) : Reduce(r, x, y, rounding);
}

#define TWIN_NAME(name, ...) name,
enum class Name { TWIN_OPERATIONS(TWIN_NAME) };

struct Operation {
    Name name;
    const char* text;
    int arity;
    long mostExponent;
};

#define TWIN_ENTRY(name, arity, most, ...) {Name::name, #name, arity, most},
inline constexpr Operation operations[] = {TWIN_OPERATIONS(TWIN_ENTRY)};

inline Mpfr expected(Name name, const Mpfr& x, const Mpfr& y, const Mpfr& z) {
    Mpfr r(x.bits());
    switch (name) {
#define TWIN_THEIRS(name, arity, most, ours, ...)                                                            \
    case Name::name:                                                                                         \
        __VA_ARGS__;                                                                                         \
        break;
        TWIN_OPERATIONS(TWIN_THEIRS)
    }
    return r;
}

template <unsigned N>
std::string computed(Name name, const Mpfr& first, const Mpfr& second, const Mpfr& third) {
    const Float<N> x = toFloat<N>(first);
    const Float<N> y = toFloat<N>(second);
    const Float<N> z = toFloat<N>(third);
    switch (name) {
#define TWIN_OURS(name, arity, most, ours, ...)                                                              \
    case Name::name:                                                                                         \
        return hex<N>(ours);
        TWIN_OPERATIONS(TWIN_OURS)
    }
    return {};
}

/// One Float<N>.
struct Size {
    long bits;
    std::string (*compute)(Name, const Mpfr&, const Mpfr&, const Mpfr&);
    std::string (*write)(const Mpfr&, std::streamsize, std::ios_base::fmtflags);
    std::string (*read)(const std::string&);
};

template <unsigned N>
inline constexpr Size sizeOf{std::numeric_limits<Float<N>>::digits, computed<N>,
                             [](const Mpfr& x, std::streamsize digits, std::ios_base::fmtflags flags) {
                                 return toFloat<N>(x).str(digits, flags);
                             },
                             [](const std::string& text) { return hex(Float<N>(text)); }};

/// The spare bits of the last limb are 60, 0, 24, 14 (the fewest with no guard limb), 50, 63, 0, 1 and 4. 154
/// is the last size that is unrolled throughout, and 173 the last whose sums are.
inline constexpr Size sizes[] = {sizeOf<20>,  sizeOf<38>,  sizeOf<50>,  sizeOf<53>,  sizeOf<100>,
                                 sizeOf<154>, sizeOf<173>, sizeOf<500>, sizeOf<1000>};

/// Counts comparisons, and reports only the failures: Catch2's bookkeeping would take most of the time.
class Judge {
public:
    void same(const std::string& ours, const std::string& theirs, const auto& describe) {
        ++cases_;
        if (ours != theirs && ++faults_ <= 20) {
            FAIL_CHECK(describe() << "\n  gave " << ours << "\n  not  " << theirs);
        }
    }

    void operator()(const Size& size, Name name, const Mpfr& x, const Mpfr& y, const Mpfr& z) {
        same(size.compute(name, x, y, z), expected(name, x, y, z).hex(), [&] {
            return std::string(operations[static_cast<int>(name)].text) + " at " + std::to_string(size.bits) +
                   " bits of " + x.hex() + ", " + y.hex() + ", " + z.hex();
        });
    }

    void operator()(const Size& size, Name name, const Mpfr& x, const Mpfr& y) {
        (*this)(size, name, x, y, y);
    }

    [[nodiscard]] std::int64_t cases() const { return cases_; }
    [[nodiscard]] bool passed() const { return cases_ > 0 && faults_ == 0; }

private:
    std::int64_t cases_ = 0;
    std::int64_t faults_ = 0;
};

} // namespace twin
