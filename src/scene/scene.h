#pragma once

#include "geometry/geometry.h"
#include "scene/look.h"
#include "scene/weights.h"

namespace facetry {

struct SceneMesh {
    QString name;
    GeometryPtr geometry;
    Weights weights;
    Index materialBase = 0; ///< Added to each part's material, so that joining scenes copies no geometry.

    bool operator==(const SceneMesh&) const = default;
    const Mesh& mesh() const { return geometry->mesh(); }
    Index materialOf(const Part& part) const { return materialBase + part.material; }
    std::vector<float> vertexWeights() const;
    /// The same entry with the derived geometry, and the weights carried over to it.
    SceneMesh replacedBy(DerivedMesh derived) const;
};

struct Node {
    QString name;
    Index parent = NoIndex; ///< Always an earlier node.
    Index mesh = NoIndex;
    glm::dmat4 transform{1}; ///< Doubles, so that a far origin can stand here while the mesh keeps floats.
    bool visible = true;

    bool operator==(const Node&) const = default;
};

/// A mesh where a node puts it.
struct Placement {
    Index node = 0;
    Index mesh = 0;
    glm::dmat4 world{1};
};

enum class Include { Visible, All };

/// What an imported file held that a Scene does not, so that export can say that it is left out.
struct LeftOut {
    bool animation = false;
    bool skinning = false;
    bool morphTargets = false;
    bool cameras = false;
    bool otherMaps = false;

    bool operator==(const LeftOut&) const = default;
};

/// A plain value, cheap to copy: geometry, images and weights are shared.
struct Scene {
    std::vector<Node> nodes;
    std::vector<SceneMesh> meshes;
    std::vector<Material> materials;
    std::vector<Light> fileLights; ///< Offered to the user; the look's lights are the ones that shine.
    LeftOut leftOut;

    bool operator==(const Scene&) const = default;

    /// Adds a mesh and a node that places it. Returns the node.
    Index add(const QString& name, Mesh mesh, const glm::dmat4& transform = glm::dmat4(1), Index parent = NoIndex);
    /// Adds all of another scene, under one new node if it has several roots. Returns its root.
    Index append(const Scene& other, const QString& name);
    /// Removes the marked nodes, their children, and the meshes that no node places any more.
    void removeNodes(std::vector<bool> marked);

    std::vector<glm::dmat4> worldTransforms() const;
    /// Per node: whether it and all its parents are visible.
    std::vector<bool> shownNodes() const;
    /// Per node: whether it is `root` or lies under it.
    std::vector<bool> subtree(Index root) const;
    std::vector<Placement> placements(Include include = Include::Visible) const;
    /// The placements of a node and all under it, or of the whole scene for NoIndex.
    std::vector<Placement> placementsUnder(Index root) const;
};

/// What a file holds, and a window shows.
struct Project {
    Scene scene;
    Look look;

    bool operator==(const Project&) const = default;
};

} // namespace facetry
