#pragma once

#include <cstddef>

/// Where Facetry refuses. docs/formats.md lists these for users.
namespace facetry::limits {

constexpr size_t Triangles = 200'000'000;
constexpr size_t PlacedTriangles = 2'000'000'000;
constexpr size_t PolygonCorners = 100'000;
constexpr size_t Nodes = 1'000'000;
constexpr size_t Nesting = 1000;
constexpr size_t FbxNesting = 64; ///< Of its records.
constexpr int ArchivedFiles = 20'000;
constexpr size_t UvSets = 8;
constexpr long long TexturePixels = 16384LL * 16384;
constexpr int ImageSide = 16384;
constexpr int Frames = 100'000;
constexpr int FramesPerSecond = 240;
constexpr int Lights = 16;
constexpr int SphereDensity = 2500;
constexpr int TerrainSize = 4096;
constexpr int TerrainOctaves = 12;

/// What a glTF, FBX or zip file of that size may describe.
constexpr size_t describedBytes(size_t fileSize) {
    return (size_t{128} << 20U) + 300 * fileSize;
}

} // namespace facetry::limits
