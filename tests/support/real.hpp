// Arb's balls with value semantics: the independent source of expected values.
#pragma once

#include <truedigits/decimal.hpp>

#include <string>
#include <utility>

#include "peers.hpp"

namespace support {

class Real {
public:
    Real() { arb_init(value_); }
    Real(slong integer) : Real() { arb_set_si(value_, integer); }
    Real(const std::string& text, slong bits) : Real() {
        if (arb_set_str(value_, text.c_str(), bits) != 0) {
            throw std::invalid_argument("Arb cannot read " + text);
        }
    }
    Real(const Real& other) : Real() { arb_set(value_, other.value_); }
    Real& operator=(Real other) {
        arb_swap(value_, other.value_);
        return *this;
    }
    ~Real() { arb_clear(value_); }

    arb_ptr get() { return value_; }
    [[nodiscard]] arb_srcptr get() const { return value_; }

    [[nodiscard]] bool isFinite() const { return arb_is_finite(value_) != 0; }
    [[nodiscard]] bool overlaps(const Real& other) const { return arb_overlaps(value_, other.value_) != 0; }

    /// True only if it holds for all numbers in both balls.
    friend bool operator<(const Real& a, const Real& b) { return arb_lt(a.value_, b.value_) != 0; }

    [[nodiscard]] std::string text(slong digits = 30) const {
        char* characters = arb_get_str(value_, digits, 0);
        std::string result = characters;
        flint_free(characters);
        return result;
    }

private:
    arb_t value_;
};

/// apply(arb_exp, x, bits) is exp x, and likewise for two arguments.
inline Real apply(void (*function)(arb_ptr, arb_srcptr, slong), const Real& x, slong bits) {
    Real result;
    function(result.get(), x.get(), bits);
    return result;
}

inline Real apply(void (*function)(arb_ptr, arb_srcptr, arb_srcptr, slong), const Real& x, const Real& y,
                  slong bits) {
    Real result;
    function(result.get(), x.get(), y.get(), bits);
    return result;
}

inline Real distance(const Real& a, const Real& b, slong bits) {
    Real result = apply(arb_sub, a, b, bits);
    arb_abs(result.get(), result.get());
    return result;
}

inline Real tenTo(std::int64_t exponent, slong bits) {
    return {"1e" + std::to_string(exponent), bits};
}

/// An interval's exact midpoint and radius, as text that Arb reads.
struct Enclosure {
    template <unsigned Capacity>
    explicit Enclosure(const truedigits::Decimal<Capacity>& x)
        : midpoint(x.midpoint().toString()), radius(x.radius().toString()), shown(x.toString()) {}

    /// The place of the last digit of the shown text.
    [[nodiscard]] std::int64_t shownPlace() const {
        const std::size_t mark = std::min(shown.find('e'), shown.size());
        const std::size_t point = std::min(shown.find('.'), mark - 1);
        return (mark < shown.size() ? std::stoll(shown.substr(mark + 1)) : 0) -
               static_cast<std::int64_t>(mark - 1 - point);
    }

    /// The whole interval.
    [[nodiscard]] Real ball(slong bits) const {
        Real result(midpoint, bits);
        arb_add_error(result.get(), Real(radius, bits).get());
        return result;
    }

    /// The point midpoint + radius * numerator / denominator.
    [[nodiscard]] Real at(slong numerator, slong denominator, slong bits) const {
        const Real offset =
            apply(arb_div, apply(arb_mul, Real(radius, bits), numerator, bits), denominator, bits);
        return apply(arb_add, Real(midpoint, bits), offset, bits);
    }

    /// False only if `truth` is certainly outside.
    [[nodiscard]] bool holds(const Real& truth, slong bits) const {
        return truth.isFinite() && !(Real(radius, bits) < distance(truth, Real(midpoint, bits), bits));
    }

    std::string midpoint;
    std::string radius;
    std::string shown;
};

} // namespace support
