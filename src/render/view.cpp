#include "render/view.h"

#include "geometry/math/transform.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry {

View View::resized(const QSize& pixels) const {
    View result = *this;
    result.size = pixels.expandedTo({1, 1});
    result.pixelRatio *= static_cast<double>(result.size.width()) / size.width();
    return result;
}

Lighting View::lightingOf(const Look& look) const {
    return {look.lighting.ambientColor, look.lighting.ambientIntensity, lightsInWorld(look.lighting, camera)};
}

RenderSpace RenderSpace::seenThrough(const glm::dmat4& fromWorldToClip) const {
    RenderSpace result = *this;
    result.viewProjection = fromWorldToClip * glm::inverse(fromWorld);
    return result;
}

RenderSpace::RenderSpace(const View& view, const Box& bounds, const QRect& tile)
    : scale(std::exp2(-std::round(std::log2(view.camera.distance())))) {
    fromWorld = glm::scale(glm::dmat4(1), glm::dvec3(scale)) * translation(-roundToFloat(view.camera.target));
    Camera camera = view.camera;
    camera.position = transformPoint(fromWorld, camera.position);
    camera.target = transformPoint(fromWorld, camera.target);
    eye = camera.orthographic ? glm::dvec4(camera.axes()[2], 0) : glm::dvec4(camera.position, 1);

    const glm::dvec2 whole(view.size.width(), view.size.height());
    const glm::dvec2 part(tile.width(), tile.height());
    const glm::dvec2 shift = (whole - part - 2.0 * glm::dvec2(tile.x(), tile.y())) / part;
    const glm::dmat4 toTile = glm::scale(translation({shift, 0}), {whole / part, 1});
    viewProjection = toTile * camera.projection(view.aspect(), camera.depthRange(transformBox(fromWorld, bounds))) *
                     glm::inverse(camera.viewToWorld());
}

} // namespace facetry
