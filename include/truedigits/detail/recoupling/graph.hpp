// The cubic graph of a 3n-j symbol, and the searches that its reduction needs.
#pragma once

#include "../../limits.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <unordered_map>
#include <vector>

namespace truedigits::detail::recoupling {

/// Names an edge and its j: first the arguments of the symbol, from 0, then the summation variables.
using Label = std::size_t;
using LabelTriad = std::array<Label, 3>;

/// One column of a 3jm symbol.
struct End {
    Label label;
    bool negated;

    [[nodiscard]] End opposite() const { return {label, !negated}; }
};

/// A 3jm symbol.
struct Vertex {
    std::array<End, 3> ends;
    /// Made by the reduction, which always makes two with the same labels.
    bool isNew = false;

    [[nodiscard]] LabelTriad labels() const { return {ends[0].label, ends[1].label, ends[2].label}; }

    /// The first column with `label`, or 3.
    [[nodiscard]] std::size_t columnOf(Label label) const {
        std::size_t column = 0;
        while (column < ends.size() && ends[column].label != label) {
            ++column;
        }
        return column;
    }

    [[nodiscard]] bool has(Label label) const { return columnOf(label) < ends.size(); }
};

/// Each label occurs at two ends.
using Graph = std::vector<Vertex>;

/// For each vertex and column, the vertex at the other end of that edge.
using Neighbours = std::vector<std::array<std::size_t, 3>>;

inline Neighbours neighboursOf(const Graph& graph) {
    Neighbours neighbours(graph.size());
    std::unordered_map<Label, std::pair<std::size_t, std::size_t>> firstEnds;
    for (std::size_t vertex = 0; vertex < graph.size(); ++vertex) {
        for (std::size_t column = 0; column < 3; ++column) {
            const auto [entry, isFirst] =
                firstEnds.try_emplace(graph[vertex].ends[column].label, vertex, column);
            if (!isFirst) {
                neighbours[vertex][column] = entry->second.first;
                neighbours[entry->second.first][entry->second.second] = vertex;
            }
        }
    }
    return neighbours;
}

/// A breadth-first search from one vertex.
struct Search {
    static constexpr std::size_t unreached = 2 * limits::maxWignerArguments;

    /// Follows the edges for which `isOpen(vertex, column)` holds.
    template <class IsOpen>
    Search(const Neighbours& neighbours, std::size_t start, IsOpen isOpen)
        : distance(neighbours.size(), unreached), order{start} {
        order.reserve(neighbours.size());
        distance[start] = 0;
        for (std::size_t done = 0; done < order.size(); ++done) {
            const std::size_t vertex = order[done];
            for (std::size_t column = 0; column < 3; ++column) {
                const std::size_t next = neighbours[vertex][column];
                if (distance[next] == unreached && isOpen(vertex, column)) {
                    distance[next] = distance[vertex] + 1;
                    order.push_back(next);
                }
            }
        }
    }

    std::vector<std::size_t> distance;
    std::vector<std::size_t> order;
};

/// The part that holds vertex 0 once the edges of `cut` are gone, and the rest.
inline std::array<Graph, 2> split(const Graph& graph, const std::vector<Label>& cut) {
    const Search search(neighboursOf(graph), 0, [&](std::size_t vertex, std::size_t column) {
        return std::find(cut.begin(), cut.end(), graph[vertex].ends[column].label) == cut.end();
    });
    std::array<Graph, 2> sides;
    for (std::size_t vertex = 0; vertex < graph.size(); ++vertex) {
        sides[search.distance[vertex] == Search::unreached ? 1 : 0].push_back(graph[vertex]);
    }
    return sides;
}

/// Finds the cuts of a connected graph. A set of edges is a cut exactly if it meets every cycle of a
/// basis an even number of times; a connected cubic graph with 3n edges has a basis of n + 1 cycles.
class CutFinder {
public:
    explicit CutFinder(const Graph& graph) : graph_(graph) {
        const Neighbours neighbours = neighboursOf(graph);
        const Search tree(neighbours, 0, [](std::size_t, std::size_t) { return true; });
        std::size_t cycleCount = 0;
        // Each edge outside the tree closes a new cycle. From the leaves up, the edge to the parent then
        // carries the cycles that enter a vertex once.
        for (auto vertex = tree.order.rbegin(); vertex != tree.order.rend(); ++vertex) {
            Cycles passing;
            const End* toParent = nullptr;
            for (std::size_t column = 0; column < 3; ++column) {
                const End& end = graph[*vertex].ends[column];
                if (toParent == nullptr &&
                    tree.distance[neighbours[*vertex][column]] < tree.distance[*vertex]) {
                    toParent = &end;
                    continue;
                }
                if (find(end.label) == edges_.end()) {
                    edges_.push_back({end.label, Cycles().set(cycleCount++)});
                }
                passing ^= find(end.label)->cycles;
            }
            if (toParent != nullptr) {
                edges_.push_back({toParent->label, passing});
            }
        }
    }

    /// A least cut of one or two edges, else one of three that are not those of a vertex, else nothing.
    [[nodiscard]] std::vector<Label> smallCut() const {
        for (const Edge& edge : edges_) {
            if (edge.cycles.none()) {
                return {edge.label};
            }
        }
        std::unordered_map<Cycles, Label> byCycles;
        for (const Edge& edge : edges_) {
            if (const auto [entry, isNew] = byCycles.emplace(edge.cycles, edge.label); !isNew) {
                return {entry->second, edge.label};
            }
        }
        for (auto a = edges_.begin(); a != edges_.end(); ++a) {
            for (auto b = edges_.begin(); b != a; ++b) {
                const auto c = byCycles.find(a->cycles ^ b->cycles);
                if (c != byCycles.end() && !isVertex({a->label, b->label, c->second})) {
                    return {a->label, b->label, c->second};
                }
            }
        }
        return {};
    }

private:
    using Cycles = std::bitset<limits::maxWignerArguments / 3 + 1>;

    struct Edge {
        Label label;
        Cycles cycles;
    };

    [[nodiscard]] std::vector<Edge>::const_iterator find(Label label) const {
        return std::find_if(edges_.begin(), edges_.end(),
                            [&](const Edge& edge) { return edge.label == label; });
    }

    [[nodiscard]] bool isVertex(const LabelTriad& labels) const {
        return std::any_of(graph_.begin(), graph_.end(), [&](const Vertex& vertex) {
            return vertex.has(labels[0]) && vertex.has(labels[1]) && vertex.has(labels[2]);
        });
    }

    const Graph& graph_;
    std::vector<Edge> edges_;
};

} // namespace truedigits::detail::recoupling
