#pragma once

#include "io/formats/fbx/animation/fbx_takes.h"
#include "io/formats/fbx/fbx_transform.h"
#include "scene/model/scene.h"

namespace facetry {

/// The models of a file as nodes, which inherit as glTF's do. Where a model inherits otherwise, its own transform
/// makes up for that, or under an uneven scale a node above it that takes the scale away.
class FbxHierarchy {
public:
    struct Model {
        const FbxObject* object;
        FbxTransform transform;
        Index parent = NoIndex; ///< A model.
        Index node = NoIndex;
        Index unscaler = NoIndex; ///< A node.
        bool mayBeUneven = false;
    };
    /// A moment of a take, or with none the rest pose.
    struct Moment {
        const FbxTake* take = nullptr;
        double time = 0;
    };

    /// Adds the nodes. `fileName` names a root, if the file needs one.
    FbxHierarchy(const FbxObjects& objects, std::span<const FbxTake> takes, const QString& fileName, Scene& scene);

    /// Each after its parent.
    const std::vector<Model>& models() const { return m_models; }
    /// NoIndex for one that is not in the scene.
    Index nodeOf(const FbxObject* object) const;

    Trs localOf(const Model& model, const Moment& moment) const;
    Trs unscalerOf(const Model& model, const Moment& moment) const;
    /// The places of all that a take may move, in order.
    std::vector<Index> modelsMovedBy(const FbxTake& take) const;
    /// The times at which the two may change course.
    std::vector<double> sampleTimes(const Model& model, const FbxTake& take) const;

private:
    /// For each object, those that scale it.
    using ScalingTakes = QHash<const FbxObject*, QList<const FbxTake*>>;

    void add(const FbxObject& object, Index parent, Index parentNode, size_t depth, const ScalingTakes& takes,
             Scene& scene);
    static bool feelsScale(const Model& model) {
        return model.unscaler != NoIndex || model.transform.inheritance == Inheritance::NotFromParent;
    }
    static FbxMotion motionOf(const Model& model, const Moment& moment);
    /// The scale that the model hands down, along its own axes.
    glm::dvec3 handedScale(Index model, const Moment& moment) const;
    /// The model whose handed scale goes into this one's.
    Index scaleSourceOf(const Model& model) const;

    std::vector<Model> m_models;
    std::vector<Index> m_feelingScale; ///< Those whose own transform depends on a scale above them.
    QHash<const FbxObject*, Index> m_placeOf;
};

} // namespace facetry
