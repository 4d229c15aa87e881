// The peers' numbers and ours behind one interface.
#pragma once

#include <truedigits/decimal.hpp>

#include <ctime>
#include <memory>
#include <vector>

#include "harness.hpp"

#include "arguments.hpp"

namespace bench {

using support::Real;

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

/// Registers `call(x, y)` on neighbouring arguments that `make` reads from text. One pass over the arguments,
/// of a second at most, warms the library's tables before the first timing.
template <class Make, class Call>
void addOnArguments(const std::string& table, const std::string& name, std::int64_t digits,
                    const std::string& library, Make make, Call call) {
    const auto x = std::make_shared<std::vector<decltype(make(std::string()))>>();
    add(table, name + " " + std::to_string(digits), library, [=] {
        const bool cold = x->empty();
        for (const std::string& text : cold ? argumentTexts(digits) : std::vector<std::string>()) {
            x->push_back(make(text));
        }
        auto work = [x = x->data(), mask = x->size() - 1, call = call](std::size_t i) mutable {
            call(x[i & mask], x[(i + 1) & mask]);
        };
        const std::clock_t start = std::clock();
        for (std::size_t i = 0; cold && i < x->size() && std::clock() - start < CLOCKS_PER_SEC; ++i) {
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
