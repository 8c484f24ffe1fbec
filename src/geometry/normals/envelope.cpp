#include "geometry/normals/envelope.h"

namespace facetry {
namespace {

/// Triangles that share points.
struct EnvelopePiece {
    glm::dvec3 anchor{0}; ///< Any of its points. The sums are taken from here, which keeps them exact.
    double area = 0;
    glm::dvec3 areaVector{0};
    glm::dvec3 moment{0};
    double flux = 0;

    void add(const glm::dmat3& corners) {
        anchor = area == 0 ? corners[0] : anchor;
        const glm::dvec3 vector = glm::cross(corners[1] - corners[0], corners[2] - corners[0]) / 2.0;
        const glm::dvec3 middle = (corners[0] + corners[1] + corners[2]) / 3.0 - anchor;
        area += glm::length(vector);
        areaVector += vector;
        moment += middle * glm::length(vector);
        flux += glm::dot(middle, vector);
    }

    /// 1 for a surface whose faces look out, -1 for one that is inside out, and 0 for a card.
    double outwardSign(double wholeArea) const {
        // A ball has 0.094, a cube 0.068, and a trunk of ten times its width 0.041.
        constexpr double Solid = 0.02;
        const double volume = area > 0 ? (flux - glm::dot(moment / area, areaVector)) / 3 : 0;
        const bool isClosed = glm::length(areaVector) < 1e-3 * area;
        if (std::abs(volume) > Solid * std::pow(area, 1.5)) {
            return volume < 0 && isClosed ? -1 : 1;
        }
        // Such as a terrain.
        return area > 0.6 * wholeArea ? 1 : 0;
    }
};

class Pieces {
public:
    explicit Pieces(std::span<const PlacedFaces> faces) : m_faces(faces) {
        for (const PlacedFaces& placed : faces) {
            addPiecesOf(placed);
        }
    }

    const Box& bounds() const { return m_bounds; }
    double area() const { return m_area; }
    bool hasCards() const {
        return std::ranges::any_of(
            m_pieces, [this](const EnvelopePiece& piece) { return piece.area > 0 && piece.outwardSign(m_area) == 0; });
    }

    /// Calls `visit(corners, the piece's outwardSign())`.
    template <typename Visit> void forEachTriangle(const Visit& visit) const {
        std::vector<double> signs;
        std::ranges::transform(m_pieces, std::back_inserter(signs),
                               [this](const EnvelopePiece& piece) { return piece.outwardSign(m_area); });
        size_t next = 0;
        for (const PlacedFaces& placed : m_faces) {
            const bool mirrored = isMirrored(placed.world);
            for (Index triangle = 0; triangle < placed.geometry->mesh().triangleCount(); ++triangle) {
                if (const Index piece = m_pieceOfTriangle[next++]; piece != NoIndex) {
                    visit(placed.cornersOf(triangle, mirrored), signs[piece]);
                }
            }
        }
    }

private:
    void addPiecesOf(const PlacedFaces& placed) {
        const Geometry& geometry = *placed.geometry;
        DisjointSets joined(geometry.points().count());
        for (Index triangle = 0; triangle < geometry.mesh().triangleCount(); ++triangle) {
            if (placed.has(triangle)) {
                joined.join(geometry.pointAtCorner(3 * triangle), geometry.pointAtCorner(3 * triangle + 1));
                joined.join(geometry.pointAtCorner(3 * triangle), geometry.pointAtCorner(3 * triangle + 2));
            }
        }
        std::vector<Index> pieceOfPoint(geometry.points().count(), NoIndex);
        const bool mirrored = isMirrored(placed.world);
        const size_t first = m_pieces.size();
        for (Index triangle = 0; triangle < geometry.mesh().triangleCount(); ++triangle) {
            if (!placed.has(triangle)) {
                m_pieceOfTriangle.push_back(NoIndex);
                continue;
            }
            Index& piece = pieceOfPoint[joined.find(geometry.pointAtCorner(3 * triangle))];
            if (piece == NoIndex) {
                piece = countOf(m_pieces);
                m_pieces.emplace_back();
            }
            m_pieceOfTriangle.push_back(piece);
            const glm::dmat3 corners = placed.cornersOf(triangle, mirrored);
            m_pieces[piece].add(corners);
            for (int corner = 0; corner < 3; ++corner) {
                m_bounds.add(corners[corner]);
            }
        }
        for (const EnvelopePiece& piece : std::span(m_pieces).subspan(first)) {
            m_area += piece.area;
        }
    }

