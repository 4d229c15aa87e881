// What a `Triads` holds: the graph, and its plan once that is needed.
#pragma once

#include "plan.hpp"

#include <atomic>
#include <memory>
#include <utility>
#include <vector>

namespace truedigits::detail::recoupling {

class Network {
public:
    explicit Network(Graph vertices) : graph(std::move(vertices)), unbalanced(unbalancedIn(graph)) {}
    Network(const Network&) = delete;
    Network& operator=(const Network&) = delete;
    ~Network() { delete plan_.load(); }

    /// Needs `unbalanced` to be empty. Threads that race make the same plan, and all but one discard theirs.
    [[nodiscard]] const Plan& plan() const {
        const Plan* plan = plan_.load(std::memory_order_acquire);
        if (plan == nullptr) {
            auto fresh = std::make_unique<const Plan>(planFor(graph));
            if (plan_.compare_exchange_strong(plan, fresh.get())) {
                plan = fresh.release();
            }
        }
        return *plan;
    }

    const Graph graph;
    /// The edges that are negated at both ends or at neither.
    const std::vector<Label> unbalanced;

private:
    static std::vector<Label> unbalancedIn(const Graph& graph) {
        std::vector<int> negations(3 * graph.size() / 2);
        for (const Vertex& vertex : graph) {
            for (const End& end : vertex.ends) {
                negations[end.label] += end.negated ? 1 : 0;
            }
        }
        std::vector<Label> labels;
        for (Label label = 0; label < negations.size(); ++label) {
            if (negations[label] != 1) {
                labels.push_back(label);
            }
        }
        return labels;
    }

    mutable std::atomic<const Plan*> plan_{nullptr};
};

} // namespace truedigits::detail::recoupling
