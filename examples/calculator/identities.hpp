// What school algebra knows of the library's functions.
#pragma once

#include "error.hpp"
#include "value.hpp"

#include <vector>

namespace calculator {

/// The sines of the whole degrees in the first quadrant that are sums of square roots of integers.
inline const std::map<int, ClosedForm>& schoolSines() {
    static const std::map<int, ClosedForm> sines = [] {
        const auto root = [](int n) { return ClosedForm(td::BigSurdVec(td::BigSurd(1, n))); };
        return std::map<int, ClosedForm>{
            {0, 0},
            {15, (root(6) - root(2)) / 4},
            {18, (root(5) - 1) / 4},
            {30, root(1) / 2},
            {45, root(2) / 2},
            {54, (root(5) + 1) / 4},
            {60, root(3) / 2},
            {75, (root(6) + root(2)) / 4},
            {90, 1},
        };
    }();
    return sines;
}

inline const ClosedForm& degree() {
    static const ClosedForm one = ClosedForm::pi() / 180;
    return one;
}

/// sin(angle + shift degrees)
inline ClosedForm sineOf(const ClosedForm& angle, int shift) {
    const std::optional<td::Rational> degrees =
        angle.surd() && !angle.isZero() ? std::nullopt : (angle / degree()).rational();
    if (!degrees || !degrees->isInteger()) {
        return ClosedForm::unknown();
    }
    const int turn = (td::BigInt(degrees->numerator() % 360).convert_to<int>() + 360 + shift) % 360;
    const auto found = schoolSines().find(std::min(turn % 180, 180 - turn % 180));
    return found == schoolSines().end() ? ClosedForm::unknown() : turn < 180 ? found->second : -found->second;
}

/// The tangent, or with the shifts exchanged the cotangent.
inline ClosedForm ratioOfSines(const char* name, const ClosedForm& angle, int above, int below) {
    const ClosedForm divisor = sineOf(angle, below);
    if (divisor.isZero()) {
        throw std::domain_error(name + ('(' + abridged((angle / degree()).rational()->toString())) +
                                " deg): the argument is a pole");
    }
    return sineOf(angle, above) / divisor;
}

/// The angle from -90 to 90 degrees that has this sine, or this tangent.
inline ClosedForm angleOf(const ClosedForm& x, bool isTangent) {
    if (!x.surd()) {
        return ClosedForm::unknown();
    }
    const int sign = *x.sign();
    for (const auto& [degrees, sine] : schoolSines()) {
        const auto cosine = schoolSines().find(90 - degrees);
        if (isTangent ? cosine != schoolSines().end() && (x * sign * cosine->second - sine).isZero()
                      : (x * sign - sine).isZero()) {
            return sign * degrees * degree();
        }
    }
    return ClosedForm::unknown();
}

/// `ifPositive` if x is not negative, and otherwise `ifNegative`.
inline ClosedForm bySign(const ClosedForm& x, const ClosedForm& ifPositive, const ClosedForm& ifNegative) {
    const std::optional<int> sign = x.sign();
    return !sign ? ClosedForm::unknown() : *sign >= 0 ? ifPositive : ifNegative;
}

using Forms = const std::vector<ClosedForm>&;

/// By the names of the registry. Each rule holds on the real line and in the complex plane alike.
inline const std::map<std::string_view, ClosedForm (*)(Forms)>& identities() {
    static const std::map<std::string_view, ClosedForm (*)(Forms)> rules{
        {"pi", [](Forms) { return ClosedForm::pi(); }},
        {"e", [](Forms) { return exp(ClosedForm(1)); }},
        {"ln2", [](Forms) { return log(ClosedForm(2)); }},
        {"ln10", [](Forms) { return log(ClosedForm(10)); }},
        {"addRound", [](Forms x) { return x[0] + x[1]; }},
        {"subtractRound", [](Forms x) { return x[0] - x[1]; }},
        {"multiplyRound", [](Forms x) { return x[0] * x[1]; }},
        {"divideRound", [](Forms x) { return x[0] / x[1]; }},
        {"abs", [](Forms x) { return bySign(x[0], x[0], -x[0]); }},
        {"fmin", [](Forms x) { return bySign(x[0] - x[1], x[1], x[0]); }},
        {"fmax", [](Forms x) { return bySign(x[0] - x[1], x[0], x[1]); }},
        {"pow", [](Forms x) { return pow(x[0], x[1]); }},
        {"sqrt", [](Forms x) { return pow(x[0], td::Rational(1, 2)); }},
        {"cbrt", [](Forms x) { return pow(x[0], td::Rational(1, 3)); }},
        {"root", [](Forms x) { return pow(x[0], 1 / x[1]); }},
        {"hypot",
         [](Forms x) {
             ClosedForm sum = 0;
             for (const ClosedForm& side : x) {
                 sum = sum + side * side;
             }
             return pow(sum, td::Rational(1, 2));
         }},
        {"exp", [](Forms x) { return exp(x[0]); }},
        {"exp2", [](Forms x) { return pow(ClosedForm(2), x[0]); }},
        {"log", [](Forms x) { return log(x[0]); }},
        {"log2", [](Forms x) { return log(x[0]) / log(ClosedForm(2)); }},
        {"log10", [](Forms x) { return log(x[0]) / log(ClosedForm(10)); }},
        {"sin", [](Forms x) { return sineOf(x[0], 0); }},
        {"cos", [](Forms x) { return sineOf(x[0], 90); }},
        {"tan", [](Forms x) { return ratioOfSines("tan", x[0], 0, 90); }},
        {"cot", [](Forms x) { return ratioOfSines("cot", x[0], 90, 0); }},
        {"asin", [](Forms x) { return angleOf(x[0], false); }},
        {"acos", [](Forms x) { return 90 * degree() - angleOf(x[0], false); }},
        {"atan", [](Forms x) { return angleOf(x[0], true); }},
    };
    return rules;
}

/// The closed form of a call. Throws std::domain_error at a pole.
inline ClosedForm closedFormOf(std::string_view name, Values arguments) {
    const auto rule = identities().find(name);
    const auto isClosed = [](const Value& x) { return !x.isComplex() && x.isClosed(); };
    if (rule == identities().end() || !std::all_of(arguments.begin(), arguments.end(), isClosed)) {
        return ClosedForm::unknown();
    }
    // A form may be zero without looking it, so only its interval can vouch for a divisor.
    if (name == "divideRound" && arguments[1].decimal() != nullptr && arguments[1].decimal()->contains(0)) {
        return ClosedForm::unknown();
    }
    std::vector<ClosedForm> forms;
    for (const Value& x : arguments) {
        forms.push_back(x.closedForm());
    }
    return rule->second(forms);
}

} // namespace calculator
