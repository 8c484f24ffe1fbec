#include "io/formats/dxf/dxf_entities.h"

#include "io/import/imported.h"
#include "io/support/files.h"

#include <numbers>

namespace facetry {
namespace {

using Path = std::vector<glm::dvec3>;

constexpr double FullTurn = 2 * std::numbers::pi;

/// The points `centre + u cos t + v sin t`, from `start` through `sweep`.
Path arcOf(const glm::dvec3& centre, const glm::dvec3& u, const glm::dvec3& v, double start, double sweep) {
    constexpr double StepsInATurn = 48;
    const auto steps =
        static_cast<int>(std::fmax(std::ceil(std::fmin(std::abs(sweep) / FullTurn, 1) * StepsInATurn), 1));
    Path path;
    for (int step = 0; step <= steps; ++step) {
        const double angle = start + sweep * step / steps;
        path.push_back(centre + u * std::cos(angle) + v * std::sin(angle));
    }
    // A whole turn must close exactly.
    path.back() = std::abs(sweep) > FullTurn - 1e-9 ? path.front() : path.back();
    return path;
}

/// Anticlockwise, and a whole turn if the ends are the same.
double sweepBetween(double start, double end) {
    const double sweep = glm::mod(end - start, FullTurn);
    return sweep > 1e-9 ? sweep : FullTurn;
}

struct BulgingPoint {
    glm::dvec3 position{0};
    double bulge = 0; ///< The tangent of a quarter of the arc to the next point.
};

Path pathThrough(std::vector<BulgingPoint> points, bool closed) {
    if (closed && !points.empty()) {
        points.push_back(points.front());
    }
    Path path;
    for (size_t at = 0; at < points.size(); ++at) {
        const auto [from, bulge] = points[at];
        path.push_back(from);
        if (std::abs(bulge) > 1e-9 && at + 1 < points.size()) {
            const auto left = [](const glm::dvec3& along) { return glm::dvec3(-along.y, along.x, 0); };
            const glm::dvec3 half = (points[at + 1].position - from) / 2.0;
            const glm::dvec3 centre = from + half + left(half) * (1 / bulge - bulge) / 2.0;
            const Path arc = arcOf(centre, from - centre, left(from - centre), 0, 4 * std::atan(bulge));
            path.insert(path.end(), arc.begin() + 1, arc.end() - 1);
        }
    }
    return path;
}

class DxfEntityReader {
public:
    DxfEntityReader(DxfShapes& shapes, const DxfRecord& entity)
        : m_shapes(shapes), m_entity(entity), m_color(DxfColor::of(entity, {})) {}

    bool read(std::span<const DxfRecord> vertices) {
        const DxfRecord& entity = m_entity;
        if (entity.is("3dface")) {
            addFace({entity.point(10), entity.point(11), entity.point(12), entity.point(13, entity.point(12))});
        } else if (entity.is("polyline")) {
            readPolyline(vertices);
        } else if (entity.is("mesh")) {
            readMesh();
        } else if (entity.is("line")) {
            addPath({entity.point(10), entity.point(11)});
        } else if (entity.is("point")) {
            add({entity.point(10)});
        } else if (entity.is("lwpolyline")) {
            readLightPolyline();
        } else if (entity.is("solid") || entity.is("trace")) {
            readSolid();
        } else if (entity.is("circle") || entity.is("arc") || entity.is("ellipse")) {
            readArc();
        } else {
            return false;
        }
        return true;
    }

private:
    void add(const Path& corners) {
        checkCornerLimit(corners.size());
        m_shapes.positions.insert(m_shapes.positions.end(), corners.begin(), corners.end());
        m_shapes.shapes.push_back({countOf(corners), m_color});
    }

    /// A triangle is written as a quad with one corner twice.
    void addFace(Path corners) {
        for (size_t at = corners.size(); at-- > 0 && corners.size() > 3;) {
            if (corners[at] == corners[(at + 1) % corners.size()]) {
                corners.erase(corners.begin() + static_cast<ptrdiff_t>(at));
            }
        }
        if (!corners.empty()) {
            add(corners);
        }
    }

