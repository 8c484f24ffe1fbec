#include "io/document/look_file.h"
#include "io/images/environment_files.h"
#include "io/support/files.h"
#include "support/suite.h"

#include <ImfChannelList.h> // Without it, clang-tidy takes Imf::Channel for ours.
#include <ImfFrameBuffer.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <numeric>

namespace facetry::test {

class EnvironmentTest : public QObject {
    Q_OBJECT

    /// 16 by 8, run-length coded: 2 in the upper half, and 0.5 below.
    static QByteArray hdrFile() {
        QByteArray bytes = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 8 +X 16\n";
        for (int row = 0; row < 8; ++row) {
            bytes += QByteArray::fromHex(row < 4 ? "02020010 9080 9080 9080 9082" : "02020010 9080 9080 9080 9080");
        }
        return bytes;
    }

private slots:
    void aMattSurfaceGetsTheCosineWeightedMean() {
        const Environment half({}, {}, [] {
            return RadianceMap::of(256, [](const glm::vec3& way) { return glm::vec3(way.x > 0 ? 1 : 0); });
        });
        for (const glm::vec3& normal : {glm::vec3(1, 0, 0), {0, 0, 1}, {-0.6F, 0.8F, 0}, {0.8F, 0, -0.6F}}) {
            QVERIFY(isNear(half.filtered().layers.back().at(RadianceMap::placeOf(normal)).r, (1 + normal.x) / 2, 0.03));
        }
    }

    void hdrAndExrFilesAreRead() {
        const Scratch scratch;
        std::vector<Imf::Rgba> texels(128, {0.5F, 0.5F, 0.5F});
        std::fill_n(texels.begin(), 64, Imf::Rgba(2, 2, 2));
        {
            Imf::RgbaOutputFile file(qPrintable(scratch.path("sky.exr")), 16, 8);
            file.setFrameBuffer(texels.data(), 1, 16);
            file.writePixels(8);
        }
        for (const QString& path : {scratch.path("sky.exr"), scratch.write("sky.hdr", hdrFile())}) {
            const RadianceMap map = loadEnvironment(path)->filtered().sharp;
            QVERIFY(isNear(map.at(RadianceMap::placeOf({0.6F, 0.8F, 0})).g, 2.0F) &&
                    isNear(map.at(RadianceMap::placeOf({0, -0.8F, 0.6F})).b, 0.5F));
            const QByteArray whole = readFile(path);
            for (qsizetype length = 0; length < whole.size() - 2; length += 7) {
                QVERIFY(errorOf([&] {
                            loadEnvironment(scratch.write("cut.hdr", whole.left(length)));
                        }).contains("cut.hdr"));
            }
        }
    }

    void aSunBeyondHalfFloatsKeepsItsPower() {
        constexpr int Width = 128;
        constexpr int Height = 64;
        constexpr float Radiance = 4e5F;
        std::vector<float> texels(size_t{Width} * Height);
        texels[size_t{Width} * Height / 2] = Radiance;
        Imf::Header header(Width, Height);
        Imf::FrameBuffer frame;
        for (const char* channel : {"R", "G", "B"}) {
            header.channels().insert(channel, Imf::Channel(Imf::FLOAT));
            frame.insert(channel, Imf::Slice::Make(Imf::FLOAT, texels.data(), header.dataWindow()));
        }
        const Scratch scratch;
        {
            Imf::OutputFile file(qPrintable(scratch.path("sun.exr")), header);
            file.setFrameBuffer(frame);
            file.writePixels(Height);
        }
        const RadianceMap map = loadEnvironment(scratch.path("sun.exr"))->filtered().sharp;
        // Near the equator, each texel has the same share of the sphere.
        const float mean =
            std::reduce(map.texels.begin(), map.texels.end(), glm::vec3(0)).g / static_cast<float>(map.texels.size());
        QVERIFY2(std::abs(mean * Width * Height / Radiance - 1) < 0.02F, qPrintable(QString::number(mean)));
    }

    void aDocumentHoldsItsEnvironmentAndALookPointsToIt() {
        const Scratch scratch;
        const QString sky = scratch.write("skies/a.hdr", hdrFile());
        const Project project =
            open({"shape:cube", {}, {{"environment.map", sky}, {"environment.rotation", "30"}}}).project;
        saveLookFile(project.look, scratch.path("a.json"));
        QVERIFY(readFile(scratch.path("a.json")).contains("\"skies/a.hdr\""));
        QVERIFY(open({"shape:cube", scratch.path("a.json")}).project.look == project.look);
        save(project, scratch.path("a.facetry"));
        QVERIFY(QFile::remove(sky));
        const Project reopened = open({scratch.path("a.facetry")}).project;
        QVERIFY(reopened.look == project.look && reopened.look.environment.map->resolved() &&
                reopened.scene.kept.views.empty());
        QVERIFY(errorOf([] { open({"shape:cube", {}, {{"environment.map", "beach"}}}); }).contains("studio"));
    }
};

FACETRY_SUITE("environment", EnvironmentTest)

} // namespace facetry::test

#include "environment_test.moc"
