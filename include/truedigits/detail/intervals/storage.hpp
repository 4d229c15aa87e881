// Where a Decimal keeps its midpoint. This is the only file that knows the inside of cpp_dec_float.
#pragma once

#include "reading.hpp"
#include "writing.hpp"

#include <boost/multiprecision/cpp_dec_float.hpp>

namespace truedigits::detail::intervals {

template <unsigned Digits10>
using DecFloatBackend = boost::multiprecision::cpp_dec_float<Digits10, std::int64_t>;

/// The words that a backend holds, guard words included. Boost's own name for this differs between versions.
template <class Backend>
inline constexpr std::int64_t backendWords =
    std::numeric_limits<boost::multiprecision::number<Backend>>::max_digits10 / wordDigits;

#ifndef BOOST_MP_STANDALONE

/// Finds the members of a cpp_dec_float by posing as an archive to its public `serialize`. The words come
/// first, in base 10^8; the exponent counts digits and is a multiple of 8; the other members keep the values
/// that they have in zero.
template <class Exponent>
class Members {
public:
    template <class Backend>
    explicit Members(Backend& backend) : count(backendWords<Backend>) {
        backend.serialize(*this, 0);
        words -= count - 1;
    }

    template <class Named>
    Members& operator&(const Named& member) {
        using Type = std::remove_cvref_t<decltype(member.value())>;
        if constexpr (std::is_same_v<Type, Word>) {
            words = &member.value();
        } else if constexpr (std::is_same_v<Type, bool>) {
            negative = &member.value();
        } else if constexpr (std::is_same_v<Type, Exponent>) {
            exponent = exponent == nullptr ? &member.value() : exponent;
        }
        return *this;
    }

    std::int64_t count;
    Word* words = nullptr;
    Exponent* exponent = nullptr;
    bool* negative = nullptr;
};

/// Writes x, which fits, into a backend that is zero.
template <class Backend>
void store(Backend& backend, View x) {
    using Exponent = typename Backend::exponent_type;
    const Members<Exponent> members(backend);
    std::copy_n(x.data, x.size, members.words);
    *members.exponent = static_cast<Exponent>(wordDigits * x.exponent);
    *members.negative = x.negative;
}

/// The first `size` words of a backend. `serialize` is not const, but our archive changes nothing.
template <class Backend>
View load(const Backend& backend, std::size_t size) {
    const Members<typename Backend::exponent_type> members(const_cast<Backend&>(backend));
    return {members.words, size, wordOf(*members.exponent), *members.negative};
}

/// Below 9 digits, later versions of Boost have one word fewer than storageWords.
template <unsigned Capacity>
using Midpoint = DecFloatBackend<std::max(Capacity, 9U)>;

template <class Backend>
Number readBackend(const Backend& backend) {
    Number result(load(backend, backendWords<Backend>));
    result.normalize();
    return result;
}

template <class Backend>
void writeBackend(Backend& backend, View x) {
    store(backend, x);
}

#else

// Standalone Boost.Multiprecision has no `serialize`. The midpoint is then a plain copy of that layout, and
// numbers pass to and from cpp_dec_float as text.

template <unsigned Capacity>
struct Midpoint {
    std::array<Word, storageWords(Capacity)> words{};
    WordPlace exponent = 0;
    bool negative = false;
};

template <unsigned Capacity>
void store(Midpoint<Capacity>& midpoint, View x) {
    std::copy_n(x.data, x.size, midpoint.words.data());
    midpoint.exponent = x.exponent;
    midpoint.negative = x.negative;
}

template <unsigned Capacity>
View load(const Midpoint<Capacity>& midpoint, std::size_t size) {
    return {midpoint.words.data(), size, midpoint.exponent, midpoint.negative};
}

template <class Backend>
Number readBackend(const Backend& backend) {
    const std::string text = backend.str(wordDigits * backendWords<Backend>, std::ios_base::scientific);
    return read("Decimal", text).midpoint.toNumber();
}

template <class Backend>
void writeBackend(Backend& backend, View x) {
    backend = shownText({x}).c_str();
}

#endif

/// x as a backend of any size and exponent type. Digits beyond its guard digits are dropped.
template <class Backend>
Backend toBackend(View x) {
    // The largest is 10^max_exp10, and that exponent is a whole number of words.
    const View largest{one.data, one.size, Backend::cpp_dec_float_max_exp10 / wordDigits};
    if (compareMagnitudes(x, largest) > 0) {
        throw Failure::overflow("the value is above the range of that cpp_dec_float");
    }
    if (!x.isZero() && x.firstPlace() < Backend::cpp_dec_float_min_exp10) {
        throw Failure::underflow("the value is below the range of that cpp_dec_float");
    }
    Number cut(x);
    cut.cutBelow(x.exponent + 1 - backendWords<Backend>);
    Backend backend;
    writeBackend(backend, cut);
    return backend;
}

/// A cpp_dec_float is uncertain by half a unit of the last of the digits that its type promises.
template <unsigned Digits10, class Exponent, class Allocator>
Interval fromBackend(const boost::multiprecision::cpp_dec_float<Digits10, Exponent, Allocator>& backend) {
    if (!(backend.isfinite)()) {
        throw Failure::domain("infinity and NaN have no digits");
    }
    Interval result{readBackend(backend), {}};
    const View value = result.midpoint;
    result.radius = Radius::halfUnitAt((value.isZero() ? 0 : value.firstPlace()) + 1 - Place{Digits10});
    return result;
}

template <class T>
concept DecFloatExpression = boost::multiprecision::is_number_expression<T>::value &&
    requires(typename T::result_type value) {
    fromBackend(value.backend());
};

/// Holds an interval that `fit` has prepared for this capacity. The words behind those in use are zero.
template <unsigned Capacity>
class Storage {
public:
    Storage() = default;

