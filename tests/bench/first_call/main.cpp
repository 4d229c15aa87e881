// Times the first call in a fresh process, with every table and constant still to be made.
// Usage: first_call LIBRARY FUNCTION DIGITS. Prints the seconds of processor time, and the kilobytes that the
// call added to the peak of memory.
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
        {"zeta3",
         {[](const BigDecimal&, Digits n) { return td::zeta(3, n); },
          [](arb_ptr y, arb_srcptr, slong bits) { arb_zeta_ui(y, 3, bits); }}},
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

} // namespace

int main(int argc, char** argv) try {
    if (argc != 4) {
        throw std::invalid_argument("usage: first_call truedigits|Arb FUNCTION DIGITS");
    }
    const Pair& function = functions().at(argv[2]);
    const Digits digits{std::stoll(argv[3])};
    const std::string text = bench::argumentTexts(digits.count()).front();
    if (std::string(argv[1]) == "Arb") {
        const slong bits = bench::bitsFor(digits.count());
        const Real x(text, bits);
        Real y;
        measure([&] { function.arb(y.get(), x.get(), bits); });
    } else {
        const BigDecimal x{text};
        BigDecimal y;
        measure([&] { y = function.ours(x, digits); });
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