    std::span<const PlacedFaces> m_faces;
    std::vector<EnvelopePiece> m_pieces;
    std::vector<Index> m_pieceOfTriangle; ///< Of all the meshes in a row.
    Box m_bounds;
    double m_area = 0;
};

/// Calls `visit(position, share of the area)` for places that are at most `spacing` apart.
template <typename Visit> void forEachSample(const glm::dmat3& corners, double spacing, const Visit& visit) {
    const auto sideFacing = [&](int corner) {
        return glm::distance(corners[(corner + 1) % 3], corners[(corner + 2) % 3]);
    };
    // Strips across the shortest side give a sliver few samples.
    const std::array sides{sideFacing(0), sideFacing(1), sideFacing(2)};
    const int tip = std::min({0, 1, 2}, [&](int one, int other) { return sides[one] < sides[other]; });
    const int strips = 1 + static_cast<int>(std::ranges::max(sides) / spacing);
    for (int strip = 0; strip < strips; ++strip) {
        const double from = static_cast<double>(strip) / strips;
        const double to = (strip + 1.0) / strips;
        const double share = to * to - from * from;
        const double middle = 2.0 / 3 * (to * to * to - from * from * from) / share;
        const int cuts = 1 + static_cast<int>(sides[tip] * to / spacing);
        for (int cut = 0; cut < cuts; ++cut) {
            const glm::dvec3 base = glm::mix(corners[(tip + 1) % 3], corners[(tip + 2) % 3], (cut + 0.5) / cuts);
            visit(glm::mix(corners[tip], base, middle), share / cuts);
        }
    }
}

/// Turns the area of cards in each cell into how far the cell is inside their cloud, from 0 to 1.
void fillCloud(Grid<float>& cloud, double deviation) {
    const std::vector<float> areas = cloud.values();
    cloud.blur(deviation / 2);
    std::vector<float>& values = cloud.values();
    // Half the density that a card typically lies in.
    const double solid = std::inner_product(areas.begin(), areas.end(), values.begin(), 0.0) /
                         std::accumulate(areas.begin(), areas.end(), 0.0) / 2;
    std::vector<bool> outside(values.size());
    std::vector<size_t> open;
    const auto enter = [&](size_t index) {
        if (!outside[index] && values[index] < solid) {
            outside[index] = true;
            open.push_back(index);
        }
    };
    for (size_t index = 0; index < values.size(); ++index) {
        if (cloud.isOnSide(index)) {
            enter(index);
        }
    }
    while (!open.empty()) {
        const size_t index = open.back();
        open.pop_back();
        for (int axis = 0; axis < 3; ++axis) {
            enter(index >= cloud.stride(axis) ? index - cloud.stride(axis) : index);
            enter(index + cloud.stride(axis) < values.size() ? index + cloud.stride(axis) : index);
        }
    }
    for (size_t index = 0; index < values.size(); ++index) {
        values[index] = outside[index] ? static_cast<float>(values[index] / solid) : 1;
    }
}

void addSlope(Grid<glm::vec3>& slope, const Grid<float>& cloud) {
    const std::vector<float>& values = cloud.values();
    for (size_t index = 0; index < values.size(); ++index) {
        for (int axis = 0; axis < 3 && !cloud.isOnSide(index); ++axis) {
            slope.values()[index][axis] +=
                (values[index - cloud.stride(axis)] - values[index + cloud.stride(axis)]) / 2;
        }
    }
}

struct GridLayout {
    Box box;
    double spacing;
};

GridLayout layoutFor(const Pieces& pieces, double deviation) {
    constexpr double MostCells = 2e6;
    constexpr double FinestShare = 1e-5;
    // A solid then comes out within a fifth of a degree. A cloud is vaguer, and needs room round its outermost cards.
    const double cellsToADeviation = pieces.hasCards() ? 4 : 8;
    const double marginInCells = pieces.hasCards() ? 2 * cellsToADeviation : 0;
    const Box& bounds = pieces.bounds();
    double spacing = std::max(deviation / cellsToADeviation, FinestShare * bounds.diagonal());
    const auto cellCount = [&] {
        const glm::dvec3 cells = bounds.size() / spacing + 2 * marginInCells + 2.0;
        return cells.x * cells.y * cells.z;
    };
    while (cellCount() > MostCells) {
        spacing *= 1.05;
    }
    return {{bounds.min - marginInCells * spacing, bounds.max + marginInCells * spacing}, spacing};
}

} // namespace

Envelope::Envelope(std::span<const PlacedFaces> faces, double deviation, Progress& progress) {
    const Pieces pieces(faces);
    m_bounds = pieces.bounds();
    if (pieces.area() == 0) {
        return;
    }
    deviation = std::min(deviation, m_bounds.diagonal() / 2);
    const GridLayout layout = layoutFor(pieces, deviation);
    const double spacing = layout.spacing;
    deviation = std::max(deviation, spacing);

    // The slope of a solid is its faces' area vectors, by the divergence theorem.
    Grid<glm::vec3>& slope = m_slope.emplace(layout.box, spacing);
    Grid<float> cloud(layout.box, spacing);
    pieces.forEachTriangle([&](const glm::dmat3& corners, double sign) {
        progress.check();
        const glm::dvec3 cells =
            glm::cross((corners[1] - corners[0]) / spacing, (corners[2] - corners[0]) / spacing) / 2.0;
        forEachSample(corners, spacing, [&](const glm::dvec3& position, double share) {
            if (sign == 0) {
                cloud.add(position, static_cast<float>(glm::length(cells) * share));
            } else {
                slope.add(position, cells * share * sign);
            }
        });
    });
    if (std::ranges::max(cloud.values()) > 0) {
        fillCloud(cloud, deviation);
        addSlope(slope, cloud);
    }
    progress.check();
    // Adding to the grid and reading it each blur by a variance of a sixth of a cell.
    slope.blur(std::sqrt(deviation * deviation - spacing * spacing / 3));
}

glm::dvec3 Envelope::outward(const glm::dvec3& position) const {
    if (!m_slope) {
        return glm::dvec3(0);
    }
    // Deep inside there is no slope, and this faint one from the middle takes over.
    constexpr double Faint = 1e-4;
    return glm::dvec3(m_slope->at(position)) + Faint * (position - m_bounds.centre()) / m_bounds.diagonal();
}

} // namespace facetry
