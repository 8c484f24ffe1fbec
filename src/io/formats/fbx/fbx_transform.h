#pragma once

#include "geometry/math/transform.h"
#include "io/formats/fbx/fbx_objects.h"

namespace facetry {

/// What animation can change of a model. Rotation is in degrees.
struct FbxMotion {
    glm::dvec3 translation{0};
    glm::dvec3 rotation{0};
    glm::dvec3 scaling{1};
};

inline constexpr std::array FbxMotionProperties{std::pair("Lcl Translation", &FbxMotion::translation),
                                                std::pair("Lcl Rotation", &FbxMotion::rotation),
                                                std::pair("Lcl Scaling", &FbxMotion::scaling)};

/// How a model takes its parent's scale. In the order of FBX's numbers.
enum class Inheritance { AlongOwnAxes, Normal, NotFromParent };

/// Ends the name of a node that only takes its parent's scale away.
constexpr auto UnscalerSuffix = " unscaled";

/// A model's transform chain: offsets, pivots, and rotations before and after its own.
class FbxTransform {
public:
    explicit FbxTransform(const FbxProperties& values);

    FbxMotion rest;
    Inheritance inheritance = Inheritance::Normal;
    glm::dmat4 geometric{1}; ///< Moves the mesh, but not the children.

    /// The whole chain is one translation, rotation and scale.
    Trs local(const FbxMotion& motion) const;

private:
    glm::dvec3 m_rotationOffset;
    glm::dvec3 m_rotationPivot;
    glm::dvec3 m_scalingOffset;
    glm::dvec3 m_scalingPivot;
    glm::dquat m_before{1, 0, 0, 0};
    glm::dquat m_after{1, 0, 0, 0};
    size_t m_order = 0;
};

/// From the file's axes and unit to metres with Y up.
glm::dmat4 toMetresYUp(const FbxProperties& settings);

} // namespace facetry
