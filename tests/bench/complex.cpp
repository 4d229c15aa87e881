// Complex functions and arithmetic beside Arb's acb and MPC, with warm tables.
#include <truedigits/complex.hpp>

#include "peers.hpp"
#include "support/complex_peers.hpp"

namespace {

namespace td = truedigits;
using namespace bench;
using support::Acb;
using support::Mpc;

/// The imaginary part has the digits of the real one in another order, so it too is spread over (1, 10) or
/// (0.1, 1).
std::string partnerOf(std::string text) {
    const std::size_t end = std::min(text.find('e'), text.size());
    std::reverse(text.begin() + 2, text.begin() + static_cast<std::ptrdiff_t>(end));
    text[0] = static_cast<char>('1' + (text[2] + text[3]) % 9);
    return text;
}

template <unsigned Digits, class Function, class ArbFunction, class MpcFunction>
void addRow(const char* table, const char* name, Function function, ArbFunction arb, MpcFunction mpc) {
    using Number = td::Complex<Digits>;
    const slong bits = bitsFor(Digits);
    addOnArguments(
        table, name, Digits, ours, [](const std::string& text) { return Number(text, partnerOf(text)); },
        [function](const Number& z, const Number& w) {
            Number result = function(z, w);
            benchmark::DoNotOptimize(result);
        });
    addOnArguments(
        table, name, Digits, "acb",
        [bits](const std::string& text) { return Acb(Real(text, bits), Real(partnerOf(text), bits)); },
        [=, result = Acb()](const Acb& z, const Acb& w) mutable { callPeer(arb, result, z, w, bits); });
    if constexpr (!std::is_null_pointer_v<MpcFunction>) {
        addOnArguments(
            table, name, Digits, "MPC",
            [bits](const std::string& text) { return Mpc(text, partnerOf(text), bits); },
            [=, result = Mpc("0", "0", bits)](const Mpc& z, const Mpc& w) mutable {
                callPeer(mpc, result, z, w, MPC_RNDNN);
            });
    }
}

template <unsigned... Digits>
void addComplex() {
    const auto row = [](const char* table, const char* name, auto function, auto arb, auto mpc) {
        (addRow<Digits>(table, name, function, arb, mpc), ...);
    };
    const char* functions = "complex functions";
    row(
        functions, "exp", [](const auto& z, const auto&) { return exp(z); }, acb_exp, mpc_exp);
    row(
        functions, "log", [](const auto& z, const auto&) { return log(z); }, acb_log, mpc_log);
    row(
        functions, "sin", [](const auto& z, const auto&) { return sin(z); }, acb_sin, mpc_sin);
    row(
        functions, "pow", [](const auto& z, const auto& w) { return pow(z, w); }, acb_pow, mpc_pow);
    row(
        functions, "Gamma", [](const auto& z, const auto&) { return Gamma(z); }, acb_gamma, nullptr);
    row(
        functions, "zeta", [](const auto& z, const auto&) { return zeta(z); }, acb_zeta, nullptr);
    row(
        "complex arithmetic", "multiply", [](const auto& z, const auto& w) { return z * w; }, acb_mul,
        mpc_mul);
    row(
        "complex arithmetic", "divide", [](const auto& z, const auto& w) { return z / w; }, acb_div, mpc_div);
}

const bool complexAdded = (addComplex<50, 100, 300, 1000>(), true);

} // namespace
