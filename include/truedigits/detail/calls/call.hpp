// How a public call reaches the operation that does its work, and how the result becomes a Decimal.
#pragma once

#include "../intervals/interval_rounding.hpp"
#include "../intervals/operand_source.hpp"
#include "../intervals/writing.hpp"

namespace truedigits {
class BigSurd;
class BigSurdVec;
} // namespace truedigits

namespace truedigits::detail::calls {

using namespace intervals;

template <class T>
concept Surd = std::same_as<T, BigSurd> || std::same_as<T, BigSurdVec>;

template <class T>
concept IsReal = std::same_as<T, Decimal<carriedCapacity>>;

template <Numeric... T>
inline constexpr unsigned commonCapacity = (IsReal<T> || ...)  ? unsigned{carriedCapacity}
                                           : WithDecimal<T...> ? std::max({OperandSource<T>::capacity...})
                                                               : unsigned{noCapacity};

/// A Real if any argument is one; else the Decimal of the largest capacity, or BigDecimal for exact types.
template <Numeric... T>
using Result = Decimal<commonCapacity<T...>>;

/// The capacity of a D that is not made from Reals.
template <class D>
inline constexpr std::int64_t capacityOf = IsReal<D> ? noCapacity : D::capacity;

/// Opens a Decimal to the library's free functions.
struct Access {
    template <unsigned Capacity>
    static Operand operand(const Decimal<Capacity>& x) {
        return x.storage_.operand();
    }

    /// Stores an interval as it is.
    template <class D>
    static D wrap(Interval&& x) {
        return D(Access(), std::move(x));
    }

    template <class D>
    static D wrap(View midpoint, Radius radius) {
        return D(Access(), midpoint, radius);
    }

    template <class D>
    static D make(Interval&& x) {
        fit(x, capacityOf<D>);
        return wrap<D>(std::move(x));
    }

    /// Stores in place the interval that `compute` returns, made fit for the capacity.
    template <class D, class Compute>
    TRUEDIGITS_INLINE static D build(const Compute& compute, std::int64_t capacity) {
        D result(Access(), [&] {
            Interval x = compute();
            fit(x, capacity);
            return x;
        });
        if constexpr (IsReal<D>) {
            result.storage_.capacity = capacity;
        }
        return result;
    }

    /// Gives two Reals the larger of the capacities that they carry.
    template <IsReal D>
    static void shareCapacity(D& a, D& b) {
        const std::int64_t larger =
            std::max(a.storage_.capacity % noCapacity, b.storage_.capacity % noCapacity);
        if (a.storage_.capacity != b.storage_.capacity) {
            for (D* x : {&a, &b}) {
                Interval value{Number(x->operand().value), x->operand().radius};
                fit(value, larger);
                *x = wrap<D>(std::move(value), larger);
            }
        }
    }

    /// Stores an interval that fits the capacity, which a Real then carries.
    template <class D>
    static D wrap(Interval&& x, [[maybe_unused]] std::int64_t capacity) {
        D result = wrap<D>(std::move(x));
        if constexpr (IsReal<D>) {
            result.storage_.capacity = capacity;
        }
        return result;
    }
};

} // namespace truedigits::detail::calls

template <unsigned Capacity>
class truedigits::detail::intervals::OperandSource<truedigits::Decimal<Capacity>> {
public:
    static constexpr unsigned capacity = Capacity;

    explicit OperandSource(const Decimal<Capacity>& value) : value_(value) {}

    [[nodiscard]] Operand operand() const { return calls::Access::operand(value_); }

private:
    const Decimal<Capacity>& value_;
};

