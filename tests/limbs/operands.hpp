// Operands for the limb and word layers, and their values as GMP integers.
#pragma once

#include "support/catch.hpp"
#include <truedigits/detail/radix/conversion.hpp>

#include <truedigits/detail/binary_limbs/crossovers.hpp>
#include <truedigits/detail/binary_limbs/limb.hpp>
#include <truedigits/detail/decimal_words/word.hpp>

#include <gmpxx.h>

#include <random>
#include <set>
#include <string>
#include <vector>

namespace operands {

namespace limbs = truedigits::detail::limbs;
namespace radix = truedigits::detail::radix;
namespace words = truedigits::detail::words;
using limbs::Limb;
using words::Word;
using Limbs = std::vector<Limb>;
using Words = std::vector<Word>;

/// `Full` is all ones or all nines, `Runs` has long runs of extreme digits, and `Halves` gives the FFT its
/// largest pieces.
enum class Pattern { Random, Full, Runs, Halves };
inline constexpr Pattern patterns[] = {Pattern::Random, Pattern::Full, Pattern::Runs, Pattern::Halves};

class Source {
public:
    explicit Source(unsigned seed) : engine_(seed) {}

    Limb below(Limb bound) { return engine_() % bound; }

    Limbs limbs(std::size_t n, Pattern pattern = Pattern::Random) {
        return digits<Limb>(n, pattern, limbs::maxLimb, 0x7fff'7fff'7fff'7fff);
    }

    Words words(std::size_t n, Pattern pattern = Pattern::Random) {
        return digits<Word>(n, pattern, words::base - 1, 4999'4999);
    }

private:
    template <class T>
    std::vector<T> digits(std::size_t n, Pattern pattern, T largest, T halves) {
        std::vector<T> result(n, pattern == Pattern::Halves ? halves : largest);
        const T extremes[] = {0, largest, 0, largest, 1, largest - 1, largest / 2, largest / 2 + 1};
        T run = 0;
        for (T& digit : result) {
            const Limb bits = engine_();
            const T random = static_cast<T>(sizeof(T) == sizeof(Limb) ? bits : bits % words::base);
            if (pattern == Pattern::Random) {
                digit = random;
            } else if (pattern == Pattern::Runs) {
                if (&digit == result.data() || below(n / 4 + 2) == 0) {
                    run = extremes[below(8)];
                }
                digit = below(n + 4) == 0 ? random : run;
            }
        }
        return result;
    }

    std::mt19937_64 engine_;
};

inline mpz_class valueOf(const Limbs& a) {
    mpz_class value;
    mpz_import(value.get_mpz_t(), a.size(), -1, sizeof(Limb), 0, 0, a.data());
    return value;
}

inline mpz_class valueOf(Limb a) {
    return valueOf(Limbs{a});
}

inline mpz_class valueOf(const Words& w) {
    std::string text(1 + 8 * w.size(), '0');
    for (std::size_t i = 0; i < w.size(); ++i) {
        if (w[i] >= words::base) {
            FAIL("a word is out of range: " << w[i]);
        }
        char* digit = text.data() + 8 * (i + 1);
        for (Word rest = w[i]; rest != 0; rest /= 10) {
            *digit-- = static_cast<char>('0' + rest % 10);
        }
    }
    return mpz_class(text, 10);
}

inline Limbs limbsOf(const mpz_class& value, std::size_t n) {
    Limbs a(n);
    REQUIRE((value == 0 || mpz_sizeinbase(value.get_mpz_t(), 2) <= 64 * n));
    mpz_export(a.data(), nullptr, -1, sizeof(Limb), 0, 0, value.get_mpz_t());
    return a;
}

inline Words wordsOf(const mpz_class& value, std::size_t n) {
    std::string text = value.get_str();
    text.insert(0, 8 * n - text.size(), '0');
    Words w(n);
    for (std::size_t i = 0; i < n; ++i) {
        w[i] = static_cast<Word>(std::stoul(text.substr(8 * i, 8)));
    }
    return w;
}

inline mpz_class limbPower(std::size_t n) {
    return mpz_class(1) << 64 * n;
}

inline mpz_class wordPower(std::size_t n) {
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), words::base, n);
    return power;
}

/// Whether low <= value <= high. Catch cannot print GMP's integers, and long ones would be of no use.
inline bool within(const mpz_class& value, const mpz_class& low, const mpz_class& high) {
    return low <= value && value <= high;
}

inline bool same(const mpz_class& a, const mpz_class& b) {
    return a == b;
}

/// All sizes up to `small`, and those next to each crossover that is ever reached.
inline std::set<std::size_t> sizesAround(std::size_t small, std::initializer_list<std::size_t> crossovers) {
    std::set<std::size_t> sizes;
    for (std::size_t n = 1; n <= small; ++n) {
        sizes.insert(n);
    }
    for (const std::size_t n : crossovers) {
        if (n < limbs::never) {
            sizes.insert({n - 1, n, n + 1});
        }
    }
    return sizes;
}

template <class Check>
void onEachPath(Check check) {
    for (const limbs::Path path : limbs::availablePaths()) {
        const limbs::ForcedPath forced(path);
        INFO("path " << limbs::pathName(path));
        check();
    }
}

} // namespace operands