    glm::dvec3 thickness() const { return m_entity.number(39) * objectSpaceOf(m_entity)[2]; }

    /// With a thickness, a line is a wall.
    void addPath(const Path& path) {
        const glm::dvec3 up = thickness();
        for (size_t at = 0; at + 1 < path.size(); ++at) {
            add(up == glm::dvec3(0) ? Path{path[at], path[at + 1]}
                                    : Path{path[at], path[at + 1], path[at + 1] + up, path[at] + up});
        }
    }

    /// `ring` ends where it starts.
    void addPrism(Path ring) {
        addPath(ring);
        ring.pop_back();
        addFace({ring.rbegin(), ring.rend()});
        std::ranges::for_each(ring, [up = thickness()](glm::dvec3& corner) { corner += up; });
        addFace(ring);
    }

    Path inObjectSpace(Path path) const {
        std::ranges::for_each(path, [space = objectSpaceOf(m_entity)](glm::dvec3& point) { point = space * point; });
        return path;
    }

    /// Its corners zigzag.
    void readSolid() {
        Path ring = inObjectSpace({m_entity.point(10), m_entity.point(11), m_entity.point(13, m_entity.point(12)),
                                   m_entity.point(12), m_entity.point(10)});
        if (m_entity.number(39) != 0) {
            ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
            addPrism(ring);
        } else {
            addFace({ring.begin(), ring.end() - 1});
        }
    }

    void readArc() {
        const glm::dmat3 space = objectSpaceOf(m_entity);
        if (m_entity.is("ellipse")) {
            const glm::dvec3 major = m_entity.point(11);
            addPath(arcOf(m_entity.point(10), major, glm::cross(space[2], major) * m_entity.number(40, 1),
                          m_entity.number(41), sweepBetween(m_entity.number(41), m_entity.number(42))));
            return;
        }
        const double radius = m_entity.number(40);
        const double start = glm::radians(m_entity.number(50));
        const Path path = arcOf(space * m_entity.point(10), space[0] * radius, space[1] * radius, start,
                                sweepBetween(start, glm::radians(m_entity.number(51))));
        if (m_entity.is("circle") && m_entity.number(39) != 0) {
            addPrism(path);
        } else {
            addPath(path);
        }
    }

    void readLightPolyline() {
        const double elevation = m_entity.number(38);
        std::vector<BulgingPoint> points;
        for (const DxfTag& tag : m_entity.tags) {
            if (tag.code == 10) {
                points.push_back({{m_entity.numberOf(tag), 0, elevation}});
            } else if ((tag.code == 20 || tag.code == 42) && !points.empty()) {
                (tag.code == 20 ? points.back().position.y : points.back().bulge) = m_entity.numberOf(tag);
            }
        }
        addPath(inObjectSpace(pathThrough(std::move(points), (m_entity.integer(70) & Closed) != 0)));
    }

    void readPolyline(std::span<const DxfRecord> vertices) {
        constexpr int ControlPoint = 16;
        const int flags = m_entity.integer(70);
        const bool flat = (flags & (Spatial | Grid | Polyface)) == 0;
        Path positions;
        std::vector<BulgingPoint> points;
        for (const DxfRecord& vertex : vertices) {
            if (!isFaceRecord(vertex) && (vertex.integer(70) & ControlPoint) == 0) {
                positions.push_back(vertex.point(10));
                positions.back().z = flat && m_entity.number(30) != 0 ? m_entity.number(30) : positions.back().z;
                points.push_back({positions.back(), flat ? vertex.number(42) : 0});
            }
        }
        if ((flags & Polyface) != 0) {
            readPolyface(positions, vertices);
        } else if ((flags & Grid) != 0) {
            readGrid(positions, flags);
        } else {
            const Path path = pathThrough(std::move(points), (flags & Closed) != 0);
            addPath(flat ? inObjectSpace(path) : path);
        }
    }

