#include "scene/carry_paint.h"

#include "scene/text.h"
#include "scene/user_edits.h"

#include <QLocale>

namespace facetry {
namespace {

/// A node with a mesh, in the mesh's shape at rest.
struct Holder {
    QString id;
    QString name;
    Index mesh = 0;
    const Geometry* geometry = nullptr;
    glm::dmat4 world{1};
};

std::vector<Holder> holdersOf(const Scene& scene) {
    const QStringList paths = pathIds(scene, {});
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::vector<Holder> holders;
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        const Node& node = scene.nodes[index];
        if (node.mesh != NoIndex && !scene.meshes[node.mesh].mesh().triangles.empty()) {
            holders.push_back({node.lineage.id.isEmpty() ? paths[index] : node.lineage.id, node.name, node.mesh,
                               scene.meshes[node.mesh].geometry.get(), world[index]});
        }
    }
    return holders;
}

glm::dmat4 throughWorld(const Holder& holder, const Holder& old) {
    const glm::dmat4 matrix = glm::inverse(old.world) * holder.world;
    return isFinite(matrix) ? matrix : glm::dmat4(1);
}

/// The mean distance from the old surface, as a share of the mesh's size.
double misfit(const Holder& holder, const Holder& old, const glm::dmat4& toOld) {
    constexpr Index Samples = 24;
    const Mesh& mesh = holder.geometry->mesh();
    const Mesh& oldMesh = old.geometry->mesh();
    double sum = 0;
    for (size_t sample = 0; sample < Samples; ++sample) {
        const glm::dvec3 position =
            transformPoint(toOld, mesh.positions[mesh.triangles[sample * mesh.triangles.size() / Samples]]);
        const SurfacePoint nearest = old.geometry->bvh().nearest(oldMesh, position, glm::dvec3(0));
        const auto vertex = oldMesh.triangle(nearest.triangle);
        const glm::dmat3 corners(oldMesh.positions[vertex[0]], oldMesh.positions[vertex[1]],
                                 oldMesh.positions[vertex[2]]);
        sum += glm::distance(position, corners * nearest.shares);
    }
    return sum / Samples / std::max(transformBox(toOld, holder.geometry->bounds()).diagonal(), 1e-30);
}

/// An object that was moved keeps its own coordinates. One whose transform was applied keeps those of the world.
glm::dmat4 toOldSpace(const Holder& holder, const Holder& old) {
    const glm::dmat4 same(1);
    const glm::dmat4 world = throughWorld(holder, old);
    return holder.world != old.world && misfit(holder, old, world) < misfit(holder, old, same) ? world : same;
}

class Counterparts {
public:
    explicit Counterparts(const Scene& old) : m_holders(holdersOf(old)) {
        for (const Holder& holder : m_holders) {
            m_byId.insert(holder.id, &holder);
            m_byName.insert(holder.name, &holder);
            if (!old.meshes[holder.mesh].paint.empty()) {
                m_painted.push_back(&holder);
            }
        }
    }

    const Holder* of(const Holder& holder) const {
        if (const Holder* const same = m_byId.value(holder.id)) {
            return same;
        }
        return !holder.name.isEmpty() && m_byName.count(holder.name) == 1 ? m_byName.value(holder.name)
                                                                          : lyingAt(holder);
    }

private:
    /// Finds an object that was renamed, or the one that it was cut from.
    const Holder* lyingAt(const Holder& holder) const {
        double least = 0.02;
        const Holder* best = nullptr;
        for (const Holder* old : m_painted) {
            const glm::dmat4 toOld = throughWorld(holder, *old);
            const Box box = transformBox(toOld, holder.geometry->bounds());
            const Box& oldBox = old->geometry->bounds();
            if (glm::distance(box.centre(), glm::clamp(box.centre(), oldBox.min, oldBox.max)) > box.diagonal() / 2) {
                continue;
            }
            if (const double distance = misfit(holder, *old, toOld); distance < least) {
                least = distance;
                best = old;
            }
        }
        return best;
    }

    std::vector<Holder> m_holders;
    std::vector<const Holder*> m_painted;
    QHash<QString, const Holder*> m_byId;
    QMultiHash<QString, const Holder*> m_byName;
};

} // namespace

QStringList CarriedPaint::warnings() const {
    QStringList result;
    if (corners.approximate > 0) {
        const double share =
            static_cast<double>(corners.approximate) / static_cast<double>(corners.exact + corners.approximate);
        result << Text::tr(
                      "%1% of the corners are new or have moved. Their paint is approximated from the nearest surface.")
                      .arg(QLocale().toString(std::ceil(share * 1000) / 10));
    }
    if (!lost.isEmpty()) {
        result << Text::tr("These painted meshes are no longer in the model: %1").arg(lost.join(", "));
    }
    return result;
}

CarriedPaint carryPaint(Scene& scene, const Scene& old, Progress& progress) {
    const Counterparts counterparts(old);
    CarriedPaint result;
    std::vector<bool> done(scene.meshes.size());
    std::vector<bool> found(old.meshes.size());
    for (const Holder& holder : holdersOf(scene)) {
        progress.check();
        const Holder* const before = counterparts.of(holder);
        if (before == nullptr) {
            continue;
        }
        found[before->mesh] = true;
        if (const Paint& paint = old.meshes[before->mesh].paint; !paint.empty() && !done[holder.mesh]) {
            done[holder.mesh] = true;
            scene.meshes[holder.mesh].paint = paintByPosition(*before->geometry, paint, *holder.geometry,
                                                              toOldSpace(holder, *before), result.corners);
        }
    }
    for (size_t mesh = 0; mesh < old.meshes.size(); ++mesh) {
        if (!found[mesh] && !old.meshes[mesh].paint.empty()) {
            result.lost << old.meshes[mesh].name;
        }
    }
    return result;
}

} // namespace facetry
