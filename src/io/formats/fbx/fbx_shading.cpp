#include "io/formats/fbx/fbx_shading.h"

#include "io/import/linear_materials.h"
#include "scene/material/pbr.h"

namespace facetry {
namespace {

/// "3dsMax|Parameters|base_color" and "Maya|baseColor" both give "basecolor".
QByteArray plainNameOf(const QByteArray& property) {
    return property.split('|').back().toLower().replace('_', "");
}

} // namespace

FbxShading::FbxShading(const FbxObject& material, const FbxObjects& objects)
    : m_object(material), m_values(material.properties), m_objects(objects) {
    QByteArrayList names = m_values.ownNames();
    std::ranges::sort(names);
    for (const QByteArray& name : names) {
        if (name.startsWith("Maya|") || name.startsWith("3dsMax|")) {
            m_ownProperties.insert(plainNameOf(name), name);
        }
    }
}

QByteArray FbxShading::find(Names names) const {
    for (const char* name : names) {
        if (m_ownProperties.contains(name)) {
            return m_ownProperties[name];
        }
    }
    return {};
}

bool FbxShading::hasOwnShader() const {
    return !find({"basecolor"}).isEmpty() && !find({"metalness", "metallic", "basemetalness", "glossiness"}).isEmpty();
}

bool FbxShading::isInverted() const {
    return number({"roughnessinv"}, 0) != 0 || number({"useglossiness"}, 0) == 1;
}

double FbxShading::emissionWeight() const {
    if (!find({"emissionweight", "emissionluminance"}).isEmpty()) {
        // OpenPBR gives nits, and a white surface has about this many.
        constexpr double White = 1000;
        return number({"emissionweight"}, 1) * number({"emissionluminance"}, White) / White;
    }
    return hasOwnShader() ? number({"emission", "emissiveintensity"}, 1) : m_values.number("EmissiveFactor", 1);
}

/// Programs disagree on what the factor means. This is how Blender and Unity settle it.
float FbxShading::opacity() const {
    double opacity = 1 - m_values.number("TransparencyFactor");
    if (const QByteArray own = find({"opacity", "geometryopacity"}); !own.isEmpty() && hasOwnShader()) {
        opacity = m_values.number(own);
    } else if (opacity == 0 || opacity == 1) {
        opacity = m_values.hasOwn("Opacity") ? m_values.number("Opacity") : 1 - m_values.vector("TransparentColor").r;
    }
    // Nobody else means a model to be invisible.
    return opacity > 0 || m_objects.writtenBy("Facetry") ? clampedTo(opacity) : 1;
}

Material FbxShading::values() const {
    Material material{m_object.name};
    material.opacity = opacity();
    material.factors.normalScale =
        clampedTo(number({"bumpmapamt", "normal"}, m_values.number("BumpFactor", 1)), {-100, 100});
    if (hasOwnShader()) {
        readOwnShader(material);
        return material;
    }
    readPhong(material);
    // Facetry's earlier releases also wrote metals in Blender's way, and then gave these two different values.
    const bool earlierMetal = m_objects.writtenBy("Facetry") && m_values.number("ReflectionFactor") > 0 &&
                              m_values.number("ShininessExponent") != m_values.number("Shininess");
    if (isBlenders() || earlierMetal) {
        readPrincipled(material);
    }
    return material;
}

void FbxShading::readPhong(Material& material) const {
    const glm::dvec3 other = color({"basecolor"}, m_values.vector("Diffuse", glm::dvec3(0.8)));
    material.color = srgbOfLinear(m_values.hasOwn("DiffuseColor") || find({"basecolor"}).isEmpty()
                                      ? m_values.vector("DiffuseColor", other)
                                      : other);
    setEmission(material, m_values.vector("EmissiveColor"), emissionWeight());
    const glm::dvec3 specular =
        m_values.vector("SpecularColor", glm::dvec3(material.specular)) * m_values.number("SpecularFactor", 1);
    const double gloss = m_values.number("ShininessExponent", m_values.number("Shininess", material.gloss));
    const bool matt = gloss < 1 || (*m_object.record)["ShadingModel"].text().toLower() == "lambert";
    material.specular = matt ? 0 : clampedTo(largestOf(specular));
    material.gloss = matt ? material.gloss : clampedTo(gloss, ranges::Gloss);
}

void FbxShading::readPrincipled(Material& material) const {
    material.model = MaterialModel::MetalRoughness;
    material.metallic = clampedTo(m_values.number("ReflectionFactor"));
    material.roughness = clampedTo(1 - std::sqrt(std::max(m_values.number("Shininess", 25), 0.0)) / 10);
    if (isBlenders()) {
        // It writes half its specular.
        setPrincipledSpecular(material, 2 * m_values.number("SpecularFactor", 0.25));
    }
    deriveHighlight(material);
}

void FbxShading::readOwnShader(Material& material) const {
    material.color = srgbOfLinear(color({"basecolor"}, glm::dvec3(1)) * number({"baseweight", "base"}, 1));
    setEmission(material, color({"emitcolor", "emissioncolor", "emissive"}, glm::dvec3(0)), emissionWeight());
    const float stated = clampedTo(number({"roughness", "specularroughness", "glossiness"}, 0.5));
    const float roughness = isInverted() ? 1 - stated : stated;
    if (find({"metalness", "metallic", "basemetalness"}).isEmpty()) {
        material.gloss = pbr::glossOf(roughness);
        material.specular = pbr::specularOf(roughness, clampedTo(largestOf(color({"specular"}, glm::dvec3(0)))));
        return;
    }
    material.model = MaterialModel::MetalRoughness;
    material.metallic = clampedTo(number({"metalness", "metallic", "basemetalness"}, 0));
    material.roughness = roughness;
    // Only 3ds Max's glTF material has the switches.
    const auto isOn = [&](const char* name) { return number({name}, 1) != 0; };
    Factors& factors = material.factors;
    if (isOn("enablespecular")) {
        factors.reflectance = clampedTo(number({"reflectivity", "specular", "specularweight"}, 1));
        const glm::dvec3 tint = color({"reflcolor", "specularcolor"}, glm::dvec3(1));
        const Range range{0, MostReflectanceColor};
        factors.reflectanceColor = {clampedTo(tint.r, range), clampedTo(tint.g, range), clampedTo(tint.b, range)};
    }
    factors.clearcoat =
        isOn("enableclearcoat") ? clampedTo(number({"coating", "coat", "coatweight", "clearcoat"}, 0)) : 0;
    if (factors.clearcoat > 0) {
        const float coat = clampedTo(number({"coatroughness", "clearcoatroughness"}, 0));
        factors.clearcoatRoughness = number({"coatroughnessinv"}, 0) != 0 ? 1 - coat : coat;
    }
    if (isOn("enableindexofrefraction")) {
        factors.ior = clampedTo(number({"transior", "specularior", "indexofrefraction"}, factors.ior), {1, 1000});
    }
    factors.transmission =
        isOn("enabletransmission") ? clampedTo(number({"transmission", "transmissionweight"}, 0)) : 0;
    factors.occlusionStrength = clampedTo(number({"ambientocclusion"}, 1));
    deriveHighlight(material);
}

bool FbxShading::ignores(const QByteArray& property) const {
    const QByteArray name = plainNameOf(property);
    const QByteArray switchName = name.startsWith("tex") ? "use" + name.mid(3) : name + "on";
    return name.startsWith("texglobal") || name == "texbrdflut" || number({switchName.constData()}, 1) == 0;
}

std::optional<TextureRole> FbxShading::roleOf(const QByteArray& property) const {
    const QByteArray name = plainNameOf(property).replace("tex", "").replace("map", "");
    if (isBlenders() || hasOwnShader()) {
        if (name.startsWith("shininess") || name == "reflectionfactor") {
            return name == "reflectionfactor" ? TextureRole::Metal : TextureRole::Roughness;
        }
    }
    for (const auto& [role, names] :
         {std::pair(TextureRole::Diffuse, " diffusecolor diffuse basecolor color "),
          std::pair(TextureRole::Specular, " specularcolor specularfactor specular "),
          std::pair(TextureRole::Gloss, " shininessexponent shininess "),
          std::pair(TextureRole::Emissive, " emissivecolor emissive emitcolor emissioncolor emission "),
          std::pair(TextureRole::Normal, " normal norm normalcamera geometrynormal "),
          std::pair(TextureRole::Occlusion, " ao ambientocclusion "),
          std::pair(TextureRole::Opacity, " transparentcolor transparencyfactor opacity geometryopacity alpha cutout "),
          std::pair(TextureRole::Roughness, " roughness specularroughness glossiness "),
          std::pair(TextureRole::Metal, " metalness metallic basemetalness "),
          std::pair(TextureRole::Bump, " bump ")}) {
        if (QByteArray(names).contains(' ' + name + ' ') && (role != TextureRole::Metal || hasOwnShader())) {
            return role;
        }
    }
    return std::nullopt;
}

void FbxShading::makeWayForMap(Material& material, TextureRole role) const {
    // Facetry's own files mean both.
    if (m_objects.writtenBy("Facetry")) {
        return;
    }
    if (role == TextureRole::Diffuse) {
        material.color = glm::vec3(1);
    } else if (role == TextureRole::Emissive) {
        // Under a map, 3ds Max's standard material leaves the factor at zero.
        setEmission(material, glm::dvec3(1), hasOwnShader() || isBlenders() ? emissionWeight() : 1);
    } else if (role == TextureRole::Opacity) {
        material.opacity = 1;
    }
}

} // namespace facetry
