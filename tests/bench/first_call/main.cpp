// Times the first calls in a fresh process, with every table and constant still to be made.
// Usage: first_call LIBRARY FUNCTION DIGITS [CALLS | text]. Prints the seconds of processor time, and the
// kilobytes that the calls added to the peak of memory. With `text`, one call reads and writes its number.
#include <truedigits/constants.hpp>
#include <truedigits/elementary.hpp>
#include <truedigits/special.hpp>

#include <sys/resource.h>

#include <cstdio>
#include <ctime>
#include <functional>
#include <map>

#include "../arguments.hpp"

namespace {

namespace td = truedigits;
using support::Real;
using td::BigDecimal;
using td::Digits;

struct Pair {
    BigDecimal (*ours)(const BigDecimal&, Digits);
    void (*arb)(arb_ptr, arb_srcptr, slong);
};

template <int N>
constexpr Pair zetaAt{[](const BigDecimal&, Digits n) { return td::zeta(N, n); },
                      [](arb_ptr y, arb_srcptr, slong bits) { arb_zeta_ui(y, N, bits); }};

const std::map<std::string, Pair>& functions() {
    static const std::map<std::string, Pair> table{
        {"exp", {[](const BigDecimal& x, Digits) { return exp(x); }, arb_exp}},
        {"log", {[](const BigDecimal& x, Digits) { return log(x); }, arb_log}},
        {"sin", {[](const BigDecimal& x, Digits) { return sin(x); }, arb_sin}},
        {"atan", {[](const BigDecimal& x, Digits) { return atan(x); }, arb_atan}},
        {"Gamma", {[](const BigDecimal& x, Digits) { return Gamma(x); }, arb_gamma}},
        {"zeta", {[](const BigDecimal& x, Digits) { return zeta(x); }, arb_zeta}},
        {"pi",
         {[](const BigDecimal&, Digits n) { return td::pi(n); },
          [](arb_ptr y, arb_srcptr, slong bits) { arb_const_pi(y, bits); }}},
        {"eulerGamma",
         {[](const BigDecimal&, Digits n) { return td::eulerGamma(n); },
          [](arb_ptr y, arb_srcptr, slong bits) { arb_const_euler(y, bits); }}},
        {"zeta3", zetaAt<3>},
        {"zeta5", zetaAt<5>},
        {"zeta31", zetaAt<31>},
        {"zeta501", zetaAt<501>},
    };
    return table;
}

double seconds() {
    timespec now{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

long peakKilobytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

void measure(const std::function<void()>& call) {
    const long before = peakKilobytes();
    const double start = seconds();
    call();
    const double elapsed = seconds() - start;
    std::printf("%.9f %ld\n", elapsed, peakKilobytes() - before);
}

void measureText(bool arb, const Pair& function, Digits digits) {
    const std::string text = bench::argumentTexts(digits.count()).front();
    const slong bits = bench::bitsFor(digits.count());
    Real x;
    std::string result;
    measure([&] {
        if (arb) {
            arb_set_str(x.get(), text.c_str(), bits);
            function.arb(x.get(), x.get(), bits);
            flint_free(arb_get_str(x.get(), digits.count(), ARB_STR_NO_RADIUS));
        } else {
            result = function.ours(BigDecimal{text}, digits).toString();
        }
    });
}

/// Times `call` on so many of the arguments that `read` makes from text, in turn.
template <class Read, class Call>
void measureValues(Digits digits, std::size_t calls, const Read& read, const Call& call) {
    std::vector<std::string> texts = bench::argumentTexts(digits.count());
    texts.resize(std::min(texts.size(), calls));
    std::vector<decltype(read(texts[0]))> x;
    std::transform(texts.begin(), texts.end(), std::back_inserter(x), read);
    measure([&] {
        for (std::size_t i = 0; i < calls; ++i) {
            call(x[i % x.size()]);
        }
    });
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 4 && argc != 5) {
        throw std::invalid_argument("usage: first_call truedigits|Arb FUNCTION DIGITS [CALLS | text]");
    }
    const bool arb = std::string(argv[1]) == "Arb";
    const Pair& function = functions().at(argv[2]);
    const Digits digits{std::stoll(argv[3])};
    const std::string mode = argc == 5 ? argv[4] : "1";
    if (mode == "text") {
        measureText(arb, function, digits);
    } else if (arb) {
        const slong bits = bench::bitsFor(digits.count());
        Real y;
        measureValues(
            digits, std::stoul(mode), [&](const std::string& text) { return Real(text, bits); },
            [&](const Real& x) { function.arb(y.get(), x.get(), bits); });
    } else {
        BigDecimal y;
        measureValues(
            digits, std::stoul(mode), [](const std::string& text) { return BigDecimal{text}; },
            [&](const BigDecimal& x) { y = function.ours(x, digits); });
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
