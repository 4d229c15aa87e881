// A positive integer as a product of primes, and the multiplicative functions of it.
#pragma once

#include "detail/primes/products.hpp"
#include "detail/primes/sieve.hpp"
#include "ifactor/options.hpp"
#include "prime.hpp"
#include "rational.hpp"

namespace truedigits {
namespace detail::primes {

std::string powersText(const PrimePowers& powers, std::string (*print)(const BigInt&));

/// For a message: the first powers and the last.
std::string briefPowers(const PrimePowers& powers);

/// The primes of a product of powers, for the public call `call`.
PrimePowers factorPowers(const PrimePowers& powers, const FactorOptions& options, const std::string& call);
PrimePowers factorInteger(const BigInt& n, const FactorOptions& options);

} // namespace detail::primes

/// A positive integer, held as its primes. Those above 2^64 are prime in the sense of `isPrime`.
class Ifactor {
public:
    /// The number 1.
    Ifactor() = default;

    // A copy is made before it is assigned, so that a failed allocation changes nothing.
    Ifactor(const Ifactor&) = default;
    Ifactor(Ifactor&&) noexcept = default;
    Ifactor& operator=(const Ifactor& other) { return *this = Ifactor(other); }
    Ifactor& operator=(Ifactor&&) noexcept = default;

    template <detail::big::Integer T>
    explicit Ifactor(const T& n, const FactorOptions& options = {})
        : factors_(detail::primes::factorInteger(n, options)) {}

    /// From an integer, or a product of powers such as `2^3*15`. The bases need not be prime.
    explicit Ifactor(std::string_view text, const FactorOptions& options = {}) {
        detail::big::Scanner scanner("Ifactor", text);
        const PrimePowers powers = scanner.readAll([&] {
            PrimePowers found;
            do {
                const bool negative = scanner.acceptSignToken();
                const BigInt base = detail::big::negatedIf(scanner.naturalToken(), negative);
                const BigInt exponent = scanner.acceptToken("^") ? scanner.naturalToken() : 1;
                found.emplace_back(base, checkedExponent(exponent, [&] { return scanner.call(); }));
            } while (scanner.acceptToken("*"));
            return found;
        });
        *this = ofPowers(powers, options, scanner.call());
    }

    /// The product of powers, in any order. A base that is not prime is factored.
    [[nodiscard]] static Ifactor fromPowers(const PrimePowers& powers, const FactorOptions& options = {}) {
        const std::string call = "Ifactor::fromPowers(" + detail::primes::briefPowers(powers) + ")";
        for (const auto& [base, exponent] : powers) {
            checkedExponent(exponent, [&]() -> const std::string& { return call; });
        }
        return ofPowers(powers, options, call);
    }

    /// n!, without forming it.
    [[nodiscard]] static Ifactor factorial(detail::Int64 n) {
        detail::big::requireIndex("Ifactor::factorial", n, "maxFactorial", limits::maxFactorial);
        Ifactor result;
        const auto last = static_cast<std::uint32_t>(n);
        detail::primes::forEachPrime(last, [&](std::uint32_t p) {
            result.factors_.emplace_back(p, detail::primes::exponentInFactorial(last, p));
        });
        return result;
    }

    /// The primes, ascending, each with its positive exponent.
    [[nodiscard]] const PrimePowers& factors() const& { return factors_; }
    [[nodiscard]] PrimePowers factors() && { return std::move(factors_); }

    [[nodiscard]] BigInt value() const {
        requireRoom(1, "value()");
        return detail::primes::productOfPowers(factors_);
    }

    /// The sum of the k-th powers of the divisors.
    [[nodiscard]] BigInt sigma(detail::Int64 k = 1) const {
        const std::string member = "sigma(" + std::to_string(k) + ")";
        if (k < 0) {
            throw std::domain_error(brief() + "." + member + ": k is negative");
        }
        requireRoom(static_cast<double>(k), member);
        return productOver([k](const BigInt& p, std::int64_t exponent) -> BigInt {
            if (k == 0) {
                return exponent + 1;
            }
            const BigInt ratio = detail::big::power(p, static_cast<std::uint64_t>(k));
            const BigInt top = detail::big::power(ratio, static_cast<std::uint64_t>(exponent));
            return top + detail::big::quotient(top - 1, ratio - 1);
        });
    }

