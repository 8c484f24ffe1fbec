#pragma once

#include "editor/brush_settings.h"
#include "editor/picker.h"

#include <map>

namespace facetry {

struct Touch {
    const Target* target;
    Index point;
    Index slot; ///< A small number that this Brush has given the point, whichever mesh it is of.
    float influence;
};

struct Footprint {
    Hit hit;
    double radius = 0;          ///< In the world.
    std::vector<Touch> touches; ///< Each point of a mesh once, however many instances and mirrors reach it.
    /// The faces that it takes whole, mirror images included. The round brush takes one that is too large for it.
    std::vector<Hit> faces;
};

/// Works out which points a dab reaches. It remembers which are hidden, so it serves one camera and one scene.
class Brush {
public:
    /// It reaches only what lies under the `selected` nodes, if there are any.
    Brush(const Scene& scene, const Screen& screen, const BrushSettings& settings,
          std::span<const Index> selected = {});

    const Picker& picker() const { return m_picker; }
    size_t slotCount() const { return m_slots.size(); }
    /// Nothing where the place is off the model.
    std::optional<Footprint> footprintAt(const QPointF& place);

private:
    /// One of the spheres of a dab: the one under the cursor, or a mirror image of it.
    struct Sphere {
        glm::dvec3 centre;
        glm::dvec4 eye; ///< A position, or with w = 0 a direction.
        std::optional<Hit> hit;
        int mirror = 0;
        const Target* only = nullptr; ///< Set for a mirror image within one mesh.
    };
    struct Slot {
        Index lastDab = 0;
        Index touch = 0;
        Index testedFor = 0; ///< Stands for the target and the mirror that `visible` holds for.
        bool visible = false;
    };
    /// The first slot of each page of points. Pages keep the cost of a stroke apart from the size of the mesh.
    using SlotTable = std::vector<Index>;
    static constexpr Index SlotPage = 16;

    Sphere mirrored(const Sphere& sphere, const Ray& ray, int axes, double radius);
    void reachSphere(const Sphere& sphere, Footprint& footprint);
    void reachPoints(const Sphere& sphere, Footprint& footprint);
    void reachTarget(const Sphere& sphere, const Target& target, Footprint& footprint);
    static bool touchesCorner(const Hit& hit, const Footprint& footprint);
    bool isSmall(std::span<const Bvh::Site> run, const Target& target, double radius) const;
    void testVisibility(const Sphere& sphere, const Target& target, std::span<const Bvh::Site> run, Index view,
                        double radius);
    bool canSee(const Sphere& sphere, const Target& target, const Bvh::Site& site, double radius) const;
    SlotTable& slotsOf(const Target& target);
    Index slotOf(SlotTable& table, Index point);
    void touch(Footprint& footprint, const Touch& touch);

    Picker m_picker;
    Screen m_screen;
    BrushSettings m_settings;
    std::vector<bool> m_paintable;    ///< By node.
    std::vector<Index> m_modelOfNode; ///< Its topmost parent.
    std::vector<glm::dmat4> m_world;
    std::map<Index, Box> m_modelBounds;
    std::map<Index, SlotTable> m_slotOfPoint;
    std::vector<Slot> m_slots;
    std::vector<const Target*> m_occluders;
    size_t m_mostTouches = 0;
    Index m_dab = 0;
};

} // namespace facetry
