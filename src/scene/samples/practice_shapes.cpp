#include "scene/samples/practice_shapes.h"

#include "base/text.h"
#include "geometry/mesh/face_list.h"
#include "geometry/normals/normals.h"
#include "geometry/shapes/shapes.h"

#include <random>

namespace facetry {
namespace {

Material mattePaint(const QString& name, unsigned color, float specular = 0.03F, float gloss = 12) {
    Material material{name, rgb(color)};
    material.specular = specular;
    material.gloss = gloss;
    return material;
}

/// Collects the faces of one mesh.
class ShapeBuilder {
public:
    void addFace(const std::vector<glm::vec3>& corners, Index material) {
        std::vector<Index> vertices(corners.size());
        std::iota(vertices.begin(), vertices.end(), m_mesh.vertexCount());
        m_mesh.positions.insert(m_mesh.positions.end(), corners.begin(), corners.end());
        m_faces.add(vertices, material);
    }

    /// A sphere whose points are each moved to `place(point)`.
    void addBlob(Index density, const std::function<glm::vec3(const glm::vec3&)>& place, Index material) {
        const Mesh sphere = makeSphere(density);
        for (Index polygon = 0; polygon < sphere.polygonCount(); ++polygon) {
            std::vector<glm::vec3> corners;
            for (const Index vertex : sphere.polygon(polygon).corners) {
                corners.push_back(place(sphere.positions[vertex]));
            }
            addFace(corners, material);
        }
    }

