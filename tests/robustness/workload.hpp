// Calls that between them grow every cache of the library and take each of its main routes.
#pragma once

#include <truedigits/solvers.hpp>
#include <truedigits/truedigits.hpp>

#include <sstream>

#include "child.hpp"
#include "support/tables.hpp"

namespace robustness {

namespace td = truedigits;

/// Each job takes a size from 1 up, and returns its results as text.
using Job = std::string (*)(int size);

/// Only the largest size reaches the last tiers of the reduction tables, which are slow to fill.
inline constexpr int usualSize = 2;
inline constexpr int largestSize = 3;

inline std::string joined(const auto&... values) {
    return ((values.toString() + " ") + ...);
}

inline std::string bitsOf(double value) {
    return std::to_string(std::bit_cast<std::uint64_t>(value));
}

inline std::string constantsJob(int size) {
    const td::Digits digits{1500 * size};
    return joined(td::pi(digits), td::e(digits), td::ln2(digits), td::ln10(digits), td::eulerGamma(digits));
}

/// Two lengths for the short kernels, one for each tier of the reduction tables, and one past them all. The
/// least size goes without the tables, unless another has come before it.
inline std::string elementaryJob(int size) {
    if (size > 1) {
        support::makeTablesDue();
    }
    std::string text;
    for (const int length : {30, 300, 500, 900, 2000, 4000, 6000, 12000}) {
        if (length <= 1000 * size || size == largestSize) {
            const td::BigDecimal x = td::Rational(size + 2, 7).toDecimal(td::Digits{length});
            text += joined(exp(x), log(x), sin(x), atan(x), sqrt(x), 1 / x);
        }
    }
    return text;
}

inline std::string propagationJob(int size) {
    const td::Decimal<> x = td::Decimal<>("1.23456789012345678901") * size;
    const td::Decimal<> wide("-2.5 +/- 0.3");
    const td::Decimal<> fromDouble(0.375 * size);
    std::ostringstream stream;
    stream << x * 1000000 << ' ' << std::fixed << x;
    return joined(Gamma(x), zeta(x), digamma(-x), Gamma(wide), zeta(wide), cos(wide), pow(x, x), cbrt(x),
                  tanh(x), x / wide, fromDouble) +
           stream.str() + bitsOf(exp(x).toDouble());
}

inline std::string specialJob(int size) {
    const td::Digits digits{200 * size};
    const td::Rational x(22, 7);
    return joined(Gamma(x, digits), digamma(x, digits), zeta(x, digits), zeta(-x, digits),
                  td::zeta(3, digits), td::zeta(40, digits), td::Bernoulli::at(300 * std::int64_t{size}),
                  td::bernoulli(500));
}

inline std::string familiesJob(int size) {
    const td::Digits digits{60 * size};
    const td::BigComplex z(td::exact<td::BigDecimal>("0.7"), size);
    return joined(besselK(td::Rational(1, 3), z, digits), Gamma(z, digits), zeta(z, digits), erf(z, digits),
                  airyAi(z, digits), polylog(3, z, digits), td::catalan(digits), td::zeta(5, digits));
}

inline std::string solverJob(int size) {
    const td::Digits digits{20 * size};
    const auto f = [](const auto& x) { return exp(-x * x) - x; };
    return joined(td::integrate(f, 0, 1, digits), td::findRoots(f, 0, 1, digits).at(0));
}

/// Long enough for the FFT, Newton's division and the split conversions.
inline std::string longNumberJob(int size) {
    const td::Rational x = td::factorial(6000 * std::int64_t{size});
    const td::Rational y = pow(td::Rational(7), 9000);
    return joined(td::Rational((x / y).toString()), td::sqrt(2, td::Digits{20000 * size})) +
           bitsOf(td::harmonic(500).toDouble());
}

inline std::string primeJob(int size) {
    const td::BigInt wide = td::BigInt(1'000'000'007) * 998'244'353 * td::Prime::next(td::BigInt(size) << 70);
    return std::to_string(td::Prime::pi(700'000 * std::int64_t{size}) +
                          td::Prime::at(50'000 * std::int64_t{size})) +
           joined(td::Ifactor(std::uint64_t{13090697986362792343U}), td::Ifactor(wide));
}

inline std::string surdJob(int size) {
    const td::BigSurdVec x = 1 / td::BigSurdVec("1.5 + sqrt(2) + sqrt(3)");
    return joined(pow(x, size), x.toDecimal(td::Digits{50})) + bitsOf(x.toDouble());
}

inline std::string wignerJob(int size) {
    const td::HalfInt j = 100 * size;
    const td::HalfInt k = 10 * size;
    const td::Triads& triads = td::Triads::preset("15j-3");
    return joined(td::wigner6j(k, k, k, k, k, k), td::wigner3j(j, j, j, 1, 2, -3), td::HalfInt("1000.5"),
                  td::wigner9j(k, k, k, k, k, k, k, k, k), triads,
                  td::wigner3nj(triads, std::vector<td::HalfInt>(15, size + 1))) +
           bitsOf(td::wigner6j<double>(j, j, j, j, j, j)) + bitsOf(td::wigner3j<double>(k, k, k, 1, 2, -3)) +
           bitsOf(td::wigner3jAllJ3<double>(j, j, 1, 2).values.at(50));
}

inline constexpr std::array<Job, 10> jobs{familiesJob,    solverJob,  constantsJob,  elementaryJob,
                                          propagationJob, specialJob, longNumberJob, primeJob,
                                          surdJob,        wignerJob};

/// A fingerprint of each job's results at rising sizes. The jobs run from `first` round, and the
/// fingerprint does not depend on that.
inline std::string runWorkload(int lastSize = usualSize, std::size_t first = 0) {
    std::array<std::string, jobs.size()> results;
    for (int size = 1; size <= lastSize; ++size) {
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            const std::size_t job = (first + i) % jobs.size();
            results[job] += jobs[job](size);
        }
    }
    std::string fingerprint = "results";
    for (const std::string& result : results) {
        fingerprint += " " + std::to_string(std::hash<std::string>()(result));
    }
    return fingerprint;
}

/// The fingerprint from one thread that nothing disturbs.
inline std::string undisturbedWorkload(int lastSize = usualSize) {
    std::string fingerprint = inChild([lastSize] { return runWorkload(lastSize); });
    if (fingerprint.rfind("results", 0) != 0) {
        throw std::runtime_error(fingerprint);
    }
    return fingerprint;
}

} // namespace robustness
