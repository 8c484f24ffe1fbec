#include "geometry/spatial/ray_scene.h"

#include "base/errors.h"
#include "geometry/math/transform.h"
#include "geometry/spatial/embree.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

template <typename T> using EmbreeHandle = std::unique_ptr<std::remove_pointer_t<T>, void (*)(T)>;

/// What Embree hands to the filter of hits.
struct FilterContext {
    embree::Context base;
    const RayScene::Body* bodies;
};

Index bodyOf(const RTCHit& hit) {
    return hit.instID[0] != RTC_INVALID_GEOMETRY_ID ? hit.instID[0] : hit.geomID;
}

void passThroughHoles(const RTCFilterFunctionNArguments* arguments) {
    const auto* const context = reinterpret_cast<const FilterContext*>(arguments->context);
    for (unsigned ray = 0; ray < arguments->N; ++ray) {
        if (arguments->valid[ray] == 0) {
            continue;
        }
        const RTCHit hit = rtcGetHitFromHitN(arguments->hit, arguments->N, ray);
        const auto& stops = context->bodies[bodyOf(hit)].stops;
        if (stops && !stops({hit.primID, {1 - hit.u - hit.v, hit.u, hit.v}})) {
            arguments->valid[ray] = 0;
        }
    }
}

} // namespace

/// Holds the bodies in a box of about unit size round the origin, where floats are finest.
class RayScene::Tracer {
public:
    Tracer(std::vector<Body> bodies, const Box& bounds)
        : m_bodies(std::move(bodies)), m_centre(bounds.centre()),
          m_scale(bounds.diagonal() > 0 ? 1 / bounds.diagonal() : 1),
          m_filters(std::ranges::any_of(m_bodies, [](const Body& body) { return body.stops != nullptr; })),
          m_device(rtcNewDevice(nullptr), rtcReleaseDevice), m_scene(newScene()) {
        const glm::dmat4 fromWorld = glm::scale(glm::dmat4(1), glm::dvec3(m_scale)) * translation(-m_centre);
        std::map<const Geometry*, size_t> uses;
        std::ranges::for_each(m_bodies, [&](const Body& body) { ++uses[body.geometry.get()]; });
        for (Index index = 0; index < m_bodies.size(); ++index) {
            const Body& body = m_bodies[index];
            if (uses[body.geometry.get()] > 1 && isFinite(glm::inverse(body.world))) {
                addInstance(*body.geometry, fromWorld * body.world, index);
            } else {
                addTriangles(m_scene.get(), body.geometry->mesh(), fromWorld * body.world, index);
            }
        }
        rtcCommitScene(m_scene.get());
        check();
    }

    bool blocks(const glm::dvec3& origin, const glm::dvec3& direction, double distance) const {
        FilterContext context{{}, m_bodies.data()};
        RTCRay ray = rayOf(origin, direction, distance);
        embree::occlude(m_scene.get(), context.base, filter(), ray);
        return ray.tfar < 0;
    }

    std::optional<Hit> cast(const glm::dvec3& origin, const glm::dvec3& direction, double distance) const {
        FilterContext context{{}, m_bodies.data()};
        RTCRayHit found{rayOf(origin, direction, distance), {}};
        found.hit.geomID = RTC_INVALID_GEOMETRY_ID;
        embree::intersect(m_scene.get(), context.base, filter(), found);
        if (found.hit.geomID == RTC_INVALID_GEOMETRY_ID) {
            return std::nullopt;
        }
        const Body& body = m_bodies[bodyOf(found.hit)];
        const glm::dvec3 front = normalMatrix(body.world) * body.geometry->mesh().areaVector(found.hit.primID);
        return Hit{found.ray.tfar / m_scale, glm::dot(front, direction) > 0};
    }

private:
    void check() const {
        const RTCError error = rtcGetDeviceError(m_device.get());
        if (error == RTC_ERROR_OUT_OF_MEMORY) {
            throw std::bad_alloc();
        }
        if (error != RTC_ERROR_NONE || !m_device) {
            throw Error(Text::tr("Embree cannot cast rays here: error %1.").arg(static_cast<int>(error)));
        }
    }

