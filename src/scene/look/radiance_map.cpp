#include "scene/look/radiance_map.h"

#include "base/parallel.h"
#include "scene/material/pbr.h"

#include <numbers>
#include <utility>

namespace facetry {
namespace {

constexpr float Pi = std::numbers::pi_v<float>;

template <typename Row> RadianceMap mapOfRows(int width, const Row& fill) {
    RadianceMap map{width, width / 2, std::vector<glm::vec3>(static_cast<size_t>(width) * (width / 2))};
    parallelRanges(
        map.height,
        [&](size_t begin, size_t end) {
            for (size_t y = begin; y < end; ++y) {
                fill((static_cast<float>(y) + 0.5F) / static_cast<float>(map.height),
                     std::span(map.texels).subspan(y * width, width));
            }
        },
        8);
    return map;
}

float uOf(size_t x, size_t width) {
    return (static_cast<float>(x) + 0.5F) / static_cast<float>(width);
}

/// One sample of a lobe. All texels of a row share theirs, but for a shift in u.
struct Tap {
    glm::vec2 place;
    const RadianceMap* level;
    float weight;
};

std::vector<Tap> tapsOfRow(float v, float alpha, std::span<const RadianceMap> levels) {
    constexpr int Samples = 160;
    const glm::vec3 normal = RadianceMap::directionOf({0, v});
    const glm::vec3 across(0, 0, 1);
    const glm::mat3 frame(across, glm::cross(normal, across), normal);
    std::vector<Tap> taps;
    for (int sample = 0; sample < Samples; ++sample) {
        const glm::vec3 half = pbr::ggxSample(sample, Samples, alpha);
        const glm::vec3 light = 2 * half.z * half - glm::vec3(0, 0, 1);
        // Each sample reads the level whose texels are about as large as its share of the sphere.
        const float solidAngle = 4 / (Samples * pbr::ggx(half.z, alpha));
        const auto level = std::find_if(levels.begin(), levels.end() - 1, [&](const RadianceMap& map) {
            return 2 * Pi * Pi / static_cast<float>(map.texels.size()) > solidAngle / 2;
        });
        if (light.z > 0) {
            taps.push_back({RadianceMap::placeOf(frame * light), &*level, light.z});
        }
    }
    return taps;
}

/// The cosine-weighted mean over every texel. Samples would leave streaks under a small sun.
RadianceMap irradianceOf(const RadianceMap& sky) {
    std::vector<glm::vec4> ways; // With the solid angle in w.
    for (int y = 0; y < sky.height; ++y) {
        const float v = (static_cast<float>(y) + 0.5F) / static_cast<float>(sky.height);
        for (int x = 0; x < sky.width; ++x) {
            ways.emplace_back(RadianceMap::directionOf({uOf(x, sky.width), v}), std::sin(v * Pi));
        }
    }
    return RadianceMap::of(sky.width, [&](const glm::vec3& normal) {
        glm::vec4 sum(0);
        for (size_t texel = 0; texel < ways.size(); ++texel) {
            sum += glm::vec4(sky.texels[texel], 1) *
                   (std::max(glm::dot(normal, glm::vec3(ways[texel])), 0.0F) * ways[texel].w);
        }
        return glm::vec3(sum) / sum.w;
    });
}

} // namespace

RadianceMap RadianceMap::of(int width, const std::function<glm::vec3(const glm::vec3& direction)>& radiance) {
    return mapOfRows(width, [&](float v, std::span<glm::vec3> row) {
        for (size_t x = 0; x < row.size(); ++x) {
            row[x] = radiance(directionOf({uOf(x, row.size()), v}));
        }
    });
}

glm::vec2 RadianceMap::placeOf(const glm::vec3& direction) {
    return {std::atan2(direction.z, direction.x) / (2 * Pi) + 0.5F,
            std::acos(std::clamp(direction.y, -1.0F, 1.0F)) / Pi};
}

glm::vec3 RadianceMap::directionOf(const glm::vec2& place) {
    const float around = (place.x - 0.5F) * 2 * Pi;
    const float ring = std::sin(place.y * Pi);
    return {ring * std::cos(around), std::cos(place.y * Pi), ring * std::sin(around)};
}

glm::vec3 RadianceMap::at(const glm::vec2& place) const {
    // One more turn keeps both numbers positive, so that casting them rounds down.
    const glm::vec2 texel = (place + 1.0F) * glm::vec2(width, height) - 0.5F;
    const glm::ivec2 whole(texel);
    const glm::vec2 share = texel - glm::vec2(whole);
    const int left = whole.x % width;
    const int right = left + 1 < width ? left + 1 : 0;
    const auto inRow = [&](int y) {
        const glm::vec3* const row = &texels[static_cast<size_t>(std::clamp(y - height, 0, height - 1)) * width];
        return glm::mix(row[left], row[right], share.x);
    };
    return glm::mix(inRow(whole.y), inRow(whole.y + 1), share.y);
}

RadianceMap RadianceMap::resized(int newWidth) const {
    const int steps = (width + newWidth - 1) / newWidth;
    const float step = 1.0F / static_cast<float>(newWidth * steps);
    return mapOfRows(newWidth, [&](float v, std::span<glm::vec3> row) {
        for (size_t x = 0; x < row.size(); ++x) {
            glm::vec4 sum(0);
            for (int down = 0; down < steps; ++down) {
                const float ownV = v + static_cast<float>(2 * down + 1 - steps) * step;
                const float area = steps > 1 ? std::sin(ownV * Pi) : 1;
                for (int across = 0; across < steps; ++across) {
                    sum += glm::vec4(at({uOf(x * steps + across, row.size() * steps), ownV}), 1) * area;
                }
            }
            row[x] = glm::vec3(sum) / sum.w;
        }
    });
}

void RadianceMap::limitTo(float brightest) {
    constexpr int MostRounds = 2000;
    constexpr size_t MostBright = 5000;
    const auto solidAngleOf = [this](int y) {
        return std::sin((static_cast<float>(y) + 0.5F) / static_cast<float>(height) * Pi);
    };
    std::vector<Index> bright;
    for (Index texel = 0; texel < texels.size(); ++texel) {
        if (glm::any(glm::greaterThan(texels[texel], glm::vec3(brightest)))) {
            bright.push_back(texel);
        }
    }
    // A sun is small. A sky that is too bright all over has nowhere to go.
    for (int round = 0;
         round < MostRounds && !bright.empty() && bright.size() < std::min(texels.size() / 4, MostBright); ++round) {
        std::vector<glm::vec3> excess;
        for (const Index texel : bright) {
            const glm::vec3 kept = glm::min(texels[texel], brightest * 0.9F);
            excess.push_back(std::exchange(texels[texel], kept) - kept);
        }
        const std::vector<Index> givers = std::exchange(bright, {});
        for (size_t giver = 0; giver < givers.size(); ++giver) {
            const glm::ivec2 from(static_cast<int>(givers[giver]) % width, static_cast<int>(givers[giver]) / width);
            for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(-1, 0), glm::ivec2(0, 1), glm::ivec2(0, -1)}) {
                const int y = std::clamp(from.y + step.y, 0, height - 1);
                const auto taker = static_cast<Index>(y * width + (from.x + step.x + width) % width);
                texels[taker] += excess[giver] * (solidAngleOf(from.y) / solidAngleOf(y) / 4);
                if (glm::any(glm::greaterThan(texels[taker], glm::vec3(brightest)))) {
                    bright.push_back(taker);
                }
            }
        }
        std::ranges::sort(bright);
        bright.erase(std::unique(bright.begin(), bright.end()), bright.end());
    }
    std::ranges::for_each(texels, [&](glm::vec3& texel) { texel = glm::min(texel, brightest); });
}

RadianceMap RadianceMap::blurred(float roughness, int newWidth) const {
    constexpr int Coarsest = 16;
    std::vector<RadianceMap> levels{resized(newWidth)};
    if (roughness == 1) {
        return irradianceOf(levels[0]);
    }
    while (levels.back().width > Coarsest) {
        levels.push_back(levels.back().resized(levels.back().width / 2));
    }
    return mapOfRows(newWidth, [&](float v, std::span<glm::vec3> row) {
        float total = 0;
        for (const Tap& tap : tapsOfRow(v, roughness * roughness, levels)) {
            total += tap.weight;
            for (size_t x = 0; x < row.size(); ++x) {
                row[x] += tap.weight * tap.level->at({tap.place.x + uOf(x, row.size()), tap.place.y});
            }
        }
        std::ranges::for_each(row, [total](glm::vec3& texel) { texel /= total; });
    });
}

} // namespace facetry
