// Exact square roots of rationals (BigSurd) and their sums (BigSurdVec).
#pragma once

#include "detail/surds/surd_sum.hpp"
#include "detail/surds/surd_value.hpp"
#include "surd/single.hpp"

namespace truedigits {

/// An exact sum of `BigSurd`s. These numbers form a field.
class BigSurdVec {
    using Terms = detail::surds::Terms;

public:
    BigSurdVec() = default;

    // A copy is made before it is assigned, so that a failed allocation changes nothing.
    BigSurdVec(const BigSurdVec&) = default;
    BigSurdVec(BigSurdVec&&) noexcept = default;
    BigSurdVec& operator=(const BigSurdVec& other) { return *this = BigSurdVec(other); }
    BigSurdVec& operator=(BigSurdVec&&) noexcept = default;

    template <detail::big::Integer T>
    BigSurdVec(const T& integer) : BigSurdVec(BigSurd(integer)) {}
    BigSurdVec(Rational rational) : BigSurdVec(BigSurd(std::move(rational))) {}
    BigSurdVec(BigSurd surd) {
        if (surd.sign() != 0) {
            terms_.push_back(std::move(surd));
        }
    }

    /// From a sum such as `1/2 - 3*sqrt(5) + sqrt(2/3)`.
    explicit BigSurdVec(std::string_view text) {
        detail::big::Scanner scanner("BigSurdVec", text);
        terms_ = scanner.readAll([&] { return detail::surds::scanSum(scanner); });
    }

    /// By ascending radicand. None is zero, and no two have a rational ratio.
    [[nodiscard]] const std::vector<BigSurd>& terms() const& { return terms_; }
    [[nodiscard]] std::vector<BigSurd> terms() && { return std::move(terms_); }

    [[nodiscard]] int sign() const {
        return detail::described([this] { return detail::surds::signOf(terms_); },
                                 [this] { return brief() + ".sign()"; });
    }
    [[nodiscard]] bool isRational() const { return terms_.empty() || terms_.back().isRational(); }

    /// `1/2-3*sqrt(5)`
    [[nodiscard]] std::string toString() const { return join(&BigSurd::toString); }

    /// `\frac{1}{2}-3\sqrt{5}`
    [[nodiscard]] std::string toLatex() const { return join(&BigSurd::toLatex); }

    /// The nearest double, ties to even.
    [[nodiscard]] double toDouble() const {
        if (isRational()) {
            return terms_.empty() ? 0.0 : terms_[0].toDouble();
        }
        return detail::described([this] { return detail::surds::irrationalToDouble(terms_); },
                                 [this] { return brief() + ".toDouble()"; });
    }

    explicit operator double() const { return toDouble(); }

    /// Correctly rounded, and exact if the digits suffice.
    [[nodiscard]] BigDecimal toDecimal(Digits digits) const {
        if (isRational()) {
            return (terms_.empty() ? BigSurd() : terms_[0]).toDecimal(digits);
        }
        return detail::described([&] { return detail::surds::irrationalToDecimal(terms_, digits); },
                                 [this] { return brief() + ".toDecimal"; });
    }

    /// Exact if it can be; otherwise it fills the capacity.
    template <class D = Decimal<>>
    [[nodiscard]] D toDecimal() const {
        return detail::surds::filling<D>(*this, terms_.empty() ? Rational() : terms_[0].coefficient());
    }

    friend BigSurdVec operator+(BigSurdVec x) { return x; }
    friend BigSurdVec operator-(BigSurdVec x) {
        for (BigSurd& term : x.terms_) {
            term = -std::move(term);
        }
        return x;
    }

    friend BigSurdVec operator+(const BigSurdVec& x, const BigSurdVec& y) {
        return operate(x, " + ", y, [&] { return detail::surds::combine(x.terms_, y.terms_, false); });
    }
    friend BigSurdVec operator-(const BigSurdVec& x, const BigSurdVec& y) {
        return operate(x, " - ", y, [&] { return detail::surds::combine(x.terms_, y.terms_, true); });
    }
    friend BigSurdVec operator*(const BigSurdVec& x, const BigSurdVec& y) {
        return operate(x, " * ", y, [&] { return detail::surds::product(x.terms_, y.terms_); });
    }
    friend BigSurdVec operator/(const BigSurdVec& x, const BigSurdVec& y) {
        return operate(x, " / ", y, [&] { return detail::surds::quotient(x.terms_, y.terms_); });
    }

    BigSurdVec& operator+=(const BigSurdVec& other) { return *this = *this + other; }
    BigSurdVec& operator-=(const BigSurdVec& other) { return *this = *this - other; }
    BigSurdVec& operator*=(const BigSurdVec& other) { return *this = *this * other; }
    BigSurdVec& operator/=(const BigSurdVec& other) { return *this = *this / other; }

    template <std::same_as<BigSurdVec> Sum, detail::BuiltInInteger Exponent>
    friend BigSurdVec pow(const Sum& x, Exponent n);

    friend bool operator==(const BigSurdVec& x, const BigSurdVec& y) {
        return x.terms_.size() == y.terms_.size() && detail::surds::combine(x.terms_, y.terms_, true).empty();
    }

    friend std::strong_ordering operator<=>(const BigSurdVec& x, const BigSurdVec& y) {
        BigSurdVec difference;
        difference.terms_ = detail::surds::combine(x.terms_, y.terms_, true);
        return difference.sign() <=> 0;
    }

