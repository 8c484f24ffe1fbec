#include "scene/look/matcap.h"

namespace facetry {
namespace {

/// A ball under a soft key light. Colours are sRGB.
struct Ball {
    unsigned shade;
    unsigned body;
    unsigned rim;
    float specular;
    float gloss;
    float mirror; ///< How much of a horizon it reflects.

    glm::vec3 operator()(const glm::vec3& normal) const {
        const glm::vec3 key = glm::normalize(glm::vec3(-0.55F, 0.65F, 0.55F));
        const glm::vec3 reflected = glm::reflect(glm::vec3(0, 0, -1), normal);
        const float lit = std::pow(saturate((glm::dot(normal, key) + 0.25F) / 1.25F), 1.7F);
        const float edge = std::pow(1 - normal.z, 2.5F) * saturate(0.55F + 0.6F * normal.x);
        const float highlight = std::pow(saturate(glm::dot(reflected, key)), gloss);
        const glm::vec3 matt = glm::mix(srgbToLinear(rgb(shade)), srgbToLinear(rgb(body)), lit);
        return glm::mix(matt, horizonAt(reflected), mirror) + srgbToLinear(rgb(rim)) * edge + specular * highlight;
    }

    static glm::vec3 horizonAt(const glm::vec3& direction) {
        const float height = direction.y + 0.15F * direction.x + 0.12F;
        const glm::vec3 sky = glm::mix(glm::vec3(0.95F), glm::vec3(0.16F, 0.27F, 0.5F), std::sqrt(saturate(height)));
        const glm::vec3 land = glm::mix(glm::vec3(0.02F), glm::vec3(0.42F, 0.34F, 0.28F), saturate(-height));
        return glm::mix(land, sky, glm::smoothstep(-0.06F, 0.06F, height));
    }
};

// In the order of their names.
constexpr std::array<Ball, BuiltInMatcaps.size()> Balls{
    Ball{0x5a3434, 0xf8bc94, 0x94706a, 0.07F, 6, 0}, Ball{0x636a7e, 0xf6f3ee, 0x6a7486, 0.02F, 4, 0},
    Ball{0x4a0f12, 0xc8503a, 0xb0604a, 0.3F, 18, 0.02F}, Ball{0x0a3a34, 0x58c498, 0x70d0b4, 0.6F, 60, 0.08F},
    Ball{0x202228, 0xb0b4bc, 0x808894, 0.9F, 40, 0.8F}};

QImage pictureOf(const Ball& ball) {
    constexpr int Side = 256;
    QImage pixels(Side, Side, QImage::Format_RGBA8888);
    for (int y = 0; y < Side; ++y) {
        for (int x = 0; x < Side; ++x) {
            // The rim's colour goes on to the corners, so that filtering brings in nothing else.
            glm::vec2 place = (glm::vec2(x, Side - 1 - y) + 0.5F) * (2.0F / Side) - 1.0F;
            place /= std::max(glm::length(place), 1.0F);
            const glm::vec3 color = linearToSrgb(ball({place, std::sqrt(saturate(1 - glm::dot(place, place)))}));
            pixels.setPixel(x, y, qRgb(toByte(color.r), toByte(color.g), toByte(color.b)));
        }
    }
    return pixels;
}

} // namespace

ImagePtr builtInMatcap(const QString& name) {
    static const std::vector<ImagePtr> all = [] {
        std::vector<ImagePtr> made;
        made.reserve(Balls.size());
        for (const Ball& ball : Balls) {
            made.push_back(std::make_shared<const Image>(BuiltInMatcaps.at(made.size()), QByteArray(),
                                                         [ball] { return pictureOf(ball); }));
        }
        return made;
    }();
    const auto found = std::ranges::find(all, name, &Image::path);
    return found != all.end() ? *found : nullptr;
}

bool Matcap::operator==(const Matcap& other) const {
    const bool sameFile = file && other.file ? file->encoded == other.file->encoded : file == other.file;
    return name == other.name && sameFile && colors == other.colors;
}

} // namespace facetry
