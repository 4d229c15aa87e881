// Integrals, roots and linear systems beside Arb. The tables "solvers" take about a minute, and "hard
// integrals" several. Both libraries keep their quadrature nodes, and the least time counts, so neither pays
// for those.
#include <truedigits/adapters/eigen_complex.hpp>

#include "arguments.hpp"
#include "harness.hpp"
#include "support/solver_problems.hpp"

namespace {

namespace td = truedigits;
using namespace bench;
using namespace support;

constexpr std::array solverDigits{30, 100, 1000};

/// A row whose calls take long is timed twice, and any other three times.
template <class Ours, class Arb>
void addPair(const std::string& table, const std::string& name, int digits, bool isLong, Ours prepareOurs,
             Arb prepareArb) {
    const std::string row = name + " " + std::to_string(digits);
    add(table, row, ours, prepareOurs)->Repetitions(isLong ? 2 : 3);
    add(table, row, "Arb", prepareArb)->Repetitions(isLong ? 2 : 3);
}

/// For work that needs no preparation. A first call fills the caches, unless the repetitions must.
auto warmed(const std::function<void()>& work, bool isLong) {
    return [=] {
        if (!isLong) {
            work();
        }
        return [work](std::size_t) { work(); };
    };
}

void addCalls(const std::string& table, const std::string& name, int digits,
              const std::function<void()>& ourCall, const std::function<void()>& arbCall) {
    const bool isLong = digits > 100;
    addPair(table, name, digits, isLong, warmed(ourCall, isLong), warmed(arbCall, isLong));
}

void addIntegralsAndRoots() {
    for (const auto& p : integrals()) {
        for (const int digits : solverDigits) {
            addCalls(
                p.isHard && digits > 100 ? "hard integrals" : "solvers: integrals", p.name, digits,
                [=] { (void)td::integrate(p.ours, p.a, p.b, td::Digits{digits}); },
                [=] { arbIntegral(p.arb, p.a, p.b, bitsFor(digits)); });
        }
    }
    for (const auto& p : equations()) {
        for (const int digits : solverDigits) {
            addCalls(
                "solvers: roots", p.name, digits,
                [=] { (void)td::findRoots(p.ours, p.a, p.b, td::Digits{digits}); },
                [=] { arbRoots(p.arb, p.a, p.b, bitsFor(digits)); });
        }
    }
    const std::pair<const char*, Integers (*)()> polynomials[] = {
        {"Wilkinson 20", [] { return wilkinson(20); }},
        {"Mignotte 30", [] { return mignotte(30); }},
        {"random degree 10",
         [] {
             Random random(1);
             return randomPolynomial(random, 10);
         }},
        {"random degree 100", [] {
             Random random(2);
             return randomPolynomial(random, 100);
         }}};
    for (const auto& [name, make] : polynomials) {
        for (const int digits : solverDigits) {
            addCalls(
                "solvers: roots", name, digits,
                [digits, p = make()] { (void)td::polynomialRoots(p, td::Digits{digits}); },
                [digits, p = textsOf(make())] { arbPolynomialRoots(p, bitsFor(digits)); });
        }
    }
}

enum class Job { solve, inverse, determinant };

template <class Scalar>
auto ourMatrixJob(Job job, int n) {
    Random random(3);
    Eigen::MatrixX<Scalar> a(n, n);
    Eigen::MatrixX<Scalar> b(n, 1);
    for (int i = 0; i < n * (n + 1); ++i) {
        Scalar& entry = i % (n + 1) < n ? a(i / (n + 1), i % (n + 1)) : b(i / (n + 1));
        const td::Decimal<Scalar::capacity> re{randomEntry(random, Scalar::capacity)};
        if constexpr (std::same_as<Scalar, td::Complex<Scalar::capacity>>) {
            entry = {re, decltype(re){randomEntry(random, Scalar::capacity)}};
        } else {
            entry = re;
        }
    }
    return [job, a, b](std::size_t) {
        job == Job::solve     ? (void)td::solve(a, b)
        : job == Job::inverse ? (void)td::inverse(a)
                              : (void)td::determinant(a);
    };
}

std::function<void(std::size_t)> arbMatrixJob(Job job, int n, int digits, bool isComplex) {
    Random random(3);
    const slong bits = bitsFor(digits);
    const auto a = std::make_shared<AcbMatrix>(n, n);
    const auto b = std::make_shared<AcbMatrix>(n, 1);
    for (int i = 0; i < n; ++i) {
        for (int j = 0; j <= n; ++j) {
            const Real re(randomEntry(random, digits), bits);
            acb_set(j < n ? acb_mat_entry(a->get(), i, j) : acb_mat_entry(b->get(), i, 0),
                    Acb(re, isComplex ? Real(randomEntry(random, digits), bits) : Real()).get());
        }
    }
    if (isComplex) {
        return [=](std::size_t) { acb_mat_solve(AcbMatrix(n, 1).get(), a->get(), b->get(), bits); };
    }
    const auto realA = std::make_shared<ArbMatrix>(n, n);
    const auto realB = std::make_shared<ArbMatrix>(n, 1);
    for (int i = 0; i < n * n; ++i) {
        arb_set(arb_mat_entry(realA->get(), i / n, i % n),
                acb_realref(acb_mat_entry(a->get(), i / n, i % n)));
        arb_set(arb_mat_entry(realB->get(), i / n, 0), acb_realref(acb_mat_entry(b->get(), i / n, 0)));
    }
    return [=](std::size_t) {
        if (job == Job::solve) {
            arb_mat_solve(ArbMatrix(n, 1).get(), realA->get(), realB->get(), bits);
        } else if (job == Job::inverse) {
            arb_mat_inv(ArbMatrix(n, n).get(), realA->get(), bits);
        } else {
            arb_mat_det(Real().get(), realA->get(), bits);
        }
    };
}

template <template <unsigned> class Scalar, unsigned... Capacity>
void addMatrixRow(const std::string& name, Job job, int n) {
    constexpr bool isComplex = std::same_as<Scalar<1>, td::Complex<1>>;
    (addPair(
         "solvers: linear systems", name + " " + std::to_string(n) + "x" + std::to_string(n), Capacity,
         n * int{Capacity} > 10'000, [=] { return ourMatrixJob<Scalar<Capacity>>(job, n); },
         [=] { return arbMatrixJob(job, n, Capacity, isComplex); }),
     ...);
}

void addLinearSystems() {
    addMatrixRow<td::Decimal, 30, 100, 1000>("solve", Job::solve, 10);
    addMatrixRow<td::Decimal, 30, 100, 1000>("solve", Job::solve, 50);
    addMatrixRow<td::Decimal, 30, 100>("solve", Job::solve, 200);
    addMatrixRow<td::Complex, 30, 100, 1000>("complex solve", Job::solve, 30);
    addMatrixRow<td::Decimal, 30, 100, 1000>("inverse", Job::inverse, 50);
    addMatrixRow<td::Decimal, 30, 100, 1000>("determinant", Job::determinant, 50);
}

const bool solversAdded = (addIntegralsAndRoots(), addLinearSystems(), true);

} // namespace
