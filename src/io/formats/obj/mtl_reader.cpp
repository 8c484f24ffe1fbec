#include "io/formats/obj/mtl_reader.h"

#include "io/import/linear_materials.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"
#include "scene/material/pbr.h"

#include <QHash>

namespace facetry {
namespace {

constexpr Range Stated{0, 1e6};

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

glm::dvec3 readColor(Scanner& scanner) {
    glm::dvec3 color(clampedTo(scanner.number(), Stated));
    for (int channel = 1; channel < 3 && !scanner.atLineEnd(); ++channel) {
        color[channel] = clampedTo(scanner.number(), Stated);
    }
    return color;
}

/// Blender gives the statements the meanings of its Principled shader.
struct Dialect {
    bool blender = false;
    double smoothestExponent = 1000; ///< Its `Ns` for a roughness of 0.

    static Dialect of(const QByteArray& text, const QByteArray& objStart) {
        const bool early = objStart.startsWith("# Blender v2.8") || objStart.startsWith("# Blender v2.9");
        return {text.left(256).simplified().toLower().startsWith("# blender "), early ? 900.0 : 1000.0};
    }

    std::optional<TextureRole> roleOf(const QByteArray& keyword) const {
        if (blender && (keyword == "map_ns" || keyword == "map_refl" || keyword == "refl")) {
            return keyword == "map_ns" ? TextureRole::Roughness : TextureRole::Metal;
        }
        static const std::map<QByteArray, TextureRole> roles{
            {"map_kd", TextureRole::Diffuse},  {"map_ks", TextureRole::Specular}, {"map_ns", TextureRole::Gloss},
            {"map_ke", TextureRole::Emissive}, {"map_d", TextureRole::Opacity},   {"map_pr", TextureRole::Roughness},
            {"map_pm", TextureRole::Metal},    {"norm", TextureRole::Normal},     {"map_norm", TextureRole::Normal},
            {"map_kn", TextureRole::Normal},   {"bump", TextureRole::Bump},       {"map_bump", TextureRole::Bump}};
        const auto found = roles.find(keyword);
        return found != roles.end() ? std::optional(found->second) : std::nullopt;
    }
};

class MtlEntryReader {
public:
    MtlEntryReader(const Dialect& dialect, MtlMaterial& entry)
        : m_dialect(dialect), m_material(entry.material), m_textures(entry.textures) {}

    /// Stops before the next material.
    void read(Scanner& scanner, const QString& folder) {
        for (scanner.nextLine(); scanner.findWord() && !isWord(Scanner(scanner).word(), "newmtl"); scanner.nextLine()) {
            readStatement(scanner, folder);
        }
        // Some exporters write Tr 1 for opaque. Nobody means a model to be invisible.
        const double clear = number("tr", 0);
        m_material.opacity = clampedTo(number("d", clear < 1 ? 1 - clear : 1));
        if (number("illum", 2) == 0) {
            m_material.mode = Mode::Unlit;
        }
        if (m_dialect.blender) {
            setPrincipled();
        } else {
            setPhong();
        }
        // A file may have both maps, for two kinds of reader.
        if (has(TextureRole::Gloss) && has(TextureRole::Roughness)) {
            const TextureRole spare =
                m_material.model == MaterialModel::Phong ? TextureRole::Roughness : TextureRole::Gloss;
            std::erase_if(m_textures, [&](const TextureRequest& request) { return request.role == spare; });
        }
    }

private:
    void readStatement(Scanner& scanner, const QString& folder) {
        const QByteArray keyword = bytesOf(scanner.word()).toLower();
        const QByteArray next = bytesOf(Scanner(scanner).word()).toLower();
        if (const auto role = m_dialect.roleOf(keyword)) {
            TextureRequest request = readMap(scanner, *role, m_material);
            request.folder = folder;
            if (!request.name.isEmpty()) {
                m_textures.push_back(request);
            }
        } else if (keyword == "ns" || keyword == "illum") {
            m_values[keyword] = glm::dvec3(clampedTo(scanner.number(), Stated));
        } else if ((QByteArrayList{"kd", "ks", "ke", "d", "tr", "pr", "pm", "pc", "pcr"}.contains(keyword) ||
                    (keyword == "ka" && m_dialect.blender)) &&
                   next != "spectral") {
            if (next == "xyz" || next == "-halo") {
                scanner.word();
            }
            m_values[keyword] = readColor(scanner);
        }
    }

