// The class Decimal. Include <truedigits/decimal.hpp> for it and its operations.
#pragma once

#include "../detail/calls/call.hpp"
#include "../detail/intervals/comparison.hpp"
#include "../detail/intervals/floating.hpp"
#include "../detail/intervals/interval_rounding.hpp"
#include "../detail/intervals/storage.hpp"
#include "../digits.hpp"
#include "../errors.hpp"

#include <string>
#include <string_view>

namespace truedigits {

/// The capacity of a Decimal whose precision is chosen at run time.
inline constexpr unsigned unbounded = detail::intervals::noCapacity;

template <unsigned Capacity = 100>
class Decimal;

template <unsigned Digits10>
class FloatBackend;

using BigDecimal = Decimal<unbounded>;

/// The number of a whole calculation; see <truedigits/evaluate.hpp>. It carries its capacity, and throws a
/// PrecisionError rather than guess a comparison, an integer part or a conversion.
using Real = Decimal<detail::intervals::carriedCapacity>;

/// A decimal midpoint and a rigorous error radius. It shows only the digits that the radius justifies, and at
/// most Capacity of them.
template <unsigned Capacity>
class Decimal {
    static_assert(Capacity >= 1 &&
                  (Capacity <= limits::maxDigits || Capacity >= detail::intervals::carriedCapacity));

    static constexpr bool isReal = detail::calls::IsReal<Decimal>;
    static constexpr std::int64_t room = isReal ? unbounded : Capacity;

public:
    static constexpr unsigned capacity = Capacity;

    /// What value() gives unless it is asked for another cpp_dec_float. For BigDecimal it has 100 digits.
    using Value =
        boost::multiprecision::number<detail::intervals::DecFloatBackend<room == unbounded ? 100 : Capacity>>;

    /// An exact zero.
    Decimal() = default;

    /// An integer, a BigInt or a Rational is exact, and a Decimal keeps its interval. What does not fit fills
    /// the capacity.
    template <detail::calls::Numeric T>
    Decimal(const T& value)
        : Decimal(detail::calls::callFor<Decimal, detail::intervals::convertOperand>("Decimal", value)) {}

    /// An exact value, correctly rounded.
    template <detail::calls::ExactNumeric T>
    Decimal(const T& value, Digits digits)
        : Decimal(detail::calls::performWith<Decimal>("Decimal", detail::intervals::convertOperand, &digits,
                                                      value)) {}

    /// A BigSurd or a BigSurdVec. What is not rational fills the capacity.
    template <detail::calls::Surd T>
    explicit Decimal(const T& value) : Decimal(value.template toDecimal<Decimal>()) {}

    /// `1.2300`, which is uncertain by half a unit of its last digit, or an interval such as `1.414 +/-
    /// 0.002`.
    explicit Decimal(std::string_view text)
        : Decimal(fromText(text, [](const detail::intervals::Reading& reading) {
              return detail::intervals::toInterval(reading, room);
          })) {}

    /// Text of any length, rounded if it has more digits than these.
    Decimal(std::string_view text, Digits digits)
        : Decimal(fromText(text, [&digits](const detail::intervals::Reading& reading) {
              detail::intervals::checkCapacity(digits, room);
              detail::intervals::Interval whole = detail::intervals::toInterval(reading, unbounded);
              detail::intervals::fit(whole, unbounded);
              return detail::intervals::roundNominal(detail::intervals::operandOf(whole), digits);
          })) {}

    /// Uncertain by half of its last bit.
    template <std::floating_point Float>
    explicit Decimal(Float value)
        : Decimal(
              detail::calls::guarded<Decimal>([value] { return detail::intervals::fromFloating(value); },
                                              [value] { return "Decimal(" + std::to_string(value) + ")"; })) {
    }

