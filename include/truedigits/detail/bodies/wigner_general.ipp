// The bodies of wigner/general.hpp.
#pragma once

#include "../../wigner/general.hpp"
#include "../recoupling/contraction.hpp"
#include "../recoupling/plain_sum.hpp"
#include "wigner_call.hpp"
#include "wigner_selection.hpp"

namespace truedigits {

namespace detail::recoupling {

inline RootForm plainForm(const Network& network, const std::vector<int>& js, const Report& report) {
    return brokenVertex(network.graph, js) ? RootForm{} : PlainSum(network.graph, js).evaluate(report);
}

inline RootForm reducedForm(const Network& network, const std::vector<int>& js, const Report& report) {
    if (!network.unbalanced.empty()) {
        return plainForm(network, js, report);
    }
    return brokenIn(network, js) ? RootForm{} : Contraction(network.plan(), js).evaluate(report);
}

template <class Result, class Method>
Result evaluateNetwork(const Call& call, Method method, const Triads& triads,
                       const WignerCallback& progress) {
    const std::vector<int> js = call.twiceAll(triads.argumentCount());
    const Report report = [&](double fraction) {
        if (progress && !progress(fraction)) {
            throw Cancelled(call.text() + ": cancelled by the progress callback");
        }
    };
    return call.run([&] { return method(networkOf(triads), js, report).template as<Result>(); });
}

inline const Triads& presetOfKind(const Call& call, const std::string& family, int kind, int kindCount) {
    if (kind < 1 || kind > kindCount) {
        call.raise(Failure::domain("the kind is " + std::to_string(kind) + ", not from 1 to " +
                                   std::to_string(kindCount)));
    }
    return Triads::preset(family + std::to_string(kind));
}

} // namespace detail::recoupling

template <detail::recoupling::SymbolType Result>
Result wigner3nj(const Triads& triads, std::span<const HalfInt> js, const WignerCallback& progress) {
    using namespace detail::recoupling;
    return evaluateNetwork<Result>({"wigner3nj", js}, reducedForm, triads, progress);
}

template <detail::recoupling::SymbolType Result>
Result wigner3njPlainSum(const Triads& triads, std::span<const HalfInt> js, const WignerCallback& progress) {
    using namespace detail::recoupling;
    return evaluateNetwork<Result>({"wigner3njPlainSum", js}, plainForm, triads, progress);
}

template <detail::recoupling::SymbolType Result>
Result wigner12j(int kind, std::span<const HalfInt> js, const WignerCallback& progress) {
    using namespace detail::recoupling;
    const Call call("wigner12j", js);
    return evaluateNetwork<Result>(call, reducedForm, presetOfKind(call, "12j-", kind, 2), progress);
}

template <detail::recoupling::SymbolType Result>
Result wigner15j(int kind, std::span<const HalfInt> js, const WignerCallback& progress) {
    using namespace detail::recoupling;
    const Call call("wigner15j", js);
    return evaluateNetwork<Result>(call, reducedForm, presetOfKind(call, "15j-", kind, 5), progress);
}

#ifdef TRUEDIGITS_COMPILED
TRUEDIGITS_FOR_BOTH_TYPES(wigner3nj);
TRUEDIGITS_FOR_BOTH_TYPES(wigner3njPlainSum);
TRUEDIGITS_FOR_BOTH_TYPES(wigner12j);
TRUEDIGITS_FOR_BOTH_TYPES(wigner15j);
#endif

} // namespace truedigits
