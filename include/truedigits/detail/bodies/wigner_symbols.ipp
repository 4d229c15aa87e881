// The bodies of wigner/symbols.hpp.
#pragma once

#include "../../wigner/symbols.hpp"
#include "../functions/evaluator.hpp"
#include "../recoupling/gaunt.hpp"
#include "../recoupling/nine_j.hpp"
#include "../recoupling/racah.hpp"
#include "wigner_call.hpp"

namespace truedigits {

template <detail::recoupling::SymbolType Result>
Result wigner3j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt m1, HalfInt m2, HalfInt m3) {
    using namespace detail::recoupling;
    return runCall("wigner3j", "jjjmmm", std::array{j1, j2, j3, m1, m2, m3},
                   [](auto... twice) { return symbolValue<Result>(ThreeJ{twice...}); });
}

template <detail::recoupling::SymbolType Result>
Result clebschGordan(HalfInt j1, HalfInt m1, HalfInt j2, HalfInt m2, HalfInt j, HalfInt m) {
    using namespace detail::recoupling;
    return runCall("clebschGordan", "jmjmjm", std::array{j1, m1, j2, m2, j, m}, [](auto... twice) {
        const std::array x{twice...};
        return symbolValue<Result>(ClebschGordan{{x[0], x[2], x[4], x[1], x[3], -x[5]}});
    });
}

template <detail::recoupling::SymbolType Result>
Result wigner6j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5, HalfInt j6) {
    using namespace detail::recoupling;
    return runCall("wigner6j", nullptr, std::array{j1, j2, j3, j4, j5, j6},
                   [](auto... twice) { return symbolValue<Result>(SixJ{twice...}); });
}

template <detail::recoupling::SymbolType Result>
Result racahW(HalfInt a, HalfInt b, HalfInt c, HalfInt d, HalfInt e, HalfInt f) {
    using namespace detail::recoupling;
    return runCall("racahW", nullptr, std::array{a, b, c, d, e, f}, [](auto... twice) {
        const std::array x{twice...};
        return symbolValue<Result>(RacahW{{x[0], x[1], x[4], x[3], x[2], x[5]}});
    });
}

template <detail::recoupling::SymbolType Result>
Result wigner9j(HalfInt j1, HalfInt j2, HalfInt j3, HalfInt j4, HalfInt j5, HalfInt j6, HalfInt j7,
                HalfInt j8, HalfInt j9) {
    using namespace detail::recoupling;
    return runCall("wigner9j", nullptr, std::array{j1, j2, j3, j4, j5, j6, j7, j8, j9},
                   [](auto... twice) { return nineJValue<Result>({twice...}); });
}

template <detail::recoupling::SymbolType Result>
Result gaunt(HalfInt l1, HalfInt l2, HalfInt l3, HalfInt m1, HalfInt m2, HalfInt m3) {
    using namespace detail::recoupling;
    return runCall("gaunt", "lllmmm", std::array{l1, l2, l3, m1, m2, m3}, [](auto... twice) {
        const RootForm form = gauntForm(ThreeJ{twice...});
        if constexpr (std::is_same_v<Result, double>) {
            return nearestOverRootPi(form);
        } else {
            return form.as<Result>();
        }
    });
}

TRUEDIGITS_BODY BigDecimal gauntToDecimal(const BigSurd& timesRootPi, Digits digits) {
    if (timesRootPi.sign() == 0) {
        return 0;
    }
    const auto enclose = [&](detail::kernels::Bits bits) {
        return detail::recoupling::overRootPi(timesRootPi, bits);
    };
    return detail::calls::guarded<BigDecimal>(
        [&] { return detail::functions::roundCorrectly(enclose, digits); },
        [&] { return "gauntToDecimal(" + detail::surds::brief(timesRootPi) + ")"; });
}

#ifdef TRUEDIGITS_COMPILED
TRUEDIGITS_FOR_BOTH_TYPES(wigner3j);
TRUEDIGITS_FOR_BOTH_TYPES(clebschGordan);
TRUEDIGITS_FOR_BOTH_TYPES(wigner6j);
TRUEDIGITS_FOR_BOTH_TYPES(racahW);
TRUEDIGITS_FOR_BOTH_TYPES(wigner9j);
TRUEDIGITS_FOR_BOTH_TYPES(gaunt);
#endif

} // namespace truedigits