    Storage(View midpoint, Radius radius) : midpoint_(zero()), size_(midpoint.size), radius_(radius) {
        store(midpoint_, midpoint);
    }
    explicit Storage(const Interval& x) : Storage(x.midpoint, x.radius) {}

    template <std::invocable Make>
    TRUEDIGITS_INLINE explicit Storage(const Make& make) : Storage(make()) {}

    [[nodiscard]] Operand operand() const { return {load(midpoint_, size_), radius_, one, Capacity}; }

private:
#ifndef BOOST_MP_STANDALONE
    static_assert(backendWords<Midpoint<Capacity>> >= storageWords(Capacity));
#endif

    /// g++ clears a few hundred bytes by an instruction that is slow to start, but copies them by vectors.
    static Midpoint<Capacity> zero() {
        if constexpr (sizeof(Midpoint<Capacity>) > 96 && sizeof(Midpoint<Capacity>) <= 256) {
            static const Midpoint<Capacity> cleared;
            return cleared;
        } else {
            return {};
        }
    }

    Midpoint<Capacity> midpoint_;
    std::size_t size_ = 0;
    Radius radius_;
};

template <>
class Storage<noCapacity> {
public:
    Storage() = default;
    explicit Storage(Interval&& x) : interval_(std::move(x)) {}

    /// The interval that `make` returns is built in place.
    template <std::invocable Make>
    TRUEDIGITS_INLINE explicit Storage(const Make& make) : interval_(make()) {}

    // A move leaves zero behind, since a Number without its words is no number.
    Storage(const Storage&) = default;
    Storage(Storage&& other) noexcept : interval_(std::move(other.interval_)) { other.interval_ = {}; }
    Storage& operator=(const Storage&) = default;
    Storage& operator=(Storage&& other) noexcept {
        if (this != &other) {
            interval_ = std::move(other.interval_);
            other.interval_ = {};
        }
        return *this;
    }

    [[nodiscard]] Operand operand() const { return operandOf(interval_); }

private:
    Interval interval_;
};

template <>
class Storage<carriedCapacity> {
public:
    Storage() = default;
    explicit Storage(Interval&& x) : interval_(std::move(x)) {}

    template <std::invocable Make>
    TRUEDIGITS_INLINE explicit Storage(const Make& make) : interval_(make) {}

    [[nodiscard]] Operand operand() const {
        Operand x = interval_.operand();
        x.capacity = capacity;
        return x;
    }

    std::int64_t capacity = noCapacity;

private:
    Storage<noCapacity> interval_;
};

} // namespace truedigits::detail::intervals
