// A public call: checks its arguments and names them in every error.
#pragma once

#include "../../limits.hpp"
#include "../../wigner/half_int.hpp"
#include "../failure.hpp"

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <tuple>
#include <vector>

namespace truedigits::detail::recoupling {

class Call {
public:
    /// `roles` has a letter for each argument: j, m, or l for a j that must be an integer. Without it all are
    /// j.
    Call(const char* name, std::span<const HalfInt> arguments, const char* roles = nullptr)
        : name_(name), arguments_(arguments) {
        for (std::size_t index = 0; index < arguments.size(); ++index) {
            const char role = roles == nullptr ? 'j' : roles[index];
            const HalfInt j = arguments[index];
            if (role != 'm' &&
                (j.twice() < 0 || j.twice() > 2 * limits::maxWignerJ || (role == 'l' && !j.isInteger()))) {
                refuse(j);
            }
        }
    }

    /// Twice each argument, of which there must be `count`.
    [[nodiscard]] std::vector<int> twiceAll(std::size_t count) const {
        if (arguments_.size() != count) {
            raise(Failure::invalid("expected " + std::to_string(count) + " values of j, found " +
                                   std::to_string(arguments_.size())));
        }
        std::vector<int> values;
        values.reserve(count);
        for (const HalfInt argument : arguments_) {
            values.push_back(argument.twice());
        }
        return values;
    }

    template <class Work>
    auto run(Work work) const {
        return described(work, [this] { return text(); });
    }

    [[noreturn]] TRUEDIGITS_STEERING void raise(const Failure& failure) const { failure.raise(text()); }

    [[nodiscard]] TRUEDIGITS_STEERING std::string text() const {
        std::string list;
        for (const HalfInt argument : arguments_) {
            list.append(list.empty() ? "" : ", ").append(argument.toString());
        }
        return std::string(name_) + "(" + abridged(list) + ")";
    }

private:
    [[noreturn]] TRUEDIGITS_STEERING void refuse(HalfInt j) const {
        if (j > limits::maxWignerJ) {
            raise(Failure::length("j = " + j.toString() + " is " +
                                  pastLimitText("maxWignerJ", limits::maxWignerJ)));
        }
        raise(Failure::domain(j < 0 ? "j = " + j.toString() + " is negative"
                                    : "l = " + j.toString() + " is not an integer"));
    }

    const char* name_;
    std::span<const HalfInt> arguments_;
};

/// A call with a fixed number of arguments. `work` takes twice each of them.
template <std::size_t Count, class Work>
auto runCall(const char* name, const char* roles, const std::array<HalfInt, Count>& arguments, Work work) {
    const Call call(name, arguments, roles);
    return call.run(
        [&] { return std::apply([&](const auto&... j) { return work(j.twice()...); }, arguments); });
}

} // namespace truedigits::detail::recoupling

/// Instantiates a symbol's template for the compiled library.
// NOLINTBEGIN(bugprone-macro-parentheses): `name` is a template
#define TRUEDIGITS_FOR_BOTH_TYPES(name)                                                                      \
    template decltype(name<BigSurd>) name<BigSurd>;                                                          \
    template decltype(name<double>) name<double>
// NOLINTEND(bugprone-macro-parentheses)
