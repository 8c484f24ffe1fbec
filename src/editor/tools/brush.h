#pragma once

#include "editor/tools/brush_settings.h"
#include "editor/tools/mirror.h"
#include "editor/tools/picker.h"

#include <map>

namespace facetry {

struct Touch {
    const Target* target;
    Index point;
    Index slot; ///< A small number that this Brush has given the point, whichever mesh it is of.
    float influence;
    unsigned
        images; ///< Bit n for each mirror image n that reaches it with that influence. Image 0 is the brush itself.
};

struct Footprint {
    Hit hit;
    double radius = 0;          ///< In the world.
    std::vector<Touch> touches; ///< Each point of a mesh once, however many instances and mirrors reach it.
    /// The faces that it takes whole, mirror images included. The round brush takes one that is too large for it.
    std::vector<Hit> faces;
    /// By mirror image: what takes the unposed meshes under it to those under the cursor.
    std::map<Index, glm::dmat4> fromImage;

    /// Of a shown mesh for image 0, and otherwise of an unposed one.
    ToolFrame frameOf(const Target& target, Index image) const;
};

/// Works out which points a dab reaches. It remembers which are hidden, so it serves one camera and one scene.
class Brush {
public:
    /// It reaches only what lies under the `selected` nodes, if there are any. Without `mirrors`, it finds the planes
    /// itself.
    Brush(const Scene& scene, const Screen& screen, BrushSettings settings, std::span<const Index> selected = {},
          MirrorsPtr mirrors = nullptr);

    const Picker& picker() const { return m_picker; }
    size_t slotCount() const { return m_slots.size(); }
    /// Nothing where the place is off the model.
    std::optional<Footprint> footprintAt(const QPointF& place);
    /// How one of its images sees the mesh of a touch.
    ToolFrame frameOf(const Footprint& footprint, const Touch& touch, Index image) const;

private:
    /// A mesh that a sphere can reach. A mirror image reaches it as it was modelled, whatever the pose.
    struct Surface {
        const Target* shape;
        const Target* shown;
    };
    /// One of the spheres of a dab: the one under the cursor, or a mirror image of it.
    struct Sphere {
        glm::dvec3 centre;
        glm::dvec4 eye; ///< A position, or with w = 0 a direction.
        std::optional<Hit> hit;
        std::vector<Surface> surfaces;
        int mirror = 0; ///< A bit for each axis.
        /// On a pose, an image's point is visible if its twin is. This takes it back, and the eye is then the real one.
        std::optional<glm::dmat4> toTwin;
        std::vector<const Target*> twins;
        glm::dmat4 toImage{1};
    };
    struct Slot {
        Index lastDab = 0;
        Index touch = 0;
        Index testedFor = 0; ///< The number of the target and mirror for which `visible` was worked out.
        bool visible = false;
    };
    using Run = std::span<const Bvh::Site>;
    /// The first slot of each page of points. Pages keep the cost of a stroke apart from the size of the mesh.
    using SlotTable = std::vector<Index>;
    static constexpr Index SlotPage = 16;

    void pairTargets();
    Sphere mirrored(const Hit& hit, const glm::dvec4& eye, int axes, double radius);
    void reachSphere(const Sphere& sphere, Footprint& footprint);
    void reachPoints(const Sphere& sphere, Footprint& footprint);
    void reachSurface(const Sphere& sphere, const Surface& surface, Footprint& footprint);
    static bool touchesCorner(const Hit& hit, const Footprint& footprint);
    /// The part of the run round one of its sites that covers only a few pixels.
    Run smallRunAt(const Bvh::Site& site, Run run, const Target& target, double radius) const;
    void testUntested(const Sphere& sphere, const Target& target, double radius);
    /// Calls `note(site, whether it is visible)` for each.
    template <typename Note>
    void testRun(const Sphere& sphere, const Target& target, Run run, double radius, const Note& note) const;
    bool canSee(const Sphere& sphere, const Target& target, const Bvh::Site& site, double radius) const;
    bool canSeeTwin(const Sphere& sphere, const glm::dvec3& twinPlace, double radius) const;
    SlotTable& slotsOf(const Target& target);
    Index slotOf(SlotTable& table, Index point);
    void touch(Footprint& footprint, const Touch& touch);

    Picker m_picker;
    Screen m_screen;
    BrushSettings m_settings;
    std::vector<bool> m_paintable; ///< By node.
    MirrorsPtr m_mirrors;
    std::map<const Target*, const Target*> m_counterparts; ///< From each shown target to its unposed one, and back.
    std::map<Index, SlotTable> m_slotOfPoint;
    std::vector<Slot> m_slots;
    std::vector<const Target*> m_occluders;
    std::vector<Touch> m_inReach; ///< On one surface, hidden or not. It is kept for its memory, like the next.
    std::vector<Run> m_untested;
    size_t m_mostTouches = 0;
    Index m_dab = 0;
};

} // namespace facetry
