#include "render/software/culling.h"

#include "base/parallel.h"

#include <array>
#include <utility>

namespace facetry {
namespace {

/// In pixels. It is more than a rasteriser's rounding, which is to 256ths.
constexpr float Slack = 1.0F / 100;

using ScreenTriangle = std::array<glm::vec2, 3>;

float turnOf(const glm::vec2& one, const glm::vec2& other) {
    return one.x * other.y - one.y * other.x;
}

float slackAlong(const glm::vec2& edge) {
    return Slack * (std::abs(edge.x) + std::abs(edge.y) + Slack);
}

bool mayContain(const ScreenTriangle& corners, const glm::vec2& sample, Winding winding) {
    bool leftOfAll = winding != Winding::Clockwise;
    bool rightOfAll = winding != Winding::CounterClockwise;
    for (size_t at = 0; at < 3; ++at) {
        const glm::vec2 edge = corners[(at + 1) % 3] - corners[at];
        const float turn = turnOf(edge, sample - corners[at]);
        leftOfAll &= turn >= -slackAlong(edge);
        rightOfAll &= turn <= slackAlong(edge);
    }
    return leftOfAll || rightOfAll;
}

bool mayCover(const ScreenTriangle& corners, const SampleGrid& grid, Winding winding) {
    const glm::vec2 least = glm::min(corners[0], glm::min(corners[1], corners[2])) - Slack;
    const glm::vec2 most = glm::max(corners[0], glm::max(corners[1], corners[2])) + Slack;
    if (most.x < 0 || most.y < 0 || least.x > grid.size.x || least.y > grid.size.y) {
        return false;
    }
    // A larger one almost surely does.
    constexpr float Tiny = 2;
    if (most.x - least.x > Tiny || most.y - least.y > Tiny) {
        return true;
    }
    for (const glm::vec2& offset : grid.samples) {
        // The shift keeps the numbers positive, where the cast rounds down.
        const glm::ivec2 first = glm::ivec2(least - offset + 4.0F) - 3;
        const glm::ivec2 last = glm::ivec2(most - offset + 4.0F) - 4;
        for (int y = first.y; y <= last.y; ++y) {
            for (int x = first.x; x <= last.x; ++x) {
                if (mayContain(corners, glm::vec2(x, y) + offset, winding)) {
                    return true;
                }
            }
        }
    }
    return false;
}

/// Projects vertices to pixels. Neighbouring triangles share theirs, so the latest are kept.
class Projector {
public:
    Projector(const Mesh& mesh, const glm::mat4& toClip, const glm::vec2& size)
        : m_positions(mesh.positions), m_toClip(toClip), m_halfSize(size / 2.0F),
          m_latest(std::min(mesh.vertexCount(), Kept), {NoIndex, {}}) {}

    glm::vec2 operator()(Index vertex) {
        auto& [known, place] = m_latest[vertex % Kept];
        if (std::exchange(known, vertex) != vertex) {
            const glm::vec4 clip = m_toClip * glm::vec4(m_positions[vertex], 1);
            place = clip.w > 0 ? (glm::vec2(clip) / clip.w + 1.0F) * m_halfSize : glm::vec2(std::nanf(""));
        }
        return place;
    }

private:
    static constexpr Index Kept = 8192;

    std::span<const glm::vec3> m_positions;
    glm::mat4 m_toClip;
    glm::vec2 m_halfSize;
    std::vector<std::pair<Index, glm::vec2>> m_latest;
};

} // namespace

std::optional<float> shareOfView(const Box& bounds, const glm::mat4& toClip) {
    glm::vec2 least(1e30F);
    glm::vec2 most(-1e30F);
    int behind = 0;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::vec4 clip = toClip * glm::vec4(bounds.corner(corner), 1);
        behind += static_cast<int>(clip.w <= 0);
        least = glm::min(least, glm::vec2(clip) / clip.w);
        most = glm::max(most, glm::vec2(clip) / clip.w);
    }
    if (behind > 0) {
        return behind < 8 ? std::optional(1.0F) : std::nullopt;
    }
    if (most.x < -1 || most.y < -1 || least.x > 1 || least.y > 1) {
        return std::nullopt;
    }
    const glm::vec2 size = glm::min(most, 1.0F) - glm::max(least, -1.0F);
    return size.x * size.y / 4;
}

std::vector<Index> coveringCorners(const Mesh& mesh, const Part& part, const glm::mat4& toClip, const SampleGrid& grid,
                                   Winding winding) {
    const size_t triangles = part.count / 3;
    std::vector<std::vector<Index>> kept(threadsFor(triangles, 20'000));
    runTasks(kept.size(), [&](size_t task) {
        Projector project(mesh, toClip, grid.size);
        std::vector<Index> own;
        for (size_t triangle = triangles * task / kept.size(); triangle < triangles * (task + 1) / kept.size();
             ++triangle) {
            const auto corner = static_cast<Index>(part.first + 3 * triangle);
            const Index* const vertices = &mesh.triangles[corner];
            const ScreenTriangle seen{project(vertices[0]), project(vertices[1]), project(vertices[2])};
            const bool behindCamera = std::isnan(seen[0].x + seen[1].x + seen[2].x);
            if (behindCamera || mayCover(seen, grid, winding)) {
                own.insert(own.end(), {corner, corner + 1, corner + 2});
            }
        }
        kept[task] = std::move(own);
    });
    for (size_t task = 1; task < kept.size(); ++task) {
        kept[0].insert(kept[0].end(), kept[task].begin(), kept[task].end());
    }
    return std::move(kept[0]);
}

} // namespace facetry
