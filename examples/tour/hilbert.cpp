// Solves H x = (1, ..., 1) in Eigen, for Hilbert matrices whose entries are known to 50 digits.
#include <truedigits/adapters/eigen.hpp>

#include <iostream>

namespace td = truedigits;

using Real = td::Decimal<50>;

int main() {
    const auto entry = [](Eigen::Index i, Eigen::Index j) {
        return td::divideRound(Real{1}, i + j + 1, td::Digits{50});
    };
    for (const int n : {4, 8, 12}) {
        const Eigen::MatrixX<Real> hilbert = Eigen::MatrixX<Real>::NullaryExpr(n, n, entry);
        const Eigen::VectorX<Real> x = hilbert.partialPivLu().solve(Eigen::VectorX<Real>::Ones(n));
        // The sum of the unknowns is n^2.
        const Real sum = x.sum();
        std::cout << "n = " << n << ": " << sum.digits() << " digits survive, sum " << sum << '\n';
    }
}
