#include "render/cache/mesh_cache.h"

#include "base/threads.h"
#include "geometry/simplify/quick_reduction.h"

namespace facetry {

template <typename Work, typename Store> void MeshCache::start(const GeometryPtr& geometry, Work work, Store store) {
    ++m_jobs;
    runInBackground(&m_jobOwner, std::move(work), [this, store, key = Key(geometry)](auto& outcome) {
        --m_jobs;
        if (const auto entry = m_entries.find(key); entry != m_entries.end()) {
            store(entry->second, outcome);
        }
    });
}

const GpuMesh* MeshCache::find(const GeometryPtr& geometry, const StreamSpec& spec, bool wait,
                               std::span<const Index> pointOfVertex) {
    constexpr Index BuiltInAMoment = 100'000;
    Entry& entry = m_entries[geometry];
    if (!entry.layouts.contains(spec)) {
        // After a failure in the background, building here lets the caller report it.
        if (wait || entry.failed || !m_whenReady || geometry->mesh().triangleCount() <= BuiltInAMoment) {
            entry.failed = false;
            auto mesh = std::make_unique<GpuMesh>(m_gl, buildStreams(geometry, spec, pointOfVertex));
            while (mesh->uploadSlice()) {
            }
            entry.layouts[spec].mesh = std::move(mesh);
            // A pose is made anew for each frame.
            m_uploads += geometry->deformation().equals({}, geometry->bounds()) ? 1 : 0;
        } else {
            if (!std::exchange(entry.building, true)) {
                start(
                    geometry, [geometry, spec] { return buildStreams(geometry, spec); },
                    [this, spec, key = Key(geometry)](Entry& waiting, auto& outcome) {
                        waiting.building = !outcome.failed();
                        waiting.failed = outcome.failed();
                        if (!waiting.failed) {
                            m_arrivals.push_back({key, spec, outcome.take()});
                        }
                        m_whenReady();
                    });
            }
            return nullptr;
        }
    }
    Layout& layout = entry.layouts[spec];
    layout.lastUsed = m_frame;
    return layout.mesh.get();
}

bool MeshCache::uploadSlice() {
    if (m_arrivals.empty()) {
        return false;
    }
    ++m_uploads;
    auto& [geometry, spec, streams, mesh] = m_arrivals.front();
    if (!mesh) {
        mesh = std::make_unique<GpuMesh>(m_gl, std::exchange(streams, {}));
    } else if (!mesh->uploadSlice()) {
        Entry& entry = m_entries[geometry];
        entry.layouts[spec] = {std::move(mesh), m_frame};
        entry.building = false;
        m_arrivals.pop_front();
    }
    return true;
}

GpuRig& MeshCache::rig(const GeometryPtr& geometry) {
    std::optional<GpuRig>& rig = m_entries[geometry].rig;
    m_uploads += rig ? 0 : 1;
    return rig ? *rig : rig.emplace(m_gl, geometry->mesh());
}

std::pair<const GpuMesh*, StreamSpec> MeshCache::findLatest(const GeometryPtr& geometry) {
    auto& layouts = m_entries[geometry].layouts;
    if (layouts.empty()) {
        return {};
    }
    auto& [spec, layout] =
        *std::ranges::max_element(layouts, {}, [](const auto& entry) { return entry.second.lastUsed; });
    layout.lastUsed = m_frame;
    return {layout.mesh.get(), spec};
}

LodProxyPtr MeshCache::lodProxy(const GeometryPtr& geometry, size_t triangles) {
    Entry& entry = m_entries[geometry];
    if (triangles > entry.lodProxyTriangles * 2 || triangles < entry.lodProxyTriangles / 2) {
        entry.lodProxyTriangles = triangles;
        const auto build = [geometry, triangles] {
            DerivedMesh rough = roughLikeness(geometry->mesh(), triangles);
            return LodProxy{freeze(std::move(rough.mesh)), gather(geometry->points().ofVertex, rough.sourceVertex)};
        };
        ++m_lodProxyJobs;
        runInBackground(&m_jobOwner, build, [this, key = Key(geometry)](auto& outcome) {
            --m_lodProxyJobs;
            if (const auto waiting = m_entries.find(key); waiting != m_entries.end() && !outcome.failed()) {
                waiting->second.lodProxy = std::make_shared<const LodProxy>(outcome.take());
            }
        });
    }
    return entry.lodProxy && !entry.lodProxy->geometry->mesh().parts.empty() ? entry.lodProxy : nullptr;
}

GpuPaint& MeshCache::paint(const GeometryPtr& geometry) {
    std::optional<GpuPaint>& paint = m_entries[geometry].paint;
    return paint ? *paint : paint.emplace(m_gl);
}

ShownAims& MeshCache::shownAims(const Geometry& rest, const GeometryPtr& shape, std::optional<Faces> facets) {
    return m_entries[shape].shownAims.try_emplace(facets, m_gl, rest, *shape, facets).first->second;
}

void MeshCache::collectGarbage() {
    std::erase_if(m_entries, [](const auto& entry) { return entry.first.expired(); });
    // Layouts that the last frame did not use stay, newest first, so that switching back is instant.
    constexpr size_t IdleBytes = size_t{256} << 20U;
    constexpr size_t LeastCost = size_t{16} << 10U;
    std::vector<Layout*> idle;
    for (auto& [key, entry] : m_entries) {
        for (auto& [spec, layout] : entry.layouts) {
            if (layout.lastUsed < m_frame) {
                idle.push_back(&layout);
            }
        }
    }
    std::ranges::sort(idle, std::greater(), &Layout::lastUsed);
    size_t kept = 0;
    for (Layout* layout : idle) {
        kept += std::max(layout->mesh->byteSize(), LeastCost);
        if (kept > IdleBytes) {
            layout->mesh.reset();
        }
    }
    for (auto& [key, entry] : m_entries) {
        std::erase_if(entry.layouts, [](const auto& layout) { return !layout.second.mesh; });
    }
    ++m_frame;
}

} // namespace facetry