    /// How many of 1 ... n are coprime to n.
    [[nodiscard]] BigInt eulerPhi() const {
        requireRoom(1, "eulerPhi()");
        return productOver([](const BigInt& p, std::int64_t exponent) {
            return detail::big::multiply(detail::big::power(p, static_cast<std::uint64_t>(exponent) - 1),
                                         p - 1);
        });
    }

    /// Ascending, from 1 to n.
    [[nodiscard]] std::vector<BigInt> divisors() const {
        // A divisor has half the bits of n on average.
        const double bytesEach = sizeof(BigInt) + bits() / 16;
        const BigInt count = sigma(0);
        if (count > static_cast<std::int64_t>(limits::maxDivisorBytes / bytesEach)) {
            detail::throwPastLimit(brief() + ".divisors()", "maxDivisorBytes", limits::maxDivisorBytes);
        }
        std::vector<BigInt> all{1};
        all.reserve(static_cast<std::size_t>(count));
        for (const auto& [p, exponent] : factors_) {
            const std::size_t added = all.size() * static_cast<std::size_t>(exponent);
            for (std::size_t i = 0; i < added; ++i) {
                all.push_back(detail::big::multiply(all[i], p));
            }
        }
        std::sort(all.begin(), all.end());
        return all;
    }

    [[nodiscard]] int moebius() const { return omega() != bigOmega() ? 0 : omega() % 2 == 0 ? 1 : -1; }

    /// The square-free part: n divided by its largest square divisor.
    [[nodiscard]] BigInt core() const {
        return productOver([](const BigInt& p, std::int64_t exponent) { return exponent % 2 != 0 ? p : 1; });
    }

    /// The number of distinct primes.
    [[nodiscard]] std::int64_t omega() const { return std::ssize(factors_); }

    /// The number of primes, counted with their exponents.
    [[nodiscard]] std::int64_t bigOmega() const {
        std::int64_t count = 0;
        for (const auto& [p, exponent] : factors_) {
            if (exponent > std::numeric_limits<std::int64_t>::max() - count) {
                throw std::overflow_error(brief() + ".bigOmega(): the count does not fit 64 bits");
            }
            count += exponent;
        }
        return count;
    }

    /// `2^3*3*5`, or `1`.
    [[nodiscard]] std::string toString() const {
        return detail::primes::powersText(factors_, detail::big::toText);
    }

    friend Ifactor operator*(const Ifactor& x, const Ifactor& y) {
        return merge(x, y, std::plus()).checked([&] { return x.brief() + " * " + y.brief(); });
    }

    friend Ifactor operator/(const Ifactor& x, const Ifactor& y) {
        return merge(x, y, std::minus()).checked([&] { return x.brief() + " / " + y.brief(); });
    }

    Ifactor& operator*=(const Ifactor& other) { return *this = *this * other; }
    Ifactor& operator/=(const Ifactor& other) { return *this = *this / other; }

    friend Ifactor gcd(const Ifactor& x, const Ifactor& y);
    friend Ifactor lcm(const Ifactor& x, const Ifactor& y);
    friend Ifactor pow(const Ifactor& x, detail::Int64 n);

    friend bool operator==(const Ifactor& x, const Ifactor& y) { return x.factors_ == y.factors_; }

    friend std::ostream& operator<<(std::ostream& out, const Ifactor& x) { return out << x.toString(); }
    friend std::istream& operator>>(std::istream& in, Ifactor& x) {
        return detail::text::extract(in, x, detail::text::Shape::factors);
    }

private:
    static Ifactor ofPowers(const PrimePowers& powers, const FactorOptions& options,
                            const std::string& call) {
        Ifactor result;
        result.factors_ = detail::primes::factorPowers(powers, options, call);
        return std::move(result).checked([&]() -> const std::string& { return call; });
    }

