#pragma once

#include "geometry/math/transform.h"
#include "scene/animation/rig.h"
#include "scene/look/look.h"
#include "scene/look/view_state.h"
#include "scene/model/export_settings.h"
#include "scene/model/scene_mesh.h"
#include "scene/reload/source.h"

namespace facetry {

// Each `kept` is the JSON that a glTF file gave an object, less what the object's other members hold.

constexpr QStringView VisibilityPath = u"extensions/KHR_node_visibility/visible";

struct Node {
    QString name;
    Index parent = NoIndex; ///< Nodes keep their file's order, so a parent may come after its child.
    Index mesh = NoIndex;
    Transform transform; ///< Doubles, so that a far origin can stand here while the mesh keeps floats.
    bool visible = true;
    Index skin = NoIndex;
    Index rank = NoIndex;                 ///< Its place among its siblings, if that is not the order of the nodes.
    std::vector<double> morphWeights;     ///< Replace the mesh's.
    std::map<QString, Numbers> instances; ///< By the attribute names of EXT_mesh_gpu_instancing.
    QJsonObject kept;
    Lineage lineage;

    bool operator==(const Node&) const = default;

    /// Whether neither the user nor its glTF file hides it. Only the user's choice takes it out of a glTF export.
    bool isShown() const;
    /// Where it places its mesh, in its own space.
    std::vector<glm::dmat4> instanceTransforms() const;
};

/// One of the sets of nodes that a file offers to show. glTF calls it a scene.
struct Stage {
    QString name;
    std::vector<Index> roots;
    QJsonObject kept;

    bool operator==(const Stage&) const = default;
};

struct KeptView {
    QJsonObject json;
    QByteArray bytes;

    bool operator==(const KeptView&) const = default;
};

/// The parts of a glTF file that are only carried to the export. Other JSON refers to them by their places.
struct Kept {
    QJsonObject root;
    bool namesNoStage = false; ///< The file has no default scene.
    std::vector<QJsonObject> cameras;
    std::vector<QJsonObject> lights;
    std::vector<QJsonObject> variants;
    std::vector<QJsonObject> textures;
    std::vector<QJsonObject> samplers;
    std::vector<ImagePtr> images;
    /// Data that only an unknown extension can be using, by its place in the file.
    std::map<Index, QJsonObject> accessors;
    std::map<Index, KeptView> views;

    bool operator==(const Kept&) const = default;
};

/// What a file held that the scene does not, so that export can say that it is left out.
struct LeftOut {
    bool animation = false;
    bool skinning = false;
    bool morphTargets = false;
    bool cameras = false;
    bool otherMaps = false;
    QStringList clips;       ///< Those that an edit left with nothing to move.
    QStringList imported;    ///< glTF's names for parts of an imported file that could not be merged.
    bool renumbered = false; ///< An unknown extension may then refer to the wrong things.

    bool operator==(const LeftOut&) const = default;
};

/// A mesh where a node puts it.
struct Placement {
    Index node = 0;
    Index mesh = 0;
    glm::dmat4 world{1};
    GeometryPtr geometry;                        ///< The mesh's own, or what its skin and morph targets make of it.
    std::shared_ptr<const Deformation> deferred; ///< With Deforming::Later: what is still to be done to that.

    bool operator==(const Placement&) const = default;
    /// In the mesh's own space.
    Box bounds() const { return deferred ? geometry->rigBounds().in(*deferred) : geometry->bounds(); }
};

enum class Deforming { Now, Later };

enum class Include { Visible, All };

/// Everything that a file said. A plain value, cheap to copy: geometry, images, curves and paint are shared.
struct Scene {
    std::vector<Node> nodes;
    std::vector<SceneMesh> meshes;
    std::vector<Material> materials;
    std::vector<Skin> skins;
    std::vector<Clip> clips;
    std::vector<Stage> stages; ///< With none, every node is on show.
    Index stage = 0;
    std::vector<Light> fileLights; ///< Offered to the user; the look's lights are the ones that shine.
    Kept kept;
    LeftOut leftOut;

    bool operator==(const Scene&) const = default;

    /// Adds a node, and puts it on the stage if it is a root. Returns its index.
    Index add(Node node);
    /// Adds a mesh and a node that places it. Returns the node.
    Index add(const QString& name, Mesh mesh, const glm::dmat4& transform = glm::dmat4(1), Index parent = NoIndex);
    /// Adds what another scene has on its stage, under one new node if it has several roots. Returns its root.
    Index append(Scene other, const QString& name);
    /// Removes the marked nodes, their children, and what only they used. A joint that a remaining mesh needs
    /// stays as an empty node.
    void removeNodes(std::vector<bool> marked);
    /// Takes the meshes from the marked nodes, and removes what only those used.
    void removeMeshes(const std::vector<bool>& marked);

    /// Those of a node that has a mesh: its own, or else the mesh's.
    const std::vector<double>& morphWeightsAt(const Node& node) const {
        return node.morphWeights.empty() ? meshes[node.mesh].morphWeights : node.morphWeights;
    }
    /// The node that a node of an earlier state of this scene has become, or NoIndex.
    Index counterpartOf(const Scene& earlier, Index node) const;
    /// Hides all but some nodes, their parents and what is under them.
    void isolate(std::span<const Index> roots);

    /// Every node after its parent. Those in a cycle are left out.
    std::vector<Index> parentsFirst() const;
    /// Per node, and in the last entry the roots.
    std::vector<std::vector<Index>> children() const;
    std::vector<glm::dmat4> worldTransforms() const;
    /// Per node: the result of `passDown(value of the parent, node)`, with `top` above the roots.
    template <typename T, typename PassDown> std::vector<T> inherited(const T& top, const PassDown& passDown) const {
        std::vector<T> values(nodes.size(), top);
        for (const Index node : parentsFirst()) {
            const Index parent = nodes[node].parent;
            values[node] = passDown(parent == NoIndex ? top : T(values[parent]), node);
        }
        return values;
    }
    std::vector<bool> stagedNodes() const;
    /// Per node: whether it is on the stage, and it and all its parents are visible.
    std::vector<bool> shownNodes() const;
    /// Per node: whether it is `root` or lies under it.
    std::vector<bool> subtree(Index root) const;
    /// The same for any of several roots. With none, every node is inside.
    std::vector<bool> subtrees(std::span<const Index> roots) const;
    /// Of the stage.
    std::vector<Placement> placements(Include include = Include::Visible, Deforming deforming = Deforming::Now) const;
    std::vector<Placement> placementsUnder(std::span<const Index> roots) const;
};

/// What a document holds: the asset, which is the scene and its source, the view, and the export settings.
struct Project {
    Scene scene;
    Look look;
    Source source;
    ViewState view;
    std::optional<ExportSettings> exporting; ///< Without them, the look says what is baked.

    bool operator==(const Project&) const = default;

    Baking baking() const { return exporting ? exporting->baking : Baking::of(look); }
};

} // namespace facetry
