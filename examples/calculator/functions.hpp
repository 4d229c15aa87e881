// Every name that an expression can use.
#pragma once

#include "complex_operators.hpp"
#include "error.hpp"

#include <truedigits/truedigits.hpp>

#include <functional>
#include <map>

namespace calculator {

enum class Kind {
    real,
    exact,   ///< the result is the same at every precision, so it is computed only once
    onDigits ///< it sets how many digits its result has, as an inexact literal does
};

struct Function {
    /// The names of the parameters, as the help shows them. Those in brackets may be left out.
    std::string parameters;
    std::size_t leastArguments;
    std::size_t mostArguments;
    std::function<Value(Values, Step&)> call;
    Kind kind = Kind::real;
};

using Functions = std::map<std::string, Function, std::less<>>;

inline const td::Rational& toRational(const Value& x) {
    if (requireReal(x).rational() == nullptr) {
        const bool huge = x.decimal() != nullptr && x.isExact();
        throw std::domain_error(
            huge ? "an exact argument has its last digit more than " + std::to_string(mostRationalPlaces) +
                       " places from the point, which is the calculator's limit"
                 : "an argument must be an exact integer or fraction, written without a point");
    }
    return *x.rational();
}

inline const td::BigInt& toInteger(const Value& x) {
    if (!toRational(x).isInteger()) {
        throw std::domain_error("the argument " + abridged(x.rational()->toString()) + " is not an integer");
    }
    return x.rational()->numerator();
}

inline std::int64_t toSmallInteger(const Value& x) {
    if (abs(toInteger(x)) > std::numeric_limits<std::int64_t>::max()) {
        throw std::length_error("the argument " + abridged(x.rational()->toString()) +
                                " is past the limit of 63 bits");
    }
    return toInteger(x).convert_to<std::int64_t>();
}

/// An angular momentum is exact even if it is written as 1.5.
inline std::vector<td::HalfInt> toHalfInts(Values values) {
    std::vector<td::HalfInt> js;
    for (const Value& x : values) {
        js.emplace_back(requireReal(x).decimal() != nullptr ? x.decimal()->toString()
                                                            : toRational(x).toString());
    }
    return js;
}

/// A name that the registry has for several numbers of arguments gets them all.
inline void addRealFunctions(Functions& table) {
    for (const td::RegistryEntry& entry : td::registry()) {
        const auto call = [&entry](Values x, Step& step) {
            if (entry.takesCount) {
                toSmallInteger(x.back());
            }
            return calculator::apply(entry.name, x, step);
        };
        const auto [place, isNew] = table.try_emplace(
            std::string(entry.name), Function{std::string(entry.parameters), entry.arity, entry.arity, call});
        if (Function& known = place->second; !isNew) {
            known.parameters += '[' + std::string(entry.parameters.substr(known.parameters.size())) + ']';
            known.mostArguments = entry.arity;
        }
    }
    table["ln"] = table["log"];
    table["pow"] = table["powRound"] = {"x, y", 2, 2, calculator::power};
    table["addRound"] = {"x, y", 2, 2, onAllValues("addRound", add, exactByParts<add>)};
    table["subtractRound"] = {"x, y", 2, 2, onAllValues("subtractRound", subtract, exactByParts<subtract>)};
    table["multiplyRound"] = {"x, y", 2, 2, onAllValues("multiplyRound", multiply, exactProduct)};
    table["divideRound"] = {"x, y", 2, 2, onAllValues("divideRound", divide, exactQuotient)};
}

inline void addComplexFunctions(Functions& table) {
    for (const td::ComplexEntry& entry : td::complexRegistry()) {
        const auto call = [&entry](Values x, Step& step) { return calculator::apply(entry.name, x, step); };
        table.try_emplace(std::string(entry.name),
                          Function{std::string(entry.parameters), entry.arity, entry.arity, call});
    }
    table["i"] = {"", 0, 0, [](Values, Step&) { return valueOf(Value{}, Value{td::Rational(1)}); }};
    table["re"] = {"z", 1, 1, [](Values z, Step&) { return z[0].re(); }};
    table["im"] = {"z", 1, 1, [](Values z, Step&) { return z[0].im(); }};
    table["conj"] = {"z", 1, 1, conjugate};
}

/// A fraction in full if its decimal ends.
inline td::BigDecimal toDecimal(const Value& x, td::Precision precision) {
    if (requireReal(x).decimal() != nullptr) {
        return *x.decimal();
    }
    try {
        return x.rational() != nullptr ? td::BigDecimal(*x.rational()) : td::BigDecimal(*x.surd());
    } catch (const td::PrecisionError&) {
        return toReal(x, precision);
    }
}

/// These work on the digits that a decimal shows. With --digits no number has such digits: rounding then
/// gives the exact rounded value, and `exact` and `scalePrec` change nothing.
inline void addDigitFunctions(Functions& table) {
    const auto onDigits = [&table](const char* name, std::size_t count, bool rounds, auto map) {
        const auto call = [=](Values x, Step& step) {
            const std::int64_t n = count == 2 ? toSmallInteger(x[1]) : 0;
            if (!step.inFull) {
                return rounds ? valueOf(td::BigDecimal(map(toReal(x[0], step.precision), n))) : x[0];
            }
            return valueOf(map(toDecimal(x[0], step.precision), n));
        };
        table[name] = {count == 2 ? "x, n" : "x", count, count, call, Kind::onDigits};
    };
    onDigits("round", 2, true, [](const auto& x, std::int64_t n) { return round(x, td::Digits{n}); });
    onDigits("roundToPlaces", 2, true, [](const auto& x, std::int64_t n) { return roundToPlaces(x, n); });
    onDigits("scalePrec", 2, false, [](const auto& x, std::int64_t n) { return scalePrec(x, n); });
    onDigits("exact", 1, false, [](const auto& x, std::int64_t) { return td::exact(x); });
}

inline void addExact(Functions& table, const char* name, std::string parameters, std::size_t least,
                     std::size_t most, std::function<Value(Values)> call) {
    table[name] = {std::move(parameters), least, most,
                   [call = std::move(call)](Values x, Step&) { return call(x); }, Kind::exact};
}

inline std::string listed(const std::vector<td::BigInt>& numbers) {
    std::string text;
    for (const td::BigInt& number : numbers) {
        text += (text.empty() ? "" : ", ") + td::Rational(number).toString();
    }
    return text;
}

inline void addNumberTheory(Functions& table) {
    const auto ofOne = [&table](const char* name, const char* parameter, Value (*call)(const Value&)) {
        addExact(table, name, parameter, 1, 1, [call](Values x) { return call(x[0]); });
    };
    const auto ofFactors = [&table](const char* name, auto member) {
        addExact(table, name, "n", 1, 1, [member](Values x) {
            return Value{td::Rational((td::Ifactor(toInteger(x[0])).*member)())};
        });
    };
    ofOne("fraction", "x", [](const Value& x) { return Value{toRational(x), true}; });
    ofOne("surd", "x", [](const Value& x) { return valueOf(td::BigSurdVec(td::BigSurd(1, toRational(x)))); });
    ofOne("continuedFraction", "x", [](const Value& x) {
        return Value{x.number, true, listed(td::continuedFraction(toRational(x)))};
    });
    ofOne("factorial", "n",
          [](const Value& n) { return Value{td::Rational(td::factorial(toSmallInteger(n)))}; });
    ofOne("harmonic", "n", [](const Value& n) { return Value{td::harmonic(toSmallInteger(n)), true}; });
    ofOne("bernoulli", "n", [](const Value& n) { return Value{td::bernoulli(toSmallInteger(n)), true}; });
    ofOne("prime", "index",
          [](const Value& n) { return Value{td::Rational(td::Prime::at(toSmallInteger(n)))}; });
    ofOne("primePi", "n",
          [](const Value& n) { return Value{td::Rational(td::Prime::pi(toSmallInteger(n)))}; });
    ofOne("nextPrime", "n",
          [](const Value& n) { return Value{td::Rational(td::Prime::next(toInteger(n)))}; });
    ofOne("previousPrime", "n",
          [](const Value& n) { return Value{td::Rational(td::Prime::previous(toInteger(n)))}; });
    ofOne("isPrime", "n", [](const Value& n) {
        const bool prime = td::isPrime(toInteger(n));
        const bool proven = !prime || msb(toInteger(n)) < 64;
        return Value{td::Rational(prime ? 1 : 0), false,
                     !prime   ? "false"
                     : proven ? "true"
                              : "true (by the Baillie-PSW test)"};
    });
    ofOne("factor", "n", [](const Value& n) {
        return Value{n.number, false, td::Ifactor(toInteger(n)).toString()};
    });
    ofOne("divisors", "n", [](const Value& n) {
        return Value{n.number, false, listed(td::Ifactor(toInteger(n)).divisors())};
    });
    ofFactors("eulerPhi", &td::Ifactor::eulerPhi);
    ofFactors("moebius", &td::Ifactor::moebius);
    ofFactors("core", &td::Ifactor::core);
    ofFactors("omega", &td::Ifactor::omega);
    ofFactors("bigOmega", &td::Ifactor::bigOmega);
    addExact(table, "sigma", "n[, k]", 1, 2, [](Values x) {
        return Value{
            td::Rational(td::Ifactor(toInteger(x[0])).sigma(x.size() == 2 ? toSmallInteger(x[1]) : 1))};
    });
    addExact(table, "binomial", "x, k", 2, 2, [](Values x) {
        return Value{td::binomial(toRational(x[0]), toInteger(x[1])), true};
    });
    // m/n in lowest terms is (m/g) / (n/g).
    const auto gcd = [](Values x) {
        const td::Rational m = abs(td::Rational(toInteger(x[0])));
        const td::Rational n = abs(td::Rational(toInteger(x[1])));
        return n.sign() == 0 ? m : n / (m / n).denominator();
    };
    addExact(table, "gcd", "m, n", 2, 2, [gcd](Values x) { return Value{gcd(x)}; });
    addExact(table, "lcm", "m, n", 2, 2, [gcd](Values x) {
        const td::Rational common = gcd(x);
        return Value{common.sign() == 0 ? common : abs(toRational(x[0]) / common * toRational(x[1]))};
    });
}

inline void addWignerSymbols(Functions& table) {
    using J = td::HalfInt;
    const auto ofSix = [&table](const char* name, const char* parameters,
                                td::BigSurd (*symbol)(J, J, J, J, J, J)) {
        addExact(table, name, parameters, 6, 6, [symbol](Values x) {
            const std::vector<J> j = toHalfInts(x);
            return valueOf(td::BigSurdVec(symbol(j[0], j[1], j[2], j[3], j[4], j[5])));
        });
    };
    ofSix("wigner3j", "j1, j2, j3, m1, m2, m3", td::wigner3j<>);
    ofSix("clebschGordan", "j1, m1, j2, m2, J, M", td::clebschGordan<>);
    ofSix("wigner6j", "j1, ..., j6", td::wigner6j<>);
    ofSix("racahW", "a, b, c, d, e, f", td::racahW<>);
    addExact(table, "wigner9j", "j1, ..., j9", 9, 9, [](Values x) {
        const std::vector<J> j = toHalfInts(x);
        return valueOf(td::BigSurdVec(td::wigner9j(j[0], j[1], j[2], j[3], j[4], j[5], j[6], j[7], j[8])));
    });
    const auto kind = [](Values x) {
        return static_cast<int>(std::clamp<std::int64_t>(toSmallInteger(x[0]), -99, 99));
    };
    addExact(table, "wigner12j", "kind, j1, ..., j12", 13, 13, [kind](Values x) {
        return valueOf(td::BigSurdVec(td::wigner12j(kind(x), toHalfInts(x.subspan(1)))));
    });
    addExact(table, "wigner15j", "kind, j1, ..., j15", 16, 16, [kind](Values x) {
        return valueOf(td::BigSurdVec(td::wigner15j(kind(x), toHalfInts(x.subspan(1)))));
    });
    table["gaunt"] = {"l1, l2, l3, m1, m2, m3", 6, 6, [](Values x, Step& step) {
                          const std::vector<J> j = toHalfInts(x);
                          const td::BigSurd timesRootPi = td::gaunt(j[0], j[1], j[2], j[3], j[4], j[5]);
                          return valueOf(
                              td::gauntToDecimal(timesRootPi, td::Digits{step.precision.digits()}));
                      }};
}

inline const Functions& functions() {
    static const Functions all = [] {
        Functions table;
        addRealFunctions(table);
        addComplexFunctions(table);
        addDigitFunctions(table);
        addNumberTheory(table);
        addWignerSymbols(table);
        return table;
    }();
    return all;
}

} // namespace calculator