namespace truedigits::detail::calls {

/// The public call `name`, in the mode that the target describes. The result is fit for its capacity.
Interval performFor(const char* name, Operation operation, Arguments arguments, const Target& target);

/// Makes a D from the interval that `compute` returns. A failure gets the call's text from `describe`.
template <class D, class Compute, class Describe>
D guarded(const Compute& compute, const Describe& describe) {
    return described([&] { return Access::make<D>(compute()); }, describe);
}

/// What `work` makes of a Decimal's operand, for the public call `name`.
template <unsigned Capacity, class Work>
auto inspect(const char* name, const Decimal<Capacity>& x, const Work& work) {
    const Operand operand = Access::operand(x);
    return described([&] { return work(operand); }, [&] { return callText(name, {&operand, 1}); });
}

/// A public call that maps one Decimal's operand to an interval.
template <unsigned Capacity, class Map>
Decimal<Capacity> transform(const char* name, const Decimal<Capacity>& x, const Map& map) {
    return inspect(name, x, [&](const Operand& operand) {
        if constexpr (Capacity == carriedCapacity) {
            Interval result = map(operand);
            fit(result, operand.capacity);
            return Access::wrap<Decimal<Capacity>>(std::move(result), operand.capacity);
        } else {
            return Access::make<Decimal<Capacity>>(map(operand));
        }
    });
}

/// The one value that stands for a D.
template <class D>
Shown valueOf(const Operand& x) {
    if (IsReal<D> && !x.isExact()) {
        throw Failure::precision("the interval does not decide one value");
    }
    return nominal(x);
}

/// x rounded to an integer of a built-in type, for the public call `name`.
template <class Integer, unsigned Capacity>
Integer toBuiltIn(const char* name, const Decimal<Capacity>& x, Rounding rounding) {
    return inspect(name, x, [rounding](const Operand& operand) {
        const Number whole = Capacity == carriedCapacity ? roundCertainly(operand, 0, rounding).midpoint
                                                         : roundedAt(nominal(operand).value, 0, rounding);
        using Limits = std::numeric_limits<Integer>;
        const bool negative = whole.view().negative;
        // Twice the half of the least number negates without overflow.
        const std::uint64_t most = negative ? static_cast<std::uint64_t>(0 - Limits::min() / 2) * 2
                                            : static_cast<std::uint64_t>(Limits::max());
        const std::optional<std::uint64_t> magnitude = toUnsigned(whole);
        if (!magnitude || *magnitude > most) {
            throw Failure::overflow("the value is beyond the range of the integer type");
        }
        return static_cast<Integer>(negative ? 0 - *magnitude : *magnitude);
    });
}

/// The largest capacity that a Real among the arguments carries, if any does.
template <class... T>
TRUEDIGITS_INLINE std::int64_t carriedBy(const T&... x) {
    const auto carried = []<class X>([[maybe_unused]] const X& value) -> std::int64_t {
        if constexpr (IsReal<X>) {
            const std::int64_t capacity = Access::operand(value).capacity;
            return capacity == noCapacity ? 0 : capacity;
        } else {
            return 0;
        }
    };
    const std::int64_t largest = std::max({carried(x)...});
    return largest == 0 ? noCapacity : largest;
}

/// Throws the public error for a failure of the call `name`.
[[noreturn]] void raiseFor(const char* name, const Failure& failure, Arguments arguments,
                           const Target& target);

template <class D, Operation Apply>
D perform(const char* name, std::initializer_list<Operand> list, std::int64_t capacity = capacityOf<D>) {
    const Arguments arguments(list.begin(), list.size());
    const Target target{capacity, nullptr, IsReal<D>};
    try {
        return Access::build<D>([&] { return Apply(arguments, target); },
                                IsReal<D> ? capacity : capacityOf<D>);
    } catch (const Failure& failure) {
        raiseFor(name, failure, arguments, target);
    }
}

template <class D, Numeric... T>
D performWith(const char* name, Operation operation, const Digits* digits, const T&... x) {
    static_assert(sizeof...(T) <= maxArguments);
    using List = std::array<Operand, sizeof...(T)>;
    if constexpr (IsReal<D>) {
        const Target target{carriedBy(x...), digits, true};
        return Access::wrap<D>(performFor(name, operation, List{OperandSource<T>(x).operand()...}, target),
                               target.capacity);
    } else {
        return Access::wrap<D>(
            performFor(name, operation, List{OperandSource<T>(x).operand()...}, {D::capacity, digits}));
    }
}

template <class D, Operation Apply, Numeric... T>
D callFor(const char* name, const T&... x) {
    static_assert(sizeof...(T) <= maxArguments);
    if constexpr (IsReal<D>) {
        return perform<D, Apply>(name, {OperandSource<T>(x).operand()...}, carriedBy(x...));
    } else {
        return perform<D, Apply>(name, {OperandSource<T>(x).operand()...});
    }
}

/// A public call whose precision follows its arguments.
template <Operation Apply, Numeric... T>
Result<T...> call(const char* name, const T&... x) {
    return callFor<Result<T...>, Apply>(name, x...);
}

/// A public call with explicit digits.
template <Operation Apply, Numeric... T>
Result<T...> call(const char* name, const Digits& digits, const T&... x) {
    return performWith<Result<T...>>(name, Apply, &digits, x...);
}

} // namespace truedigits::detail::calls

#ifndef TRUEDIGITS_COMPILED
#include "call.ipp"
#endif
