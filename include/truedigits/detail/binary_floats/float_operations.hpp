// The operations through which Boost.Multiprecision reaches a backend. Those that it could supply itself are
// here because its own round more than once, or lose the sign of a zero.
#pragma once

#include "float_backend.hpp"
#include "float_power.hpp"
#include "float_special.hpp"
#include "float_sum.hpp"

namespace truedigits::detail::floats {

/// A built-in number or a shorter Float.
template <class T, unsigned N>
concept Narrower = std::is_convertible_v<T, FloatBackend<N>> && !std::same_as<T, FloatBackend<N>>;

/// A call as it appears in an error message.
TRUEDIGITS_STEERING std::string callText(const char* name, std::initializer_list<Source> arguments) {
    std::string text = name;
    for (const Source& x : arguments) {
        text += (&x == arguments.begin() ? "(" : ", ") + write(x, 20, {});
    }
    return text + ")";
}

inline void apply(const char* name, void (*function)(Target, Source), Target r, Source x) {
    described([&] { x.isNan() ? r.set(x) : function(r, x); }, [&] { return callText(name, {x}); });
}

inline void apply(const char* name, void (*function)(Target, Source, Source), Target r, Source x, Source y) {
    described([&] { function(r, x, y); }, [&] { return callText(name, {x, y}); });
}

inline void hypot(Target r, Source x, Source y, Source z) {
    described([&] { hypot(r, std::array{x, y, z}); }, [&] { return callText("hypot", {x, y, z}); });
}

// clang-format off

/// Defines eval_name(r, x, y) by a statement, and converts an argument of another type first.
#define TRUEDIGITS_FLOAT_BINARY(name, ...) \
    template <unsigned N> \
    void eval_##name(FloatBackend<N>& r, const FloatBackend<N>& x, const FloatBackend<N>& y) { __VA_ARGS__; } \
    template <unsigned N, Narrower<N> T> \
    void eval_##name(FloatBackend<N>& r, const FloatBackend<N>& x, const T& y) { eval_##name(r, x, FloatBackend<N>(y)); } \
    template <unsigned N, Narrower<N> T> \
    void eval_##name(FloatBackend<N>& r, const T& x, const FloatBackend<N>& y) { eval_##name(r, FloatBackend<N>(x), y); }

#define TRUEDIGITS_FLOAT_OPERATOR(name, ...) \
    TRUEDIGITS_FLOAT_BINARY(name, __VA_ARGS__) \
    template <unsigned N> void eval_##name(FloatBackend<N>& r, const FloatBackend<N>& y) { eval_##name(r, r, y); }

#define TRUEDIGITS_FLOAT_UNARY(name, ...) \
    template <unsigned N> void eval_##name(FloatBackend<N>& r, const FloatBackend<N>& x) { __VA_ARGS__; }

TRUEDIGITS_FLOAT_OPERATOR(add, addOrSubtract(r, x, y, false))
TRUEDIGITS_FLOAT_OPERATOR(subtract, addOrSubtract(r, x, y, true))
TRUEDIGITS_FLOAT_OPERATOR(multiply, multiply(r, x, y))
TRUEDIGITS_FLOAT_OPERATOR(divide, divide(r, x, y))

TRUEDIGITS_FLOAT_BINARY(pow, apply("pow", pow, r.target(), x.source(), y.source()))
TRUEDIGITS_FLOAT_BINARY(atan2, apply("atan2", atan2, r.target(), x.source(), y.source()))
TRUEDIGITS_FLOAT_BINARY(hypot, apply("hypot", hypot, r.target(), x.source(), y.source()))
TRUEDIGITS_FLOAT_BINARY(fmod, reduce(r.target(), x.source(), y.source(), Toward::zero))
TRUEDIGITS_FLOAT_BINARY(remainder, reduce(r.target(), x.source(), y.source(), Toward::nearestEven))
TRUEDIGITS_FLOAT_BINARY(fmin, fmin(r.target(), x.source(), y.source()))
TRUEDIGITS_FLOAT_BINARY(fmax, fmax(r.target(), x.source(), y.source()))
TRUEDIGITS_FLOAT_BINARY(fdim, x.head.isNan() || y.head.isNan() || x.compare(y) > 0 ? eval_subtract(r, x, y)
                                                                                   : r.target().set(Head::zero()))

TRUEDIGITS_FLOAT_UNARY(sqrt, squareRoot(r, x))
TRUEDIGITS_FLOAT_UNARY(abs, r = x, r.head.negative = false)
TRUEDIGITS_FLOAT_UNARY(fabs, eval_abs(r, x))
TRUEDIGITS_FLOAT_UNARY(trunc, roundToInteger(r.target(), x.source(), Toward::zero))
TRUEDIGITS_FLOAT_UNARY(ceil, roundToInteger(r.target(), x.source(), Toward::above))
TRUEDIGITS_FLOAT_UNARY(floor, roundToInteger(r.target(), x.source(), Toward::below))
TRUEDIGITS_FLOAT_UNARY(round, roundToInteger(r.target(), x.source(), Toward::nearestAway))
TRUEDIGITS_FLOAT_UNARY(rint, roundToInteger(r.target(), x.source(), Toward::nearestEven))
TRUEDIGITS_FLOAT_UNARY(nearbyint, eval_rint(r, x))

/// The functions of one argument that come from a kernel.
#define TRUEDIGITS_FLOAT_KERNELS(ROW) \
    ROW(cbrt) ROW(exp) ROW(exp2) ROW(expm1) ROW(log) ROW(log2) ROW(log10) ROW(log1p) \
    ROW(sin) ROW(cos) ROW(tan) ROW(asin) ROW(acos) ROW(atan) \
    ROW(sinh) ROW(cosh) ROW(tanh) ROW(asinh) ROW(acosh) ROW(atanh) ROW(tgamma) ROW(lgamma) ROW(erf) ROW(erfc)

#define TRUEDIGITS_FLOAT_KERNEL(name) TRUEDIGITS_FLOAT_UNARY(name, apply(#name, name, r.target(), x.source()))
TRUEDIGITS_FLOAT_KERNELS(TRUEDIGITS_FLOAT_KERNEL)

#undef TRUEDIGITS_FLOAT_KERNEL
#undef TRUEDIGITS_FLOAT_UNARY
#undef TRUEDIGITS_FLOAT_OPERATOR
#undef TRUEDIGITS_FLOAT_BINARY

// clang-format on

template <unsigned N>
void eval_multiply_add(FloatBackend<N>& r, const FloatBackend<N>& x, const FloatBackend<N>& y,
                       const FloatBackend<N>& z) {
    multiplyAdd(r, x, y, z);
}

template <unsigned N, class X, class Y, class Z>
void eval_multiply_add(FloatBackend<N>& r, const X& x, const Y& y, const Z& z) {
    multiplyAdd(r, FloatBackend<N>(x), FloatBackend<N>(y), FloatBackend<N>(z));
}

template <unsigned N>
void eval_remquo(FloatBackend<N>& r, const FloatBackend<N>& x, const FloatBackend<N>& y, int* quotient) {
    *quotient = reduce(r.target(), x.source(), y.source(), Toward::nearestEven);
}

template <unsigned N>
void eval_modf(FloatBackend<N>& r, const FloatBackend<N>& x, FloatBackend<N>* whole) {
    const FloatBackend<N> original = x;
    FloatBackend<N> integer;
    eval_trunc(integer, original);
    original.head.isInfinite() ? r.target().set(Head::zero()) : eval_subtract(r, original, integer);
    r.head.negative = original.head.negative;
    if (whole != nullptr) {
        *whole = integer;
    }
}

template <unsigned N, std::integral Integer>
void eval_frexp(FloatBackend<N>& r, const FloatBackend<N>& x, Integer* exponent) {
    r = x;
    const int twos = r.head.isRegular() ? std::exchange(r.head.exponent, 0) : 0;
    if (!std::in_range<Integer>(twos)) {
        throw std::overflow_error("frexp: the exponent " + std::to_string(twos) +
                                  " is beyond the range of its type");
    }
    if (exponent != nullptr) {
        *exponent = static_cast<Integer>(twos);
    }
}

template <unsigned N, class Integer>
void eval_ldexp(FloatBackend<N>& r, const FloatBackend<N>& x, Integer exponent) {
    scaleByTwo(r.target(), x.source(), exponent);
}

template <unsigned N, class Integer>
void eval_scalbn(FloatBackend<N>& r, const FloatBackend<N>& x, Integer exponent) {
    eval_ldexp(r, x, exponent);
}

template <unsigned N, BuiltIn T>
void eval_convert_to(T* result, const FloatBackend<N>& x) {
    *result = toBuiltIn<T>(x.source());
}

template <unsigned N>
int eval_fpclassify(const FloatBackend<N>& x) {
    return x.head.isRegular() ? FP_NORMAL : x.head.isZero() ? FP_ZERO : x.head.isNan() ? FP_NAN : FP_INFINITE;
}

template <unsigned N>
bool eval_is_zero(const FloatBackend<N>& x) {
    return x.head.isZero();
}

template <unsigned N>
int eval_get_sign(const FloatBackend<N>& x) {
    return x.head.isNan() ? 0 : signOf(x.head);
}

template <unsigned N>
int eval_signbit(const FloatBackend<N>& x) {
    return x.head.negative ? 1 : 0;
}

/// The two zeros are equal, and so are their hashes.
template <unsigned N>
std::size_t hash_value(const FloatBackend<N>& x) {
    constexpr Limb odd = 0x9e3779b97f4a7c15; // 2^64 over the golden ratio
    auto hash = static_cast<Limb>(Bits{x.head.exponent} * 4 + eval_get_sign(x));
    for (std::size_t i = 0; x.head.isRegular() && i < x.count; ++i) {
        const limbs::Wide mixed = limbs::mulWide(hash ^ x.mantissa[i], odd);
        hash = mixed.low ^ mixed.high;
    }
    return static_cast<std::size_t>(hash);
}

/// Boost would compute -(y - x) in the temporary, and so make -0 of a zero difference.
template <unsigned N>
Float<N> operator-(const Float<N>& x, Float<N>&& y) {
    return x - std::as_const(y);
}

template <class T, unsigned N>
concept MixesWith = boost::multiprecision::is_compatible_arithmetic_type<T, Float<N>>::value;

template <unsigned N, MixesWith<N> T>
Float<N> operator-(const T& x, Float<N>&& y) {
    return x - std::as_const(y);
}

} // namespace truedigits::detail::floats
