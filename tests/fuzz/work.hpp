// Tells which texts rightly ask for more work than a fuzzer can wait for. Sizes that are past every limit are
// let through, since they must be refused at once.
#pragma once

#include "../../examples/calculator/calculate.hpp"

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

inline bool isSlowCall(const calculator::Function& function, calculator::Values x) {
    const auto isOneOf = [&function](std::initializer_list<const char*> names) {
        return std::any_of(names.begin(), names.end(),
                           [&](const char* name) { return &calculator::functions().at(name) == &function; });
    };
    if (isOneOf({"factor", "divisors", "eulerPhi", "moebius", "core", "omega", "bigOmega", "sigma", "isPrime",
                 "nextPrime", "previousPrime"}) &&
        x[0].rational() != nullptr && abs(*x[0].rational()) > std::numeric_limits<std::uint64_t>::max()) {
        return true;
    }
    const bool counts = function.kind != calculator::Kind::real ||
                        isOneOf({"pow", "powRound", "exp2", "ldexp", "erf", "pochhammer", "Gamma", "tgamma",
                                 "zeta", "gaunt"});
    const std::int64_t most = x.size() > 6 ? 10 : quickSize / 4;
    return counts && std::any_of(x.begin(), x.end(), [most](const auto& n) { return isSlowCount(n, most); });
}

/// Evaluates the expression roughly, and stops before a step that would be slow. Throws calculator::Error.
inline bool asksForMuchWork(std::string_view text, bool exactLiterals) {
    std::vector<calculator::Value> stack;
    for (const calculator::Instruction& instruction : calculator::Parser::parse(text).instructions) {
        const calculator::Values x = calculator::Values(stack).last(instruction.count);
        if (instruction.function != nullptr && isSlowCall(*instruction.function, x)) {
            return true;
        }
        calculator::Value value;
        try {
            calculator::Doubts doubts;
            calculator::Step step{td::Precision{calculator::defaultDigits}, !exactLiterals, std::nullopt,
                                  doubts};
            value = instruction.function != nullptr ? instruction.function->call(x, step)
                    : exactLiterals || !instruction.isInexactLiteral()
                        ? calculator::valueOf(td::exact<td::BigDecimal>(instruction.literal))
                        : calculator::valueOf(td::BigDecimal(instruction.literal));
        } catch (const std::exception&) {
            return false;
        }
        if (isLong(value)) {
            return true;
        }
        stack.resize(stack.size() - instruction.count);
        stack.push_back(std::move(value));
    }
    return false;
}

} // namespace fuzz