    /// A Float of <truedigits/float.hpp>, likewise.
    template <unsigned Digits10, boost::multiprecision::expression_template_option Option>
    explicit Decimal(const boost::multiprecision::number<FloatBackend<Digits10>, Option>& value)
        : Decimal(detail::calls::guarded<Decimal>([&value] { return value.backend().toInterval(); },
                                                  [&value] { return "Decimal(" + value.str(20) + ")"; })) {}

    /// Uncertain by half a unit of digit number Digits10.
    template <unsigned Digits10, class Exponent, class Allocator,
              boost::multiprecision::expression_template_option Option>
    Decimal(const boost::multiprecision::number<
            boost::multiprecision::cpp_dec_float<Digits10, Exponent, Allocator>, Option>& value)
        : Decimal(detail::calls::guarded<Decimal>(
              [&value] { return detail::intervals::fromBackend(value.backend()); },
              [] { return std::string("Decimal(cpp_dec_float)"); })) {}

    /// The same for an expression such as `a * b`, which Boost has not yet evaluated.
    template <detail::intervals::DecFloatExpression Expression>
    Decimal(const Expression& value) : Decimal(typename Expression::result_type(value)) {}

    /// The midpoint as a Boost cpp_dec_float number, guard digits included.
    template <class Float = Value>
    [[nodiscard]] Float value() const {
        return detail::calls::inspect("value", *this, [](const detail::intervals::Operand& x) {
            return Float(detail::intervals::toBackend<typename Float::backend_type>(x.value));
        });
    }

    /// The double nearest the midpoint.
    [[nodiscard]] double toDouble() const { return nearest<double>("toDouble"); }
    explicit operator double() const { return toDouble(); }

    template <std::floating_point Float>
    explicit operator Float() const {
        return nearest<Float>("static_cast");
    }

    /// The nominal value without its fraction. One that the type cannot hold is an overflow_error.
    template <detail::BuiltInInteger Integer>
    explicit operator Integer() const {
        return detail::calls::toBuiltIn<Integer>("static_cast", *this, Rounding::down);
    }

    /// The shown digits, such as `3.4212` or `1.20e+5`; or the interval, where they would be a false zero.
    [[nodiscard]] std::string toString() const { return detail::intervals::shownText(operand()); }

    /// Such as `3.42123 +/- 0.000172`. Read back, it holds this interval, and an exact value is exact.
    [[nodiscard]] std::string toIntervalString() const { return detail::intervals::intervalText(operand()); }

    /// The most digits that every value in the interval rounds to, or the interval if there is none.
    [[nodiscard]] std::string toCertainString() const { return detail::intervals::certainText(operand()); }

    /// Such as `6.67430(15)e-11`. The parenthesis is a radius, and is read back as one.
    [[nodiscard]] std::string toConciseString() const { return detail::intervals::conciseText(operand()); }

    /// How many digits are shown: 0 if none survives.
    [[nodiscard]] std::int64_t digits() const { return detail::intervals::shownDigits(operand()); }

    [[nodiscard]] bool isExact() const { return operand().isExact(); }

    /// Of the nominal value: -1, 0 or 1.
    [[nodiscard]] int sign() const {
        return detail::calls::inspect("sign", *this, [](const detail::intervals::Operand& x) {
            return (isReal ? detail::intervals::compareCertainly : detail::intervals::compareNominal)(x, {});
        });
    }

    /// The interval's midpoint, radius and ends, as exact numbers.
    [[nodiscard]] BigDecimal midpoint() const;
    [[nodiscard]] BigDecimal radius() const;
    [[nodiscard]] BigDecimal lower() const;
    [[nodiscard]] BigDecimal upper() const;

    /// Whether all of `other` lies in this interval.
    template <detail::calls::Numeric T>
    [[nodiscard]] bool contains(const T& other) const {
        return detail::intervals::isWithinReach(operand(), detail::calls::OperandSource<T>(other).operand(),
                                                true);
    }

