// Arithmetic and functions beside Arb, MPFR and cpp_dec_float, with warm tables.
#include <truedigits/elementary.hpp>
#include <truedigits/evaluate.hpp>
#include <truedigits/special.hpp>

#include "peers.hpp"

namespace {

namespace td = truedigits;
using namespace bench;

template <unsigned Digits>
using DecFloat = boost::multiprecision::number<boost::multiprecision::cpp_dec_float<Digits>,
                                               boost::multiprecision::et_off>;

/// Above this, cpp_dec_float's functions take minutes a call, and Gamma and zeta have no target.
constexpr unsigned mostSlowDigits = 1000;

template <unsigned Digits, bool WithDecFloat, class Function, class ArbFunction, class MpfrFunction>
void addValueRow(const std::string& table, const std::string& name, Function function, ArbFunction arb,
                 MpfrFunction mpfr) {
    addValues<td::Decimal<Digits>>(table, name, Digits, ours, function);
    addArb(table, name, Digits, arb);
    addMpfr(table, name, Digits, mpfr);
    if constexpr (WithDecFloat) {
        addValues<DecFloat<Digits>>(table, name, Digits, "cpp_dec_float", function);
    }
}

template <unsigned Digits, class Function, class ArbFunction>
void addPortableRow(const std::string& name, Function function, ArbFunction arb) {
    addValues<td::Decimal<Digits>>(
        "portable path", name, Digits, ours, [function](const auto& x, const auto& y) {
            const td::detail::limbs::ForcedPath portable(td::detail::limbs::Path::Portable);
            return function(x, y);
        });
    addArb("portable path", name, Digits, arb);
}

/// Each library reads the text, computes so many digits, and writes them.
void addTextRow(const std::string& name, std::int64_t digits,
                td::BigDecimal (*function)(const td::BigDecimal&, td::Digits),
                void (*arb)(arb_ptr, arb_srcptr, slong), int (*mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)) {
    const auto addCell = [&](const std::string& library, auto call) {
        addOnArguments(
            "text to text", name, digits, library, [](const std::string& text) { return text; },
            [call](const std::string& text, const std::string&) mutable { call(text); });
    };
    const slong bits = bitsFor(digits) + 10;
    addCell(ours, [=](const std::string& text) {
        benchmark::DoNotOptimize(function(td::BigDecimal{text}, td::Digits{digits}).toString());
    });
    addCell("Arb", [=, x = Real()](const std::string& text) mutable {
        arb_set_str(x.get(), text.c_str(), bits);
        arb(x.get(), x.get(), bits);
        flint_free(arb_get_str(x.get(), digits, ARB_STR_NO_RADIUS));
    });
    addCell("MPFR", [=, x = Mpfr("0", bits)](const std::string& text) mutable {
        mpfr_set_str(x.get(), text.c_str(), 10, MPFR_RNDN);
        mpfr(x.get(), x.get(), MPFR_RNDN);
        mpfr_exp_t exponent = 0;
        mpfr_free_str(
            mpfr_get_str(nullptr, &exponent, 10, static_cast<std::size_t>(digits), x.get(), MPFR_RNDN));
    });
}

/// `function` takes a number and perhaps Digits.
template <bool WithDecFloat, unsigned... Digits, class Function, class ArbFunction, class MpfrFunction>
void addFunction(const char* name, Function function, ArbFunction arb, MpfrFunction mpfr) {
    const auto call = [function](const auto& x, const auto&) { return function(x); };
    (addValueRow<Digits, (WithDecFloat && Digits <= mostSlowDigits)>("functions", name, call, arb, mpfr),
     ...);
    (addPortableRow<Digits>(name, call, arb), ...);
    (addTextRow(
         name, Digits, [](const td::BigDecimal& x, td::Digits digits) { return Function()(x, digits); }, arb,
         mpfr),
     ...);
}

/// One operation on the two types whose length is chosen at run time.
template <class Function, class ArbFunction>
void addUnboundedRows(const std::string& name, std::int64_t digits, Function function, ArbFunction arb) {
    addValues<td::BigDecimal>("arithmetic on BigDecimal", name, digits, ours, function);
    addArb("arithmetic on BigDecimal", name, digits, arb);
    addOnArguments(
        "arithmetic on Real", name, digits, ours,
        [digits](const std::string& text) { return td::Precision{digits}(td::BigDecimal{text}); },
        [function](const td::Real& x, const td::Real& y) {
            td::Real result = function(x, y);
            benchmark::DoNotOptimize(result);
        });
    addArb("arithmetic on Real", name, digits, arb);
}

/// These have a table of their own, so that the mean of the first stays that of the same cells.
template <unsigned... Digits>
void addShortest() {
    const auto function = [](const char* name, auto call, auto arb, auto mpfr) {
        (addValueRow<Digits, false>("functions at few digits", name, call, arb, mpfr), ...);
    };
    function(
        "exp", [](const auto& x, const auto&) { return exp(x); }, arb_exp, mpfr_exp);
    function(
        "log", [](const auto& x, const auto&) { return log(x); }, arb_log, mpfr_log);
    function(
        "sin", [](const auto& x, const auto&) { return sin(x); }, arb_sin, mpfr_sin);
    function(
        "atan", [](const auto& x, const auto&) { return atan(x); }, arb_atan, mpfr_atan);
    function(
        "Gamma", [](const auto& x, const auto&) { return Gamma(x); }, arb_gamma, mpfr_gamma);
}

template <unsigned... Digits>
void addAtAllSizes() {
    addFunction<true, Digits...>(
        "exp", [](const auto&... x) { return exp(x...); }, arb_exp, mpfr_exp);
    addFunction<true, Digits...>(
        "log", [](const auto&... x) { return log(x...); }, arb_log, mpfr_log);
    addFunction<true, Digits...>(
        "sin", [](const auto&... x) { return sin(x...); }, arb_sin, mpfr_sin);
    addFunction<true, Digits...>(
        "atan", [](const auto&... x) { return atan(x...); }, arb_atan, mpfr_atan);

    const auto operation = [](const char* name, auto call, auto arb, auto mpfr) {
        (addValueRow<Digits, true>("arithmetic", name, call, arb, mpfr), ...);
        (addUnboundedRows(name, Digits, call, arb), ...);
    };
    operation(
        "add", [](const auto& x, const auto& y) { return x + y; }, arb_add, mpfr_add);
    operation(
        "multiply", [](const auto& x, const auto& y) { return x * y; }, arb_mul, mpfr_mul);
    operation(
        "divide", [](const auto& x, const auto& y) { return x / y; }, arb_div, mpfr_div);
    operation(
        "sqrt", [](const auto& x, const auto&) { return sqrt(x); }, arb_sqrt, mpfr_sqrt);
}

template <unsigned... Digits>
void addSpecial() {
    addFunction<false, Digits...>(
        "Gamma", [](const auto&... x) { return Gamma(x...); }, arb_gamma, mpfr_gamma);
    (addValueRow<Digits, false>(
         "real zeta", "zeta", [](const auto& x, const auto&) { return zeta(x); }, arb_zeta, mpfr_zeta),
     ...);
}

const bool functionsAdded = (addAtAllSizes<50, 100, 300, 1000, 10000>(), addSpecial<50, 100, 300, 1000>(),
                             addShortest<16, 30>(), true);

} // namespace
