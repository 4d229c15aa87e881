// Reduces a cubic graph to a formula. docs/algorithms/wigner.md states the rules.
#pragma once

#include "formula.hpp"
#include "graph.hpp"

#include <limits>
#include <random>
#include <utility>
#include <vector>

namespace truedigits::detail::recoupling {

/// The edges a, b at vertex u and c, d at its neighbour v are regrouped as (a c x) and (b d x).
struct Interchange {
    std::size_t u, v;
    Label a, b, c, d;
};

class Reduction {
public:
    /// Each edge must be negated at exactly one end. `seed` picks among the ways to reduce the graph.
    Reduction(const Graph& graph, unsigned seed) : random_(seed + 1), pending_{graph} {
        formula_.argumentCount = 3 * graph.size() / 2;
        formula_.halfPowers.resize(formula_.argumentCount);
        formula_.phases.resize(formula_.argumentCount);
        while (!pending_.empty()) {
            Graph next = std::move(pending_.back());
            pending_.pop_back();
            reduce(std::move(next));
        }
    }

    Formula take() { return std::move(formula_); }

private:
    void reduce(Graph graph) {
        if (auto parts = split(graph, {}); !parts[1].empty()) {
            postpone(std::move(parts));
            return;
        }
        const std::vector<Label> cut = CutFinder(graph).smallCut();
        if (cut.size() == 1) {
            cutBridge(graph, cut);
        } else if (cut.size() == 2) {
            cutPair(graph, cut);
        } else if (cut.size() == 3) {
            cutTriple(graph, cut);
        } else if (graph.size() == 2) {
            finishTheta(graph);
        } else if (graph.size() == 4) {
            finishTetrahedron(graph);
        } else {
            interchange(graph, chooseInterchange(graph));
        }
    }

    void postpone(std::array<Graph, 2> parts) {
        for (Graph& part : parts) {
            if (!part.empty()) {
                pending_.push_back(std::move(part));
            }
        }
    }

    void addPhase(Label label, unsigned multiple) {
        formula_.phases[label] = (formula_.phases[label] + multiple) % 4;
    }

    /// Gives `vertex` the end `wanted`. Reversing an edge gives (-1)^(2j).
    void orient(Graph& graph, std::size_t vertex, End wanted) {
        if (graph[vertex].ends[graph[vertex].columnOf(wanted.label)].negated == wanted.negated) {
            return;
        }
        addPhase(wanted.label, 2);
        for (Vertex& each : graph) {
            for (End& end : each.ends) {
                end.negated = end.negated != (end.label == wanted.label);
            }
        }
    }

    /// Gives `vertex` the ends `wanted`, in order. Exchanging two columns gives (-1)^(j1 + j2 + j3).
    void conform(Graph& graph, std::size_t vertex, const std::array<End, 3>& wanted) {
        for (std::size_t column = 0; column < wanted.size(); ++column) {
            orient(graph, vertex, wanted[column]);
            if (const std::size_t found = graph[vertex].columnOf(wanted[column].label); found != column) {
                std::swap(graph[vertex].ends[found], graph[vertex].ends[column]);
                for (const End& end : wanted) {
                    addPhase(end.label, 1);
                }
            }
        }
    }

    static std::size_t vertexWith(const Graph& graph, Label label, std::size_t from = 0) {
        while (!graph[from].has(label)) {
            ++from;
        }
        return from;
    }

    static void relabel(Graph& graph, Label from, Label to) {
        for (Vertex& vertex : graph) {
            for (End& end : vertex.ends) {
                end.label = end.label == from ? to : end.label;
            }
        }
    }

    /// Splits `graph` so that the first part has the given ends of the cut edges.
    std::array<Graph, 2> splitAt(const Graph& graph, const std::vector<End>& ends) {
        std::vector<Label> cut(ends.size());
        std::transform(ends.begin(), ends.end(), cut.begin(), [](const End& end) { return end.label; });
        std::array<Graph, 2> parts = split(graph, cut);
        for (const End& end : ends) {
            orient(parts[0], vertexWith(parts[0], end.label), end);
            Vertex& other = parts[1][vertexWith(parts[1], end.label)];
            other.ends[other.columnOf(end.label)] = end.opposite();
        }
        return parts;
    }