    /// Whether some of `other` lies in this interval.
    template <detail::calls::Numeric T>
    [[nodiscard]] bool overlaps(const T& other) const {
        return detail::intervals::isWithinReach(operand(), detail::calls::OperandSource<T>(other).operand(),
                                                false);
    }

    Decimal operator+() const { return *this; }
    Decimal operator-() const {
        return detail::calls::transform("negate", *this, [](const detail::intervals::Operand& x) {
            return detail::intervals::Interval{detail::intervals::Number(-x.value), x.radius};
        });
    }

private:
    friend struct detail::calls::Access;

    Decimal(detail::calls::Access /*key*/, detail::intervals::Interval&& interval)
        : storage_(std::move(interval)) {}
    Decimal(detail::calls::Access /*key*/, detail::intervals::View midpoint, detail::intervals::Radius radius)
        : storage_(midpoint, radius) {}
    template <std::invocable Make>
    Decimal(detail::calls::Access /*key*/, const Make& make) : storage_(make) {}

    [[nodiscard]] detail::intervals::Operand operand() const { return storage_.operand(); }

    template <class Convert>
    static Decimal fromText(std::string_view text, const Convert& convert) {
        return detail::calls::guarded<Decimal>(
            [&] { return convert(detail::intervals::read("Decimal", text)); },
            [text] { return "Decimal(\"" + detail::abridged(text) + "\")"; });
    }

    template <class Float>
    Float nearest(const char* name) const {
        using namespace detail::intervals;
        return detail::calls::inspect(name, *this, [](const Operand& x) {
            const auto y = nearestFloating<Float>(x.value);
            if (isReal && nearestFloating<Float>(endOf(x, End::lower)) !=
                              nearestFloating<Float>(endOf(x, End::upper))) {
                throw detail::Failure::jump();
            }
            return y;
        });
    }

    detail::intervals::Storage<Capacity> storage_;
};

template <unsigned Capacity>
BigDecimal Decimal<Capacity>::midpoint() const {
    return detail::calls::Access::wrap<BigDecimal>({detail::intervals::Number(operand().value), {}});
}

template <unsigned Capacity>
BigDecimal Decimal<Capacity>::radius() const {
    return detail::calls::Access::wrap<BigDecimal>({operand().radius.toNumber(), {}});
}

template <unsigned Capacity>
BigDecimal Decimal<Capacity>::lower() const {
    return detail::calls::Access::wrap<BigDecimal>({endOf(operand(), detail::intervals::End::lower), {}});
}

template <unsigned Capacity>
BigDecimal Decimal<Capacity>::upper() const {
    return detail::calls::Access::wrap<BigDecimal>({endOf(operand(), detail::intervals::End::upper), {}});
}

/// Text taken as exact: `exact("0.1")`, or `exact<BigDecimal>(...)` for another type.
template <class D = Decimal<>>
D exact(std::string_view text) {
    return detail::calls::guarded<D>(
        [text] {
            detail::intervals::Reading reading = detail::intervals::read("exact", text);
            if (reading.radius && reading.radius->digits != 0) {
                throw detail::Failure::invalid("an interval is not exact");
            }
            reading.radius = detail::intervals::Literal();
            return detail::intervals::toInterval(reading, detail::calls::capacityOf<D>);
        },
        [text] { return "exact(\"" + detail::abridged(text) + "\")"; });
}

/// The nominal value, taken as exact. A Real must be exact already.
template <unsigned Capacity>
Decimal<Capacity> exact(const Decimal<Capacity>& x) {
    return detail::calls::transform("exact", x, [](const detail::intervals::Operand& operand) {
        return detail::intervals::Interval{detail::calls::valueOf<Decimal<Capacity>>(operand).value, {}};
    });
}

/// x with its radius grown by the most that r can be.
template <detail::calls::Numeric X, detail::calls::Beside<X> R>
detail::calls::Result<X, R> withRadius(const X& x, const R& r) {
    return detail::calls::call<detail::intervals::widenOperand>("withRadius", x, r);
}

} // namespace truedigits
