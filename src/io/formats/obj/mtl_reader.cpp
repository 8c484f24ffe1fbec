#include "io/formats/obj/mtl_reader.h"

#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"
#include "scene/material/pbr.h"

namespace facetry {
namespace {

/// Up to three numbers; those left out are `rest`.
glm::vec3 optionalNumbers(Scanner& scanner, float rest) {
    glm::vec3 values(rest);
    for (int at = 0; at < 3; ++at) {
        Scanner ahead = scanner;
        const auto value = parseNumber(ahead.word());
        if (!value || ahead.atLineEnd()) {
            break;
        }
        values[at] = std::isfinite(*value) ? static_cast<float>(*value) : rest;
        scanner = ahead;
    }
    return values;
}

TextureRequest readMap(Scanner& scanner, TextureRole role, Material& material) {
    TextureRequest request;
    request.role = role;
    Sampling& sampling = request.sampling;
    for (Scanner ahead = scanner;; scanner = ahead) {
        const QByteArray option = bytesOf(ahead.word()).toLower();
        if (option == "-o") {
            sampling.offset = optionalNumbers(ahead, 0);
        } else if (option == "-s") {
            sampling.scale = optionalNumbers(ahead, 1);
        } else if (option == "-bm") {
            material.factors.normalScale = std::clamp(optionalNumbers(ahead, 1).x, -100.0F, 100.0F);
        } else if (option == "-t" || option == "-mm") {
            optionalNumbers(ahead, 0);
        } else if (option == "-clamp") {
            sampling.wrapU = sampling.wrapV = isWord(ahead.word(), "on") ? Wrap::Clamp : Wrap::Repeat;
        } else if (QByteArrayList{"-blendu", "-blendv", "-boost", "-cc", "-imfchan", "-texres", "-type"}.contains(
                       option)) {
            ahead.word();
        } else {
            break;
        }
    }
    // The file's v runs up the image, and ours down.
    sampling.offset.y = 1 - sampling.scale.y - sampling.offset.y;
    request.name = bytesOf(scanner.restOfLine());
    return request;
}

glm::vec3 readColor(Scanner& scanner) {
    glm::vec3 color(saturate(static_cast<float>(scanner.number())));
    for (int channel = 1; channel < 3 && !scanner.atLineEnd(); ++channel) {
        color[channel] = saturate(static_cast<float>(scanner.number()));
    }
    return color;
}

std::optional<TextureRole> roleOf(const QByteArray& keyword) {
    static const std::map<QByteArray, TextureRole> roles{
        {"map_kd", TextureRole::Diffuse},  {"map_ks", TextureRole::Specular}, {"map_ns", TextureRole::Gloss},
        {"map_ke", TextureRole::Emissive}, {"map_d", TextureRole::Opacity},   {"map_pr", TextureRole::Roughness},
        {"map_pm", TextureRole::Metal},    {"norm", TextureRole::Normal},     {"map_norm", TextureRole::Normal},
        {"map_kn", TextureRole::Normal},   {"bump", TextureRole::Bump},       {"map_bump", TextureRole::Bump}};
    const auto found = roles.find(keyword);
    return found != roles.end() ? std::optional(found->second) : std::nullopt;
}

/// Adds the maps to `entry`, and returns the numbers and colours by their keywords.
std::map<QByteArray, glm::vec3> readStatements(Scanner& scanner, const QString& folder, MtlMaterial& entry) {
    std::map<QByteArray, glm::vec3> values;
    for (scanner.nextLine(); scanner.findWord() && !isWord(Scanner(scanner).word(), "newmtl"); scanner.nextLine()) {
        const QByteArray keyword = bytesOf(scanner.word()).toLower();
        const QByteArray next = bytesOf(Scanner(scanner).word()).toLower();
        if (const auto role = roleOf(keyword)) {
            TextureRequest request = readMap(scanner, *role, entry.material);
            request.folder = folder;
            if (!request.name.isEmpty()) {
                entry.textures.push_back(request);
            }
        } else if (keyword == "ns" || keyword == "illum") {
            values[keyword] = glm::dvec3(std::fmin(std::fmax(scanner.number(), 0), ranges::Gloss.max));
        } else if (QByteArrayList{"kd", "ks", "ke", "d", "tr", "pr", "pm", "pc", "pcr"}.contains(keyword) &&
                   next != "spectral") {
            if (next == "xyz" || next == "-halo") {
                scanner.word();
            }
            values[keyword] = readColor(scanner);
        }
    }
    return values;
}

void readMaterial(Scanner& scanner, const QString& folder, MtlMaterial& entry) {
    std::map<QByteArray, glm::vec3> values = readStatements(scanner, folder, entry);
    Material& material = entry.material;
    const auto value = [&](const char* key, const glm::vec3& fallback) {
        return values.contains(key) ? values[key] : fallback;
    };
    const auto has = [&](TextureRole role) {
        return std::ranges::count(entry.textures, role, &TextureRequest::role) > 0;
    };
    // Exporters leave a colour out, or write black, where a map takes its place.
    const auto under = [&](TextureRole role, const char* key, const glm::vec3& fallback) {
        return has(role) && value(key, glm::vec3(0)) == glm::vec3(0) ? glm::vec3(1) : value(key, fallback);
    };
    material.color = under(TextureRole::Diffuse, "kd", material.color);
    material.emissive = under(TextureRole::Emissive, "ke", material.emissive);
    const glm::vec3 specular = under(TextureRole::Specular, "ks", glm::vec3(material.specular));
    material.gloss = value("ns", glm::vec3(values.contains("pr") ? pbr::glossOf(values["pr"].x) : material.gloss)).x;
    // An exponent of zero would wash the whole lit side out.
    const bool matte = material.gloss < 1 && !has(TextureRole::Gloss) && !has(TextureRole::Roughness);
    material.specular =
        matte || value("illum", glm::vec3(2)).x < 2 ? 0 : std::max({specular.r, specular.g, specular.b});
    // Some exporters write Tr 1 for opaque. Nobody means a model to be invisible.
    const float clear = value("tr", glm::vec3(0)).x;
    material.opacity = value("d", glm::vec3(clear < 1 ? 1 - clear : 1)).x;
    if (value("illum", glm::vec3(2)).x == 0) {
        material.mode = Mode::Unlit;
    }
    if (values.contains("pm") || has(TextureRole::Metal)) {
        material.model = MaterialModel::MetalRoughness;
        material.metallic = has(TextureRole::Metal) ? 1 : values["pm"].x;
        material.roughness = has(TextureRole::Roughness)
                                 ? 1
                                 : value("pr", glm::vec3(pbr::roughnessOf(material.gloss, material.specular))).x;
        material.factors.clearcoat = value("pc", glm::vec3(0)).x;
        material.factors.clearcoatRoughness = material.factors.clearcoat > 0 ? value("pcr", glm::vec3(0)).x : 0;
        deriveHighlight(material);
    }
}

} // namespace

void readMtl(const QByteArray& bytes, const QString& folder, MtlLibrary& library) {
    const QByteArray text = cleanText(bytes);
    for (Scanner scanner(viewOf(text)); scanner.findWord();) {
        if (!isWord(scanner.word(), "newmtl")) {
            scanner.nextLine();
            continue;
        }
        MtlMaterial entry;
        entry.material.name = decodeName(scanner.restOfLine());
        readMaterial(scanner, folder, entry);
        library[entry.material.name] = entry;
        library.try_emplace(entry.material.name.toCaseFolded(), entry);
    }
}

} // namespace facetry