    bool has(TextureRole role) const { return std::ranges::count(m_textures, role, &TextureRequest::role) > 0; }
    glm::dvec3 color(const char* key, const glm::dvec3& usual) const { return m_values.value(key, usual); }
    double number(const char* key, double usual) const { return color(key, glm::dvec3(usual)).x; }

    /// Exporters leave a colour out, or write black, where a map takes its place.
    glm::vec3 colorUnder(TextureRole role, const char* key, const glm::vec3& usual) const {
        return has(role) && color(key, glm::dvec3(0)) == glm::dvec3(0) ? glm::dvec3(1)
                                                                       : glm::min(color(key, usual), 1.0);
    }

    void setPhong() {
        m_material.color = colorUnder(TextureRole::Diffuse, "kd", m_material.color);
        m_material.emissive = colorUnder(TextureRole::Emissive, "ke", m_material.emissive);
        const float usualGloss = m_values.contains("pr") ? pbr::glossOf(clampedTo(number("pr", 0))) : m_material.gloss;
        m_material.gloss = clampedTo(number("ns", usualGloss), {0, ranges::Gloss.max});
        // An exponent of zero would wash the whole lit side out.
        const bool matte = m_material.gloss < 1 && !has(TextureRole::Gloss) && !has(TextureRole::Roughness);
        const glm::vec3 specular = colorUnder(TextureRole::Specular, "ks", glm::vec3(m_material.specular));
        m_material.specular = matte || number("illum", 2) < 2 ? 0 : clampedTo(largestOf(specular));
        if (m_values.contains("pm") || has(TextureRole::Metal)) {
            setMetal(0, pbr::roughnessOf(m_material.gloss, m_material.specular));
        }
    }

    /// Here a map always takes the place of its value.
    void setPrincipled() {
        const auto unlessMapped = [&](TextureRole role, const char* key, double usual) {
            return has(role) ? glm::dvec3(1) : color(key, glm::dvec3(usual));
        };
        m_material.color = srgbOfLinear(unlessMapped(TextureRole::Diffuse, "kd", 0.8));
        setEmission(m_material, unlessMapped(TextureRole::Emissive, "ke", 0), 1);
        setPrincipledSpecular(m_material, largestOf(color("ks", glm::dvec3(0.5))));
        m_material.opacity = has(TextureRole::Opacity) ? 1 : m_material.opacity;
        const bool reflects = number("illum", 2) >= 3 && number("illum", 2) <= 8;
        setMetal(reflects ? number("ka", 1) : 0, 1 - std::sqrt(number("ns", 250) / m_dialect.smoothestExponent));
    }

    /// The statements of the PBR extension come before the given values.
    void setMetal(double metallic, double roughness) {
        m_material.model = MaterialModel::MetalRoughness;
        m_material.metallic = clampedTo(number("pm", metallic));
        m_material.roughness = clampedTo(number("pr", roughness));
        m_material.factors.clearcoat = clampedTo(number("pc", 0));
        m_material.factors.clearcoatRoughness = m_material.factors.clearcoat > 0 ? clampedTo(number("pcr", 0)) : 0;
        deriveHighlight(m_material);
    }

    const Dialect& m_dialect;
    Material& m_material;
    std::vector<TextureRequest>& m_textures;
    QHash<QByteArray, glm::dvec3> m_values;
};

} // namespace

void readMtl(const QByteArray& bytes, const QString& folder, const QByteArray& objStart, MtlLibrary& library) {
    const QByteArray text = cleanText(bytes);
    const Dialect dialect = Dialect::of(text, objStart);
    for (Scanner scanner(viewOf(text)); scanner.findWord();) {
        if (!isWord(scanner.word(), "newmtl")) {
            scanner.nextLine();
            continue;
        }
        MtlMaterial entry;
        entry.material.name = decodeName(scanner.restOfLine());
        MtlEntryReader(dialect, entry).read(scanner, folder);
        library[entry.material.name] = entry;
        library.try_emplace(entry.material.name.toCaseFolded(), entry);
    }
}

} // namespace facetry
