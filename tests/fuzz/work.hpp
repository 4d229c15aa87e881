// Tells which texts rightly ask for more work than a fuzzer can wait for. Sizes that are past every limit are
// let through, since they must be refused at once.
#pragma once

#include "../../examples/calculator/calculate.hpp"
#include "../../examples/calculator/value.hpp"

#include <truedigits/truedigits.hpp>

namespace fuzz {

namespace td = truedigits;

/// Digits, decimal places or terms that take little time, and more of them than any limit allows.
inline constexpr std::int64_t quickSize = 2000;
inline constexpr std::int64_t refusedSize = 10'000'000'000;

inline bool isSlowSize(std::int64_t size) {
    return std::abs(size) > quickSize && std::abs(size) < refusedSize;
}

/// Whether a number in the text has an exponent that stands for a great many zeros.
inline bool hasSlowExponent(std::string_view text) {
    for (std::size_t start = 0; start < text.size(); ++start) {
        const std::string_view number = text.substr(start, td::numberLength(text.substr(start)));
        if (!number.empty() && isSlowSize(td::detail::intervals::read("fuzz", number).midpoint.place)) {
            return true;
        }
    }
    return false;
}

inline bool isLong(const calculator::Value& x) {
    if (x.decimal() == nullptr) {
        return x.toSurd().toString().size() > quickSize;
    }
    const td::detail::intervals::Operand operand = td::detail::calls::Access::operand(*x.decimal());
    return (!operand.value.isZero() && isSlowSize(operand.value.firstPlace())) ||
           (!operand.isExact() && isSlowSize(operand.radius.firstPlace())) ||
           x.decimal()->digits() > quickSize;
}

/// Whether an argument that counts something is too large to wait for. `most` is the largest that is quick.
inline bool isSlowCount(const calculator::Value& x, std::int64_t most) {
    const auto isSlow = [most](const auto& number) {
        return abs(number) > most && abs(number) < refusedSize;
    };
    return x.decimal() != nullptr ? isSlow(*x.decimal()) : x.rational() != nullptr && isSlow(*x.rational());
}

inline bool isSlowCall(std::string_view name, calculator::Values x) {
    const auto isOneOf = [name](std::initializer_list<std::string_view> names) {
        return std::find(names.begin(), names.end(), name) != names.end();
    };
    if (isOneOf({"factor", "divisors", "eulerPhi", "moebius", "core", "omega", "bigOmega", "sigma", "isPrime",
                 "nextPrime", "previousPrime"}) &&
        x[0].rational() != nullptr && abs(*x[0].rational()) > std::numeric_limits<std::uint64_t>::max()) {
        return true;
    }
    const td::RegistryEntry* entry = td::findFunction(name, x.size());
    // A wide interval is covered with pieces, for up to a second.
    const auto isWide = [](const calculator::Value& z) {
        return z.decimal() != nullptr && !z.decimal()->isExact() && z.decimal()->digits() < 10;
    };
    if (entry != nullptr && entry->header.starts_with("special/") &&
        std::any_of(x.begin(), x.end(),
                    [&](const calculator::Value& z) { return isWide(z) || isWide(z.im()); })) {
        return true;
    }
    const bool isPlain =
        entry != nullptr && (entry->header == "decimal.hpp" || entry->header == "elementary.hpp");
    const bool counts = !isPlain || isOneOf({"pow", "powRound", "exp2", "ldexp"});
    const std::int64_t most = x.size() > 6 ? 10 : quickSize / 4;
    return std::any_of(x.begin(), x.end(), [&](const calculator::Value& z) {
        return isLong(z) || isLong(z.im()) || (counts && (isSlowCount(z, most) || isSlowCount(z.im(), most)));
    });
}

/// Not a std::exception, so that it passes through the calculator.
struct MuchWork {};

/// The options, made to throw MuchWork before a step that would be slow.
inline calculator::Options impatient(calculator::Options options) {
    options.effort = quickSize / 2;
    options.watch = [calls = 0](const calculator::Activity& next) mutable {
        if (++calls > quickSize || next.digits > quickSize ||
            isSlowCall(next.name, {next.arguments, next.count})) {
            throw MuchWork();
        }
    };
    return options;
}

} // namespace fuzz
