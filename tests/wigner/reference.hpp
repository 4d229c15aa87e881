// Racah's formulas term by term in GMP's rationals, and seeded arguments for the tests.
#pragma once

#include <truedigits/wigner3j.hpp>

#include <boost/multiprecision/gmp.hpp>
#include <mpfr.h>

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <tuple>
#include <vector>

namespace td = truedigits;

/// Here an `int` for a j or an m holds twice its value, and a symbol is given as its sign times its square.
namespace reference {

using Fraction =
    boost::multiprecision::number<boost::multiprecision::gmp_rational, boost::multiprecision::et_off>;

inline Fraction signedSquare(const td::BigSurd& value) {
    return Fraction(value.square().toString()) * value.sign();
}

/// (twice / 2)!
inline Fraction factorial(int twice) {
    Fraction value;
    mpz_fac_ui(mpq_numref(value.backend().data()), static_cast<unsigned long>(twice / 2));
    return value;
}

inline int phase(int twice) {
    return twice % 4 == 0 ? 1 : -1;
}

inline bool couples(int a, int b, int c) {
    return (a + b + c) % 2 == 0 && a <= b + c && b <= a + c && c <= a + b;
}

inline Fraction deltaSquared(int a, int b, int c) {
    return factorial(a + b - c) * factorial(a - b + c) * factorial(b + c - a) / factorial(a + b + c + 2);
}

/// One over the product of the factorials, or 0 if an argument is negative.
inline Fraction overFactorials(std::initializer_list<int> arguments) {
    if (std::min(arguments) < 0) {
        return 0;
    }
    Fraction product = 1;
    for (const int twice : arguments) {
        product *= factorial(twice);
    }
    return 1 / product;
}

inline Fraction threeJ(int j1, int j2, int j3, int m1, int m2, int m3) {
    const Fraction weight = overFactorials({j1 + m1, j1 - m1, j2 + m2, j2 - m2, j3 + m3, j3 - m3});
    if (!couples(j1, j2, j3) || m1 + m2 + m3 != 0 || (j1 + m1) % 2 != 0 || (j2 + m2) % 2 != 0 ||
        weight == 0) {
        return 0;
    }
    Fraction sum;
    for (int k = 0; k <= j1 + j2; k += 2) {
        sum += phase(k + j1 - j2 - m3) * overFactorials({k, j1 + j2 - j3 - k, j1 - m1 - k, j2 + m2 - k,
                                                         j3 - j2 + m1 + k, j3 - j1 - m2 + k});
    }
    return sum * abs(sum) * deltaSquared(j1, j2, j3) / weight;
}

inline Fraction sixJ(int a, int b, int c, int d, int e, int f) {
    if (!couples(a, b, c) || !couples(a, e, f) || !couples(d, b, f) || !couples(d, e, c)) {
        return 0;
    }
    Fraction sum;
    for (int z = a + b + c; z <= a + b + d + e; z += 2) {
        sum += phase(z) * factorial(z + 2) *
               overFactorials({z - a - b - c, z - a - e - f, z - d - b - f, z - d - e - c, a + b + d + e - z,
                               b + c + e + f - z, a + c + d + f - z});
    }
    return sum * abs(sum) * deltaSquared(a, b, c) * deltaSquared(a, e, f) * deltaSquared(d, b, f) *
           deltaSquared(d, e, c);
}

/// The nearest double to the symbol, or to the symbol over sqrt(pi).
inline double nearest(const Fraction& symbol, bool overRootPi = false) {
    mpfr_t value;
    mpfr_t pi;
    mpfr_inits2(1000, value, pi, static_cast<mpfr_ptr>(nullptr));
    mpfr_set_q(value, abs(symbol).backend().data(), MPFR_RNDN);
    if (overRootPi) {
        mpfr_const_pi(pi, MPFR_RNDN);
        mpfr_div(value, value, pi, MPFR_RNDN);
    }
    mpfr_sqrt(value, value, MPFR_RNDN);
    const double size = mpfr_get_d(value, MPFR_RNDN);
    mpfr_clears(value, pi, static_cast<mpfr_ptr>(nullptr));
    return symbol < 0 ? -size : size;
}

/// Calls a function of HalfInt arguments with the halves of `twice`.
template <class Function, std::size_t Count>
auto onHalves(Function function, const std::array<int, Count>& twice) {
    return std::apply([&](auto... each) { return function(td::half(each)...); }, twice);
}

inline std::vector<td::HalfInt> halves(const std::vector<int>& twice) {
    std::vector<td::HalfInt> js(twice.size());
    std::transform(twice.begin(), twice.end(), js.begin(), td::half);
    return js;
}

class Draw {
public:
    explicit Draw(unsigned seed) : engine_(seed) {}