    friend std::ostream& operator<<(std::ostream& out, const BigSurdVec& x) { return out << x.toString(); }
    friend std::istream& operator>>(std::istream& in, BigSurdVec& x) {
        return detail::text::extract(in, x, detail::text::Shape::surdSum);
    }

private:
    /// The terms that `compute` returns. A failure gets the call's text from `describe`.
    template <class Compute, class Describe>
    static BigSurdVec guarded(const Compute& compute, const Describe& describe) {
        const auto work = [&] {
            BigSurdVec result;
            result.terms_ = compute();
            detail::surds::requireTermCount(result.terms_.size());
            return result;
        };
        return detail::described(work, describe);
    }

    template <class Compute>
    static BigSurdVec operate(const BigSurdVec& x, const char* sign, const BigSurdVec& y,
                              const Compute& compute) {
        return guarded(compute, [&] { return x.brief() + sign + y.brief(); });
    }

    [[nodiscard]] std::string brief() const { return detail::surds::brief(terms_); }

    [[nodiscard]] std::string join(std::string (BigSurd::*spell)() const) const {
        std::string text;
        for (const BigSurd& term : terms_) {
            text.append(!text.empty() && term.sign() > 0 ? "+" : "").append((term.*spell)());
        }
        return text.empty() ? "0" : text;
    }

    Terms terms_;
};

namespace detail::surds {

template <class T>
concept SingleTerm = big::Integer<T> || std::same_as<T, Rational> || std::same_as<T, BigSurd>;

/// Two operands whose sum needs a BigSurdVec although neither is one.
template <class A, class B>
concept SurdAndTerm = (std::same_as<A, BigSurd> && SingleTerm<B>) ||
                      (std::same_as<B, BigSurd> && SingleTerm<A>);

/// `operate(x, y)`, with y as a Rational, or as a decimal that is precise enough to leave x's digits as they
/// are.
template <unsigned Capacity, calls::Surd T, class Operate>
Decimal<Capacity> beside(const Decimal<Capacity>& x, const T& y, bool adds, const Operate& operate) {
    if (const BigSurdVec& sum = y; sum.isRational()) {
        return operate(x, sum.terms().empty() ? Rational() : sum.terms()[0].coefficient());
    }
    const intervals::Operand operand = calls::Access::operand(x);
    std::int64_t digits = operand.capacity;
    if (digits == intervals::noCapacity) {
        if (x.isExact() && (adds || x != 0)) {
            Failure::needsDigits().raise("arithmetic with " + abridged(y.toString()));
        }
        const BigDecimal rough = y.toDecimal(Digits{1});
        const intervals::Place first = calls::Access::operand(rough).value.firstPlace();
        digits = adds ? std::max<std::int64_t>(first - operand.radius.firstPlace(), 0) : x.digits();
    }
    return operate(x, y.toDecimal(Digits{digits + 3 * intervals::wordDigits}));
}

} // namespace detail::surds

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator+(const Decimal<Capacity>& x, const T& y) {
    return detail::surds::beside(x, y, true, std::plus<>());
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator+(const T& x, const Decimal<Capacity>& y) {
    return y + x;
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity>& operator+=(Decimal<Capacity>& x, const T& y) {
    return x = x + y;
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator-(const Decimal<Capacity>& x, const T& y) {
    return detail::surds::beside(x, y, true, std::minus<>());
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator-(const T& x, const Decimal<Capacity>& y) {
    return -(y - x);
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity>& operator-=(Decimal<Capacity>& x, const T& y) {
    return x = x - y;
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator*(const Decimal<Capacity>& x, const T& y) {
    return detail::surds::beside(x, y, false, std::multiplies<>());
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator*(const T& x, const Decimal<Capacity>& y) {
    return y * x;
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity>& operator*=(Decimal<Capacity>& x, const T& y) {
    return x = x * y;
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator/(const Decimal<Capacity>& x, const T& y) {
    return detail::surds::beside(x, y, false, std::divides<>());
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity> operator/(const T& x, const Decimal<Capacity>& y) {
    return detail::surds::beside(y, x, false, [](const auto& b, const auto& a) { return a / b; });
}

template <unsigned Capacity, detail::calls::Surd T>
Decimal<Capacity>& operator/=(Decimal<Capacity>& x, const T& y) {
    return x = x / y;
}

template <class A, class B>
requires detail::surds::SurdAndTerm<A, B> BigSurdVec operator+(const A& x, const B& y) {
    return BigSurdVec(x) + BigSurdVec(y);
}

template <class A, class B>
requires detail::surds::SurdAndTerm<A, B> BigSurdVec operator-(const A& x, const B& y) {
    return BigSurdVec(x) - BigSurdVec(y);
}

template <std::same_as<BigSurdVec> Sum>
[[nodiscard]] BigSurdVec abs(const Sum& x) {
    return x.sign() < 0 ? -x : x;
}

template <std::same_as<BigSurdVec> Sum, detail::BuiltInInteger Exponent>
BigSurdVec pow(const Sum& x, Exponent n) {
    const BigInt exponent = n;
    return BigSurdVec::guarded(
        [&] { return detail::surds::power(x.terms_, detail::big::limbAt(exponent, 0), exponent.sign() < 0); },
        [&] { return "pow(" + x.brief() + ", " + std::to_string(n) + ")"; });
}

} // namespace truedigits

/// Equal sums have equal terms, but not always in the same order.
template <>
struct std::hash<truedigits::BigSurdVec> {
    std::size_t operator()(const truedigits::BigSurdVec& x) const {
        std::size_t sum = 0;
        for (const truedigits::BigSurd& term : x.terms()) {
            sum += std::hash<truedigits::BigSurd>()(term);
        }
        return sum;
    }
};

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/surd.ipp"
#endif
