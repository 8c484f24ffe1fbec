#include "io/formats/assimp/assimp_rig.h"

#include "base/json_paths.h"
#include "io/formats/assimp/assimp_meshes.h"
#include "io/import/rigs/curve_builder.h"
#include "io/import/rigs/skins.h"

#include <QJsonArray>
#include <glm/gtc/type_ptr.hpp>

#include <set>

namespace facetry {
namespace {

void addNodeChannels(Clip& clip, Index node, const aiNodeAnim& source, double ticksPerSecond) {
    const auto addVectors = [&](std::span<const aiVectorKey> keys, Animated property) {
        CurveBuilder curve(3);
        for (const aiVectorKey& key : keys) {
            curve.add(key.mTime / ticksPerSecond, std::array{key.mValue.x, key.mValue.y, key.mValue.z});
        }
        curve.addTo(clip, node, property);
    };
    addVectors({source.mPositionKeys, source.mNumPositionKeys}, Animated::Translation);
    CurveBuilder rotations(4);
    for (const aiQuatKey& key : std::span(source.mRotationKeys, source.mNumRotationKeys)) {
        const glm::quat turn = glm::normalize(glm::quat(key.mValue.w, key.mValue.x, key.mValue.y, key.mValue.z));
        rotations.add(key.mTime / ticksPerSecond, std::array{turn.x, turn.y, turn.z, turn.w});
    }
    rotations.addTo(clip, node, Animated::Rotation);
    addVectors({source.mScalingKeys, source.mNumScalingKeys}, Animated::Scale);
}

/// Each of Assimp's keys lists only the targets that have a key of their own then.
void addMorphChannel(Clip& clip, Index node, const SceneMesh& entry, const aiMeshMorphAnim& source,
                     double ticksPerSecond) {
    std::vector<CurveBuilder> targets(entry.mesh().morphTargets, CurveBuilder(1));
    std::set<double> times;
    for (const aiMeshMorphKey& key : std::span(source.mKeys, source.mNumKeys)) {
        for (unsigned at = 0; at < key.mNumValuesAndWeights && std::isfinite(key.mTime); ++at) {
            if (key.mValues[at] < targets.size()) {
                targets[key.mValues[at]].add(key.mTime / ticksPerSecond,
                                             std::array{static_cast<float>(key.mWeights[at])});
                times.insert(key.mTime / ticksPerSecond);
            }
        }
    }
    CurveBuilder all(1);
    for (const double time : times) {
        std::vector<float> weights;
        weights.reserve(targets.size());
        for (const CurveBuilder& target : targets) {
            weights.push_back(target.empty() ? 0 : static_cast<float>(target.curve().at(time, false)[0]));
        }
        all.add(time, weights);
    }
    all.addTo(clip, node, Animated::MorphWeights);
}

} // namespace

Index RigCollector::placeOf(const Bone& bone) {
    const auto place = static_cast<Index>(std::ranges::find(m_bones, bone) - m_bones.begin());
    if (place == m_bones.size()) {
        m_bones.push_back(bone);
    }
    return place;
}

void RigCollector::addPart(Mesh& mesh, Index first, const aiMesh& part) {
    if (part.mVertices == nullptr) {
        return;
    }
    for (const aiBone* bone : std::span(part.mBones, part.mNumBones)) {
        const glm::dmat4 inverseBind = toGlm(bone->mOffsetMatrix);
        const Index place = placeOf({nameOf(bone->mName), isFinite(inverseBind) ? inverseBind : glm::dmat4(1)});
        for (const aiVertexWeight& weight : std::span(bone->mWeights, bone->mNumWeights)) {
            if (weight.mVertexId < part.mNumVertices && std::isnormal(weight.mWeight) && weight.mWeight > 0) {
                m_influences.push_back({first + weight.mVertexId, place, weight.mWeight});
            }
        }
    }
    addMorphs(mesh, first, part);
}

void RigCollector::addMorphs(Mesh& mesh, Index first, const aiMesh& part) {
    const bool relative = part.mMethod == aiMorphingMethod_MORPH_RELATIVE;
    for (Index target = 0; target < part.mNumAnimMeshes; ++target) {
        const aiAnimMesh& shape = *part.mAnimMeshes[target];
        if (target == mesh.morphTargets) {
            ++mesh.morphTargets;
            m_morphNames << nameOf(shape.mName);
            // Assimp gives 1 for a weight of zero, and for none.
            m_morphWeights.push_back(std::abs(shape.mWeight) < 1 ? shape.mWeight : 0);
        }
        const auto addOffsets = [&](Meaning meaning, const aiVector3D* moved, const aiVector3D* rest) {
            if (moved == nullptr || rest == nullptr || shape.mNumVertices != part.mNumVertices) {
                return;
            }
            const std::span<glm::vec3> offsets = mesh.edit<glm::vec3>({meaning, 0, target}).subspan(first);
            for (size_t vertex = 0; vertex < offsets.size(); ++vertex) {
                const glm::vec3 offset = toGlm(relative ? moved[vertex] : moved[vertex] - rest[vertex]);
                offsets[vertex] = isFinitePoint(offset) ? offset : glm::vec3(0);
            }
        };
        addOffsets(Meaning::Position, shape.mVertices, part.mVertices);
        addOffsets(Meaning::Normal, shape.mNormals, part.mNormals);
    }
}

void RigCollector::addColladaMorph(Mesh& mesh, Index first, const aiMesh& part, const ColladaMorph& morph) {
    for (size_t shape = 0; shape < morph.offsets.size() && part.mTangents != nullptr; ++shape) {
        const auto target = static_cast<Index>(shape);
        if (target == mesh.morphTargets) {
            ++mesh.morphTargets;
            m_morphNames << morph.names[target];
            m_morphWeights.push_back(morph.weights[shape]);
        }
        const std::span<glm::vec3> offsets = mesh.edit<glm::vec3>({Meaning::Position, 0, target}).subspan(first);
        for (size_t vertex = 0; vertex < offsets.size(); ++vertex) {
            const float position = part.mTangents[vertex].x;
            if (position >= 0 && position < static_cast<float>(morph.offsets[shape].size())) {
                offsets[vertex] = morph.offsets[shape][static_cast<size_t>(position)];
            }
        }
    }
}

void RigCollector::finish(Mesh& mesh) {
    if (m_bones.empty()) {
        return;
    }
    setInfluences(mesh, m_influences, [this] { return placeOf({}); });
    m_influences = {};
}

void RigCollector::describeMorphs(SceneMesh& entry) const {
    entry.morphWeights = m_morphWeights;
    if (!m_morphNames.join(QString()).isEmpty()) {
        setValueAt(entry.kept, u"extras/targetNames", QJsonArray::fromStringList(m_morphNames));
    }
}

void addSkin(Scene& scene, Index node, const std::vector<Bone>& bones, const NodesByName& nodes) {
    std::vector<Binding> bindings;
    for (const Bone& bone : bones) {
        const bool found = !bone.name.isNull() && nodes.contains(bone.name);
        bindings.push_back(found ? Binding{nodes[bone.name], bone.inverseBind} : Binding{node, glm::mat4(1)});
    }
    bindToJoints(scene, node, bindings);
}

void addAssimpClips(Scene& scene, const aiScene& source, const NodesByName& nodes) {
    constexpr double UsualTicks = 25;
    for (const aiAnimation* animation : std::span(source.mAnimations, source.mNumAnimations)) {
        const double ticksPerSecond = animation->mTicksPerSecond > 0 ? animation->mTicksPerSecond : UsualTicks;
        Clip clip{nameOf(animation->mName)};
        for (const aiNodeAnim* channel : std::span(animation->mChannels, animation->mNumChannels)) {
            if (const Index node = nodes.value(nameOf(channel->mNodeName), NoIndex); node != NoIndex) {
                addNodeChannels(clip, node, *channel, ticksPerSecond);
                // glTF animates only a node that has no matrix.
                scene.nodes[node].transform = scene.nodes[node].transform.trs();
            }
        }
        for (const aiMeshMorphAnim* channel :
             std::span(animation->mMorphMeshChannels, animation->mNumMorphMeshChannels)) {
            const Index node = nodes.value(nameOf(channel->mName), NoIndex);
            if (node != NoIndex && scene.nodes[node].mesh != NoIndex) {
                addMorphChannel(clip, node, scene.meshes[scene.nodes[node].mesh], *channel, ticksPerSecond);
            }
        }
        scene.leftOut.animation |= animation->mNumMeshChannels > 0;
        if (!clip.channels.isEmpty()) {
            scene.clips.push_back(clip);
        }
    }
}

} // namespace facetry