    int between(int low, int high) {
        return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
    }
    int projectionOf(int j) { return 2 * between(0, j) - j; }
    int coupling(int a, int b) { return std::abs(a - b) + 2 * between(0, std::min(a, b)); }

    std::array<int, 6> threeJ(int most) {
        while (true) {
            std::array<int, 6> x{between(0, most), between(0, most)};
            x[2] = coupling(x[0], x[1]);
            x[3] = projectionOf(x[0]);
            x[4] = projectionOf(x[1]);
            x[5] = -x[3] - x[4];
            if (std::abs(x[5]) <= x[2]) {
                return x;
            }
        }
    }

    std::array<int, 6> sixJ(int most) {
        while (true) {
            std::array<int, 6> x{between(0, most), between(0, most), 0, 0, between(0, most)};
            x[2] = coupling(x[0], x[1]);
            x[3] = coupling(x[2], x[4]);
            x[5] = coupling(x[0], x[4]);
            if (couples(x[3], x[1], x[5])) {
                return x;
            }
        }
    }

    /// Values up to `most` that satisfy every triad: from all zeros, random steps that keep them so.
    std::vector<int> admissible(const td::Triads& triads, int most) {
        const std::vector<std::array<int, 3>> indices = triads.indices();
        std::vector<int> js(triads.argumentCount());
        for (std::size_t step = 0; step < 6 * js.size(); ++step) {
            std::vector<int> changed = js;
            if (step < js.size() || step % 2 == 0) {
                raiseCycle(indices, changed);
            } else {
                changed[pick(js.size())] += 4 * between(0, 1) - 2;
            }
            const auto holds = [&](const std::array<int, 3>& triad) {
                return couples(changed[placeOf(triad[0])], changed[placeOf(triad[1])],
                               changed[placeOf(triad[2])]);
            };
            if (*std::max_element(changed.begin(), changed.end()) <= most &&
                std::all_of(indices.begin(), indices.end(), holds)) {
                js = changed;
            }
        }
        return js;
    }

    /// Pairs the 6n ends at random, so that loops, double edges, bridges and several parts all occur.
    td::Triads graph(int arguments) {
        std::vector<int> ends;
        for (int index = 1; index <= arguments; ++index) {
            ends.insert(ends.end(), {index, -index});
        }
        for (std::size_t left = ends.size(); left > 1; --left) {
            std::swap(ends[left - 1], ends[pick(left)]);
        }
        return triadsOf(ends);
    }

    static td::Triads triadsOf(const std::vector<int>& ends) {
        std::string text = std::to_string(ends.size() / 2);
        for (std::size_t place = 0; place < ends.size(); ++place) {
            text.append(place % (ends.size() / 2) == 0 ? "\n" : " ").append(std::to_string(ends[place]));
        }
        return td::Triads(text);
    }

private:
    static std::size_t placeOf(int index) { return static_cast<std::size_t>(std::abs(index) - 1); }
    std::size_t pick(std::size_t count) { return engine_() % count; }

    /// Walks until it meets its own path, and adds 1/2 to each j of the cycle that this closes.
    void raiseCycle(const std::vector<std::array<int, 3>>& indices, std::vector<int>& js) {
        std::vector<std::size_t> vertices;
        std::vector<int> edges;
        std::size_t end = pick(3 * indices.size());
        while (std::find(vertices.begin(), vertices.end(), end / 3) == vertices.end()) {
            vertices.push_back(end / 3);
            const std::size_t leaving = end / 3 * 3 + (end + 1 + pick(2)) % 3;
            edges.push_back(indices[leaving / 3][leaving % 3]);
            for (end = 0; end == leaving || placeOf(indices[end / 3][end % 3]) != placeOf(edges.back());) {
                ++end;
            }
        }
        for (; !vertices.empty(); vertices.pop_back(), edges.pop_back()) {
            ++js[placeOf(edges.back())];
            if (vertices.back() == end / 3) {
                return;
            }
        }
    }

    std::mt19937 engine_;
};

} // namespace reference
