// The bodies of integer_text.hpp.
#pragma once

#include "../../errors.hpp"
#include "../radix/conversion.hpp"
#include "integer_text.hpp"

#include <vector>

namespace truedigits::detail::big {

TRUEDIGITS_BODY std::string toText(const BigInt& a) {
    std::string text = a.sign() < 0 ? "-" : "";
    if (fitsLimb(a)) {
        return text + std::to_string(limbAt(a, 0));
    }
    const Limbs binary = toLimbs(a);
    std::vector<words::Word> decimal(radix::wordsForLimbs(binary.size()));
    radix::toWords(decimal.data(), decimal.size(), binary.data(), binary.size());
    std::string digits(decimal.size() * words::digitsPerWord, '0');
    for (std::size_t i = 0; i < decimal.size(); ++i) {
        std::size_t place = (i + 1) * words::digitsPerWord;
        for (words::Word word = decimal[i]; word != 0; word /= 10) {
            digits[--place] = static_cast<char>('0' + word % 10);
        }
    }
    return text.append(digits, digits.find_first_not_of('0'));
}

TRUEDIGITS_BODY_STEERING std::string brief(const BigInt& a) {
    constexpr std::size_t printedLimbs = 1000;
    if (limbCount(a) > printedLimbs) {
        return std::string(a.sign() < 0 ? "-<" : "<").append(std::to_string(bitCount(a))) + " bits>";
    }
    return abridged(toText(a));
}

TRUEDIGITS_BODY_STEERING std::string describeCall(const char* name, const BigInt& n) {
    return name + ('(' + brief(n) + ")");
}

TRUEDIGITS_BODY void requireIndex(const char* name, std::int64_t n, const char* limitName,
                                  std::int64_t limit) {
    if (n < 0 || n > limit) {
        (n < 0 ? Failure::domain("the argument is negative") : Failure::pastLimit(limitName, limit))
            .raise(describeCall(name, n));
    }
}

TRUEDIGITS_BODY BigInt fromDigits(std::string_view digits) {
    constexpr std::size_t width = words::digitsPerWord;
    std::vector<words::Word> decimal(digits.size() / width + 1);
    std::size_t place = width - digits.size() % width;
    for (const char digit : digits) {
        words::Word& word = decimal[place++ / width];
        word = word * 10 + static_cast<words::Word>(digit - '0');
    }
    Limbs binary(radix::limbsForWords(decimal.size()));
    return fromLimbs(binary.data(), radix::fromWords(binary.data(), decimal.data(), decimal.size()));
}

} // namespace truedigits::detail::big