    void cutBridge(const Graph& graph, const std::vector<Label>& cut) {
        formula_.zeros.push_back(cut[0]);
        std::array<Graph, 2> parts = split(graph, cut);
        for (Graph& part : parts) {
            dissolve(part, cut[0]);
        }
        postpone(std::move(parts));
    }

    /// Removes the vertex (a, -b, 0), which joins a to b with the factor 1 / sqrt(2a + 1).
    void dissolve(Graph& graph, Label zero) {
        const std::size_t vertex = vertexWith(graph, zero);
        const std::size_t column = graph[vertex].columnOf(zero);
        const End first = graph[vertex].ends[(column + 1) % 3];
        const Label a = first.label;
        const Label b = graph[vertex].ends[(column + 2) % 3].label;
        if (a == b) {
            addPhase(a, first.negated ? 2 : 0);
            // The closed loop counts its 2a + 1 projections.
            formula_.halfPowers[a] += 1;
        } else {
            orient(graph, vertex, {a, false});
            orient(graph, vertex, {b, true});
            formula_.halfPowers[a] -= 1;
        }
        graph.erase(graph.begin() + static_cast<std::ptrdiff_t>(vertex));
        relabel(graph, b, a);
    }

    void cutPair(const Graph& graph, const std::vector<Label>& cut) {
        const auto [kept, dropped] = std::minmax(cut[0], cut[1]);
        std::array<Graph, 2> parts = splitAt(graph, {{kept, false}, {dropped, true}});
        for (Graph& part : parts) {
            relabel(part, dropped, kept);
        }
        formula_.equals.push_back({kept, dropped});
        formula_.halfPowers[kept] -= 2;
        postpone(std::move(parts));
    }

    /// Closes each side of a cut with a vertex. The first side has none of the three edges negated.
    static void close(Graph& first, Graph& second, Label a, Label b, Label c) {
        first.push_back({{{{a, true}, {b, true}, {c, true}}}, true});
        second.push_back({{{{a, false}, {b, false}, {c, false}}}, true});
    }

    void cutTriple(const Graph& graph, const std::vector<Label>& cut) {
        std::array<Graph, 2> parts = splitAt(graph, {{cut[0], false}, {cut[1], false}, {cut[2], false}});
        close(parts[0], parts[1], cut[0], cut[1], cut[2]);
        postpone(std::move(parts));
    }

    /// (a b c)(-a -b -c) is 1.
    void finishTheta(Graph& graph) {
        const auto [a, b, c] = graph[0].labels();
        conform(graph, 1, {{{a, true}, {b, true}, {c, true}}});
    }

    /// (1 2 -3)(-1 5 6)(4 -5 3)(-4 -2 -6) is {1 2 3; 4 5 6}.
    void finishTetrahedron(Graph& graph) {
        const auto [j1, j2, j3] = graph[0].labels();
        const std::array<std::size_t, 4> at{0, vertexWith(graph, j1, 1), vertexWith(graph, j2, 1),
                                            vertexWith(graph, j3, 1)};
        const Label j4 = edgeBetween(graph[at[2]], graph[at[3]]);
        const Label j5 = edgeBetween(graph[at[1]], graph[at[3]]);
        const Label j6 = edgeBetween(graph[at[1]], graph[at[2]]);
        conform(graph, at[0], {{{j1, false}, {j2, false}, {j3, true}}});
        conform(graph, at[1], {{{j1, true}, {j5, false}, {j6, false}}});
        conform(graph, at[2], {{{j4, true}, {j2, true}, {j6, true}}});
        conform(graph, at[3], {{{j4, false}, {j5, true}, {j3, false}}});
        formula_.sixJs.push_back(
            {{j1, j2, j3, j4, j5, j6},
             {graph[at[0]].isNew, graph[at[1]].isNew, graph[at[2]].isNew, graph[at[3]].isNew}});
    }

