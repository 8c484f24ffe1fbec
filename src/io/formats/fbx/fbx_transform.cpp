#include "io/formats/fbx/fbx_transform.h"

namespace facetry {
namespace {

/// The axes in the order that they turn, by FBX's numbers.
constexpr std::array<std::array<int, 3>, 6> RotationOrders{
    {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}};

glm::dquat turnOf(const glm::dvec3& degrees, size_t order = 0) {
    glm::dquat turn(1, 0, 0, 0);
    for (const int axis : RotationOrders.at(order)) {
        turn = glm::angleAxis(glm::radians(degrees[axis]), glm::dmat3(1)[axis]) * turn;
    }
    return turn;
}

} // namespace

FbxTransform::FbxTransform(const FbxProperties& values)
    : m_rotationOffset(values.vector("RotationOffset")), m_rotationPivot(values.vector("RotationPivot")),
      m_scalingOffset(values.vector("ScalingOffset")), m_scalingPivot(values.vector("ScalingPivot")) {
    for (const auto& [name, member] : FbxMotionProperties) {
        rest.*member = values.vector(name, rest.*member);
    }
    if (values.number("RotationActive", 1) != 0 && values.number("RotationSpaceForLimitOnly") == 0) {
        const double order = values.number("RotationOrder");
        m_order = order > 0 && order < RotationOrders.size() ? static_cast<size_t>(order) : 0;
        m_before = turnOf(values.vector("PreRotation"));
        m_after = glm::conjugate(turnOf(values.vector("PostRotation")));
    }
    if (const double type = values.number("InheritType", 1); type == 0 || type == 2) {
        inheritance = static_cast<Inheritance>(type);
    }
    geometric = Trs{values.vector("GeometricTranslation"), turnOf(values.vector("GeometricRotation")),
                    values.vector("GeometricScaling", glm::dvec3(1))}
                    .matrix();
}

Trs FbxTransform::local(const FbxMotion& motion) const {
    const glm::dquat rotation = m_before * turnOf(motion.rotation, m_order) * m_after;
    const glm::dvec3 beforeTurning =
        m_scalingOffset + m_scalingPivot - motion.scaling * m_scalingPivot - m_rotationPivot;
    return {motion.translation + m_rotationOffset + m_rotationPivot + rotation * beforeTurning, rotation,
            motion.scaling};
}

glm::dmat4 toMetresYUp(const FbxProperties& settings) {
    glm::dmat3 axes(0);
    int row = 0;
    for (const QByteArray name : {"CoordAxis", "UpAxis", "FrontAxis"}) {
        const auto column = static_cast<int>(std::clamp(settings.number(name, row), 0.0, 2.0));
        axes[column][row++] = settings.number(name + "Sign", 1) < 0 ? -1 : 1;
    }
    if (glm::determinant(axes) == 0) {
        // Only the up axis was given.
        axes = settings.number("UpAxis", 1) == 2 ? zUpToYUp() : glm::dmat3(1);
    }
    const double centimetres = settings.number("UnitScaleFactor", 1);
    return axes * (centimetres > 0 ? centimetres / 100 : 1);
}

} // namespace facetry
