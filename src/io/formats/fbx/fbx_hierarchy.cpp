#include "io/formats/fbx/fbx_hierarchy.h"

#include "io/import/scene_checks.h"

namespace facetry {
namespace {

bool isUneven(const glm::dvec3& scale) {
    return glm::distance(scale, glm::dvec3(scale.x)) > 1e-5 * glm::length(scale);
}

glm::dvec3 inverseOrOne(const glm::dvec3& scale) {
    return glm::mix(1.0 / scale, glm::dvec3(1), glm::lessThan(glm::abs(scale), glm::dvec3(1e-12)));
}

} // namespace

FbxHierarchy::FbxHierarchy(const FbxObjects& objects, std::span<const FbxTake> takes, const QString& fileName,
                           Scene& scene) {
    const std::vector<const FbxObject*> tops = objects.root().childrenOf("Model");
    const glm::dmat4 conversion = toMetresYUp(objects.settings());
    const Index root =
        conversion != glm::dmat4(1) || tops.size() != 1 ? scene.add({fileName, NoIndex, NoIndex, conversion}) : NoIndex;
    ScalingTakes scaling;
    for (const FbxTake& take : takes) {
        for (const FbxObject* object : take.objectsWith("Lcl Scaling")) {
            scaling[object] << &take;
        }
    }
    for (const FbxObject* top : tops) {
        add(*top, NoIndex, root, 0, scaling, scene);
    }
}

void FbxHierarchy::add(const FbxObject& object, Index parent, Index parentNode, size_t depth, const ScalingTakes& takes,
                       Scene& scene) {
    if (m_placeOf.contains(&object)) {
        return;
    }
    checkNodeLimits(scene.nodes.size(), depth);
    Model model{&object, FbxTransform(object.properties), parent};
    if (parent == NoIndex) {
        model.transform.inheritance = Inheritance::Normal;
    }
    const Index source = scaleSourceOf(model);
    model.mayBeUneven = isUneven(model.transform.rest.scaling) || (source != NoIndex && m_models[source].mayBeUneven);
    for (const FbxTake* take : takes.value(&object)) {
        std::vector<double> times;
        take->addSampleTimes(times, &object, "Lcl Scaling", false);
        model.mayBeUneven =
            model.mayBeUneven || std::ranges::any_of(times, [&](double time) {
                return isUneven(take->valueOf(&object, "Lcl Scaling", model.transform.rest.scaling, time));
            });
    }
    if (model.transform.inheritance != Inheritance::Normal && m_models[parent].mayBeUneven) {
        model.unscaler = scene.add({object.name + UnscalerSuffix, parentNode, NoIndex, unscalerOf(model, {})});
    }
    model.node =
        scene.add({object.name, model.unscaler != NoIndex ? model.unscaler : parentNode, NoIndex, localOf(model, {})});
    if (const QJsonObject extras = object.properties.userValues(); !extras.isEmpty()) {
        scene.nodes[model.node].kept.insert("extras", extras);
    }
    const Index place = countOf(m_models);
    m_placeOf.insert(&object, place);
    m_models.push_back(model);
    if (feelsScale(model)) {
        m_feelingScale.push_back(place);
    }
    for (const auto& [child, property] : object.children) {
        if (child->is("Model") && property.isEmpty()) {
            add(*child, place, model.node, depth + 1, takes, scene);
        }
    }
}

Index FbxHierarchy::nodeOf(const FbxObject* object) const {
    return m_placeOf.contains(object) ? m_models[m_placeOf[object]].node : NoIndex;
}

FbxMotion FbxHierarchy::motionOf(const Model& model, const Moment& moment) {
    FbxMotion motion = model.transform.rest;
    if (moment.take != nullptr) {
        for (const auto& [name, member] : FbxMotionProperties) {
            motion.*member = moment.take->valueOf(model.object, name, motion.*member, moment.time);
        }
    }
    return motion;
}

Index FbxHierarchy::scaleSourceOf(const Model& model) const {
    switch (model.transform.inheritance) {
    case Inheritance::AlongOwnAxes: return model.parent;
    case Inheritance::NotFromParent: return scaleSourceOf(m_models[model.parent]);
    case Inheritance::Normal: break;
    }
    return NoIndex;
}

glm::dvec3 FbxHierarchy::handedScale(Index model, const Moment& moment) const {
    glm::dvec3 scale(1);
    for (; model != NoIndex; model = scaleSourceOf(m_models[model])) {
        const Model& giver = m_models[model];
        const glm::dvec3 rest = giver.transform.rest.scaling;
        scale *= moment.take != nullptr ? moment.take->valueOf(giver.object, "Lcl Scaling", rest, moment.time) : rest;
    }
    return scale;
}

Trs FbxHierarchy::localOf(const Model& model, const Moment& moment) const {
    Trs local = model.transform.local(motionOf(model, moment));
    if (model.unscaler != NoIndex) {
        local.translation *= handedScale(model.parent, moment);
        local.scale *= handedScale(scaleSourceOf(model), moment);
    } else if (model.transform.inheritance == Inheritance::NotFromParent) {
        local.scale *= handedScale(scaleSourceOf(model), moment) * inverseOrOne(handedScale(model.parent, moment));
    }
    return local;
}

Trs FbxHierarchy::unscalerOf(const Model& model, const Moment& moment) const {
    return {.scale = inverseOrOne(handedScale(model.parent, moment))};
}

std::vector<Index> FbxHierarchy::modelsMovedBy(const FbxTake& take) const {
    std::vector<Index> places = take.objectsWith("Lcl Scaling").empty() ? std::vector<Index>() : m_feelingScale;
    for (const FbxObject* object : take.objectsWith("Lcl ")) {
        if (m_placeOf.contains(object)) {
            places.push_back(m_placeOf[object]);
        }
    }
    sortUnique(places);
    return places;
}

std::vector<double> FbxHierarchy::sampleTimes(const Model& model, const FbxTake& take) const {
    std::vector<double> times;
    for (const auto& [name, member] : FbxMotionProperties) {
        take.addSampleTimes(times, model.object, name, member == &FbxMotion::rotation);
    }
    for (const Model* child = &model; feelsScale(model) && child->transform.inheritance != Inheritance::Normal;
         child = &m_models[child->parent]) {
        take.addSampleTimes(times, m_models[child->parent].object, "Lcl Scaling", true);
    }
    return times;
}

} // namespace facetry