    static Label edgeBetween(const Vertex& u, const Vertex& v) {
        return std::find_if(u.ends.begin(), u.ends.end(), [&](const End& end) { return v.has(end.label); })
            ->label;
    }

    /// Inserts the sum over x of (2x + 1)(a c x)(-a -c -x) into the edges a and c. That makes a triangle
    /// with u and v, which is cut off along x, b and d.
    void interchange(Graph& graph, const Interchange& move) {
        const auto [u, v, a, b, c, d] = move;
        const Label x = formula_.phases.size();
        formula_.phases.push_back(0);
        formula_.sums.push_back({a, c});
        orient(graph, u, {a, false});
        orient(graph, v, {c, false});
        orient(graph, u, {b, true});
        orient(graph, v, {d, true});
        Graph triangle{graph[u], graph[v]};
        graph.erase(graph.begin() + static_cast<std::ptrdiff_t>(std::max(u, v)));
        graph.erase(graph.begin() + static_cast<std::ptrdiff_t>(std::min(u, v)));
        close(triangle, graph, a, c, x);
        close(graph, triangle, x, b, d);
        postpone({std::move(graph), std::move(triangle)});
    }

    /// An interchange shortens the cycles through a and c, and those through b and d. Taking one on a
    /// shortest cycle lowers the girth, so that a triangle is reached.
    Interchange chooseInterchange(const Graph& graph) {
        const Neighbours neighbours = neighboursOf(graph);
        // The second cycle, the variables that the new 6j would hold and chance only break ties.
        const std::array<std::size_t, 3> weights{random_() % 16, random_() % 16, 1 + random_() % 16};
        constexpr std::size_t girthWeight = 32 * Search::unreached;
        Interchange best{};
        std::size_t leastCost = std::numeric_limits<std::size_t>::max();
        forEachInterchange(
            graph, neighbours, [&](const Interchange& move, std::size_t first, std::size_t second) {
                std::size_t variables = 0;
                for (const Label label :
                     {move.a, move.b, move.c, move.d, edgeBetween(graph[move.u], graph[move.v])}) {
                    variables += formula_.isVariable(label) ? 1U : 0U;
                }
                const std::size_t cost = girthWeight * std::min(first, second) +
                                         weights[0] * std::max(first, second) + weights[1] * variables +
                                         random_() % weights[2];
                if (cost < leastCost) {
                    leastCost = cost;
                    best = move;
                }
            });
        return best;
    }

    /// Calls `visit` with each interchange, and the distances from a to c and from b to d around u and v.
    template <class Visit>
    static void forEachInterchange(const Graph& graph, const Neighbours& neighbours, Visit visit) {
        for (std::size_t u = 0; u < graph.size(); ++u) {
            for (std::size_t column = 0; column < 3; ++column) {
                const std::size_t v = neighbours[u][column];
                if (v < u) {
                    continue;
                }
                const auto avoidsBoth = [&](std::size_t vertex, std::size_t next) {
                    return neighbours[vertex][next] != u && neighbours[vertex][next] != v;
                };
                const std::size_t a = (column + 1) % 3;
                const std::size_t b = (column + 2) % 3;
                const Search fromA(neighbours, neighbours[u][a], avoidsBoth);
                const Search fromB(neighbours, neighbours[u][b], avoidsBoth);
                const LabelTriad atU = graph[u].labels();
                const LabelTriad atV = graph[v].labels();
                const std::size_t shared = graph[v].columnOf(atU[column]);
                for (std::size_t turn = 1; turn <= 2; ++turn) {
                    const std::size_t c = (shared + turn) % 3;
                    const std::size_t d = (shared + 3 - turn) % 3;
                    visit(Interchange{u, v, atU[a], atU[b], atV[c], atV[d]}, fromA.distance[neighbours[v][c]],
                          fromB.distance[neighbours[v][d]]);
                }
            }
        }
    }

    Formula formula_;
    // The standard fixes this engine's sequence, so a graph has the same formula on every platform.
    std::minstd_rand random_;
    std::vector<Graph> pending_;
};

} // namespace truedigits::detail::recoupling
