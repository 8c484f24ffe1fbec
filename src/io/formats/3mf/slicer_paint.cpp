#include "io/formats/3mf/slicer_paint.h"

#include "geometry/mesh/weld.h"
#include "io/import/imported.h"

#include <charconv>

namespace facetry {
namespace {

/// A code is a tree in hexadecimal digits, read from its end. The low two bits of a digit count the sides that are
/// halved. The high two name the corner that the split starts from, or in a leaf the filament, where 3 means that
/// more digits follow.
class PaintSplitter {
public:
    explicit PaintSplitter(PaintedMesh& mesh) : m_mesh(mesh), m_firstMiddle(countOf(mesh.positions)) {}

    void split(const PaintedTriangle& whole, QByteArrayView code) {
        m_code = code;
        for (std::vector<glm::uvec3> open{whole.vertices}; !open.empty();) {
            const glm::uvec3 corners = open.back();
            open.pop_back();
            const Index digit = takeDigit();
            if (digit % 4 == 0) {
                m_mesh.triangles.push_back({corners, whole.source, filamentOf(digit)});
            } else {
                addChildren(turned(corners, digit / 4), digit % 4, open);
            }
        }
    }

    /// Halves each triangle whose neighbour has a vertex in the middle of their edge.
    void closeCracks() {
        std::vector<PaintedTriangle>& triangles = m_mesh.triangles;
        for (size_t at = 0; at < triangles.size(); ++at) {
            for (Index side = 0; side < 3;) {
                const glm::uvec3 corners = turned(triangles[at].vertices, side++);
                if (const Index edge = m_halvedEdges.find(keyOf(corners.x, corners.y)); edge != NoIndex) {
                    PaintedTriangle half = triangles[at];
                    half.vertices = {m_firstMiddle + edge, corners.y, corners.z};
                    triangles[at].vertices = {corners.x, m_firstMiddle + edge, corners.z};
                    triangles.push_back(half);
                    checkTriangleLimit(triangles.size());
                    side = 0;
                }
            }
        }
    }

private:
    static glm::uvec2 keyOf(Index a, Index b) { return {std::min(a, b), std::max(a, b)}; }
    static glm::uvec3 turned(const glm::uvec3& corners, Index first) {
        const auto at = [&](Index corner) { return corners[static_cast<int>((first + corner) % 3)]; };
        return {at(0), at(1), at(2)};
    }

    Index takeDigit() {
        Index digit = 0;
        if (m_code.isEmpty() || std::from_chars(m_code.end() - 1, m_code.end(), digit, 16).ec != std::errc()) {
            throw Error(Text::tr("It is damaged: %1").arg("paint_color"));
        }
        m_code.chop(1);
        return digit;
    }

    Index filamentOf(Index digit) {
        Index filament = digit / 4;
        for (bool more = filament == 3; more;) {
            const Index added = takeDigit();
            filament += added;
            more = added == 15;
        }
        return filament;
    }

    Index middleOf(Index a, Index b) {
        const Index middle = m_firstMiddle + m_halvedEdges.add(keyOf(a, b));
        if (middle == m_mesh.positions.size()) {
            m_mesh.positions.push_back((m_mesh.positions[a] + m_mesh.positions[b]) / 2.0);
        }
        return middle;
    }

    /// The last one added is the first in the code.
    void addChildren(const glm::uvec3& corners, Index halved, std::vector<glm::uvec3>& open) {
        const auto [a, b, c] = std::tuple(corners.x, corners.y, corners.z);
        const Index bc = halved != 2 ? middleOf(b, c) : NoIndex;
        if (halved == 1) {
            open.insert(open.end(), {{a, b, bc}, {bc, c, a}});
            return;
        }
        const Index ab = middleOf(a, b);
        const Index ca = middleOf(c, a);
        if (halved == 2) {
            open.insert(open.end(), {{a, ab, ca}, {ab, b, ca}, {b, c, ca}});
        } else {
            open.insert(open.end(), {{a, ab, ca}, {ab, b, bc}, {bc, c, ca}, {ab, bc, ca}});
        }
    }

    PaintedMesh& m_mesh;
    Index m_firstMiddle; ///< The middles of the halved edges follow the object's own vertices, in order.
    Welder<glm::uvec2> m_halvedEdges{0};
    QByteArrayView m_code;
};

} // namespace

PaintedMesh applySlicerPaint(const ModelPart::Object& object) {
    PaintedMesh mesh{object.positions, {}};
    PaintSplitter splitter(mesh);
    for (Index at = 0; at < object.triangles.size(); ++at) {
        const PaintedTriangle whole{object.triangles[at].vertices, at};
        if (const Index last = std::max({whole.vertices.x, whole.vertices.y, whole.vertices.z});
            last >= object.positions.size()) {
            throw missingVertex(last, object.positions.size());
        }
        if (const auto code = object.paint.find(at); code != object.paint.end()) {
            splitter.split(whole, code->second);
        } else {
            mesh.triangles.push_back(whole);
        }
    }
    if (mesh.positions.size() > object.positions.size()) {
        splitter.closeCracks();
    }
    return mesh;
}

} // namespace facetry
