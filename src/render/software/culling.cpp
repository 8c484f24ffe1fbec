#include "render/software/culling.h"

#include "base/parallel.h"

#include <array>
#include <functional>
#include <utility>

namespace facetry {
namespace {

/// In pixels. It is more than a rasteriser's rounding, which is to 256ths.
constexpr float Slack = 1.0F / 100;

/// Triangles are tested in blocks, without branches, so that the compiler can take several at once.
constexpr size_t BlockSize = 64;
template <typename T> using Block = std::array<T, BlockSize>;

/// In pixels, by corner. A corner behind the camera is not a number.
struct ScreenTriangles {
    std::array<Block<float>, 3> x{};
    std::array<Block<float>, 3> y{};
};

/// The samples that lie within a triangle's bounds, along one axis.
struct SampleRun {
    SampleRun(float a, float b, float c, float offset, float side) {
        const float least = std::min(std::min(a, b), c) - Slack;
        const float most = std::max(std::max(a, b), c) + Slack;
        // The shift keeps the numbers positive, where the cast rounds down.
        const auto before = [&](float place) {
            return static_cast<int>(std::min(side + 4, std::max(3.0F, place - offset + 4))) - 4;
        };
        const int start = before(least) + 1;
        first = static_cast<float>(start) + offset;
        count = before(most) + 1 - start;
        extent = most - least;
    }

    float first;
    int count;
    float extent;
};

/// An edge of a triangle, seen from a sample.
struct EdgeTest {
    EdgeTest(float fromX, float fromY, float toX, float toY)
        : turn(fromX * toY - fromY * toX), slack(Slack * (std::abs(toX - fromX) + std::abs(toY - fromY) + Slack)) {}

    /// `sign` is 1 for counter-clockwise.
    int mayTurn(float sign) const { return static_cast<int>(sign * turn >= -slack); }

    float turn;
    float slack;
};

/// Marks those that may cover a sample at `offset` within its pixel, and that turn by `sign`.
void markCovering(const ScreenTriangles& seen, glm::vec2 size, glm::vec2 offset, float sign, Block<int>& marks) {
    const auto& x = seen.x;
    const auto& y = seen.y;
    Block<int> found{};
    for (size_t at = 0; at < BlockSize; ++at) {
        const SampleRun across(x[0][at], x[1][at], x[2][at], offset.x, size.x);
        const SampleRun up(y[0][at], y[1][at], y[2][at], offset.y, size.y);
        const auto edge = [&](size_t from, size_t to) {
            return EdgeTest(x[from][at] - across.first, y[from][at] - up.first, x[to][at] - across.first,
                            y[to][at] - up.first);
        };
        const EdgeTest a = edge(0, 1);
        const EdgeTest b = edge(1, 2);
        const EdgeTest c = edge(2, 0);
        const int holdsFirst = a.mayTurn(sign) & b.mayTurn(sign) & c.mayTurn(sign);
        const auto isFacing = static_cast<int>(sign * (a.turn + b.turn + c.turn) >= -(a.slack + b.slack + c.slack));
        const auto hasAny = static_cast<int>(across.count > 0) & static_cast<int>(up.count > 0);
        const auto hasMore = static_cast<int>(across.count + up.count > 2);
        // Floats are too coarse to judge a large one.
        constexpr float Large = 8;
        const auto isLarge = static_cast<int>(across.extent + up.extent > Large);
        const auto isBehind = static_cast<int>(std::isnan(a.turn + b.turn));
        found[at] = (hasAny & (holdsFirst | (hasMore & isFacing) | isLarge)) | isBehind;
    }
    std::ranges::transform(marks, found, marks.begin(), std::bit_or());
}

Block<int> coveringOf(const ScreenTriangles& seen, const SampleGrid& grid, Winding winding) {
    Block<int> marks{};
    for (const glm::vec2& offset : grid.samples) {
        if (winding != Winding::Clockwise) {
            markCovering(seen, grid.size, offset, 1, marks);
        }
        if (winding != Winding::CounterClockwise) {
            markCovering(seen, grid.size, offset, -1, marks);
        }
    }
    return marks;
}

/// Projects vertices to pixels. Neighbouring triangles share theirs, so the latest are kept.
class Projector {
public:
    Projector(const Mesh& mesh, const glm::mat4& toClip, const glm::vec2& size)
        : m_positions(mesh.positions), m_toClip(toClip), m_halfSize(size / 2.0F),
          m_latest(std::min(mesh.vertexCount(), Kept), {NoIndex, {}}) {}

    void triangles(std::span<const Index> vertices, ScreenTriangles& seen) {
        for (size_t at = 0; at < vertices.size() / 3; ++at) {
            for (size_t corner = 0; corner < 3; ++corner) {
                const glm::vec2& place = placeOf(vertices[3 * at + corner]);
                seen.x[corner][at] = place.x;
                seen.y[corner][at] = place.y;
            }
        }
    }

private:
    static constexpr Index Kept = 8192;

    const glm::vec2& placeOf(Index vertex) {
        auto& [known, place] = m_latest[vertex % Kept];
        if (std::exchange(known, vertex) != vertex) {
            const glm::vec4 clip = m_toClip * glm::vec4(m_positions[vertex], 1);
            place = clip.w > 0 ? (glm::vec2(clip) / clip.w + 1.0F) * m_halfSize : glm::vec2(std::nanf(""));
        }
        return place;
    }

    std::span<const glm::vec3> m_positions;
    glm::mat4 m_toClip;
    glm::vec2 m_halfSize;
    std::vector<std::pair<Index, glm::vec2>> m_latest;
};

void appendCorners(std::span<const int> marks, Index corner, std::vector<Index>& corners) {
    // Each is written, and only a marked one stays. A branch here would be mispredicted half the time.
    std::array<Index, 3 * BlockSize> marked{};
    size_t count = 0;
    for (const int mark : marks) {
        marked[count] = corner++;
        marked[count + 1] = corner++;
        marked[count + 2] = corner++;
        count += 3 * static_cast<size_t>(mark);
    }
    corners.insert(corners.end(), marked.data(), marked.data() + count);
}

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
        ScreenTriangles seen;
        std::vector<Index> own;
        const size_t end = triangles * (task + 1) / kept.size();
        for (size_t first = triangles * task / kept.size(); first < end; first += BlockSize) {
            const size_t count = std::min(BlockSize, end - first);
            const auto firstCorner = static_cast<Index>(part.first + 3 * first);
            project.triangles(std::span(mesh.triangles).subspan(firstCorner, 3 * count), seen);
            appendCorners(std::span<const int>(coveringOf(seen, grid, winding)).first(count), firstCorner, own);
        }
        kept[task] = std::move(own);
    });
    for (size_t task = 1; task < kept.size(); ++task) {
        kept[0].insert(kept[0].end(), kept[task].begin(), kept[task].end());
    }
    return std::move(kept[0]);
}

} // namespace facetry
