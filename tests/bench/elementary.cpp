// Arithmetic and the elementary functions beside Arb, MPFR and cpp_dec_float, with warm tables.
#include <truedigits/elementary.hpp>

#include "peers.hpp"

namespace {

namespace td = truedigits;
using namespace bench;

template <unsigned Digits>
using DecFloat = boost::multiprecision::number<boost::multiprecision::cpp_dec_float<Digits>,
                                               boost::multiprecision::et_off>;

/// Its functions need minutes for one call at 10,000 digits.
constexpr unsigned mostDecFloatFunctionDigits = 1000;

template <unsigned Digits, bool WithDecFloat, class Function, class ArbFunction, class MpfrFunction>
void addRow(const std::string& table, const std::string& name, Function function, ArbFunction arb,
            MpfrFunction mpfr) {
    addValues<td::Decimal<Digits>>(table, name, Digits, ours, function);
    addArb(table, name, Digits, arb);
    addMpfr(table, name, Digits, mpfr);
    if constexpr (WithDecFloat) {
        addValues<DecFloat<Digits>>(table, name, Digits, "cpp_dec_float", function);
    }
}

template <unsigned... Digits>
void addValueToValue() {
    const auto function = [](const char* name, auto call, auto arb, auto mpfr) {
        (addRow<Digits, (Digits <= mostDecFloatFunctionDigits)>("functions", name, call, arb, mpfr), ...);
    };
    function(
        "exp", [](const auto& x, const auto&) { return exp(x); }, arb_exp, mpfr_exp);
    function(
        "log", [](const auto& x, const auto&) { return log(x); }, arb_log, mpfr_log);
    function(
        "sin", [](const auto& x, const auto&) { return sin(x); }, arb_sin, mpfr_sin);
    function(
        "atan", [](const auto& x, const auto&) { return atan(x); }, arb_atan, mpfr_atan);

    const auto operation = [](const char* name, auto call, auto arb, auto mpfr) {
        (addRow<Digits, true>("arithmetic", name, call, arb, mpfr), ...);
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

const bool registered = (addValueToValue<50, 100, 300, 1000, 10000>(), true);

} // namespace