    EmbreeHandle<RTCScene> newScene() const {
        check();
        EmbreeHandle<RTCScene> scene(rtcNewScene(m_device.get()), rtcReleaseScene);
        rtcSetSceneFlags(scene.get(), m_filters ? embree::FilteredScene : RTC_SCENE_FLAG_NONE);
        return scene;
    }

    void addTriangles(RTCScene scene, const Mesh& mesh, const glm::dmat4& matrix, Index id) const {
        const EmbreeHandle<RTCGeometry> shape(rtcNewGeometry(m_device.get(), RTC_GEOMETRY_TYPE_TRIANGLE),
                                              rtcReleaseGeometry);
        auto* const positions = static_cast<glm::vec3*>(rtcSetNewGeometryBuffer(
            shape.get(), RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(glm::vec3), mesh.vertexCount()));
        auto* const triangles = static_cast<Index*>(rtcSetNewGeometryBuffer(
            shape.get(), RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(Index), mesh.triangleCount()));
        check();
        std::ranges::transform(mesh.positions, positions,
                               [&](const glm::vec3& position) { return glm::vec3(transformPoint(matrix, position)); });
        std::ranges::copy(mesh.triangles, triangles);
        rtcCommitGeometry(shape.get());
        rtcAttachGeometryByID(scene, shape.get(), id);
    }

    void addInstance(const Geometry& geometry, const glm::dmat4& matrix, Index id) {
        const double size = geometry.bounds().diagonal();
        const glm::dmat4 fromUnit =
            glm::scale(translation(geometry.bounds().centre()), glm::dvec3(size > 0 ? size : 1));
        if (!m_shared.contains(&geometry)) {
            RTCScene scene = m_shared.emplace(&geometry, newScene()).first->second.get();
            addTriangles(scene, geometry.mesh(), glm::inverse(fromUnit), 0);
            rtcCommitScene(scene);
        }
        const EmbreeHandle<RTCGeometry> instance(rtcNewGeometry(m_device.get(), RTC_GEOMETRY_TYPE_INSTANCE),
                                                 rtcReleaseGeometry);
        const glm::mat4 place = matrix * fromUnit;
        rtcSetGeometryInstancedScene(instance.get(), m_shared.at(&geometry).get());
        rtcSetGeometryTransform(instance.get(), 0, RTC_FORMAT_FLOAT4X4_COLUMN_MAJOR, &place);
        rtcCommitGeometry(instance.get());
        rtcAttachGeometryByID(m_scene.get(), instance.get(), id);
    }

    RTCFilterFunctionN filter() const { return m_filters ? passThroughHoles : nullptr; }

    RTCRay rayOf(const glm::dvec3& origin, const glm::vec3& direction, double distance) const {
        // No two places in the box are further apart.
        constexpr double Longest = 4;
        const glm::vec3 start = (origin - m_centre) * m_scale;
        const auto end = static_cast<float>(std::min(distance * m_scale, Longest));
        return {start.x, start.y, start.z, 0, direction.x, direction.y, direction.z, 0, end, ~0U, 0, 0};
    }

    std::vector<Body> m_bodies;
    glm::dvec3 m_centre;
    double m_scale;
    bool m_filters;
    EmbreeHandle<RTCDevice> m_device;
    std::map<const Geometry*, EmbreeHandle<RTCScene>> m_shared;
    EmbreeHandle<RTCScene> m_scene;
};

RayScene::RayScene(std::vector<Body> bodies) {
    std::erase_if(bodies, [](const Body& body) { return body.geometry->mesh().triangles.empty(); });
    for (const Body& body : bodies) {
        m_bounds.add(transformBox(body.world, body.geometry->bounds()));
    }
    m_tracer = std::make_unique<Tracer>(std::move(bodies), m_bounds);
}

RayScene::~RayScene() = default;

bool RayScene::blocks(const glm::dvec3& origin, const glm::dvec3& direction, double distance) const {
    return m_tracer->blocks(origin, direction, distance);
}

std::optional<RayScene::Hit> RayScene::cast(const glm::dvec3& origin, const glm::dvec3& direction,
                                            double distance) const {
    return m_tracer->cast(origin, direction, distance);
}

} // namespace facetry