    /// With smooth normals, as a modelling program would leave them.
    Mesh finish() {
        m_faces.moveInto(m_mesh);
        const Points points = findPoints(m_mesh);
        m_mesh.attributes.set({Meaning::Normal}, gather(computeSoftNormals(m_mesh, points), points.ofVertex));
        return std::move(m_mesh);
    }

private:
    Mesh m_mesh;
    FaceList m_faces;
};

void addBranch(ShapeBuilder& shape, const glm::vec3& from, const glm::vec3& to, const glm::vec2& radii) {
    constexpr int Sides = 7;
    const glm::vec3 across = glm::normalize(glm::cross(to - from, glm::vec3(0, 0, 1)));
    const glm::vec3 deep = glm::normalize(glm::cross(to - from, across));
    const auto round = [&](int side) {
        const float angle = static_cast<float>(side % Sides) * 2 * glm::pi<float>() / Sides;
        return across * std::cos(angle) + deep * std::sin(angle);
    };
    for (int side = 0; side < Sides; ++side) {
        shape.addFace({from + round(side) * radii.x, from + round(side + 1) * radii.x, to + round(side + 1) * radii.y,
                       to + round(side) * radii.y},
                      0);
    }
}

Scene makeTree() {
    constexpr float LeavesToAnArea = 1100;
    // The centres of the crown's clumps, and in w their radii.
    constexpr std::array Clumps{glm::vec4(0, 2.25F, 0, 0.68F), glm::vec4(-0.72F, 1.65F, 0.2F, 0.52F),
                                glm::vec4(0.75F, 1.72F, 0.05F, 0.55F), glm::vec4(0.05F, 1.6F, -0.65F, 0.5F),
                                glm::vec4(0.12F, 1.62F, 0.62F, 0.42F)};
    // The standard distributions differ between libraries; the engine does not.
    std::mt19937 random(11);
    const auto inBall = [&random] {
        const auto chance = [&random] { return static_cast<float>(random() % 2001) / 1000 - 1; };
        glm::vec3 point(1);
        while (glm::length(point) > 1 || glm::length(point) < 0.5F) {
            point = glm::vec3{chance(), chance(), chance()};
        }
        return point;
    };
    ShapeBuilder shape;
    addBranch(shape, {0, 0, 0}, {0.03F, 1.05F, 0}, {0.17F, 0.11F});
    for (const glm::vec4& clump : Clumps) {
        addBranch(shape, {0.03F, 0.9F, 0}, clump, {0.085F, 0.03F});
        for (int leaf = 0; leaf < static_cast<int>(LeavesToAnArea * clump.w * clump.w); ++leaf) {
            const glm::vec3 middle = glm::vec3(clump) + inBall() * clump.w;
            const glm::vec3 along = glm::normalize(inBall()) * 0.15F;
            const glm::vec3 across = unitOr(glm::cross(along, inBall()), AnyNormal) * 0.09F;
            shape.addFace({middle - along, middle + across, middle + along, middle - across}, 1);
        }
    }
    Scene scene;
    // Recipes name these, so they are not translated.
    scene.materials = {mattePaint("Bark", 0x855a3c), mattePaint("Leaves", 0x7cc24e)};
    scene.add(Text::tr("Tree"), shape.finish());
    return scene;
}

void addBevelledBox(ShapeBuilder& shape, const glm::vec3& centre, const glm::vec3& half, float bevel, Index material) {
    // Each corner of the box has a point on each of its three sides.
    const auto pointOn = [&](const glm::vec3& signs, int side) {
        glm::vec3 offset = half - bevel;
        offset[side] = half[side];
        return centre + signs * offset;
    };
    const auto addOutward = [&](std::vector<glm::vec3> corners) {
        if (glm::dot(glm::cross(corners[1] - corners[0], corners[2] - corners[0]), corners[0] - centre) < 0) {
            std::ranges::reverse(corners);
        }
        shape.addFace(corners, material);
    };
    for (int axis = 0; axis < 3; ++axis) {
        const int next = (axis + 1) % 3;
        const int last = (axis + 2) % 3;
        const auto signs = [&](float along, const glm::vec2& others) {
            glm::vec3 all(along);
            all[next] = others.x;
            all[last] = others.y;
            return all;
        };
        constexpr std::array Round{glm::vec2(1, 1), glm::vec2(-1, 1), glm::vec2(-1, -1), glm::vec2(1, -1)};
        for (const float end : {-1.0F, 1.0F}) {
            std::vector<glm::vec3> side;
            std::ranges::transform(Round, std::back_inserter(side),
                                   [&](const glm::vec2& others) { return pointOn(signs(end, others), axis); });
            addOutward(side);
        }
        for (const glm::vec2& others : Round) {
            addOutward({pointOn(signs(-1, others), next), pointOn(signs(1, others), next),
                        pointOn(signs(1, others), last), pointOn(signs(-1, others), last)});
        }
    }
    for (int corner = 0; corner < 8; ++corner) {
        const glm::vec3 signs = FloatBox{glm::vec3(-1), glm::vec3(1)}.corner(corner);
        addOutward({pointOn(signs, 0), pointOn(signs, 1), pointOn(signs, 2)});
    }
}

Scene makeCrate() {
    constexpr float Beam = 0.14F;
    constexpr float Plank = (1 - 2 * Beam) / 3;
    ShapeBuilder shape;
    for (const float level : {-2 * Plank, 0.0F, 2 * Plank}) {
        addBevelledBox(shape, {0, level, 0}, {0.88F, Plank, 0.88F}, 0.03F, 0);
        addBevelledBox(shape, {level, 0, 0}, {Plank, 0.88F, 0.8F}, 0.03F, 0);
    }
    for (int axis = 0; axis < 3; ++axis) {
        for (int edge = 0; edge < 4; ++edge) {
            glm::vec3 centre(0);
            centre[(axis + 1) % 3] = edge % 2 == 0 ? 0.84F : -0.84F;
            centre[(axis + 2) % 3] = edge < 2 ? 0.84F : -0.84F;
            glm::vec3 half(Beam);
            half[axis] = 0.8F;
            addBevelledBox(shape, centre, half, 0.035F, 1);
        }
    }
    for (int corner = 0; corner < 8; ++corner) {
        addBevelledBox(shape, FloatBox{glm::vec3(-0.82F), glm::vec3(0.82F)}.corner(corner), glm::vec3(0.2F), 0.05F, 2);
    }
    Scene scene;
    scene.materials = {mattePaint("Planks", 0xd9a05e, 0.2F, 24), mattePaint("Beams", 0xa86c3a, 0.25F, 24),
                       mattePaint("Iron", 0x7d8596, 0.6F, 40)};
    scene.add(Text::tr("Crate"), shape.finish());
    return scene;
}

/// The skin, along a unit vector from the middle of the head. The face looks along +Z.
glm::vec3 onHead(const glm::vec3& way) {
    const auto bump = [&](float x, float y, float width, float height) {
        const glm::vec2 away((std::abs(way.x) - x) / width, (way.y - y) / height);
        return way.z > 0 ? std::exp(-glm::dot(away, away)) : 0;
    };
    const float nose = 0.1F * bump(0, -0.2F, 0.11F, 0.16F);
    const float sockets = -0.07F * bump(0.36F, 0, 0.2F, 0.14F);
    const float brow = 0.035F * bump(0.3F, 0.26F, 0.3F, 0.1F);
    const float cheeks = 0.06F * bump(0.52F, -0.28F, 0.2F, 0.15F) - 0.04F * bump(0.36F, -0.56F, 0.16F, 0.16F);
    const float chin = 0.05F * bump(0, -0.76F, 0.3F, 0.16F);
    const float jaw = 1 - 0.08F * glm::smoothstep(0.1F, 1.0F, -way.y);
    return way * glm::vec3(0.86F * jaw, 1, 0.9F) * (1 + nose + sockets + brow + cheeks + chin);
}

Scene makeHead() {
    enum HeadPart : Index { Skin, Hair, Eyes, Nose, Mouth };
    ShapeBuilder shape;
    shape.addBlob(28, onHead, Skin);
    const auto addOval = [&](const glm::vec3& centre, const glm::vec3& radii, Index material) {
        shape.addBlob(
            8, [&](const glm::vec3& way) { return centre + way * radii; }, material);
    };
    const auto onFace = [](float x, float y) { return onHead({x, y, std::sqrt(1 - x * x - y * y)}); };
    for (const float side : {-1.0F, 1.0F}) {
        addOval({0.84F * side, -0.1F, -0.02F}, {0.11F, 0.2F, 0.13F}, Skin);
        addOval(onFace(0.36F * side, -0.02F), {0.075F, 0.12F, 0.045F}, Eyes);
        addOval(onFace(0.37F * side, 0.24F), {0.12F, 0.03F, 0.045F}, Hair);
    }
    addOval(onFace(0, -0.24F) - glm::vec3(0, 0, 0.03F), {0.095F, 0.08F, 0.09F}, Nose);
    addOval(onFace(0, -0.5F) - glm::vec3(0, 0, 0.02F), {0.13F, 0.03F, 0.045F}, Mouth);
    // The hair is a larger skull, tipped back. Below one of its rings it sinks under the skin.
    const auto onHair = [](const glm::vec3& way) {
        const glm::vec3 tipped = glm::angleAxis(-0.62F, glm::vec3(1, 0, 0)) * way;
        return tipped * glm::vec3(0.86F, 1, 0.9F) * (way.y > -0.1F ? 1.09F : 0.7F);
    };
    shape.addBlob(22, onHair, Hair);
    Scene scene;
    scene.materials = {mattePaint("Skin", 0xf6c6a4), mattePaint("Hair", 0x7a4630), mattePaint("Eyes", 0x2a2434),
                       mattePaint("Nose", 0xf0ac8c), mattePaint("Mouth", 0xb85a54)};
    scene.add(Text::tr("Head"), shape.finish());
    return scene;
}

} // namespace

std::optional<Scene> practiceShapeNamed(const QString& name) {
    for (const auto& [own, make] :
         {std::pair("tree", &makeTree), std::pair("crate", &makeCrate), std::pair("head", &makeHead)}) {
        if (name == own) {
            return make();
        }
    }
    return std::nullopt;
}

} // namespace facetry