    template <class Describe>
    static std::int64_t checkedExponent(const BigInt& exponent, const Describe& describe) {
        if (exponent.sign() < 0) {
            throw std::domain_error(describe() + ": the result is not an integer");
        }
        if (exponent > limits::maxPrimeExponent) {
            detail::throwPastLimit(describe(), "maxPrimeExponent", limits::maxPrimeExponent);
        }
        return static_cast<std::int64_t>(exponent);
    }

    template <class Describe>
    Ifactor checked(const Describe& describe) && {
        for (const auto& [p, exponent] : factors_) {
            checkedExponent(exponent, describe);
        }
        return std::move(*this);
    }

    /// Gives each prime the exponent combine(that in x, that in y).
    template <class Combine>
    static Ifactor merge(const Ifactor& x, const Ifactor& y, const Combine& combine) {
        Ifactor result;
        auto a = x.factors_.begin();
        auto b = y.factors_.begin();
        while (a != x.factors_.end() || b != y.factors_.end()) {
            const int order = a == x.factors_.end()   ? 1
                              : b == y.factors_.end() ? -1
                                                      : a->first.compare(b->first);
            const BigInt& p = order <= 0 ? a->first : b->first;
            const std::int64_t inX = order <= 0 ? (a++)->second : 0;
            const std::int64_t inY = order >= 0 ? (b++)->second : 0;
            if (const std::int64_t exponent = combine(inX, inY); exponent != 0) {
                result.factors_.emplace_back(p, exponent);
            }
        }
        return result;
    }

    template <class Local>
    BigInt productOver(const Local& local) const {
        return detail::big::product(
            0, factors_.size(), [&](std::size_t i) { return local(factors_[i].first, factors_[i].second); });
    }

    [[nodiscard]] double bits() const {
        double sum = 0;
        for (const auto& [p, exponent] : factors_) {
            sum += detail::big::roughLog2(p) * static_cast<double>(exponent);
        }
        return sum;
    }

    /// Refuses a member whose result is about n^power, if that is too long.
    void requireRoom(double power, const std::string& member) const {
        detail::described([&] { detail::big::requireRoom(power * bits()); },
                          [&] { return brief() + "." + member; });
    }

    [[nodiscard]] std::string brief() const {
        return "Ifactor(" + detail::primes::briefPowers(factors_) + ")";
    }

    PrimePowers factors_;
};

[[nodiscard]] inline Ifactor gcd(const Ifactor& x, const Ifactor& y) {
    return Ifactor::merge(x, y, [](std::int64_t a, std::int64_t b) { return std::min(a, b); });
}

[[nodiscard]] inline Ifactor lcm(const Ifactor& x, const Ifactor& y) {
    return Ifactor::merge(x, y, [](std::int64_t a, std::int64_t b) { return std::max(a, b); });
}

[[nodiscard]] inline Ifactor pow(const Ifactor& x, detail::Int64 n) {
    const auto describe = [&] { return "pow(" + x.brief() + ", " + std::to_string(n) + ")"; };
    return Ifactor::merge(x, {}, [&](std::int64_t exponent, std::int64_t) {
        return Ifactor::checkedExponent(BigInt(exponent) * std::int64_t{n}, describe);
    });
}

} // namespace truedigits

template <>
struct std::hash<truedigits::Ifactor> {
    std::size_t operator()(const truedigits::Ifactor& x) const noexcept {
        using truedigits::detail::big::mixHash;
        std::size_t seed = 0;
        for (const auto& [p, exponent] : x.factors()) {
            seed = mixHash(mixHash(seed, p), static_cast<std::uint64_t>(exponent));
        }
        return seed;
    }
};

#ifndef TRUEDIGITS_COMPILED
#include "detail/bodies/ifactor.ipp"
#endif
