#include "scene/reload/carry_paint.h"

#include "base/text.h"
#include "scene/reload/node_identity.h"

#include <QLocale>
#include <QSet>

namespace facetry {
namespace {

/// A node with a mesh, in the mesh's shape at rest.
struct Holder {
    QString id;
    Index mesh = NoIndex; ///< None for paint that was kept.
    GeometryPtr geometry;
    glm::dmat4 world{1};
    const Paint* paint = nullptr; ///< Instances share it.
};

std::vector<Holder> holdersOf(const Scene& scene) {
    const std::vector<glm::dmat4> world = scene.worldTransforms();
    std::vector<Holder> holders;
    for (Index index = 0; index < scene.nodes.size(); ++index) {
        const Node& node = scene.nodes[index];
        if (node.mesh != NoIndex && !scene.meshes[node.mesh].mesh().triangles.empty()) {
            const SceneMesh& entry = scene.meshes[node.mesh];
            holders.push_back({node.lineage.id, node.mesh, entry.geometry, world[index], &entry.paint});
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
        sum += glm::distance(position, oldMesh.positionAt(nearest.triangle, nearest.barycentrics));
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
    explicit Counterparts(const Project& old) : m_holders(holdersOf(old.scene)) {
        for (const KeptPaint& kept : old.source.keptPaint) {
            m_holders.push_back({kept.node.id, NoIndex, kept.geometry, kept.world, &kept.paint});
        }
        for (const Holder& holder : m_holders) {
            m_byId.insert(holder.id, &holder);
            if (!holder.paint->empty()) {
                m_painted.push_back(&holder);
            }
        }
        sortAlongWidestAxis();
    }

    const std::vector<const Holder*>& painted() const { return m_painted; }

    const Holder* of(const Holder& holder) const {
        const Holder* const same = m_byId.value(holder.id);
        return same != nullptr ? same : lyingAt(holder);
    }

private:
    using Placed = std::pair<Box, const Holder*>;

    void sortAlongWidestAxis() {
        Box all;
        for (const Holder* old : m_painted) {
            m_sorted.emplace_back(transformBox(old->world, old->geometry->bounds()), old);
            all.add(m_sorted.back().first.centre());
        }
        const glm::dvec3 size = all.size();
        m_axis = size.x >= std::max(size.y, size.z) ? 0 : 1 + static_cast<int>(size.z > size.y);
        std::ranges::sort(m_sorted, {}, [this](const Placed& old) { return old.first.min[m_axis]; });
        for (const auto& [box, old] : m_sorted) {
            m_longest = std::max(m_longest, box.size()[m_axis]);
        }
    }

    /// The painted ones whose bounds come close to a mesh's middle, in their own order.
    std::vector<const Holder*> around(const Holder& holder) const {
        const Box own = transformBox(holder.world, holder.geometry->bounds());
        const glm::dvec3 centre = own.centre();
        const auto from = [this](double place) {
            return std::ranges::lower_bound(m_sorted, place, {},
                                            [this](const Placed& old) { return old.first.min[m_axis]; });
        };
        std::vector<const Holder*> found;
        for (const auto& [box, old] :
             std::span(from(centre[m_axis] - own.diagonal() - m_longest), from(centre[m_axis] + own.diagonal()))) {
            if (glm::distance(centre, glm::clamp(centre, box.min, box.max)) <= own.diagonal()) {
                found.push_back(old);
            }
        }
        std::ranges::sort(found);
        return found;
    }

    /// Finds an object that was renamed, or the one that it was cut from.
    const Holder* lyingAt(const Holder& holder) const {
        double least = 0.02;
        const Holder* best = nullptr;
        for (const Holder* old : around(holder)) {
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
    std::vector<Placed> m_sorted;
    int m_axis = 0;
    double m_longest = 0;
};

KeptPaint keptPaintOf(const Holder& holder, const NodeSignature& node) {
    const Mesh& whole = holder.geometry->mesh();
    const GeometryPtr bare = freeze({.positions = whole.positions,
                                     .triangles = whole.triangles,
                                     .parts = {{Primitive::Triangles, 0, countOf(whole.triangles)}},
                                     .corners = whole.corners,
                                     .cornerStarts = whole.cornerStarts});
    return {node, holder.world, bare, paintByCorners(*holder.geometry, *holder.paint, *bare)};
}

/// A name that is missing or shared does not tell the mesh, so its size and place are added.
QString lostTitle(const NodeSignature& node, const Project& old, Index mesh) {
    if (!node.name.isEmpty() && std::ranges::count(old.source.signatures, node.name, &NodeSignature::name) == 1) {
        return node.name;
    }
    const QString name = node.name.isEmpty() ? old.scene.meshes[mesh].name : node.name;
    const auto number = [](double value) { return QLocale().toString(std::round(value * 1000) / 1000 + 0.0); };
    return Text::tr("%1 (%2 triangles, at X %3 Y %4 Z %5)")
        .arg(name.isEmpty() ? Text::tr("Unnamed") : name, QLocale().toString(node.triangles), number(node.centre.x),
             number(node.centre.y), number(node.centre.z));
}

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
        result << Text::tr("These painted meshes are no longer in the model. Their paint is kept until they return: %1")
                      .arg(lost.join(", "));
    }
    return result;
}

CarriedPaint carryPaint(Project& project, const Project& old, Progress& progress) {
    const Counterparts counterparts(old);
    CarriedPaint result;
    std::vector<bool> done(project.scene.meshes.size());
    QSet<const Paint*> placed;
    for (const Holder& holder : holdersOf(project.scene)) {
        progress.check();
        const Holder* const before = counterparts.of(holder);
        if (before == nullptr) {
            continue;
        }
        placed << before->paint;
        if (!before->paint->empty() && !done[holder.mesh]) {
            done[holder.mesh] = true;
            project.scene.meshes[holder.mesh].paint = paintByPosition(
                *before->geometry, *before->paint, *holder.geometry, toOldSpace(holder, *before), result.corners);
        }
    }
    std::ranges::copy_if(old.source.keptPaint, std::back_inserter(project.source.keptPaint),
                         [&](const KeptPaint& kept) { return !placed.contains(&kept.paint); });
    for (const Holder* holder : counterparts.painted()) {
        if (holder->mesh == NoIndex || placed.contains(holder->paint)) {
            continue;
        }
        placed << holder->paint;
        if (const auto node = std::ranges::find(old.source.signatures, holder->id, &NodeSignature::id);
            node != old.source.signatures.end()) {
            project.source.keptPaint.push_back(keptPaintOf(*holder, *node));
            result.lost << lostTitle(*node, old, holder->mesh);
        }
    }
    return result;
}

CarriedPaint borrowPaint(Project& project, Project painted, const QString& paintedFileName, Progress& progress) {
    Project renamed = project;
    renamed.source.keptPaint.clear();
    completeSignatures(renamed, {});
    completeSignatures(painted, paintedFileName);
    identifyNodes(renamed, painted.source);
    CarriedPaint result = carryPaint(renamed, painted, progress);
    project.scene.meshes = std::move(renamed.scene.meshes);
    for (KeptPaint& kept : renamed.source.keptPaint) {
        // The other document's id may mean another node here.
        kept.node.id.prepend("borrowed-");
        project.source.keptPaint.push_back(std::move(kept));
    }
    return result;
}

} // namespace facetry
