// The peers' numbers and ours behind one interface, and the arguments that all of them get.
#pragma once

#include <truedigits/decimal.hpp>

#include <memory>
#include <vector>

#include "harness.hpp"
#include "support/random.hpp"
#include "support/real.hpp"

namespace bench {

using support::Real;

/// The binary precision that holds so many digits.
inline slong bitsFor(std::int64_t digits) {
    return static_cast<slong>(std::ceil(static_cast<double>(digits) * std::log2(10.0)));
}

/// Numbers spread over (0.1, 10), with all their digits random. There are enough to reach most entries of the
/// reduction tables, and the count is a power of two.
inline std::vector<std::string> argumentTexts(std::int64_t digits) {
    support::Random random(static_cast<std::uint64_t>(digits));
    std::vector<std::string> texts(digits <= 1000 ? 1024 : digits <= 10000 ? 64 : 2);
    for (std::string& text : texts) {
        text = std::to_string(random.between(100, 9999));
        const char* exponent = text.size() == 3 ? "e-1" : "";
        while (static_cast<std::int64_t>(text.size()) < digits) {
            text += static_cast<char>('0' + random.between(0, 9));
        }
        text = text.insert(1, ".") + exponent;
    }
    return texts;
}

class Mpfr {
public:
    Mpfr(const std::string& text, slong bits) {
        mpfr_init2(value_, bits);
        mpfr_set_str(value_, text.c_str(), 10, MPFR_RNDN);
    }
    Mpfr(const Mpfr& other) {
        mpfr_init2(value_, mpfr_get_prec(other.value_));
        mpfr_set(value_, other.value_, MPFR_RNDN);
    }
    Mpfr& operator=(const Mpfr&) = delete;
    ~Mpfr() { mpfr_clear(value_); }

    mpfr_ptr get() { return value_; }
    [[nodiscard]] mpfr_srcptr get() const { return value_; }

private:
    mpfr_t value_;
};

/// Registers `call(x, y)` on neighbouring arguments that `make` reads from text. A first pass over the
/// arguments, of a second at most, warms the library's tables.
template <class Make, class Call>
void addOnArguments(const std::string& table, const std::string& name, std::int64_t digits,
                    const std::string& library, Make make, Call call) {
    add(table, name + " " + std::to_string(digits), library, [=] {
        std::vector<decltype(make(std::string()))> x;
        for (const std::string& text : argumentTexts(digits)) {
            x.push_back(make(text));
        }
        auto work = [x, call = call, mask = x.size() - 1](std::size_t i) mutable {
            call(x[i & mask], x[(i + 1) & mask]);
        };
        const std::clock_t start = std::clock();
        for (std::size_t i = 0; i < x.size() && std::clock() - start < CLOCKS_PER_SEC; ++i) {
            work(i);
        }
        return work;
    });
}

/// `function` takes two numbers of the type Number, and may ignore the second.
template <class Number, class Function>
void addValues(const std::string& table, const std::string& name, std::int64_t digits,
               const std::string& library, Function function) {
    addOnArguments(
        table, name, digits, library, [](const std::string& text) { return Number(text); },
        [function](const Number& x, const Number& y) {
            Number result = function(x, y);
            benchmark::DoNotOptimize(result);
        });
}

/// Calls a C function that takes a result, one or two arguments, and a precision or a rounding mode.
template <class Function, class Number, class Last>
void callPeer(Function function, Number& result, const Number& x, const Number& y, Last last) {
    if constexpr (std::is_invocable_v<Function, decltype(result.get()), decltype(x.get()), Last>) {
        function(result.get(), x.get(), last);
    } else {
        function(result.get(), x.get(), y.get(), last);
    }
}

template <class Function>
void addArb(const std::string& table, const std::string& name, std::int64_t digits, Function function) {
    const slong bits = bitsFor(digits);
    addOnArguments(
        table, name, digits, "Arb", [bits](const std::string& text) { return Real(text, bits); },
        [=, result = Real()](const Real& x, const Real& y) mutable {
            callPeer(function, result, x, y, bits);
        });
}

template <class Function>
void addMpfr(const std::string& table, const std::string& name, std::int64_t digits, Function function) {
    const slong bits = bitsFor(digits);
    addOnArguments(
        table, name, digits, "MPFR", [bits](const std::string& text) { return Mpfr(text, bits); },
        [=, result = Mpfr("0", bits)](const Mpfr& x, const Mpfr& y) mutable {
            callPeer(function, result, x, y, MPFR_RNDN);
        });
}

} // namespace bench