    static bool isFaceRecord(const DxfRecord& vertex) { return vertex.integer(71) != 0; }

    static const glm::dvec3& cornerAt(const Path& positions, qint64 place) {
        if (static_cast<size_t>(place) >= positions.size()) {
            throw missingVertex(static_cast<double>(place), positions.size());
        }
        return positions[static_cast<size_t>(place)];
    }

    void readPolyface(const Path& positions, std::span<const DxfRecord> vertices) {
        const DxfColor whole = m_color;
        for (const DxfRecord& face : vertices) {
            Path corners;
            for (int code = 71; code <= 74 && face.integer(code) != 0; ++code) {
                // They count from 1, and a minus sign only hides the edge.
                corners.push_back(cornerAt(positions, std::abs(qint64{face.integer(code)}) - 1));
            }
            m_color = DxfColor::of(face, whole);
            addFace(std::move(corners));
        }
    }

    void readGrid(const Path& positions, int flags) {
        const bool smoothed = (flags & Smoothed) != 0;
        const qint64 rows = m_entity.integer(smoothed ? 73 : 71);
        const qint64 columns = m_entity.integer(smoothed ? 74 : 72);
        const auto at = [&](qint64 row, qint64 column) {
            return cornerAt(positions, row % rows * columns + column % columns);
        };
        const qint64 lastRow = (flags & Closed) != 0 ? rows : rows - 1;
        const qint64 lastColumn = (flags & ClosedAcross) != 0 ? columns : columns - 1;
        for (qint64 row = 0; row < lastRow && lastColumn > 0; ++row) {
            for (qint64 column = 0; column < lastColumn; ++column) {
                addFace({at(row, column), at(row, column + 1), at(row + 1, column + 1), at(row + 1, column)});
            }
        }
    }

    /// The list of faces starts at code 93, and gives each one's size before its corners.
    void readMesh() {
        const std::vector<DxfTag>& tags = m_entity.tags;
        const auto list = std::ranges::find(tags, 93, &DxfTag::code);
        Path positions;
        for (const DxfTag& tag : std::span(tags.begin(), list)) {
            if (tag.code == 10) {
                positions.emplace_back(m_entity.numberOf(tag), 0, 0);
            } else if ((tag.code == 20 || tag.code == 30) && !positions.empty()) {
                positions.back()[tag.code / 10 - 1] = m_entity.numberOf(tag);
            }
        }
        auto next = list == tags.end() ? list : list + 1;
        const auto take = [&] {
            if (next == tags.end() || next->code != 90) {
                throw cutOff();
            }
            return m_entity.integerOf(*next++);
        };
        for (qint64 left = m_entity.integer(93); left > 0;) {
            Path corners;
            for (int count = take(); count > 0; --count) {
                corners.push_back(cornerAt(positions, take()));
            }
            left -= std::ssize(corners) + 1;
            addFace(std::move(corners));
        }
    }

    /// Of a polyline.
    enum Flag { Closed = 1, Smoothed = 4, Spatial = 8, Grid = 16, ClosedAcross = 32, Polyface = 64 };

    DxfShapes& m_shapes;
    const DxfRecord& m_entity;
    DxfColor m_color;
};

} // namespace

bool addDxfEntity(DxfShapes& shapes, const DxfRecord& entity, std::span<const DxfRecord> vertices) {
    return DxfEntityReader(shapes, entity).read(vertices);
}

glm::dmat3 objectSpaceOf(const DxfRecord& entity) {
    // AutoCAD calls this the arbitrary axis algorithm.
    const glm::dvec3 z = unitOr(entity.point(210, {0, 0, 1}), {0, 0, 1});
    const bool nearlyUpright = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const glm::dvec3 x = glm::normalize(glm::cross(nearlyUpright ? glm::dvec3(0, 1, 0) : glm::dvec3(0, 0, 1), z));
    return {x, glm::cross(z, x), z};
}

} // namespace facetry
